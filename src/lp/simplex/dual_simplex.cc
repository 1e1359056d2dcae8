#include "lp/simplex/dual_simplex.h"

#include <utility>

#include "lp/simplex/infeasibility_proof.h"
#include "lp/simplex/perturbation.h"

namespace lp_solve {
namespace {

constexpr double free_first_phase_bound = 1000;  // large, so that free variables enter early
constexpr int most_dual_setbacks = 500;

}  // namespace

DualSimplex::DualSimplex(const SimplexOptions& options, std::uint64_t seed)
    : patience_(options.perturb ? 25 : 200), random_(seed), pricing_(options.pricing) {}

LpStatus DualSimplex::run(Vertex& vertex, PivotMonitor& monitor, double cutoff) {
  if (column_.dimension() != vertex.tableau().size()) {
    column_.reset(vertex.tableau().size());
    inverse_row_.reset(vertex.tableau().size());
  }
  setbacks_ = 0;
  postponed_ = false;
  force_dual_feasibility(vertex, random_);
  pricing_.adopt(vertex);
  StallDetector stall(patience_);

  while (setbacks_ < most_dual_setbacks) {
    if (vertex.tableau().needs_refactorization()) refresh(vertex, monitor.stop());
    monitor.note_factorization(vertex);
    if (vertex.objective() > cutoff) return LpStatus::cut_off;

    const std::optional<Leaving> leaving = choose_leaving(vertex, monitor.stop());
    if (!leaving) return postponed_ ? LpStatus::failed : LpStatus::optimal;
    monitor.note_dual_work(work());
    if (const std::optional<LpStatus> status = monitor.reason_to_end()) return *status;

    const PivotOutcome outcome = try_to_leave(vertex, monitor, *leaving);
    if (outcome == PivotOutcome::impossible) return conclude_infeasible(*leaving);
    if (outcome != PivotOutcome::retry &&
        stall.is_stalled_after(outcome == PivotOutcome::degenerate)) {
      perturb_costs(vertex, random_, false);
    }
  }
  return LpStatus::failed;
}

LpStatus DualSimplex::run_first_phase(Vertex& vertex, PivotMonitor& monitor) {
  for (const Var var : vertex.lp().vars()) {
    const bool no_lower = vertex.lower(var) == -infinity;
    const bool no_upper = vertex.upper(var) == infinity;
    const double size = no_lower && no_upper ? free_first_phase_bound : 1;
    vertex.use_bounds(var, no_lower ? -size : 0, no_upper ? size : 0);
  }
  vertex.update();
  const LpStatus status = run(vertex, monitor, infinity);
  vertex.restore_bounds();
  vertex.update();
  return status;
}

// After a crossover, thousands of weights may need correcting before one row stays the best.
std::optional<DualSimplex::Leaving> DualSimplex::choose_leaving(Vertex& vertex,
                                                                const StopCondition& stop) {
  while (const std::optional<Position> position = pricing_.choose()) {
    vertex.tableau().compute_inverse_row(*position, inverse_row_);
    if (!pricing_.correct_weight(*position, inverse_row_, vertex) && !stop.reached()) continue;
    const Var var = vertex.tableau().basic(*position);
    if (vertex.basic(*position).value > vertex.upper(var)) {
      return Leaving{*position, 1, vertex.upper(var)};
    }
    return Leaving{*position, -1, vertex.lower(var)};
  }
  return std::nullopt;
}

PivotOutcome DualSimplex::try_to_leave(Vertex& vertex, PivotMonitor& monitor,
                                       const Leaving& leaving) {
  RevisedTableau& tableau = vertex.tableau();
  tableau.rows().multiply(inverse_row_, PartitionedRows::Part::nonbasic, row_);
  std::optional<Entry<Var>> entering =
      choose_entering(vertex, leaving, tableau.smallest_safe_pivot());
  if (!entering) {
    const Verdict verdict = judge_infeasibility(vertex, inverse_row_, leaving.sign, row_);
    if (verdict == Verdict::proven) return PivotOutcome::impossible;
    if (!tableau.is_fresh()) return recover(vertex, leaving, monitor.stop());
    if (verdict == Verdict::marginal && absorb_shortfall(vertex, leaving))
      return PivotOutcome::retry;
    entering = choose_entering(vertex, leaving, last_resort_pivot);
    if (!entering)
      return verdict == Verdict::marginal ? PivotOutcome::impossible
                                          : recover(vertex, leaving, monitor.stop());
  }

  pricing_.compute_column(entering->index, inverse_row_, column_, tableau);
  if (!pivots_agree(entering->value, column_[leaving.position], tableau.is_fresh())) {
    return recover(vertex, leaving, monitor.stop());
  }
  monitor.count_pivot(vertex, true, entering->index, tableau.basic(leaving.position),
                      entering->value);
  return pivot(vertex, leaving, *entering);
}

// The flips need only bring the leaving variable within its tolerance.
std::optional<Entry<Var>> DualSimplex::choose_entering(const Vertex& vertex, const Leaving& leaving,
                                                       double min_pivot) {
  return ratio_test_.choose(vertex, row_, leaving.sign, vertex.basic(leaving.position).excess(),
                            min_pivot);
}

PivotOutcome DualSimplex::pivot(Vertex& vertex, const Leaving& leaving, Entry<Var> entering) {
  constexpr double noise = 1e-11;
  const auto [var, entry] = entering;
  // The ratio test lets a reduced cost lie a little on the wrong side. Never step backwards for it.
  const double slack = vertex.reduced_cost(var) * std::copysign(1.0, leaving.sign * entry);
  if (slack < -noise) vertex.use_cost(var, vertex.cost(var) - vertex.reduced_cost(var));
  const double dual_step = slack > 0 ? vertex.reduced_cost(var) / entry : 0;

  if (!ratio_test_.flips().empty()) {
    for (const DualRatioTest::Breakpoint& passed : ratio_test_.flips()) vertex.flip(passed.var);
    pricing_.rescore(vertex.apply_moves(), vertex);
  }

  const Position position = leaving.position;
  const double pivot = column_[position];
  pricing_.update_weights(position, var, column_);
  vertex.step_primal(var, (vertex.basic(position).value - leaving.bound) / pivot, column_);
  vertex.step_dual(dual_step, row_);
  vertex.exchange(position, var, pivot, leaving.bound, -dual_step);
  pricing_.rescore(column_, vertex);
  if (std::exchange(postponed_, false)) pricing_.adopt(vertex);
  return slack > noise ? PivotOutcome::gained : PivotOutcome::degenerate;
}

// Round-off in the data can leave a row just out of reach. Lets a nonbasic variable make up for it
// by passing its bound within its tolerance, or else forgives a small miss of the basic variable
// itself.
bool DualSimplex::absorb_shortfall(Vertex& vertex, const Leaving& leaving) {
  constexpr double forgivable_miss = 2e-7;
  ++setbacks_;
  const double gap = vertex.basic(leaving.position).value - leaving.bound;
  for (const auto [var, entry] : row_) {
    if (vertex.tableau().is_basic(var)) continue;
    const double value = vertex.value(var) + gap / entry;
    const double tolerance = vertex.primal_tolerance(var);
    if (value < vertex.lp().lower[var] - tolerance || value > vertex.lp().upper[var] + tolerance) {
      continue;
    }
    if (allows(vertex.freedom(var), gap / entry)) continue;
    vertex.place(var, value);
    pricing_.rescore(vertex.apply_moves(), vertex);
    return true;
  }
  if (std::abs(gap) > forgivable_miss * std::max(1.0, std::abs(leaving.bound))) return false;
  vertex.widen_to_value(leaving.position);
  pricing_.adopt(vertex);
  return true;
}

// The row gave no pivot that can be trusted. Tries a new factor, then a safer one, then other rows.
PivotOutcome DualSimplex::recover(Vertex& vertex, const Leaving& leaving,
                                  const StopCondition& stop) {
  if (vertex.tableau().note_trouble()) ++setbacks_;
  if (vertex.tableau().is_fresh()) {
    pricing_.postpone(leaving.position);
    postponed_ = true;
  } else {
    refresh(vertex, stop);
  }
  return PivotOutcome::retry;
}

void DualSimplex::refresh(Vertex& vertex, const StopCondition& stop) {
  vertex.refresh(stop);
  force_dual_feasibility(vertex, random_);
  pricing_.adopt(vertex);
}

LpStatus DualSimplex::conclude_infeasible(const Leaving& leaving) {
  for (const Row row : inverse_row_.pattern())
    inverse_row_.set(row, leaving.sign * inverse_row_[row]);
  return LpStatus::infeasible;
}

}  // namespace lp_solve
