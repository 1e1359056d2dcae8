#include "mip/tree/search_state.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "model/statistics.h"

namespace lp_solve {

SearchState::SearchState(const NodeSolver& solver, SearchProgress earlier, SearchLimits limits,
                         double wide_gap_share, Observer& observer, const StopCondition& stop)
    : solver_(solver),
      cutoff_(solver.cutoff()),
      earlier_(earlier),
      limits_(limits),
      wide_gap_share_(wide_gap_share),
      observer_(observer),
      stop_(stop) {}

void SearchState::raise_root_bound(double objective) {
  root_bound_ = std::max(root_bound_, objective);
}

double SearchState::root_bound() const {
  const Subproblem& subproblem = solver_.subproblem();
  assert(subproblem.level() == 0);
  return subproblem.is_infeasible() || root_bound_ > cutoff_.value() ? infinity : root_bound_;
}

double SearchState::bound() const {
  return std::max({earlier_.bound, root_bound(), tree_ ? tree_->bound() : -infinity});
}

bool SearchState::is_gap_wide() const {
  if (cutoff_.best_objective() == infinity) return false;
  const double cutoff = cutoff_.value();
  const double lowest = root_bound();
  return cutoff - lowest > wide_gap_share_ * std::max(std::abs(cutoff), std::abs(lowest));
}

void SearchState::start_tree() {
  earlier_.bound = bound();
  tree_.emplace(cutoff_, root_bound(), solver_.options().node_memory, stop_);
}

Tree& SearchState::tree() {
  assert(tree_.has_value());
  return *tree_;
}

Statistics SearchState::statistics() const { return earlier_.statistics + solver_.statistics(); }

bool SearchState::is_over() const {
  if (outcome_) return true;
  const double lowest = bound();
  const bool is_finished =
      cutoff_.excludes(lowest) || cutoff_.is_within_gap(lowest) || (tree_ && tree_->is_finished());
  return is_finished || cutoff_.is_target_reached() || limits_.are_reached(statistics()) ||
         stop_.reached();
}

void SearchState::report_progress(std::int64_t iterations, double error) {
  const Statistics spent = statistics();
  if (spent.work < next_report_) return;
  next_report_ = spent.work + work_between_reports;
  const double best = cutoff_.best_objective();
  observer_.on_progress({spent.pivots, spent.nodes, tree_ ? tree_->open_count() : 0, best,
                         std::min(bound(), best), iterations, error});
}

}  // namespace lp_solve
