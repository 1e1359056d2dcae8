// Where the search of one presolved problem stands: the root's bound, the tree if there is one, and
// the work spent. The root solver and the tree search both write to it, and ask it whether to go
// on. Once the search is over, it stays over.
#pragma once

#include <cstdint>
#include <optional>

#include "lp_solve/observer.h"
#include "mip/search_result.h"
#include "mip/tree/tree.h"

namespace lp_solve {

// The search reports its progress about this often.
constexpr std::int64_t work_between_reports = 50'000'000;

// What the searches before a restart have proved and spent.
struct SearchProgress {
  double bound = -infinity;
  Statistics statistics{};
};

class SearchState {
 public:
  SearchState(const NodeSolver& solver, SearchProgress earlier, SearchLimits limits,
              double wide_gap_share, Observer& observer, const StopCondition& stop);

  // Takes the objective of an optimal LP under the global bounds.
  void raise_root_bound(double objective);
  // The bound that the root alone proves. It is infinity if no improving solution is left.
  double root_bound() const;
  // The best bound that the root, the tree and the earlier searches prove.
  double bound() const;
  // Says whether there is an incumbent, and its gap to the root's bound is more than
  // `wide_gap_share` of the objective. The tree is then expected to be large.
  bool is_gap_wide() const;

  // Replaces any tree by one that holds only the root. The bound that it proved stays.
  void start_tree();
  void drop_tree() { tree_.reset(); }
  bool has_tree() const { return tree_.has_value(); }
  Tree& tree();

  // These include the earlier searches.
  Statistics statistics() const;
  std::int64_t work() const { return statistics().work; }
  std::int64_t work_until_limit() const { return limits_.work - work(); }
  std::int64_t nodes_until_limit() const { return limits_.nodes - statistics().nodes; }

  // Ends the search, with an outcome that the bounds and the limits do not show.
  void end_with(SearchOutcome outcome) { outcome_ = outcome; }
  // Says whether the search was ended, has closed its gap, or has reached a limit.
  bool is_over() const;
  SearchOutcome outcome() const { return outcome_.value_or(SearchOutcome{.bound = bound()}); }

  // Sends the observer a progress event, if enough work has passed since the last one. The
  // iterations and the error are those of a method that is solving the root's LP with no basis.
  void report_progress(std::int64_t iterations = 0, double error = 0);

 private:
  const NodeSolver& solver_;
  const ObjectiveCutoff& cutoff_;
  SearchProgress earlier_;
  SearchLimits limits_;
  double wide_gap_share_;
  Observer& observer_;
  StopCondition stop_;
  double root_bound_ = -infinity;
  std::optional<Tree> tree_;
  std::optional<SearchOutcome> outcome_;
  std::int64_t next_report_ = 0;
};

}  // namespace lp_solve
