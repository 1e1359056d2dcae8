#include "mip/cuts/substitution.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "util/compensated_sum.h"

namespace lp_solve {
namespace {

// A cut is dropped if its coefficients cancel by more than this factor. Scaling it up again would
// scale its round-off too.
constexpr double max_cancellation = 1e5;

// A term is `direction * (variable - bound)`.
double direction_of(Anchor anchor) {
  return anchor == Anchor::lower || anchor == Anchor::variable_lower ? 1 : -1;
}

}  // namespace

Anchor nearest_anchor(const VarState& state, double coefficient) {
  const double lean = coefficient > 0 ? point_tolerance : -point_tolerance;
  if (state.below.distance < state.above.distance + lean) {
    return state.below.is_variable() ? Anchor::variable_lower : Anchor::lower;
  }
  return state.above.is_variable() ? Anchor::variable_upper : Anchor::upper;
}

Substitution::Substitution(const LpView& lp)
    : lp_(lp),
      integers_(lp.var_count()),
      columns_(lp.values().size()),
      part_magnitudes_(lp.values().size()) {}

AffineBound Substitution::bound_at(Var var, Anchor anchor) const {
  const VarState& state = lp_[var];
  if (anchor == Anchor::variable_lower) return state.below;
  if (anchor == Anchor::variable_upper) return state.above;
  if (anchor == Anchor::lower) return {state.lower, 0, no_col, state.value - state.lower};
  return {state.upper, 0, no_col, state.upper - state.value};
}

bool Substitution::add_term(const AnchoredEntry& entry, std::vector<KnapsackTerm>& terms,
                            MixedKnapsack& knapsack) {
  const AffineBound bound = bound_at(entry.var, entry.anchor);
  if (std::isinf(bound.constant)) return false;
  knapsack.capacity -= entry.coefficient * bound.constant;
  knapsack.magnitude += std::abs(entry.coefficient * bound.constant);
  if (bound.is_variable()) {
    integers_.add(LpView::var_of(bound.binary), entry.coefficient * bound.slope);
  }

  const VarState& state = lp_[entry.var];
  const double weight = direction_of(entry.anchor) * entry.coefficient;
  const double range = state.upper - state.lower;
  if (bound.is_variable() ? weight < 0 : range > 0 && (weight < 0 || state.is_integer)) {
    terms.push_back({weight, std::max(0.0, bound.distance), range, entry.var, entry.anchor});
  }
  return true;
}

bool Substitution::to_knapsack(std::span<const AnchoredEntry> entries, double error,
                               MixedKnapsack& knapsack) {
  work_ += 20 * std::ssize(entries);
  knapsack.integers.clear();
  knapsack.continuous.clear();
  knapsack.capacity = knapsack.magnitude = 0;
  integers_.clear();
  for (const AnchoredEntry& entry : entries) {
    if (lp_[entry.var].is_integer) {
      integers_.add(entry.var, entry.coefficient);
    } else if (!add_term(entry, knapsack.continuous, knapsack)) {
      return false;
    }
  }
  const auto is_fractional = [&](Var var) { return lp_[var].is_fractional(); };
  if (std::ranges::none_of(integers_.pattern(), is_fractional)) return false;

  for (const Var var : integers_.pattern()) {
    const Anchor anchor = lp_[var].is_nearer_lower() ? Anchor::lower : Anchor::upper;
    if (!add_term({integers_[var], var, anchor}, knapsack.integers, knapsack)) return false;
  }
  knapsack.error =
      error + static_cast<double>(entries.size()) * unit_round_off * knapsack.magnitude;
  knapsack.capacity += knapsack.error;
  return true;
}

bool Substitution::to_columns(const MixedKnapsack& knapsack, Cut& cut) {
  CompensatedSum upper(knapsack.capacity);
  double largest_part = 0;
  double magnitude = 0;
  const auto add = [&](Col col, double part) {
    columns_.add(col, part);
    part_magnitudes_[col] += std::abs(part);
    largest_part = std::max(largest_part, std::abs(part));
  };
  const auto restore = [&](const KnapsackTerm& term) {
    if (term.weight == 0) return;
    const double coefficient = direction_of(term.anchor) * term.weight;
    const AffineBound bound = bound_at(term.var, term.anchor);
    upper += coefficient * bound.constant;
    magnitude += std::abs(coefficient) * lp_[term.var].reach;
    if (bound.is_variable()) add(bound.binary, -coefficient * bound.slope);
    if (lp_.is_column(term.var)) {
      add(LpView::col_of(term.var), coefficient);
    } else {
      const SparseLine<Col> row = lp_.entries(lp_.row_of(term.var));
      for (const auto [col, value] : row) add(col, coefficient * value);
      work_ += 3 * row.size();
    }
  };
  std::ranges::for_each(knapsack.integers, restore);
  std::ranges::for_each(knapsack.continuous, restore);
  work_ += 10 * (knapsack.size() + columns_.count());

  cut.entries.clear();
  bool is_trusted = false;
  for (const Col col : columns_.pattern()) {
    const double size = std::abs(columns_[col]);
    // Drop what round-off left of a cancellation, if clean_up() has no bound to relax it against.
    if (size <= cancellation_noise * std::exchange(part_magnitudes_[col], 0) &&
        std::isinf(lp_.model().least_bound(col, columns_[col]))) {
      upper += size * lp_[LpView::var_of(col)].reach;
      continue;
    }
    cut.entries.push_back({col, columns_[col]});
    const bool is_large = size * max_cancellation > largest_part;
    is_trusted = is_trusted || (is_large && !lp_.model().is_fixed(col));
  }
  cut.upper = upper.value() + knapsack.error + cut_error * magnitude;
  columns_.clear();
  return is_trusted;
}

}  // namespace lp_solve
