// A problem's linear relaxation in the shape of lp/standard_form.h, with a logical variable for
// each row, but with the problem's own numbers. It is a view: the problem must outlive it.
#pragma once

#include <algorithm>
#include <cmath>

#include "lp/standard_form.h"
#include "lp_solve/basis.h"
#include "model/bounds.h"

namespace lp_solve {

class UnscaledLp {
 public:
  explicit UnscaledLp(const Problem& problem) : problem_(problem) {
    rows_.reserve(row_count());
    for (const Row row : problem.rows()) rows_.push_back(row);
  }

  const Problem& problem() const { return problem_; }
  int row_count() const { return problem_.row_count(); }
  int var_count() const { return problem_.col_count() + row_count(); }
  IndexRange<Var> vars() const { return IndexRange<Var>(var_count()); }
  bool is_structural(Var var) const { return var < problem_.col_count(); }
  Var logical(Row row) const { return Var{problem_.col_count() + row}; }
  static Col col_of(Var var) { return Col{static_cast<int>(var)}; }
  Row row_of(Var var) const { return Row{var - problem_.col_count()}; }

  double cost(Var var) const { return is_structural(var) ? problem_.cost[col_of(var)] : 0; }
  SparseLine<Row> column(Var var) const {
    return is_structural(var) ? problem_.matrix[col_of(var)]
                              : SparseLine<Row>(&rows_[row_of(var)], &logical_entry, 1);
  }
  Bounds given_bounds(Var var) const {
    if (is_structural(var))
      return {problem_.col_lower[col_of(var)], problem_.col_upper[col_of(var)]};
    return {problem_.row_lower[row_of(var)], problem_.row_upper[row_of(var)]};
  }
  // Bounds that cross are swapped, which suits those that cross only by their rounding.
  Bounds bounds(Var var) const {
    const Bounds given = given_bounds(var);
    return Bounds::between(given.lower, given.upper);
  }

  // Returns the nonbasic status nearest to this one that the variable's bounds allow.
  BasisStatus resting_status(Var var, BasisStatus wanted) const {
    const Bounds own = bounds(var);
    if (own.has(Side::upper) && (wanted == BasisStatus::at_upper || !own.has(Side::lower))) {
      return BasisStatus::at_upper;
    }
    return own.has(Side::lower) ? BasisStatus::at_lower : BasisStatus::at_zero;
  }
  // Returns the value of a nonbasic variable.
  double place(Var var, BasisStatus status) const {
    if (status == BasisStatus::at_zero) return 0;
    return bounds(var)[status == BasisStatus::at_upper ? Side::upper : Side::lower];
  }

 private:
  static constexpr double logical_entry = -1;

  const Problem& problem_;
  RowVector<Row> rows_;
};

}  // namespace lp_solve
