#include "lp/dual_form.h"

namespace lp_solve {
namespace {

// Each structural variable is measured from this bound, whose multiplier is then its row's logical.
BasisStatus base_side(const StandardForm& lp, Var var) {
  if (lp.lower[var] > -infinity) return BasisStatus::at_lower;
  return lp.upper[var] < infinity ? BasisStatus::at_upper : BasisStatus::at_zero;
}

RowVector<double> activities_at_base(const StandardForm& lp) {
  RowVector<double> activities(lp.row_count());
  for (const Var var : lp.structurals()) {
    const BasisStatus side = base_side(lp, var);
    if (side == BasisStatus::at_zero) continue;
    const double base = side == BasisStatus::at_lower ? lp.lower[var] : lp.upper[var];
    for (const auto [row, value] : lp.column(var)) activities[row] += value * base;
  }
  return activities;
}

}  // namespace

DualForm::DualForm(const StandardForm& primal) : primal_var_count_(primal.var_count()) {
  const RowVector<double> base = activities_at_base(primal);
  const auto rows = primal.matrix->transposed(primal.row_count());
  VarMatrix matrix;
  for (const Row row : primal.rows()) {
    const Var logical = primal.logical(row);
    const auto add = [&](BasisStatus side, double bound, double lower, double upper) {
      if (std::isinf(bound)) return;
      add_multiplier({logical, side}, base[row] - bound, lower, upper);
      for (const auto [var, value] : rows[row]) {
        if (var != logical) matrix.add_entry(Row{static_cast<int>(var)}, value);
      }
      matrix.finish_line();
    };
    const bool equation = primal.lower[logical] == primal.upper[logical];
    add(BasisStatus::at_lower, primal.lower[logical], equation ? -infinity : 0, infinity);
    if (!equation) add(BasisStatus::at_upper, primal.upper[logical], -infinity, 0);
  }
  for (const Var var : primal.structurals()) {
    const double range = primal.upper[var] - primal.lower[var];
    if (std::isinf(range)) continue;
    add_multiplier({var, BasisStatus::at_upper}, range, 0, infinity);
    matrix.add_entry(Row{static_cast<int>(var)}, -1);
    matrix.finish_line();
  }

  dual_.structural_count = dual_.var_count();
  for (const Var var : primal.structurals()) {
    const BasisStatus side = base_side(primal, var);
    add_multiplier({var, side}, 0, side == BasisStatus::at_lower ? -infinity : primal.cost[var],
                   side == BasisStatus::at_upper ? infinity : primal.cost[var]);
  }
  dual_.matrix = with_logicals(std::move(matrix), primal.structural_count);
}

void DualForm::add_multiplier(Bound bound, double cost, double lower, double upper) {
  dual_.add_var(cost, lower, upper, 1);
  bounds_.push_back(bound);
}

VarVector<BasisStatus> DualForm::primal_basis(const Vertex& dual_vertex) const {
  VarVector<BasisStatus> statuses(primal_var_count_, BasisStatus::basic);
  for (const Position position : dual_vertex.tableau().positions()) {
    const Bound bound = bounds_[dual_vertex.tableau().basic(position)];
    statuses[bound.var] = bound.side;
  }
  return statuses;
}

}  // namespace lp_solve
