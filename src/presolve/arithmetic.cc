#include "presolve/arithmetic.h"

#include <cmath>

#include "presolve/numerics.h"

namespace lp_solve::presolving {
namespace {

// A result made from long numbers may be this uncertain. More shows that they have cancelled.
constexpr double largest_long_result_error = 3.5 * long_number_error;

// Returns the product if it needs no arithmetic, since the factor or the term cancels.
std::optional<double> trivial_product(Ratio factor, double term) {
  if (term == 0 || factor.numerator == 0) return 0;
  if (std::abs(factor.numerator) == std::abs(factor.denominator)) return factor.rounded() * term;
  if (std::abs(term) == std::abs(factor.denominator))
    return term / factor.denominator * factor.numerator;
  return std::nullopt;
}

}  // namespace

Enclosure Ratio::times(double number) const {
  if (const std::optional<double> product = trivial_product(*this, number))
    return Enclosure(*product);
  const Enclosure product = product_of(numerator, number);
  return denominator == 1 ? product : product / Enclosure(denominator);
}

std::optional<double> Arithmetic::add_multiple(double coefficient, Ratio factor,
                                               double term) const {
  if (!is_strict_) return cancelling_sum(coefficient, factor.rounded() * term);
  const std::optional<double> product = trivial_product(factor, term);
  if (product && (coefficient == 0 || *product == 0 || *product == -coefficient))
    return coefficient + *product;

  const Enclosure sum = Enclosure(coefficient) + factor.times(term);
  if (sum.uncertainty() == 0) return sum.as_datum();
  if (sum.uncertainty() < largest_long_result_error * std::abs(sum.nearest())) return sum.nearest();
  return std::nullopt;
}

bool Arithmetic::is_multiple(double second, Ratio factor, double first) const {
  if (!nearly_equal(second, factor.rounded() * first)) return false;
  return !is_strict_ || (Enclosure(second) - factor.times(first)).may_be_zero();
}

Bounds Arithmetic::product(const Bounds& bounds, Ratio factor) const {
  Bounds result = bounds * factor.numerator / factor.denominator;
  if (!is_strict_) return result;
  for (const Side side : both_sides) {
    const double end = bounds[side * factor.rounded()];
    if (!result.has(side)) continue;
    const std::optional<double> trivial = trivial_product(factor, end);
    result[side] = trivial ? *trivial : rounded_outward(side, factor.times(end));
  }
  return result;
}

Bounds Arithmetic::sum(const Bounds& first, const Bounds& second) const {
  Bounds result = first + second;
  for (const Side side : both_sides) {
    if (!is_strict_ || !result.has(side) || first[side] == 0 || second[side] == 0) continue;
    result[side] = rounded_outward(side, Enclosure(first[side]) + Enclosure(second[side]));
  }
  return result;
}

double integer_within(Side side, const Enclosure& bound, double tolerance) {
  const Enclosure loose = bound + Enclosure::exactly(sign_of(side) * (tolerance + bound.radius()));
  const double nearest = std::rint(loose.nearest());
  if (!(std::abs(nearest) < 0x1p53)) return rounded_outward(side, loose);
  const bool is_outside = sign_of(side) * (Enclosure::exactly(nearest) - loose).nearest() > 0;
  return nearest - (is_outside ? sign_of(side) : 0) + 0.0;
}

}  // namespace lp_solve::presolving
