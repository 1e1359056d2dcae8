#include "lp/interior/newton_system.h"

#include <algorithm>
#include <utility>

#include "lp/interior/vector_loops.h"

namespace lp_solve {
namespace {

constexpr double setup_work_per_entry = 30;

SlicedMatrix sliced(const SymmetricMatrix& matrix) {
  return SlicedMatrix(
      SparseMatrix<int, int>(matrix.graph.starts, matrix.graph.neighbours, matrix.values));
}

}  // namespace

NewtonSystem::NewtonSystem(const StandardForm& lp, FactorPlan plan, ThreadTeam& team)
    : lp_(lp),
      team_(team),
      matrix_(sliced(plan.matrix)),
      factor_(plan.matrix, std::move(plan.supernodes), team),
      inverse_logical_weights_(lp.row_count()),
      nodes_(lp.var_count()),
      products_(lp.var_count()),
      work_(setup_work_per_entry * static_cast<double>(lp.work_per_pass())) {}

bool NewtonSystem::factorize(const std::vector<double>& weights, double row_regularization,
                             const StopCondition& stop) {
  const int cols = lp_.structural_count;
  assign_each(inverse_logical_weights_, team_, [&](int row) {
    const Var var = lp_.logical(Row{row});
    return lp_.lower[var] < lp_.upper[var] ? 1 / weights[var] : 0;
  });
  assign_each(nodes_, team_, [&](int var) {
    return var < cols ? -weights[var] : inverse_logical_weights_[var - cols] + row_regularization;
  });
  work_ += cost().factorization_work;
  return factor_.factorize(nodes_, stop);
}

// The places of the logicals hold the rows while the factor solves.
void NewtonSystem::solve(PrimalDual& sides) {
  double* const logicals = sides.vars.data() + lp_.structural_count;
  double* const rows = sides.rows.data();
  const int row_count = lp_.row_count();
  team_.for_ranges(row_count, row_count, [&](int first, int end) {
    for (int row = first; row < end; ++row) {
      const double primal_side = std::exchange(rows[row], logicals[row]);
      logicals[row] = primal_side - logicals[row] * inverse_logical_weights_[row];
    }
  });
  factor_.solve(sides.vars);
  team_.for_ranges(row_count, row_count, [&](int first, int end) {
    for (int row = first; row < end; ++row) {
      const double dual_side = std::exchange(rows[row], logicals[row]);
      logicals[row] = -(dual_side + rows[row]) * inverse_logical_weights_[row];
    }
  });
  work_ += cost().solve_work + 2 * row_count;
}

void NewtonSystem::subtract_products(const PrimalDual& point, PrimalDual& sides) {
  const int cols = lp_.structural_count;
  assign_each(nodes_, team_,
              [&](int var) { return var < cols ? point.vars[var] : point.rows[var - cols]; });
  matrix_.multiply(nodes_.data(), products_.data(), team_);
  team_.for_ranges(lp_.var_count(), lp_.var_count(), [&](int first, int end) {
    for (int var = first; var < std::min(end, cols); ++var) sides.vars[var] -= products_[var];
    for (int var = std::max(first, cols); var < end; ++var) {
      sides.vars[var] += point.rows[var - cols];
      sides.rows[var - cols] -= products_[var] - point.vars[var];
    }
  });
  work_ += static_cast<double>(lp_.work_per_pass());
}

}  // namespace lp_solve
