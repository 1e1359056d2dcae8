#include "mip/tree/tree.h"

#include <cassert>
#include <utility>

#include "model/statistics.h"

namespace lp_solve {
namespace {

constexpr double min_telling_progress = 0.1;
constexpr int tasks_in_running_mean = 16;

}  // namespace

Tree::Tree(const ObjectiveCutoff& cutoff, double root_bound, std::int64_t node_memory,
           const StopCondition& stop)
    : cutoff_(cutoff), queue_(node_memory, stop) {
  queue_.push({.child = {.bound = root_bound, .estimate = root_bound}});
}

void Tree::take_nodes(TaskResult& result) {
  for (Node& node : result.open_nodes) queue_.push(std::move(node));
  set_aside_bound_ = std::min(set_aside_bound_, result.set_aside_bound);
}

bool Tree::is_finished() const {
  return queue_.empty() || cutoff_.is_within_gap(queue_.lowest_bound());
}

void Tree::count_plunges(const TaskResult& result, bool has_improved) {
  assert(result.plunges > 0);
  statistics_ += result.statistics;
  if (has_improved) nodes_at_improvement_ = statistics_.nodes;
  const double plunge_work = static_cast<double>(result.statistics.work) / result.plunges;
  mean_plunge_work_ += (plunge_work - mean_plunge_work_) / tasks_in_running_mean;
}

double Tree::work_left() const {
  const double done = progress();
  if (done < min_telling_progress) return infinity;
  return static_cast<double>(statistics_.work) * (1 - done) / done;
}

}  // namespace lp_solve
