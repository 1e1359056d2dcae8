// Bound propagation in the dual problem. An inequality gives its dual value a sign, and a
// continuous column that cannot reach one of its bounds gives its reduced cost a sign; together
// these bound the dual values. A column whose reduced cost then has a known sign is fixed, and a
// row whose dual cannot be zero is an equation. Whatever a bound was derived from must stay as it
// is.
#include <algorithm>
#include <optional>

#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// Propagation stops after this many passes over the matrix, since later ones seldom find anything.
constexpr int dual_propagation_rounds = 2;

// A dual bound is taken if it gains this much, relative to its size, and counts as nonzero from
// this size on. It is well above the simplex's dual tolerance.
constexpr double min_dual_gain = 1e-5;

// A larger bound is ignored. It comes from a tiny coefficient, and is mostly round-off.
constexpr double largest_dual_bound = 1e8;

class DualBounds {
 public:
  explicit DualBounds(Reducer& reducer);

  bool propagate();  // returns whether any bound has changed
  bool are_consistent() const;
  void fix_column(Col col);
  void tighten_row(Row row);

 private:
  // An extreme of the sum of a column's entries times the dual values, less its unbounded terms.
  struct Extreme {
    double sum = 0;
    double magnitude = 0;
  };
  struct Proposal {
    double bound = 0;
    Move source{no_col, Side::lower};
  };

  double term(Entry<Row> entry, Side side) const {
    return duals_[entry.index][side * entry.value] * entry.value;
  }
  // An unbounded term counts as zero.
  Enclosure enclosed_term(Entry<Row> entry, Side side) const {
    const double dual = duals_[entry.index][side * entry.value];
    return std::isinf(dual) ? Enclosure() : product_of(dual, entry.value);
  }
  Extreme extreme(Col col, Side side);
  Enclosure enclosed_remainder(Col col, Side side);
  void propose_from(Move source);
  void note_premises(Move source, Row derived);
  void take_proposal(Row row, Side side);

  Reducer& reducer_;
  const WorkingProblem& problem_;
  RowVector<Bounds> duals_;
  RowVector<BySide<Proposal>> proposals_;
  // For each move, the rows that lock it with a dual that has no bound yet. These are the unbounded
  // terms of the opposite extreme.
  ColVector<BySide<int>> open_locks_;
  ColVector<bool> is_premise_;
  RowVector<bool> sign_is_premise_;
};

DualBounds::DualBounds(Reducer& reducer)
    : reducer_(reducer),
      problem_(reducer.problem()),
      duals_(problem_.original_row_count()),
      proposals_(problem_.original_row_count()),
      open_locks_(problem_.original_col_count()),
      is_premise_(problem_.original_col_count()),
      sign_is_premise_(problem_.original_row_count()) {
  for (const Row row : problem_.rows()) {
    for (const Side side : both_sides) {
      if (!problem_.bounds(row).has(opposite(side))) duals_[row][side] = 0;
      proposals_[row][side].bound = duals_[row][side];
    }
  }
  for (const Col col : problem_.cols()) {
    open_locks_[col] = {problem_.lock_count(col, Side::lower),
                        problem_.lock_count(col, Side::upper)};
  }
}

DualBounds::Extreme DualBounds::extreme(Col col, Side side) {
  Extreme found;
  for (const Entry<Row> entry : problem_[col]) {
    const double next = term(entry, side);
    if (std::isinf(next)) continue;
    found.sum += next;
    found.magnitude += std::abs(next);
  }
  reducer_.work().charge(1 + problem_[col].size() / 2);
  return found;
}

// Returns the column's cost less that extreme, to all its digits.
Enclosure DualBounds::enclosed_remainder(Col col, Side side) {
  Enclosure remainder(problem_.cost(col));
  for (const Entry<Row> entry : problem_[col]) remainder -= enclosed_term(entry, side);
  reducer_.work().charge(problem_[col].size());
  return remainder;
}

