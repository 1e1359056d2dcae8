#include "exact/exact_grid.h"

namespace lp_solve {

std::optional<ExactGrid> ExactGrid::of(const Problem& kinds, const ColVector<Rational>& costs,
                                       const Rational& offset) {
  Rational step;
  for (const Col col : costs.indices()) {
    if (sgn(costs[col]) == 0) continue;
    if (!kinds.is_integer[col]) return std::nullopt;
    step = common_divisor(step, costs[col]);
  }
  return ExactGrid{sgn(step) == 0 ? 1 : step, offset};
}

Rational ExactGrid::at_most(const Rational& value) const {
  return offset + step * floor_of((value - offset) / step);
}

Rational ExactGrid::at_least(const Rational& value) const {
  return offset + step * ceiling_of((value - offset) / step);
}

}  // namespace lp_solve
