// The scaled LP that the simplex works on:
//
//   minimise cost . x   subject to   matrix x = 0,   lower <= x <= upper.
//
// The structural variables come first. After them each row has a logical variable, whose column is
// minus the unit vector. So a logical's value is its row's activity, and its reduced cost the row's
// dual.
#pragma once

#include <memory>

#include "lp_solve/observer.h"
#include "lp_solve/problem.h"
#include "lp_solve/result.h"

namespace lp_solve {

enum Var : std::int32_t {};
constexpr Var no_var{-1};

template <class T>
using VarVector = IndexedVector<Var, T>;
using VarMatrix = SparseMatrix<Var, Row>;

struct StandardForm {
  StandardForm() = default;
  StandardForm(const Problem& problem, const ScaleFactors& factors);

  std::shared_ptr<const VarMatrix> matrix;  // never changed, so copies share it
  int structural_count = 0;
  VarVector<double> cost;
  VarVector<double> lower;
  VarVector<double> upper;
  VarVector<double> unit;  // the problem's value is the scaled value times this
  double cost_unit = 1;    // and likewise its objective

  int var_count() const { return cost.size(); }
  int row_count() const { return var_count() - structural_count; }
  IndexRange<Var> vars() const { return cost.indices(); }
  IndexRange<Var> structurals() const { return IndexRange<Var>(structural_count); }
  IndexRange<Row> rows() const { return IndexRange<Row>(row_count()); }
  SparseLine<Row> column(Var var) const { return (*matrix)[var]; }

  // The counted work of a product with the matrix and one with its transpose.
  std::int64_t work_per_pass() const {
    return matrix->nonzero_count() + std::int64_t{2} * var_count();
  }

  static Var structural(Col col) { return Var{static_cast<int>(col)}; }
  Var logical(Row row) const { return Var{structural_count + row}; }
  Var var_of(Variable variable) const {
    return variable.col != no_col ? structural(variable.col) : logical(variable.row);
  }
  Variable variable_of(Var var) const;

  // Adds a variable given in scaled terms; its column goes into the matrix separately.
  void add_var(double var_cost, double var_lower, double var_upper, double var_unit);

  // The rows are in the problem's terms.
  void add_rows(const RowMatrix& new_rows, const RowVector<double>& row_lower,
                const RowVector<double>& row_upper, bool scale);
  void remove_rows(const RowVector<bool>& removed);
};

// Completes a matrix of structural columns.
std::shared_ptr<const VarMatrix> with_logicals(VarMatrix structurals, int row_count);

}  // namespace lp_solve
