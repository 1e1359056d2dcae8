#include "simplex/dual_simplex.h"

#include <utility>

#include "simplex/infeasibility_proof.h"
#include "simplex/perturbation.h"

namespace lp_solve {
namespace {

constexpr double free_first_phase_bound = 1000;  // large, so that free variables enter early
constexpr double last_resort_pivot = 1e-12;
constexpr int most_dual_setbacks = 500;

}  // namespace

DualSimplex::DualSimplex(const SimplexOptions& options, std::uint64_t seed)
    : min_pivot_(options.min_pivot),
      patience_(options.perturb ? 25 : 200),
      random_(seed),
      pricing_(options.pricing) {}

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
    if (vertex.tableau().is_worn()) refresh(vertex);
    monitor.note_factorization(vertex);
    if (vertex.objective() > cutoff) return LpStatus::cut_off;

    const std::optional<Leaving> leaving = choose_leaving(vertex);
    if (!leaving) return postponed_ ? LpStatus::failed : LpStatus::optimal;
    if (const std::optional<LpStatus> status = monitor.reason_to_end()) return *status;

    vertex.tableau().rows().multiply(inverse_row_, PartitionedRows::Part::nonbasic, row_);
    std::optional<Entry<Var>> entering = choose_entering(vertex, *leaving, usual_min_pivot(vertex));
    if (!entering) {
      const Verdict verdict = judge_infeasibility(vertex, inverse_row_, leaving->sign, row_);
      if (verdict == Verdict::proven) {
        keep_proof(leaving->sign);
        return LpStatus::infeasible;
      }
      if (vertex.tableau().is_fresh()) {
        if (verdict == Verdict::marginal && absorb_shortfall(vertex, *leaving)) continue;
        entering = choose_entering(vertex, *leaving, last_resort_pivot);
        if (!entering && verdict == Verdict::marginal) {
          keep_proof(leaving->sign);
          return LpStatus::infeasible;
        }
      }
    }

    if (entering) vertex.tableau().compute_column(entering->index, column_);
    if (!entering || !is_trustworthy(vertex, *leaving, *entering)) {
      recover(vertex, *leaving);
      continue;
    }

    const Var leaving_var = vertex.tableau().basic(leaving->position);
    const bool gained = pivot(vertex, *leaving, *entering);
    monitor.count_pivot(vertex, true, entering->index, leaving_var, entering->value);
    if (stall.is_stalled_after(!gained)) perturb_costs(vertex, random_, 1, false);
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

std::optional<DualSimplex::Leaving> DualSimplex::choose_leaving(Vertex& vertex) {
  while (const std::optional<Row> position = pricing_.choose()) {
    vertex.tableau().compute_inverse_row(*position, inverse_row_);
    if (!pricing_.correct_weight(*position, inverse_row_, vertex)) continue;
    const Var var = vertex.tableau().basic(*position);
    if (vertex.basic(*position).value > vertex.upper(var)) {
      return Leaving{*position, 1, vertex.upper(var)};
    }
    return Leaving{*position, -1, vertex.lower(var)};
  }
  return std::nullopt;
}

// The flips need only bring the leaving variable within its tolerance.
std::optional<Entry<Var>> DualSimplex::choose_entering(const Vertex& vertex, const Leaving& leaving,
                                                       double min_pivot) {
  return ratio_test_.choose(vertex, row_, leaving.sign, vertex.basic(leaving.position).excess(),
                            min_pivot);
}

// The more updates the factor has had, the larger an entry that may be mere error.
double DualSimplex::usual_min_pivot(const Vertex& vertex) const {
  const int updates = vertex.tableau().update_count();
  return std::max(min_pivot_, updates < 10 ? 0 : 1e-7);
}

bool DualSimplex::is_trustworthy(const Vertex& vertex, const Leaving& leaving,
                                 Entry<Var> entering) const {
  return pivots_agree(entering.value, column_[leaving.position], vertex.tableau().is_fresh());
}

// Returns whether the dual step was longer than zero.
bool DualSimplex::pivot(Vertex& vertex, const Leaving& leaving, Entry<Var> entering) {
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

  const Row position = leaving.position;
  const double pivot = column_[position];
  pricing_.update_weights(position, var, column_, inverse_row_, vertex.tableau());
  vertex.step_primal(var, (vertex.basic(position).value - leaving.bound) / pivot, column_);
  vertex.step_dual(dual_step, row_);
  vertex.exchange(position, var, pivot, leaving.bound, -dual_step);
  pricing_.rescore(column_, vertex);
  if (std::exchange(postponed_, false)) pricing_.adopt(vertex);
  return slack > noise;
}

// Round-off in the data can leave a row just out of reach. Lets the nonbasic variable with the most
// leverage make up for it, by passing its bound within its tolerance.
bool DualSimplex::absorb_shortfall(Vertex& vertex, const Leaving& leaving) {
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
    ++setbacks_;
    return true;
  }
  return false;
}

// The row gave no pivot that can be trusted. Tries a new factor, then a safer one, then other rows.
void DualSimplex::recover(Vertex& vertex, const Leaving& leaving) {
  if (vertex.tableau().note_trouble()) ++setbacks_;
  if (vertex.tableau().is_fresh()) {
    pricing_.postpone(leaving.position);
    postponed_ = true;
  } else {
    refresh(vertex);
  }
}

void DualSimplex::refresh(Vertex& vertex) {
  vertex.refresh();
  force_dual_feasibility(vertex, random_);
  pricing_.adopt(vertex);
}

void DualSimplex::keep_proof(double sign) {
  for (const Row row : inverse_row_.pattern()) inverse_row_.set(row, sign * inverse_row_[row]);
}

}  // namespace lp_solve
