#include "formats/lp/bounds.h"

#include <cmath>
#include <limits>
#include <string>
#include <utility>

namespace lp_solve {
namespace {

// The limit, the coefficient and their quotient may each be rounded once, on both bounds.
constexpr double quotient_error = 4 * std::numeric_limits<double>::epsilon();

}  // namespace

void LpBounds::add(const LoneTerm& term, const Comparison& comparison, Place place) {
  const Col col = term.col;
  const double coefficient = term.coefficient.nearest();
  const Relation relation = coefficient < 0 ? mirrored(comparison.relation) : comparison.relation;
  const KeptNumber value = draft_.kept_quotient(comparison.limit, term.coefficient, place);
  if (std::abs(coefficient) != 1) divided_.push_back(col);
  if (relation != Relation::at_least &&
      (!draft_.has_upper_bound(col) || value < draft_.upper_bound(col))) {
    draft_.set_upper_bound(col, value, place);
  }
  if (relation == Relation::at_most) return;
  if (dialect_ == Dialect::version_4_0 && value < 0) {
    diagnostics_.warn(
        "negative lower bounds", place,
        {"lp_solve 4.0 ignores this negative lower bound on '", draft_.col_names()[col], "'"});
  } else if (!draft_.has_lower_bound(col) || value > draft_.lower_bound(col)) {
    draft_.set_lower_bound(col, value, place);
  }
}

void LpBounds::add_labelled(const LoneTerm& term, std::span<const Comparison> sides, Row row,
                            std::string_view label) {
  if (dialect_ == Dialect::version_5_5) return;
  labelled_.push_back({{term.col, term.coefficient.nearest()}, row, label});
  wide_coefficients_.set(row, term.coefficient);
  for (const Comparison& side : sides) note_side(row, side);
}

void LpBounds::note_side(Row row, const Comparison& side) {
  if (side.relation != Relation::at_most) wide_lower_.set(row, side.limit);
  if (side.relation != Relation::at_least) wide_upper_.set(row, side.limit);
}

std::vector<Row> LpBounds::absorb_labelled() {
  Model& model = draft_.model();
  std::vector<Row> absorbed;
  ColVector<bool> has_label(labelled_.empty() ? 0 : model.col_count());
  // A LabelledBound holds only doubles, so an exact model keeps those of a column only if they tell
  // all its numbers.
  ColVector<bool> has_long_number(has_label.size());
  for (const Labelled& relation : labelled_) {
    const auto& [term, row, label] = relation;
    // A bound would let a semi-continuous variable be zero, where the row might not.
    if (model.is_semicontinuous[term.index]) continue;
    if (draft_.is_exact() && !has_plain_numbers(relation)) has_long_number[term.index] = true;
    if (!std::exchange(has_label[term.index], true)) {
      if (draft_.is_exact() && !(draft_.lower_bound(term.index).is_datum() &&
                                 draft_.upper_bound(term.index).is_datum())) {
        has_long_number[term.index] = true;
      }
      model.labelled_bounds.push_back(
          {"", {term.index, 1}, model.col_lower[term.index], model.col_upper[term.index]});
    }
    model.labelled_bounds.push_back({std::string(label), term, model.row_lower[row],
                                     model.row_upper[row], model.row_lines[row]});
    absorb(relation);
    absorbed.push_back(row);
  }
  std::erase_if(model.labelled_bounds,
                [&](const LabelledBound& bound) { return has_long_number[bound.term.index]; });
  return absorbed;
}

bool LpBounds::has_plain_numbers(const Labelled& relation) const {
  const Model& model = draft_.model();
  const Row row = relation.row;
  return KeptNumber(wide_coefficients_.get(row, relation.term.value)).is_datum() &&
         KeptNumber(wide_lower_.get(row, model.row_lower[row])).is_datum() &&
         KeptNumber(wide_upper_.get(row, model.row_upper[row])).is_datum();
}

void LpBounds::absorb(const Labelled& relation) {
  const auto [col, coefficient] = relation.term;
  const Model& model = draft_.model();
  const Place place = relation.label.data();
  const Row row = relation.row;
  const ExactDecimal divisor = wide_coefficients_.get(row, coefficient);
  KeptNumber lower =
      draft_.kept_quotient(wide_lower_.get(row, model.row_lower[row]), divisor, place);
  KeptNumber upper =
      draft_.kept_quotient(wide_upper_.get(row, model.row_upper[row]), divisor, place);
  if (coefficient < 0) std::swap(lower, upper);
  if (std::abs(coefficient) != 1) divided_.push_back(col);
  if (lower < 0 && lower > -infinity && !draft_.has_lower_bound(col)) {
    diagnostics_.warn(
        "labelled negative bounds", place,
        {"'", relation.label, "' has a label, so it only tightens: '", draft_.col_names()[col],
         "' stays at or above 0 unless it is declared free"});
  }
  if (lower > draft_.lower_bound(col)) draft_.set_lower_bound(col, lower, place);
  if (upper < draft_.upper_bound(col)) draft_.set_upper_bound(col, upper, place);
}

void LpBounds::mend_rounded_crossings() {
  if (draft_.is_exact()) return;
  Model& model = draft_.model();
  for (const Col col : divided_) {
    const double overlap = model.col_lower[col] - model.col_upper[col];
    if (overlap > 0 && overlap <= quotient_error * std::abs(model.col_upper[col])) {
      model.col_lower[col] = model.col_upper[col];
    }
  }
}

}  // namespace lp_solve
