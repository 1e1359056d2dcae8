#include "lp/simplex/crash.h"

#include <algorithm>
#include <tuple>

namespace lp_solve {
namespace {

constexpr double crash_pivot_share = 0.5;  // of the column's largest entry

int finite_bound_count(const StandardForm& lp, Var var) {
  return static_cast<int>(lp.lower[var] > -infinity) + static_cast<int>(lp.upper[var] < infinity);
}

// Free variables are the likeliest to be basic in the end, and short columns block the fewest rows.
std::vector<Var> candidates_in_order(const StandardForm& lp, CrashColumns allowed) {
  std::vector<Var> candidates;
  for (const Var var : lp.structurals()) {
    if (lp.lower[var] < lp.upper[var] && (allowed == CrashColumns::any || lp.cost[var] == 0)) {
      candidates.push_back(var);
    }
  }
  const auto rank = [&](Var var) {
    return std::tuple(finite_bound_count(lp, var), lp.column(var).size(), lp.cost[var], var);
  };
  std::sort(candidates.begin(), candidates.end(), [&](Var a, Var b) { return rank(a) < rank(b); });
  return candidates;
}

}  // namespace

// A column may pivot only in a row that no earlier column has touched, which keeps the basis
// triangular.
void crash(Vertex& vertex, CrashColumns allowed) {
  const StandardForm& lp = vertex.lp();
  VarVector<BasisStatus> statuses = vertex.statuses();
  RowVector<bool> touched(lp.row_count());
  for (const Var var : candidates_in_order(lp, allowed)) {
    const bool is_free = finite_bound_count(lp, var) == 0;
    double largest = 0;
    Entry<Row> pivot{no_row, 0};
    for (const auto [row, value] : lp.column(var)) {
      const Var logical = lp.logical(row);
      const bool may_leave = lp.lower[logical] == lp.upper[logical] ||
                             (is_free && finite_bound_count(lp, logical) > 0);
      largest = std::max(largest, std::abs(value));
      if (may_leave && !touched[row] && std::abs(value) > pivot.value)
        pivot = {row, std::abs(value)};
    }
    if (pivot.index == no_row || pivot.value < crash_pivot_share * largest) continue;
    statuses[var] = BasisStatus::basic;
    statuses[lp.logical(pivot.index)] = BasisStatus::at_lower;
    for (const auto [row, value] : lp.column(var)) touched[row] = true;
  }
  vertex.set_basis(statuses);
}

}  // namespace lp_solve
