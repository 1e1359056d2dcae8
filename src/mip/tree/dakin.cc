#include "mip/tree/dakin.h"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "mip/tree/lattice.h"

namespace lp_solve {
namespace {

constexpr Reliability dakin_reliability{.samples = 4, .free_work = 10'000'000};
constexpr std::int64_t nodes_between_reports = 256;
constexpr std::int64_t nodes_before_lattice_test = 4 * nodes_between_reports;

// A node is put off to a later pass if its depth exceeds the number of columns by this much. Each
// pass goes several times deeper. Over unbounded columns, a path can go on for ever beside one that
// holds a solution.
constexpr std::int64_t first_pass_depth = 10'000;
constexpr int deepening = 4;

NodeEvent::Outcome reported_outcome(NodeResult::Outcome outcome) {
  switch (outcome) {
    case NodeResult::Outcome::infeasible:
      return NodeEvent::Outcome::infeasible;
    case NodeResult::Outcome::closed:
      return NodeEvent::Outcome::improved;
    case NodeResult::Outcome::branched:
      return NodeEvent::Outcome::branched;
    default:
      return NodeEvent::Outcome::no_better;
  }
}

class DakinSearch {
 public:
  DakinSearch(NodeSolver& solver, Incumbent& incumbent, SearchLimits limits, Observer& observer,
              const StopCondition& stop)
      : solver_(solver),
        subproblem_(solver.subproblem()),
        incumbent_(incumbent),
        cutoff_(incumbent.cutoff()),
        limits_(limits),
        observer_(observer),
        stop_(stop) {}

  // Returns the lowest bound of what is left unexplored.
  double run() {
    std::int64_t pass_depth = first_pass_depth + subproblem_.problem().col_count();
    do {
      put_off_bound_ = infinity;
      stack_ = {Child()};
      while (!stack_.empty() && !must_stop()) {
        solve_next(pass_depth);
        if (fails_divisibility_test()) return infinity;
      }
      pass_depth *= deepening;
    } while (!cutoff_.excludes(put_off_bound_) && !must_stop());
    return open_bound();
  }

 private:
  bool must_stop() const {
    return cutoff_.is_target_reached() || limits_.are_reached(solver_.statistics()) ||
           stop_.reached();
  }

  double open_bound() const {
    double bound = std::min(set_aside_bound_, put_off_bound_);
    for (const Child& child : stack_) bound = std::min(bound, child.bound);
    return bound;
  }

  bool fails_divisibility_test() const {
    const Formulation& formulation = subproblem_.formulation();
    return nodes_taken_ == nodes_before_lattice_test && !incumbent_.best() &&
           lacks_integer_solution(formulation.within(formulation.bounds));
  }

  void solve_next(std::int64_t pass_depth) {
    const Child child = stack_.back();
    stack_.pop_back();
    if (++nodes_taken_ % std::max(nodes_between_reports, std::ssize(stack_)) == 0)
      report_progress();
    if (cutoff_.excludes(std::min(child.parent_objective, child.bound))) return;
    if (child.depth > pass_depth) {
      put_off_bound_ = std::min(put_off_bound_, child.bound);
      return;
    }

    subproblem_.backtrack(child.depth - 1);
    if (observer_.wants_nodes()) report_branch(child);
    solver_.enter(child);
    const NodeResult node = solver_.solve(child);
    if (observer_.wants_nodes() && node.outcome != NodeResult::Outcome::stopped) {
      report_node(child, node);
    }
    for (Solution& solution : solver_.take_solutions()) incumbent_.offer(std::move(solution));
    if (node.outcome == NodeResult::Outcome::branched) {
      stack_.insert(stack_.end(), node.children.rbegin(), node.children.rend());
    } else if (node.is_left_open()) {
      set_aside_bound_ = std::min(set_aside_bound_, node.bound);
    }
  }

  void report_branch(const Child& child) const {
    const Domain& domain = subproblem_.domain();
    const auto report = [&](Bound bound) {
      BranchEvent event{child.depth - 1, bound.col(), 0, 0};
      if (!child.branching.is_on_set()) {
        event.lower = child.direction == up ? bound.value : domain.lower(bound.col());
        event.upper = child.direction == up ? domain.upper(bound.col()) : child.branching.below;
      } else if (!is_negated(bound.column)) {
        return;  // a member's two bounds make one event
      }
      observer_.on_branch(event);
    };
    child.branching.for_each_bound(subproblem_.problem(), child.direction, report);
  }

  void report_node(const Child& child, const NodeResult& node) const {
    observer_.on_node({.depth = child.depth,
                       .outcome = reported_outcome(node.outcome),
                       .objective = node.objective,
                       .values = node.has_values ? &subproblem_.values() : nullptr,
                       .branch_col = node.children[0].branching.col});
  }

  void report_progress() const {
    const Statistics statistics = solver_.statistics();
    observer_.on_progress({statistics.pivots, statistics.nodes, std::ssize(stack_),
                           cutoff_.best_objective(),
                           std::min(open_bound(), cutoff_.best_objective())});
  }

  NodeSolver& solver_;
  Subproblem& subproblem_;
  Incumbent& incumbent_;
  const ObjectiveCutoff& cutoff_;
  SearchLimits limits_;
  Observer& observer_;
  StopCondition stop_;
  std::vector<Child> stack_;
  std::int64_t nodes_taken_ = 0;
  double set_aside_bound_ = infinity;
  double put_off_bound_ = infinity;
};

}  // namespace

Techniques dakin_techniques() {
  Techniques techniques = no_techniques();
  techniques.strong_branching = true;  // for the pseudocost rule
  return techniques;
}

SearchOutcome search_depth_first(NodeSolver& solver, Incumbent& incumbent, SearchLimits limits,
                                 Observer& observer, const StopCondition& stop) {
  solver.subproblem().lp().stop_after(limits.work);
  solver.subproblem().set_lp_observer(&observer);
  solver.set_reliability(dakin_reliability);
  if (solver.subproblem().solve() == LpStatus::unbounded) {
    return SearchOutcome::unbounded_relaxation();
  }
  return {.bound = DakinSearch(solver, incumbent, limits, observer, stop).run()};
}

}  // namespace lp_solve
