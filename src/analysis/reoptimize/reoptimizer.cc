#include "analysis/reoptimize/reoptimizer.h"

#include <algorithm>
#include <utility>

#include "model/statistics.h"

namespace lp_solve {

Reoptimizer::Reoptimizer(Pipeline pipeline, const Options& options, const StopCondition& stop)
    : pipeline_(std::move(pipeline)), options_(options), stop_(stop) {}

Result Reoptimizer::solve(const Problem& problem, const Reoptimization& known) {
  Result result = pipeline_(problem, options_for(known), stop_);
  if (result.stop_reason == StopReason::objective_target) {
    result.status = Status::optimal;
    result.best_bound = result.objective;
    result.stop_reason = StopReason::none;
  }
  const bool is_own_limit = result.stop_reason == StopReason::node_limit &&
                            result.statistics.nodes < options_.node_limit - spent_.nodes;
  record(result.statistics, is_own_limit ? StopReason::none : result.stop_reason);
  return result;
}

// The user's switches stay, but not the choice of a plain method, which could take far too long.
Options Reoptimizer::options_for(const Reoptimization& known) const {
  Options options;
  options.presolve = options_.presolve;
  options.seed = options_.seed;
  options.threads = options_.threads;
  options.usable_cores = options_.usable_cores;
  options.cluster = options_.cluster;
  options.work_limit = work_left();
  options.node_limit = std::min(known.nodes, options_.node_limit - spent_.nodes);

  SearchOptions& search = options.search;
  search.techniques = options_.search.techniques;
  search.node_memory = options_.search.node_memory;
  search.objective_target = known.known_bound;
  search.objective_limit = known.objective_limit;
  search.start = as_start(known.start);
  if (known.allows_gap) {
    search.absolute_gap = options_.search.absolute_gap;
    search.relative_gap = options_.search.relative_gap;
  }
  return options;
}

void Reoptimizer::record(const Statistics& spent, StopReason reason) {
  spent_ += spent;
  if (reason != StopReason::none && !has_stopped()) stop_reason_ = reason;
}

void Reoptimizer::give_up() {
  if (work_left() <= 0) record({}, StopReason::work_limit);
  if (stop_.interrupted()) record({}, StopReason::interrupt);
  record({}, stop_.timed_out() ? StopReason::time_limit : StopReason::numerical_trouble);
}

std::vector<Entry<Col>> as_start(const ColVector<double>& values) {
  std::vector<Entry<Col>> start;
  for (const Col col : values.indices()) start.push_back({col, values[col]});
  return start;
}

}  // namespace lp_solve
