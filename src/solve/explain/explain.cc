#include "lp_solve/explain.h"

#include "solve/explain/infeasible_set.h"
#include "solve/explain/unbounded_ray.h"

namespace lp_solve {

Explanation explain(const Model& model, const Options& options, const Result& result) {
  const StopCondition stop(options.time_limit, options.interrupt);
  const FeasibilityTest test(options, result.statistics.work, stop);
  if (result.status == Status::infeasible) {
    return find_infeasible_set(model, options.search.objective_limit, test, stop);
  }
  if (result.status == Status::unbounded) return find_unbounded_ray(model, test, stop);
  return {};
}

}  // namespace lp_solve
