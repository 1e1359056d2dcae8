// The values that an objective can take, if only integer columns have costs. Each is the offset
// plus an integer multiple of the step.
#pragma once

#include <optional>

#include "model/exact_problem.h"

namespace lp_solve {

struct ExactGrid {
  // Returns nothing if a column that is no integer has a cost.
  static std::optional<ExactGrid> of(const Problem& kinds, const ColVector<Rational>& costs,
                                     const Rational& offset);

  Rational at_most(const Rational& value) const;
  Rational at_least(const Rational& value) const;
  Rational below(const Rational& value) const { return at_least(value) - step; }

  Rational step;  // positive
  Rational offset;
};

}  // namespace lp_solve
