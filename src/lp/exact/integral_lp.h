// An LP in the shape of lp/standard_form.h, with exact numbers. Each row and the objective are
// scaled to integers. A logical's entry is minus its row's scale, so its value is still the row's
// activity, and its reduced cost the row's dual.
#pragma once

#include <vector>

#include "lp/exact/rational_vector.h"
#include "lp/standard_form.h"
#include "model/exact_problem.h"

namespace lp_solve {

struct IntegerEntry {
  Row row;
  Integer value;
};
using IntegerColumn = std::vector<IntegerEntry>;

struct IntegralLp {
  explicit IntegralLp(const ExactProblem& problem);

  int var_count() const { return columns.size(); }
  int row_count() const { return var_count() - structural_count; }
  IndexRange<Var> vars() const { return columns.indices(); }
  Var logical(Row row) const { return Var{structural_count + row}; }
  // Returns the nonbasic status nearest to this one that the variable's bounds allow.
  BasisStatus resting_status(Var var, BasisStatus wanted) const;

  int structural_count;
  VarVector<IntegerColumn> columns;
  VarVector<ExactBounds> bounds;
  RationalVector costs;  // of all variables
  Rational cost_offset;
  std::int64_t nonzero_count = 0;
};

}  // namespace lp_solve
