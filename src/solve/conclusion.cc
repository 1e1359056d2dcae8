#include "solve/conclusion.h"

#include <optional>
#include <utility>

#include "analysis/indicators.h"
#include "analysis/reoptimize/optimal_face.h"
#include "model/check.h"
#include "solve/pipeline.h"
#include "solve/requested_analysis.h"
#include "solve/round_off.h"

namespace lp_solve {
namespace {

constexpr double seconds_for_analysis_after_a_stop = 0.1;

// The basis of just any optimum of the LP would not match the preferred one.
void add_preferred_basis(const Problem& problem, const Preferences& preferences,
                         const Options& options, const StopCondition& stop, Result& result) {
  Observer silent;
  Reoptimizer reoptimizer = make_reoptimizer(options, silent, stop);
  Result lp = preferred_completion(problem, preferences, result.values, reoptimizer);
  if (lp.status == Status::optimal) adopt_duals(problem, std::move(lp), result);
}

void evaluate_later_objectives(const Model& model, double zero_tolerance, Result& result) {
  Problem ranked;
  ranked.col_lower = model.col_lower;  // only the number of columns matters
  for (const RankedObjective& objective : model.later_objectives) {
    ranked = with_objective(std::move(ranked), objective.terms);
    ranked.cost_offset = objective.constant;
    result.later_objectives.push_back(clean_objective(ranked, zero_tolerance, result.values));
  }
}

}  // namespace

void conclude(const Model& model, const Problem& minimised, const Preferences& preferences,
              Options options, const StopCondition& stop, Result& result) {
  result.values.resize(model.col_count());
  result.activities.resize(model.row_count());
  std::optional<Problem> decided;
  if (!model.indicators.empty()) {
    decided = with_indicators_decided(minimised, model.indicators, result.values);
    if (!is_feasible(*decided, result.values)) {
      result.status = Status::failed;
      return;
    }
  }
  const Problem& problem = decided ? *decided : minimised;

  const StopCondition until =
      stop.reached() ? StopCondition(seconds_for_analysis_after_a_stop, nullptr) : stop;
  options.work_limit = no_count_limit;
  if (!problem.is_linear() && needs_duals(options.requests) && !preferences.are_indifferent()) {
    add_preferred_basis(problem, preferences, options, until, result);
  }
  add_requested_analysis(problem, options, until, result);
  clean_result(problem, options.zero_tolerance, result);
  if (!model.later_objectives.empty()) {
    evaluate_later_objectives(model, options.zero_tolerance, result);
  }
}

}  // namespace lp_solve
