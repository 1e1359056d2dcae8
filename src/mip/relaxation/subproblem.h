// The problem under the current node's bounds: a domain, its propagation and its LP, kept in step.
// The tree, strong branching, probing and the heuristics all move through this one interface, and
// any failure that they meet may be learned as a conflict. A copy is independent.
#pragma once

#include <cstdint>
#include <limits>

#include "mip/conflicts/conflict_analysis.h"
#include "mip/conflicts/dual_proof.h"
#include "mip/debug/debug_solution.h"
#include "mip/objective_cutoff.h"
#include "mip/relaxation/node_lp.h"
#include "mip/relaxation/work_counters.h"

namespace lp_solve {

class Subproblem {
 public:
  Subproblem(const Formulation& formulation, const Options& options, const ObjectiveCutoff& cutoff,
             const DebugSolution& debug_solution, const StopCondition& stop);

  const Formulation& formulation() const { return *formulation_; }
  const Domain& domain() const { return propagator_.domain(); }
  Propagator& propagator() { return propagator_; }
  const Propagator& propagator() const { return propagator_; }
  NodeLp& node_lp() { return node_lp_; }
  const Simplex& lp() const { return node_lp_.lp(); }

  int level() const { return domain().level(); }
  void open_level() { propagator_.domain().open_level(); }
  void backtrack(int level);

  void decide(Bound bound);
  // For a bound that every wanted solution in the domain meets.
  void deduce(Bound bound);
  // For a bound that may exclude wanted solutions, but is no branch.
  void impose(Bound bound) { propagator_.domain().tighten(bound, {Reason::Kind::deduction}); }
  // False if no wanted solution is left.
  bool propagate();
  // Decides on a bound in a new level, and propagates it.
  bool try_bound(Bound bound);

  // The decisions `x >= k` of all levels, whether or not they tightened anything.
  std::span<const Entry<Col>> up_decisions() const { return up_decisions_; }

  // Sends the LP the domain's bounds, and says whether any had changed. Solving does so too.
  bool sync_lp_bounds() { return node_lp_.sync_bounds(propagator_.domain()); }
  void restore_basis(const StoredBasis& basis) {
    sync_lp_bounds();
    node_lp_.restore_basis(basis);
  }
  // An optimum above the cutoff is reported as cut off.
  LpStatus solve(std::int64_t pivot_limit = std::numeric_limits<std::int64_t>::max());
  // Solves, fixes by reduced costs and propagates, until the optimum lies in the domain. Then
  // values() holds it.
  LpStatus solve_and_tighten();
  const ColVector<double>& values() const { return values_; }
  void fetch_values();
  // How far the LP's objective may still rise.
  double gap() const { return cutoff_->value() - lp().objective(); }

  // For strong branching: rollback() brings the LP back to what it was at checkpoint().
  void checkpoint();
  void rollback() { node_lp_.lp().rollback(); }
  void release_checkpoint() { node_lp_.lp().release_checkpoint(); }

  void count_work(std::int64_t work) { work_ += work; }
  std::int64_t work() const {
    return work_ + propagator_.work() + node_lp_.work() + conflict_work();
  }
  // Its own counts, with all that has been entered.
  WorkCounters counters() const;
  // What to ration by. One of several copies takes it that the others spend as it does, or else all
  // would spend the same savings.
  WorkCounters projected_counters() const;
  void mark_as_copy(int copies);
  void add_counters(const WorkCounters& sample) { added_.add(sample, 1); }

 private:
  void fix_by_reduced_costs();
  bool values_meet_changes_from(int place) const;
  std::int64_t conflict_work() const { return analysis_.work() + proof_.work(); }
  bool may_learn() const;
  void learn_from_lp(LpStatus status);
  void keep_conflict();

  const Formulation* formulation_;
  const Techniques* techniques_;
  const ObjectiveCutoff* cutoff_;
  const DebugSolution* debug_solution_;
  Propagator propagator_;
  NodeLp node_lp_;
  ConflictAnalysis analysis_;
  DualProof proof_;
  ColVector<double> values_;
  std::vector<Entry<Col>> up_decisions_;
  std::vector<int> up_decision_levels_;
  WorkCounters added_;
  WorkCounters counters_when_copied_;
  int copies_ = 1;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
