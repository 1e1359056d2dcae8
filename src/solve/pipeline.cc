#include "solve/pipeline.h"

#include <optional>

#include "model/check.h"
#include "solve/integer.h"
#include "solve/linear.h"

namespace lp_solve {
namespace {

// Reports an LP as infeasible if its optimum misses the objective limit. It has no search that the
// limit could prune.
Result within_limit(Result result, const std::optional<double>& limit) {
  if (!limit || !result.has_solution() || lies_within(result.objective, -infinity, *limit)) {
    return result;
  }
  Result refused;
  refused.status = Status::infeasible;
  refused.best_bound = result.objective;
  refused.statistics = result.statistics;
  return refused;
}

class EffortRelay : public Observer {
 public:
  explicit EffortRelay(Observer& target) : target_(target) {}

  void on_progress(const ProgressEvent& event) override {
    target_.on_progress({event.pivots, event.nodes, event.open_nodes});
  }

 private:
  Observer& target_;
};

}  // namespace

Result solve_problem(const Problem& problem, const Options& options, Observer& observer,
                     const StopCondition& stop) {
  if (!problem.is_linear()) return solve_integer(problem, options, observer, stop);
  return within_limit(solve_linear(problem, options, observer, stop),
                      options.search.objective_limit);
}

Reoptimizer make_reoptimizer(const Options& options, Observer& observer,
                             const StopCondition& stop) {
  const auto pipeline = [&observer](const Problem& problem, const Options& changed,
                                    const StopCondition& until) {
    EffortRelay relay(observer);
    return solve_problem(problem, changed, relay, until);
  };
  return {pipeline, options, stop};
}

}  // namespace lp_solve
