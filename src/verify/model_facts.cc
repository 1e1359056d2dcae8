#include "verify/model_facts.h"

#include <algorithm>
#include <utility>

namespace lp_solve {
namespace {

void scale_to_leading_one(ProofTerms& terms, ExactBounds& limits) {
  if (terms.empty() || terms.front().value == 1) return;
  const Rational leading = terms.front().value;
  for (ExactEntry<Col>& term : terms) term.value /= leading;
  if (limits.lower) *limits.lower /= leading;
  if (limits.upper) *limits.upper /= leading;
  if (leading < 0) std::swap(limits.lower, limits.upper);
}

// A missing limit is the loosest.
bool is_as_tight(const ExactBounds& a, const ExactBounds& b, Side side) {
  if (!a[side] || !b[side]) return !b[side];
  return side == Side::lower ? *a.lower >= *b.lower : *a.upper <= *b.upper;
}

}  // namespace

bool ModelFacts::TermOrder::operator()(const ProofTerms& a, const ProofTerms& b) const {
  return std::ranges::lexicographical_compare(a, b, [](const auto& x, const auto& y) {
    return x.index != y.index ? x.index < y.index : x.value < y.value;
  });
}

ModelFacts::ModelFacts(const ExactProblem& numbers, const ColVector<bool>& is_integer)
    : is_integer_(is_integer) {
  add({}, {Rational(0), Rational(0)});
  for (const Col col : numbers.col_bounds.indices()) add({{col, 1}}, numbers.col_bounds[col]);
  RowVector<ProofTerms> rows = numbers.matrix_by_row();
  for (const Row row : rows.indices()) add(std::move(rows[row]), numbers.row_bounds[row]);
}

void ModelFacts::add(ProofTerms terms, ExactBounds limits) {
  scale_to_leading_one(terms, limits);
  const bool is_integer_bound = terms.size() == 1 && is_integer_[terms.front().index];
  ExactBounds& known = limits_[std::move(terms)];
  for (const Side side : both_sides) {
    if (!limits[side]) continue;
    ProofLimit limit{side == Side::lower ? Relation::at_least : Relation::at_most, *limits[side]};
    if (is_integer_bound) limit.round_inward();
    limits[side] = limit.side;
    if (is_as_tight(limits, known, side)) known[side] = limit.side;
  }
}

bool ModelFacts::imply(const ProofConstraint& constraint) const {
  ProofTerms terms = *constraint.terms;
  ExactBounds claimed;
  if (constraint.limit.relation != Relation::at_most) claimed.lower = constraint.limit.side;
  if (constraint.limit.relation != Relation::at_least) claimed.upper = constraint.limit.side;
  scale_to_leading_one(terms, claimed);
  const auto known = limits_.find(terms);
  return known != limits_.end() && is_as_tight(known->second, claimed, Side::lower) &&
         is_as_tight(known->second, claimed, Side::upper);
}

}  // namespace lp_solve
