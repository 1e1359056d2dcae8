// The LP as the separators see it during one round: its rows, the point to cut off, and the global
// bounds. Each row is the equation `entries . x - activity = 0`, whose activity is a variable like
// a column, with the row's sides as its bounds. So every sum of rows is an equation too.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "linalg/sparse_vector.h"
#include "lp/standard_form.h"
#include "mip/cliques/variable_bounds.h"
#include "mip/cuts/cut_rows.h"
#include "model/bounded_problem.h"
#include "model/tolerances.h"
#include "util/integrality.h"

namespace lp_solve {

// A sum of rows: these coefficients times the variables give zero.
using RowSum = SparseVector<Var>;

// A value this near to a bound or to an integer counts as being there.
constexpr double point_tolerance = feasibility_tolerance;

// The steps that derive a cut make errors of at most this share of the magnitude of their terms,
// each taken at its reach. The cut is weakened by that.
constexpr double cut_error = 4 * term_error;

// Terms whose sum is at most this share of their magnitude have cancelled but for round-off.
constexpr double cancellation_noise = 10 * cut_error;

// Does what std::floor does, which is a library call on the oldest x86-64. The magnitude must be
// below 2^63.
inline double round_down(double value) {
  const auto integral = static_cast<double>(static_cast<std::int64_t>(value));
  return integral - static_cast<double>(integral > value);
}

// The bound `constant + slope * binary`; a simple bound has no binary.
struct AffineBound {
  double constant = 0;
  double slope = 0;
  Col binary = no_col;
  double distance = 0;  // from the point, and negative if the point violates the bound

  bool is_variable() const { return binary != no_col; }
};

struct VarState {
  double value = 0;
  double lower = 0;
  double upper = 0;
  bool is_integer = false;
  AffineBound below;  // the tightest at the point; of equals, a variable one
  AffineBound above;
  // The size of the numbers behind the variable, which multiplies any error in its coefficient. For
  // an activity it is that of all its terms.
  double reach = 0;

  double simple_distance() const { return std::max(0.0, std::min(value - lower, upper - value)); }
  bool is_nearer_lower() const { return value - lower <= upper - value; }
  double nearer_bound() const { return is_nearer_lower() ? lower : upper; }
  double bound_distance() const { return std::min(below.distance, above.distance); }
  bool is_fractional() const { return is_integer && distance_to_integer(value) > point_tolerance; }
};

class LpView {
 public:
  // The cuts are the LP's rows after the problem's.
  LpView(const BoundedProblem& model, const VariableBounds& variable_bounds,
         std::span<const LpCut> cuts, const ColVector<double>& values);

  const BoundedProblem& model() const { return model_; }
  const ColVector<double>& values() const { return values_; }

  int var_count() const { return vars_.size(); }
  const VarState& operator[](Var var) const { return vars_[var]; }
  static Var var_of(Col col) { return Var{static_cast<int>(col)}; }
  Var var_of(Row row) const { return Var{values_.size() + row}; }
  bool is_column(Var var) const { return var < values_.size(); }
  static Col col_of(Var var) { return Col{static_cast<int>(var)}; }
  Row row_of(Var var) const { return Row{var - values_.size()}; }

  int row_count() const { return var_count() - values_.size(); }
  IndexRange<Row> rows() const { return IndexRange<Row>(row_count()); }
  bool is_cut(Row row) const { return row >= model_.problem.row_count(); }
  SparseLine<Col> entries(Row row) const {
    return is_cut(row) ? cut_rows_[Row{row - model_.problem.row_count()}] : model_.rows[row];
  }
  int nonzero_count() const { return model_.rows.nonzero_count() + cut_rows_.nonzero_count(); }

  void add_row(double multiplier, Row row, RowSum& sum) const {
    for (const auto [col, value] : entries(row)) sum.add(var_of(col), multiplier * value);
    sum.add(var_of(row), -multiplier);
  }

  // Says whether the row can be a network's node: it is tight, and balances flows, not binaries.
  bool balances_flows(Row row) const;
  // Returns the total magnitude of the terms that the rows of the sum gave to this column.
  double term_magnitude(const RowSum& sum, Col col) const;

 private:
  void add_activity(SparseLine<Col> entries, double lower, double upper);

  BoundedProblem model_;
  const ColVector<double>& values_;
  RowMatrix cut_rows_;
  ColumnMatrix cut_columns_;
  VarVector<VarState> vars_;
};

}  // namespace lp_solve
