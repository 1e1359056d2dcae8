// A continuous column is integral in every solution if an equation gives it as an integer
// combination of integers. It is integral in some optimum if each of its rows and bounds would stop
// it at an integer. A column found either way counts as an integer in the search for more.
#include <algorithm>
#include <vector>

#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

class ImpliedIntegerSearch {
 public:
  ImpliedIntegerSearch(const WorkingProblem& problem, bool from_optimality);

  ColVector<bool> run();

 private:
  bool is_integral_col(Col col) const { return problem_.is_integer(col) || is_implied_[col] != 0; }
  void examine(Row row);

  const WorkingProblem& problem_;
  bool from_optimality_;
  ColVector<bool> is_implied_;
  ColVector<int> integral_stops_;  // how many of its rows stop the column only at integers
  RowVector<int> continuous_counts_;
  std::vector<Row> ready_;  // rows that came down to one continuous column
};

bool are_multiples(const Bounds& bounds, double unit) {
  return std::ranges::all_of(
      both_sides, [&](Side side) { return !bounds.has(side) || divides(unit, bounds[side]); });
}

ImpliedIntegerSearch::ImpliedIntegerSearch(const WorkingProblem& problem, bool from_optimality)
    : problem_(problem),
      from_optimality_(from_optimality),
      is_implied_(problem.original_col_count()),
      integral_stops_(problem.original_col_count()),
      continuous_counts_(problem.original_row_count()) {
  for (const Row row : problem.rows()) {
    continuous_counts_[row] = problem.continuous_count(row);
    if (continuous_counts_[row] == 1) ready_.push_back(row);
  }
}

void ImpliedIntegerSearch::examine(Row row) {
  Entry<Col> pivot{no_col, 0};
  for (const Entry<Col> entry : problem_[row]) {
    if (!is_integral_col(entry.index)) pivot = entry;
  }
  const Col col = pivot.index;
  if (col == no_col || problem_.is_protected(col)) return;
  if (!are_multiples(problem_.bounds(row), pivot.value)) return;
  for (const auto [other, value] : problem_[row]) {
    if (!divides(pivot.value, value)) return;
  }
  const bool stops_only_at_integers =
      ++integral_stops_[col] == problem_[col].size() && are_multiples(problem_.bounds(col), 1);
  if (!problem_.is_equation(row) && !(from_optimality_ && stops_only_at_integers)) return;
  is_implied_[col] = true;
  for (const auto [crossing, value] : problem_[col]) {
    if (--continuous_counts_[crossing] == 1) ready_.push_back(crossing);
  }
}

ColVector<bool> ImpliedIntegerSearch::run() {
  while (!ready_.empty()) {
    const Row row = ready_.back();
    ready_.pop_back();
    examine(row);
  }
  return is_implied_;
}

}  // namespace

// Marks the implied integers. It changes nothing in the problem, so it must come after every rule
// that does.
void find_implied_integers(Reducer& reducer) {
  reducer.work().charge(reducer.problem().nonzero_count());
  reducer.note_implied_integers(
      ImpliedIntegerSearch(reducer.problem(), reducer.allows_dual_reductions()).run());
}

}  // namespace lp_solve::presolving
