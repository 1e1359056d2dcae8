#include "lp/proof/prover.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "lp/exact/exact_simplex.h"
#include "lp/proof/magnified_lp.h"
#include "lp/proof/refined_vertex.h"
#include "model/check.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

constexpr double largest_blur = 100 * promised_gap;

bool has_crossed_bounds(const UnscaledLp& lp) {
  for (const Var var : lp.vars()) {
    const Bounds bounds = lp.given_bounds(var);
    if (bounds.lower == infinity || bounds.upper == -infinity) return true;
    if (bounds.width() < 0 && !(Enclosure(bounds.lower) - Enclosure(bounds.upper)).may_be_zero())
      return true;
  }
  return false;
}

// Returns how far the long numbers in each row leave its activity and its sides in doubt.
template <class Uncertainty>
RowVector<double> row_uncertainties(const Problem& problem, const LpSolution& solution,
                                    Uncertainty uncertainty_of) {
  RowVector<double> sums;
  for (const double activity : solution.activities) sums.push_back(uncertainty_of(activity));
  for (const Col col : problem.cols()) {
    const double size = std::abs(solution.values[col]);
    if (size == 0) continue;
    const double own = solution.basis.cols[col] == BasisStatus::basic ? 0 : uncertainty_of(size);
    for (const auto [row, entry] : problem.matrix[col])
      sums[row] += uncertainty_of(entry) * size + std::abs(entry) * own;
  }
  return sums;
}

double blur_of(const RowVector<double>& uncertainties, const LpSolution& solution) {
  double blur = 0;
  for (const Row row : uncertainties.indices())
    blur += std::abs(solution.duals[row]) * uncertainties[row];
  return blur;
}

// Leaves a row alone if a point on its new side would break it visibly.
Problem with_rows_widened(Problem problem, const RowVector<double>& distances) {
  for (const Row row : problem.rows()) {
    if (distances[row] > accepted_violation) continue;
    problem.row_lower[row] -= distances[row];
    problem.row_upper[row] += distances[row];
  }
  return problem;
}

class Prover {
 public:
  Prover(const Problem& problem, LpClaim claim, const ProofOptions& options,
         const StopCondition& stop)
      : lp_(problem),
        options_(options),
        stop_(stop),
        statuses_(complete_statuses(lp_, claim.solution.basis)),
        claim_(std::move(claim)),
        rounds_(lp_, stop) {}

  ProvedLp run() {
    ProvedLp answer = has_crossed_bounds(lp_) ? ProvedLp(LpStatus::infeasible) : prove();
    answer.statistics += statistics_ + rounds_.statistics();
    return answer;
  }

 private:
  ProvedLp prove() {
    while (true) {
      RefinedVertex vertex(lp_, statuses_, rounds_.scale_factors(), stop_);
      const bool is_refined =
          vertex.refine_values(claim_.solution) && vertex.refine_duals(claim_.solution);
      std::optional<ProvedLp> answer = is_refined ? verdict_of(vertex) : std::nullopt;
      statistics_.work += vertex.work();
      if (answer) return std::move(*answer);
      if (stop_.reached()) return ProvedLp(LpStatus::stopped);
      if (!rounds_.go_on(is_refined ? offsets_of(vertex) : VarVector<VertexOffset>(), statuses_,
                         claim_))
        break;
    }
    if (near_optimum_) return std::move(*near_optimum_);
    return solve_exactly(lp_, statuses_, options_.last_resort_work, stop_);
  }

  std::optional<ProvedLp> verdict_of(RefinedVertex& vertex) {
    const bool is_feasible = vertex.is_primal_feasible();
    if (!is_feasible && claim_.status == LpStatus::infeasible &&
        vertex.proves_infeasible(claim_.direction)) {
      return ProvedLp(LpStatus::infeasible);
    }
    const double gain = vertex.possible_gain();
    if (gain == infinity) {
      if (!is_feasible || claim_.status != LpStatus::unbounded) return std::nullopt;
      std::optional<ColVector<double>> ray = vertex.proved_ray(claim_.direction);
      if (!ray) return std::nullopt;
      ProvedLp unbounded(LpStatus::unbounded);
      unbounded.ray = std::move(*ray);
      return unbounded;
    }

    const bool is_exact = is_feasible && gain == 0;
    if (!is_exact && !options_.accepts_gap) return std::nullopt;
    ProvedLp optimum = vertex.as_optimum(options_.needs_reduced_costs);
    if (is_exact && !vertex.leans_on_conditioning()) return optimum;

    // What the noise excuses may be too large to print.
    const LpSolution& solution = optimum.solution;
    if (!meets_rows_and_bounds(lp_.problem(), solution.values, negligible_violation) ||
        !meets_rows_within(lp_.problem(), solution.values, accepted_violation) ||
        !is_optimal(lp_.problem(), solution.values, solution.duals))
      return std::nullopt;
    if (is_exact) return optimum;
    if (gain <= promised_gap * std::abs(optimum.objective)) near_optimum_ = std::move(optimum);
    return std::nullopt;
  }

  VarVector<VertexOffset> offsets_of(RefinedVertex& vertex) const {
    VarVector<VertexOffset> offsets;
    for (const Var var : lp_.vars()) {
      offsets.push_back(
          {vertex.steps_to_bounds(var), vertex.reduced_cost(var), vertex.is_attractive(var)});
    }
    return offsets;
  }

  UnscaledLp lp_;
  ProofOptions options_;
  StopCondition stop_;
  VarVector<BasisStatus> statuses_;
  LpClaim claim_;
  MagnifiedRounds rounds_;
  std::optional<ProvedLp> near_optimum_;
  Statistics statistics_;
};

}  // namespace

ProvedLp prove_lp(const Problem& problem, LpClaim claim, const ProofOptions& options,
                  const StopCondition& stop) {
  ProvedLp proved = Prover(problem, std::move(claim), options, stop).run();
  if (proved.status != LpStatus::optimal) return proved;

  // The first estimate is quick, as it takes every number for long.
  const double harmless = largest_blur * std::max(1.0, std::abs(proved.objective));
  const auto if_long = [](double number) { return long_number_error * std::abs(number); };
  proved.blur = blur_of(row_uncertainties(problem, proved.solution, if_long), proved.solution);
  if (proved.blur <= harmless) return proved;
  const RowVector<double> uncertainties = row_uncertainties(
      problem, proved.solution, [](double number) { return Enclosure(number).uncertainty(); });
  proved.blur = blur_of(uncertainties, proved.solution);
  if (proved.blur <= harmless) return proved;

  const Problem widened = with_rows_widened(problem, uncertainties);
  ProvedLp lower = Prover(widened, {LpStatus::optimal, proved.solution}, options, stop).run();
  lower.blur = proved.blur;
  lower.statistics = proved.statistics = lower.statistics + proved.statistics;
  const bool is_usable = lower.status == LpStatus::optimal &&
                         is_optimal(problem, lower.solution.values, lower.solution.duals);
  return is_usable ? lower : proved;
}

}  // namespace lp_solve
