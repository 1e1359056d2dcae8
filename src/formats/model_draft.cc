#include "formats/model_draft.h"

#include <algorithm>
#include <cmath>

#include "formats/input_limits.h"
#include "formats/text/numbers.h"
#include "model/exact_problem.h"
#include "util/huge_pages.h"

namespace lp_solve {
namespace {

bool is_whole_int(double value) {
  return value == std::trunc(value) && std::abs(value) <= static_cast<double>(max_item_count);
}

}  // namespace

Bounds limits_of(Relation relation, double limit) {
  return {relation == Relation::at_most ? -infinity : limit,
          relation == Relation::at_least ? infinity : limit};
}

Relation mirrored(Relation relation) {
  if (relation == Relation::equal) return relation;
  return relation == Relation::at_most ? Relation::at_least : Relation::at_most;
}

Bounds ModelDraft::range_between(const Comparison& first, const Comparison& second, Place place) {
  if (first.relation == Relation::equal || second.relation != mirrored(first.relation)) {
    diagnostics_.fail(place, {"the two relations of a range must both be <= or both be >="});
  }
  if (first.relation == Relation::at_most) return {second.rounded_limit(), first.rounded_limit()};
  return {first.rounded_limit(), second.rounded_limit()};
}

ExactDecimal ModelDraft::exact_literal(std::string_view text, Place place) {
  if (const std::string_view fault = literal_exactness_fault(text); !fault.empty()) {
    diagnostics_.fail(place, {"this number ", fault});
  }
  return ExactDecimal(text);
}

KeptNumber ModelDraft::exact_quotient(const ExactDecimal& dividend, const ExactDecimal& divisor,
                                      NumberOrigin origin) {
  const std::string_view fault = exactness_fault(dividend, divisor);
  if (fault.empty()) return KeptNumber(dividend, divisor);
  if (origin.place != nullptr) diagnostics_.fail(origin.place, {"a number computed here ", fault});
  diagnostics_.fail({"a number computed for '", origin.owner, "' ", fault});
}

void ModelDraft::keep_exact_limit(Row row, const Comparison& side, NumberOrigin origin) {
  const KeptNumber limit = kept(side.limit, origin);
  if (side.relation != Relation::at_most) kept_.set(NumberSite::bound(row, Side::lower), limit);
  if (side.relation != Relation::at_least) kept_.set(NumberSite::bound(row, Side::upper), limit);
}

void ModelDraft::keep_objective(int rank, const WideValues<Col>& costs,
                                const ExactDecimal& constant, Place place) {
  for (const auto& [col, cost] : costs) keep(NumberSite::cost(col, rank), cost, {place});
  keep(NumberSite::cost_offset(rank), constant, {place});
}

void ModelDraft::reserve(int rows, int cols) {
  const auto make_room = [](int count, auto&... vectors) {
    (vectors.reserve(count), ...);
    (prefer_huge_pages(vectors.data(), count * sizeof(*vectors.data())), ...);
  };
  make_room(rows, model_.row_lower, model_.row_upper, model_.row_relations, model_.row_lines);
  make_room(cols, model_.cost, model_.col_lower, model_.col_upper, model_.is_integer,
            model_.is_semicontinuous, model_.lower_bound_lines, model_.upper_bound_lines,
            model_.integer_lines);
}

void ModelDraft::add_column(std::string_view name) {
  check_name(name);
  check_count(model_.col_count(), "columns", name.data());
  model_.cost.push_back(0);
  model_.col_lower.push_back(0);
  model_.col_upper.push_back(infinity);
  model_.is_integer.push_back(false);
  model_.is_semicontinuous.push_back(false);
  model_.lower_bound_lines.push_back(0);
  model_.upper_bound_lines.push_back(0);
  model_.integer_lines.push_back(0);
}

Row ModelDraft::add_row(std::string_view name, Relation relation, Bounds limits, Place place) {
  check_name(name);
  check_count(model_.row_count(), "rows", place);
  check_limits(limits, place);
  if (!row_names_.append(name) && !name.empty()) {
    diagnostics_.warn("repeated row names", place,
                      {"an earlier row is named '", name, "', so this one has no name"});
  }
  model_.row_relations.push_back(relation);
  model_.row_lines.push_back(diagnostics_.line_of(place));
  return model_.add_row(limits.lower, limits.upper);
}

void ModelDraft::set_lower_bound(Col col, const KeptNumber& value, Place place) {
  check_limits({value.nearest(), infinity}, place);
  model_.col_lower[col] = value.nearest();
  model_.lower_bound_lines[col] = diagnostics_.line_of(place);
  if (is_exact_) kept_.set(NumberSite::bound(col, Side::lower), value);
}

void ModelDraft::set_upper_bound(Col col, const KeptNumber& value, Place place) {
  check_limits({-infinity, value.nearest()}, place);
  model_.col_upper[col] = value.nearest();
  model_.upper_bound_lines[col] = diagnostics_.line_of(place);
  if (is_exact_) kept_.set(NumberSite::bound(col, Side::upper), value);
}

void ModelDraft::set_bounds(Col col, const KeptNumber& lower, const KeptNumber& upper,
                            Place place) {
  set_lower_bound(col, lower, place);
  set_upper_bound(col, upper, place);
}

void ModelDraft::override_bounds(Col col, const KeptNumber& lower, const KeptNumber& upper,
                                 std::string_view word, Place place) {
  if ((has_lower_bound(col) && lower_bound(col) != lower) ||
      (has_upper_bound(col) && upper_bound(col) != upper)) {
    diagnostics_.warn("overridden bounds", place,
                      {"'", word, "' overrides an earlier bound of '", col_names_[col], "'"});
  }
  set_bounds(col, lower, upper, place);
}

void ModelDraft::make_integer(Col col, Place place) {
  model_.is_integer[col] = true;
  model_.integer_lines[col] = diagnostics_.line_of(place);
}

void ModelDraft::warn_of_unused(std::string_view name) {
  diagnostics_.warn("unused names", name.data(),
                    {"'", name, "' is declared, but no row or objective uses it"});
}

void ModelDraft::add_set(std::string_view name, double order, double priority, Place place) {
  check_name(name);
  if (order < 1 || !is_whole_int(order)) {
    diagnostics_.fail(place, {"the order of a set must be a whole number from 1 up"});
  }
  if (!is_whole_int(priority)) {
    diagnostics_.fail(place, {"the priority of a set must be a whole number"});
  }
  model_.sets.push_back({static_cast<int>(order), static_cast<int>(priority), {}});
  model_.set_names.push_back(name);
}

void ModelDraft::add_set_member(Col col, double weight, Place place) {
  if (model_.sets.empty()) diagnostics_.fail(place, {"a set must begin with its type, S1 or S2"});
  if (!std::isfinite(weight)) diagnostics_.fail(place, {"a weight must be finite"});
  if (col >= newest_set_.size()) newest_set_.resize(model_.col_count());
  const int set_number = static_cast<int>(model_.sets.size());
  if (std::exchange(newest_set_[col], set_number) == set_number) {
    diagnostics_.fail(place, {"'", col_names_[col], "' is in this set twice"});
  }
  model_.sets.back().members.push_back({col, weight});
}

void ModelDraft::add_indicator(Row row, Col col, double value, Place place) {
  if (value != 0 && value != 1) {
    diagnostics_.fail(place, {"the condition of an indicator must set its variable to 0 or 1"});
  }
  has_indicator_.resize(model_.row_count());
  if (std::exchange(has_indicator_[row], true)) {
    diagnostics_.fail(place, {"this row already has an indicator"});
  }
  model_.indicators.push_back({row, col, value == 1});
  indicator_places_.push_back(place);
}

void ModelDraft::check_indicators() {
  for (std::size_t k = 0; k < indicator_places_.size(); ++k) {
    const Col col = model_.indicators[k].col;
    if (model_.is_integer[col] && model_.col_lower[col] >= 0 && model_.col_upper[col] <= 1)
      continue;
    diagnostics_.fail(indicator_places_[k], {"'", model_.col_names[col], "' switches an indicator ",
                                             "constraint, so it must be declared binary"});
  }
}

void ModelDraft::check_name(std::string_view name) {
  if (name.size() > max_name_bytes) {
    diagnostics_.fail(name.data(), {"this name exceeds the limit of 4096 bytes"});
  }
}

void ModelDraft::fail_at_coefficient(Place place) {
  diagnostics_.fail(place, {"a coefficient must be finite, and 1e30 or more counts as infinite"});
}

void ModelDraft::check_limits(Bounds limits, Place place) {
  if (!(limits.lower < written_infinity))
    diagnostics_.fail(place, {"no value can reach +infinity"});
  if (!(limits.upper > -written_infinity))
    diagnostics_.fail(place, {"no value can reach -infinity"});
}

void ModelDraft::check_count(std::size_t count, std::string_view what, Place place) {
  if (count >= max_item_count) {
    diagnostics_.fail(place, {"the model exceeds the limit of 2147483647 ", what});
  }
}

void ModelDraft::release_names() {
  model_.col_names = col_names_.release();
  model_.row_names = row_names_.release();
}

Model ModelDraft::finish() {
  check_sums();
  check_indicators();
  warn_of_crossed_limits();
  if (!model_.exact_numbers.empty()) warn_of_exactly_crossed_limits();
  for (SpecialOrderedSet& set : model_.sets) {
    std::stable_sort(set.members.begin(), set.members.end(),
                     [](Entry<Col> a, Entry<Col> b) { return a.value < b.value; });
  }
  return std::move(model_);
}

// Finite terms may add up to what a file would call infinite.
void ModelDraft::check_sums() {
  for (const Col col : model_.cols()) {
    bool finite = is_finite_number(model_.cost[col]);
    for (const auto [row, value] : model_.matrix[col]) finite &= is_finite_number(value);
    if (!finite) {
      diagnostics_.fail(
          {"the terms in '", model_.col_names[col], "' add up to an infinite coefficient"});
    }
  }
  if (!is_finite_number(model_.cost_offset)) {
    diagnostics_.fail({"the constants of the objective add up to infinity"});
  }
  for (const RankedObjective& objective : model_.later_objectives) {
    bool finite = is_finite_number(objective.constant);
    for (const auto [col, cost] : objective.terms) finite &= is_finite_number(cost);
    if (!finite) diagnostics_.fail({"the terms of a later objective add up to infinity"});
  }
}

void ModelDraft::warn_of_crossed_limits() {
  for (const Col col : model_.cols()) {
    const double lower = model_.col_lower[col];
    const double upper = model_.col_upper[col];
    if (lower > upper) warn_of_crossed_bounds(col, exact_number(lower), exact_number(upper));
  }
  for (const Row row : model_.rows()) {
    if (model_.row_lower[row] > model_.row_upper[row]) warn_of_crossed_range(row);
  }
}

// Limits that cross may round to the same double.
void ModelDraft::warn_of_exactly_crossed_limits() {
  const ExactProblem exact(model_, model_.exact_numbers);
  for (const Col col : model_.cols()) {
    const ExactBounds& bounds = exact.col_bounds[col];
    if (model_.col_lower[col] != model_.col_upper[col] || !is_crossed(bounds)) continue;
    warn_of_crossed_bounds(col, bounds.lower->get_str(), bounds.upper->get_str());
  }
  for (const Row row : model_.rows()) {
    if (model_.row_lower[row] == model_.row_upper[row] && is_crossed(exact.row_bounds[row])) {
      warn_of_crossed_range(row);
    }
  }
}

void ModelDraft::warn_of_crossed_bounds(Col col, std::string_view lower, std::string_view upper) {
  if (model_.is_semicontinuous[col]) return;
  diagnostics_.warn_at_line("crossed bounds",
                            std::max(model_.lower_bound_lines[col], model_.upper_bound_lines[col]),
                            {"the lower bound ", lower, " of '", model_.col_names[col],
                             "' is above its upper bound ", upper, ", so the model is infeasible"});
}

void ModelDraft::warn_of_crossed_range(Row row) {
  diagnostics_.warn_at_line("crossed ranges", model_.row_lines[row],
                            {"the limits of this row cross, so the model is infeasible"});
}

}  // namespace lp_solve
