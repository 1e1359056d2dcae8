#include "lp/simplex/primal_simplex.h"

#include <utility>

#include "lp/simplex/infeasibility_proof.h"
#include "lp/simplex/perturbation.h"

namespace lp_solve {
namespace {

constexpr int most_primal_setbacks = 500;

// A basic variable's cost in the sum of infeasibilities.
double infeasibility_cost(const BasicValue& basic) {
  return static_cast<int>(basic.value > basic.ceiling) -
         static_cast<int>(basic.value < basic.floor);
}

}  // namespace

PrimalSimplex::PrimalSimplex(const SimplexOptions& options, std::uint64_t seed)
    : patience_(options.perturb ? 10 : 200), random_(seed), pricing_(options.pricing) {}

LpStatus PrimalSimplex::run(Vertex& vertex, PivotMonitor& monitor) {
  column_.reset(vertex.tableau().size());
  multipliers_.reset(vertex.tableau().size());
  cost_changes_.reset(vertex.tableau().size());
  perturbed_ = postponed_ = false;
  setbacks_ = 0;
  pricing_.reset_reference(vertex);

  if (!vertex.is_primal_feasible()) {
    phase_ = Phase::feasibility;
    const LpStatus status = iterate(vertex, monitor);
    if (status != LpStatus::optimal) return status;
    if (!vertex.is_primal_feasible()) return judge_first_phase(vertex);
  }
  phase_ = Phase::optimality;
  vertex.restore_costs();
  vertex.update();
  return iterate(vertex, monitor);
}

LpStatus PrimalSimplex::iterate(Vertex& vertex, PivotMonitor& monitor) {
  begin_phase(vertex);
  StallDetector stall(patience_);
  while (setbacks_ < most_primal_setbacks) {
    if (vertex.tableau().needs_refactorization()) {
      vertex.refresh(monitor.stop());
      begin_phase(vertex);
    }
    monitor.note_factorization(vertex);
    const std::optional<Var> entering = pricing_.choose();
    if (!entering) return postponed_ ? LpStatus::failed : LpStatus::optimal;
    monitor.note_primal_work(work());
    if (const std::optional<LpStatus> status = monitor.reason_to_end()) return *status;

    const PivotOutcome outcome = try_to_enter(vertex, monitor, *entering);
    if (outcome == PivotOutcome::impossible) return LpStatus::unbounded;
    if (outcome == PivotOutcome::retry) continue;
    if (phase_ == Phase::feasibility) reprice_infeasibilities(vertex);
    if (std::exchange(postponed_, false)) pricing_.rescore_all(vertex);
    if (stall.is_stalled_after(outcome == PivotOutcome::degenerate)) perturb(vertex);
  }
  return LpStatus::failed;
}

// Brings the working costs or bounds in line with values that have just been computed.
void PrimalSimplex::begin_phase(Vertex& vertex) {
  const RevisedTableau& tableau = vertex.tableau();
  if (phase_ == Phase::feasibility) {
    for (const Var var : vertex.lp().vars()) {
      const Position position = tableau.position(var);
      const double cost = position == no_position ? 0 : infeasibility_cost(vertex.basic(position));
      if (cost != vertex.cost(var)) vertex.use_cost(var, cost);
    }
  } else {
    for (const Position position : tableau.positions()) vertex.widen_to_value(position);
  }
  vertex.update();
  pricing_.rescore_all(vertex);
}

PivotOutcome PrimalSimplex::try_to_enter(Vertex& vertex, PivotMonitor& monitor, Var entering) {
  vertex.tableau().compute_column(entering, column_);
  if (!is_still_attractive(vertex, entering)) return PivotOutcome::retry;
  const double direction = vertex.reduced_cost(entering) < 0 ? 1 : -1;
  PrimalStep step = ratio_test_.choose(vertex, entering, direction, column_,
                                       vertex.tableau().smallest_safe_pivot());

  if (step.length == infinity) {
    if (!vertex.tableau().is_fresh()) return recover(vertex, entering, monitor.stop());
    step = ratio_test_.choose(vertex, entering, direction, column_, last_resort_pivot);
  }
  if (step.length == infinity) {
    if (phase_ == Phase::feasibility) return recover(vertex, entering, monitor.stop());
    keep_ray(vertex, entering, direction);
    return PivotOutcome::impossible;
  }

  if (step.position == no_position) {
    vertex.move_to_bound(entering, step.leaving_value, column_);
    pricing_.rescore(entering, vertex);
    monitor.count_pivot(vertex, false, entering, entering, 0);
    return PivotOutcome::gained;
  }
  const Var leaving = vertex.tableau().basic(step.position);
  if (!pivot(vertex, entering, direction, step)) return recover(vertex, entering, monitor.stop());
  monitor.count_pivot(vertex, false, entering, leaving, column_[step.position]);
  constexpr double noise = 1e-10;
  return step.length > noise ? PivotOutcome::gained : PivotOutcome::degenerate;
}

// The column gives the reduced cost more accurately than the updates have.
bool PrimalSimplex::is_still_attractive(Vertex& vertex, Var entering) {
  double reduced_cost = vertex.cost(entering);
  for (const Position position : column_.pattern()) {
    reduced_cost -= vertex.cost(vertex.tableau().basic(position)) * column_[position];
  }
  vertex.correct_reduced_cost(entering, reduced_cost);
  if (vertex.is_attractive(entering)) return true;
  pricing_.rescore(entering, vertex);
  return false;
}

bool PrimalSimplex::pivot(Vertex& vertex, Var entering, double direction, const PrimalStep& step) {
  RevisedTableau& tableau = vertex.tableau();
  const double pivot = column_[step.position];
  tableau.compute_inverse_row(step.position, multipliers_);
  if (!pivots_agree(vertex.lp().column(entering).dot(multipliers_), pivot, tableau.is_fresh())) {
    return false;
  }
  tableau.rows().multiply(multipliers_, PartitionedRows::Part::nonbasic, row_);

  const Var leaving = tableau.basic(step.position);
  const double dual_step = vertex.reduced_cost(entering) / pivot;
  pricing_.update_weights(entering, step.position, column_, row_, vertex);
  vertex.step_primal(entering, direction * step.length, column_);
  vertex.step_dual(dual_step, row_);
  vertex.exchange(step.position, entering, pivot, step.leaving_value, -dual_step);
  if (phase_ == Phase::feasibility) vertex.use_cost(leaving, 0);
  if (perturbed_ && vertex.lower(entering) == vertex.lp().lower[entering] &&
      vertex.upper(entering) == vertex.lp().upper[entering]) {
    perturb_bounds(vertex, entering, random_);
  }
  pricing_.rescore(row_, vertex);
  pricing_.rescore(entering, vertex);
  pricing_.rescore(leaving, vertex);
  return true;
}

// Basic variables that the step has made feasible no longer count in the sum.
void PrimalSimplex::reprice_infeasibilities(Vertex& vertex) {
  for (const Position position : column_.pattern()) {
    const double change =
        infeasibility_cost(vertex.basic(position)) - vertex.cost(vertex.tableau().basic(position));
    if (change != 0) cost_changes_.set(position, change);
  }
  if (cost_changes_.count() == 0) return;
  vertex.add_to_basic_costs(cost_changes_, row_);
  pricing_.rescore(row_, vertex);
}

void PrimalSimplex::perturb(Vertex& vertex) {
  perturbed_ = true;
  for (const Position position : vertex.tableau().positions()) {
    perturb_bounds(vertex, vertex.tableau().basic(position), random_);
  }
  begin_phase(vertex);
}

// The column gave no pivot that can be trusted. Tries a new factor, then a safer one, then others.
PivotOutcome PrimalSimplex::recover(Vertex& vertex, Var entering, const StopCondition& stop) {
  if (vertex.tableau().note_trouble()) ++setbacks_;
  if (vertex.tableau().is_fresh()) {
    pricing_.postpone(entering);
    postponed_ = true;
  } else {
    vertex.refresh(stop);
    begin_phase(vertex);
  }
  return PivotOutcome::retry;
}

// The duals of the first phase's optimum should prove that the LP is infeasible.
LpStatus PrimalSimplex::judge_first_phase(Vertex& vertex) {
  SparseVector<Position> costs = multipliers_.recycle<Position>();
  for (const Position position : vertex.tableau().positions()) {
    const double cost = infeasibility_cost(vertex.basic(position));
    if (cost != 0) costs.set(position, cost);
  }
  multipliers_ = vertex.tableau().btran(std::move(costs));
  const Verdict verdict = judge_infeasibility(vertex, multipliers_, 1, row_);
  return verdict == Verdict::proven ? LpStatus::infeasible : LpStatus::failed;
}

void PrimalSimplex::keep_ray(const Vertex& vertex, Var entering, double direction) {
  ray_.assign(vertex.lp().var_count(), 0);
  ray_[entering] = direction;
  for (const Position position : column_.pattern()) {
    if (std::abs(column_[position]) <= last_resort_pivot) continue;
    ray_[vertex.tableau().basic(position)] = -direction * column_[position];
  }
}

}  // namespace lp_solve
