// The whole tableau of an LP, in double-double numbers. As in the standard form, the variables are
// the columns and then the rows' activities. For each position,
//
//   sum over all variables of entry(position, var) * x[var] = 0,
//
// where the entry is 1 for the position's basic variable and 0 for the other basic ones.
#pragma once

#include <cstdint>
#include <vector>

#include "lp/precise/double_double.h"
#include "lp/standard_form.h"

namespace lp_solve {

using PreciseVector = VarVector<DoubleDouble>;

class DenseTableau {
 public:
  explicit DenseTableau(const Problem& problem);  // with every row basic

  IndexRange<Row> positions() const { return basic_.indices(); }
  IndexRange<Var> vars() const { return is_basic_.indices(); }
  Var logical(Row row) const { return Var{problem_->col_count() + row}; }
  Var basic(Row position) const { return basic_[position]; }
  bool is_basic(Var var) const { return is_basic_[var]; }
  const PreciseVector& line(Row position) const { return lines_[position]; }

  void exchange(Row position, Var entering);
  // Computes the tableau from nothing. A wanted column that depends on those before it stays out.
  void set_basis(const VarVector<bool>& wanted);
  // Whether the pivots have lost so many digits that set_basis() is worth its cost.
  bool needs_refactorization() const { return lost_digits_ && exchanges_ > basic_.size() / 4; }
  const VarVector<bool>& basis() const { return is_basic_; }
  // Computes the basic members of a point or direction from its nonbasic ones.
  void complete(PreciseVector& vector);
  // Whether the rows' activities follow from the columns, as a nearly singular basis may not
  // ensure.
  bool is_consistent(const PreciseVector& point);
  PreciseVector edge(Var nonbasic, double direction) const;
  PreciseVector reduced(const VarVector<double>& costs);

  // The problem's numbers were rounded to doubles, so each row's activity at a point, or its rate
  // along a direction, is uncertain by this much.
  RowVector<double> row_noise(const PreciseVector& vector);
  // What that noise does to a line, or to an objective with these reduced costs.
  double noise_in(const PreciseVector& line, const RowVector<double>& row_noise);

  std::int64_t work() const { return work_; }

 private:
  void load();
  void subtract_multiple(DoubleDouble factor, const PreciseVector& line, PreciseVector& target);

  const Problem* problem_;
  RowVector<PreciseVector> lines_;
  RowVector<Var> basic_;
  VarVector<bool> is_basic_;
  int exchanges_ = 0;  // since set_basis()
  bool lost_digits_ = false;
  std::int64_t work_ = 0;
};

// A few roundings of a double, relative to its magnitude.
constexpr double data_uncertainty = 5e-16;

}  // namespace lp_solve
