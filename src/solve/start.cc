#include "solve/start.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <utility>

#include "analysis/reoptimize/start_repair.h"
#include "mip/heuristics/start_completion.h"
#include "mip/solver.h"
#include "model/check.h"
#include "model/statistics.h"
#include "solve/limits.h"
#include "solve/pipeline.h"

namespace lp_solve {
namespace {

SearchResult complete_start(const Problem& problem, const Options& options,
                            const StopCondition& stop) {
  std::optional<SubMip> completion = start_completion(problem, options.search.start);
  if (!completion) return {};
  completion->limits.work = std::min(completion->limits.work, options.work_limit);
  return solve_sub_mip(*completion, options, stop);
}

std::string repair_warning(const Problem& problem, const Terms& start,
                           const ColVector<double>& repaired) {
  const auto changes = std::ranges::count_if(start, [&](Entry<Col> given) {
    return problem.is_integer[given.index] &&
           std::abs(given.value - repaired[given.index]) > integrality_margin;
  });
  if (changes == 0) return "the start is repaired";
  return "the start is repaired by changing " + std::to_string(changes) + " of its integer values";
}

}  // namespace

// Like a heuristic, the start is charged for its work but not for its nodes.
WholeStart whole_start(const Problem& problem, Options options, Observer& observer,
                       const StopCondition& stop) {
  const Terms& start = options.search.start;
  options.node_limit = no_count_limit;
  options.exact = false;
  Reoptimizer reoptimizer = make_reoptimizer(options, observer, stop);
  SearchResult completed = complete_start(problem, options, stop);
  reoptimizer.record(completed.statistics);
  std::optional<ColVector<double>> values;
  if (completed.best) {
    values = std::move(completed.best->values);
  } else if (!completed.may_be_unbounded && !stop.reached() && reoptimizer.work_left() > 0) {
    values = repaired_start(problem, start, reoptimizer);
    observer.on_warning(values ? repair_warning(problem, start, *values)
                               : "the start values lead to no solution, and are ignored");
  }
  const Statistics& spent = reoptimizer.statistics();
  return {std::move(values), {.pivots = spent.pivots, .work = spent.work}};
}

Options options_after(const WholeStart& start, Options options) {
  options.work_limit = work_left(options, start.spent);
  options.search.start = start.values ? as_start(*start.values) : Terms();
  return options;
}

Result solve_from_start(const Problem& problem, const Options& options, Observer& observer,
                        const StopCondition& stop) {
  if (options.search.start.empty() || problem.is_linear())
    return solve_problem(problem, options, observer, stop);
  WholeStart start = whole_start(problem, options, observer, stop);
  std::optional<ColVector<double>>& values = start.values;
  Result result = solve_problem(problem, options_after(start, options), observer, stop);
  result.statistics += start.spent;
  // A search that is stopped at once does not even take its start.
  const bool is_stopped =
      result.status == Status::interrupted || result.status == Status::timed_out;
  if (values && is_stopped && !options.search.objective_limit) {
    result.status = Status::suboptimal;
    result.objective = objective_value(problem, *values);
    result.activities = correctly_rounded_activities(problem, *values);
    result.values = std::move(*values);
  }
  return result;
}

}  // namespace lp_solve
