#include "exact/enclosing_problem.h"

#include <cmath>
#include <utility>

#include "util/enclosure.h"

namespace lp_solve {
namespace {

bool is_long(double number) { return Enclosure(number).uncertainty() > 0; }

// The nearest double may pass for a short decimal, as that of 1 + 1e-20 does. Its neighbour does
// not.
double enclosing_double(const Rational& value, ExactNumber place, EnclosingProblem& enclosing) {
  double number = nearest_double(value);
  if (!std::isnormal(number)) {
    enclosing.encloses = enclosing.encloses && sgn(value) == 0;
    return number;
  }
  if (const Rational told = rational_of(number); told != value) {
    if (!is_long(number)) number = std::nextafter(number, value > told ? infinity : -infinity);
    enclosing.encloses = enclosing.encloses && is_long(number);
    place.value = value.get_str();
    enclosing.exact_numbers.push_back(std::move(place));
  }
  enclosing.has_long_numbers = enclosing.has_long_numbers || is_long(number);
  return number;
}

}  // namespace

EnclosingProblem::EnclosingProblem(const Problem& kinds, const ExactProblem& exact) {
  using Place = ExactNumber::Place;
  const auto number = [&](const Rational& value, Place place, Row row, Col col) {
    return enclosing_double(value, {place, row, col, {}}, *this);
  };
  const auto bound = [&](const ExactBounds& bounds, Side side, Place place, Row row, Col col) {
    const std::optional<Rational>& value = bounds[side];
    return value ? number(*value, place, row, col) : no_bound(side);
  };

  problem.cost_offset = number(exact.cost_offset, Place::cost_offset, no_row, no_col);
  for (const Row row : exact.row_bounds.indices()) {
    const double lower = bound(exact.row_bounds[row], Side::lower, Place::row_lower, row, no_col);
    const double upper = bound(exact.row_bounds[row], Side::upper, Place::row_upper, row, no_col);
    problem.add_row(lower, upper);
  }
  for (const Col col : exact.matrix.indices()) {
    for (const auto& [row, value] : exact.matrix[col])
      problem.matrix.add_entry(row, number(value, Place::entry, row, col));
    const double lower = bound(exact.col_bounds[col], Side::lower, Place::col_lower, no_row, col);
    const double upper = bound(exact.col_bounds[col], Side::upper, Place::col_upper, no_row, col);
    problem.add_column(number(exact.cost[col], Place::cost, no_row, col), lower, upper);
  }
  problem.is_integer = kinds.is_integer;
  problem.is_semicontinuous = kinds.is_semicontinuous;
  problem.sets = kinds.sets;
}

}  // namespace lp_solve
