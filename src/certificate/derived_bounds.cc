#include "certificate/derived_bounds.h"

#include <algorithm>
#include <cassert>

namespace lp_solve {

void DerivedBounds::assume_last_change(const Fact& assumption) {
  facts_.resize(domain_.trail_size());
  facts_.back() = assumption;
}

void DerivedBounds::forget_undone() {
  facts_.resize(std::min<std::size_t>(facts_.size(), domain_.trail_size()));
}

Rational DerivedBounds::value_at(int place) const {
  const Bound bound = domain_.change(place).bound;
  return is_negated(bound.column) ? -bound.value : bound.value;
}

DerivedBounds::Cause DerivedBounds::cause_of(int place) const {
  const Reason reason = domain_.change(place).reason;
  assert(reason.kind == Reason::Kind::inequality);
  const auto [row, sign] = propagator_.rows().origin(Inequality{reason.index});
  return {row == no_row ? problem_.objective : problem_.rows[row], Side::upper * sign};
}

// A chain of deductions may be as long as the trail, so this keeps its own stack.
std::optional<Fact> DerivedBounds::fact_at(int place) {
  facts_.resize(domain_.trail_size());
  for (std::vector<int> pending{place}; !pending.empty();) {
    const int last = pending.back();
    if (is_known(last)) {
      pending.pop_back();
      continue;
    }
    const Cause cause = cause_of(last);
    for (const auto& [col, value] : cause.row.terms) {
      if (col == domain_.change(last).bound.col()) continue;
      const int needed = place_before(col, opposite(cause.side * sgn(value)), last);
      if (!is_known(needed)) pending.push_back(needed);
    }
    if (pending.back() == last && !derive(last)) return std::nullopt;
  }
  return facts_[place];
}

// Solves the row for the column, with each other column at the bound that leaves it the most room.
bool DerivedBounds::derive(int place) {
  const Cause cause = cause_of(place);
  const Col col = domain_.change(place).bound.col();
  const Rational& pivot = std::ranges::find(cause.row.terms, col, &ExactEntry<Col>::index)->value;
  const std::optional<ProvedBound>& limit = cause.row.bounds[cause.side];
  if (!limit) return false;
  Premises premises;
  premises.add(limit->fact, 1 / pivot);
  Rational implied = limit->value / pivot;
  for (const auto& [other, value] : cause.row.terms) {
    if (other == col) continue;
    const Side side = opposite(cause.side * sgn(value));
    const int source = place_before(other, side, place);
    const std::optional<ProvedBound>& own = problem_.col_bounds[other][side];
    const Rational weight = -value / pivot;
    if (source >= 0) {
      premises.add(facts_[source], weight);
      implied += weight * value_at(source);
    } else if (own) {
      premises.add(own->fact, weight);
      if (sgn(own->value) != 0) implied += weight * own->value;
    } else {
      return false;
    }
  }

  const Side side = cause.side * sgn(pivot);
  const bool is_integer = problem_.kinds.is_integer[col] != 0;
  if (is_integer) implied = side == Side::lower ? ceiling_of(implied) : floor_of(implied);
  if (sign_of(side) * cmp(implied, value_at(place)) > 0) return false;
  const Statement statement = Statement::bound({{col, 1}}, side, value_at(place));
  facts_[place] =
      is_integer ? writer_.rounded_sum(statement, premises) : writer_.sum(statement, premises);
  return true;
}

}  // namespace lp_solve
