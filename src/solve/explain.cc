#include "lp_solve/explain.h"

#include "analysis/explain/infeasible_set.h"
#include "analysis/explain/unbounded_ray.h"
#include "solve/feasibility_solver.h"

namespace lp_solve {

Explanation explain(const Model& model, const Options& options, const Result& result) {
  const StopCondition stop(options.time_limit, options.interrupt);
  const FeasibilitySolver test(options, result.statistics.work, stop);
  if (result.status == Status::infeasible) {
    return find_infeasible_set(model, options.search.objective_limit, test, stop);
  }
  if (result.status == Status::unbounded) return find_unbounded_ray(model, test, stop);
  return {};
}

}  // namespace lp_solve
