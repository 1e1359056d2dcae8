#include <algorithm>
#include <utility>
#include <vector>

#include "analysis/elastic.h"
#include "lp_solve/explain.h"
#include "model/check.h"
#include "model/validation.h"
#include "solve/round_off.h"
#include "solve/until.h"

namespace lp_solve {
namespace {

// Of the user's options, these speak of the first objective or of the model's own basis.
Options options_for_violation(Options options) {
  options.search.objective_limit.reset();
  options.search.objective_target.reset();
  options.search.known_optimum.clear();
  options.requests = {};
  options.start_basis = {};
  options.solution_count = 1;
  return options;
}

Result in_own_terms(const Model& model, double zero_tolerance, Result elastic) {
  Result own;
  own.status = elastic.status;
  own.stop_reason = elastic.stop_reason;
  own.statistics = elastic.statistics;
  own.best_bound = model.sense == Sense::minimize ? -infinity : infinity;
  if (!own.has_solution()) return own;
  own.values = std::move(elastic.values);
  own.values.resize(model.col_count());
  own.objective = objective_value(model, own.values);
  own.activities = correctly_rounded_activities(model, own.values);
  clean_result(model, zero_tolerance, own);
  if (const auto& ranked = elastic.later_objectives; !ranked.empty()) {
    own.objective = ranked.front();
    own.later_objectives.assign(ranked.begin() + 1, ranked.end());
  }
  return own;
}

}  // namespace

LeastViolation relax_until(const StopCondition& stop, const Model& model, const Options& options,
                           const std::vector<Row>& kept_rows) {
  ElasticModel elastic(model, kept_rows);
  const Options elastic_options = options_for_violation(options);
  Observer silent;
  LeastViolation least;
  Result result = solve_until(stop, elastic.model(), elastic_options, silent);
  if (result.status == Status::unbounded) {
    least.is_objective_unbounded = true;
    elastic.drop_later_objectives();
    result = solve_until(stop, elastic.model(), elastic_options, silent);
  }
  least.total_bound = std::max(result.best_bound, 0.0);
  if (result.has_solution()) {
    least.total = result.objective;
    least.violations = elastic.violations(result.values);
  }
  least.result = in_own_terms(model, options.zero_tolerance, std::move(result));
  return least;
}

LeastViolation relax(const Model& model, const Options& options,
                     const std::vector<Row>& kept_rows) {
  const ValidModel valid(model);
  validate(options, model);
  for (const Row row : kept_rows) expect_index(row, model.row_count());
  return relax_until({options.time_limit, options.interrupt}, *valid, options, kept_rows);
}

}  // namespace lp_solve