// Proposes bounds on the dual values from one column. If it cannot reach its bound, its entries
// times the duals cannot pass its cost that way.
void DualBounds::propose_from(Move source) {
  const int unbounded_terms = open_locks_[source.col][source.side];
  if (unbounded_terms > 1) return;
  const Extreme safest = extreme(source.col, opposite(source.side));
  bool is_known_unreachable = false;
  std::optional<Enclosure> remainder;
  for (const Entry<Row> entry : problem_[source.col]) {
    const double own = term(entry, opposite(source.side));
    if (std::isinf(own) != (unbounded_terms == 1)) continue;
    const double others = std::isinf(own) ? safest.sum : safest.sum - own;
    const double bound = cancelling_sum(problem_.cost(source.col), -others) / entry.value;
    const Side side = source.side * entry.value;
    Proposal& best = proposals_[entry.index][side];
    const double gain = sign_of(side) * (best.bound - bound);
    if (gain <= min_dual_gain * std::max(1.0, std::abs(bound))) continue;
    if (std::max(std::abs(bound), safest.magnitude / std::abs(entry.value)) > largest_dual_bound) {
      continue;
    }
    if (!is_known_unreachable && !is_bound_unreachable(problem_, source)) return;
    is_known_unreachable = true;
    best = {bound, source};
    if (!problem_.arithmetic().is_strict()) continue;
    if (!remainder) remainder = enclosed_remainder(source.col, opposite(source.side));
    best.bound = rounded_outward(
        side, (*remainder + enclosed_term(entry, opposite(source.side))) / Enclosure(entry.value));
  }
}

void DualBounds::note_premises(Move source, Row derived) {
  is_premise_[source.col] = true;
  for (const Entry<Row> entry : problem_[source.col]) {
    if (entry.index != derived && term(entry, opposite(source.side)) == 0) {
      sign_is_premise_[entry.index] = true;
    }
  }
  reducer_.work().charge(problem_[source.col].size());
}

void DualBounds::take_proposal(Row row, Side side) {
  const double bound = proposals_[row][side].bound;
  if (bound == duals_[row][side]) return;
  if (!duals_[row].has(side)) {
    for (const auto [col, value] : problem_[row]) --open_locks_[col][opposite(side) * value];
    reducer_.work().charge(problem_[row].size());
  }
  duals_[row][side] = bound;
}

// Makes one pass, and takes only the best proposal for each bound, so that few columns become
// premises.
bool DualBounds::propagate() {
  for_each_column(reducer_, [this](Col col) {
    if (problem_.is_integer(col)) return;
    for (const Side side : both_sides) propose_from({col, side});
  });
  bool changed = false;
  for (const Row row : problem_.rows()) {
    for (const Side side : both_sides) {
      if (proposals_[row][side].bound == duals_[row][side]) continue;
      if (reducer_.must_stop()) return false;
      note_premises(proposals_[row][side].source, row);
      changed = true;
    }
  }
  for (const Row row : problem_.rows()) {
    for (const Side side : both_sides) take_proposal(row, side);
  }
  return changed;
}

bool DualBounds::are_consistent() const {
  return std::ranges::all_of(duals_, [&](const Bounds& dual) {
    return dual.lower <= dual.upper ||
           (!problem_.arithmetic().is_strict() && nearly_equal(dual.lower, dual.upper));
  });
}

void DualBounds::fix_column(Col col) {
  if (is_premise_[col]) return;
  for (const Side side : both_sides) {
    if (open_locks_[col][side] > 0 || std::abs(problem_.bounds(col)[side]) > largest_fixed_value)
      continue;
    const Extreme worst = extreme(col, opposite(side));
    if (worst.magnitude > largest_dual_bound) continue;
    if (sign_of(side) * cancelling_sum(problem_.cost(col), -worst.sum) > 0) continue;
    if (!problem_.arithmetic().is_strict() ||
        sign_of(side) * rounded_outward(side, enclosed_remainder(col, opposite(side))) <= 0) {
      return reducer_.fix({col, side});
    }
  }
}

void DualBounds::tighten_row(Row row) {
  if (sign_is_premise_[row] || problem_.is_equation(row)) return;
  for (const Side side : both_sides) {
    if (-sign_of(side) * duals_[row][side] >= min_dual_gain && problem_.bounds(row).has(side)) {
      return reducer_.make_equation(row, side);
    }
  }
}

}  // namespace

void reduce_by_dual_bounds(Reducer& reducer) {
  DualBounds bounds(reducer);
  int rounds = 0;
  while (rounds < dual_propagation_rounds && bounds.propagate()) ++rounds;
  if (rounds == 0 || !bounds.are_consistent()) return;
  for_each_column(reducer, [&](Col col) { bounds.fix_column(col); });
  for_each_row(reducer, [&](Row row) { bounds.tighten_row(row); });
}

}  // namespace lp_solve::presolving
