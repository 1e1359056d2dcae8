// The problem under the current node's bounds. It keeps a domain, its propagation and its LP in
// step. The tree, strong branching, probing and the heuristics all move through this one interface,
// and any infeasibility that they meet may be learned as a conflict. A copy is independent.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>

#include "mip/conflicts/conflict_analysis.h"
#include "mip/conflicts/dual_proof.h"
#include "mip/conflicts/proof_pool.h"
#include "mip/debug/debug_solution.h"
#include "mip/objective_cutoff.h"
#include "mip/relaxation/node_lp.h"
#include "mip/relaxation/reduced_cost_fixing.h"
#include "mip/relaxation/work_counters.h"

namespace lp_solve {

constexpr std::int64_t no_pivot_limit = std::numeric_limits<std::int64_t>::max();

class Subproblem {
 public:
  Subproblem(const Formulation& formulation, const Options& options, const ObjectiveCutoff& cutoff,
             const DebugSolution& debug_solution, const StopCondition& stop);

  const Formulation& formulation() const { return *formulation_; }
  const Problem& problem() const { return formulation_->problem; }
  const ObjectiveCutoff& cutoff() const { return *cutoff_; }
  const Domain& domain() const { return propagator_.domain(); }
  const Propagator& propagator() const { return propagator_; }
  const Simplex& lp() const { return node_lp_.lp(); }
  // Only those who add or remove cuts may change the LP, and they must keep the cut rows in step.
  Simplex& lp() { return node_lp_.lp(); }
  CutRows& cut_rows() { return node_lp_.cut_rows(); }
  const CutRows& cut_rows() const { return node_lp_.cut_rows(); }
  std::span<const LpCut> root_cuts() const { return node_lp_.cut_rows().root().cuts; }
  ConflictPool& conflicts() { return propagator_.conflicts(); }
  const ConflictPool& conflicts() const { return propagator_.conflicts(); }

  // From now on, propagates the objective, the rows, these cuts and, unless it is null, a clique
  // table.
  void load_propagation(std::span<const Cut> cuts, const CliqueTable* cliques);
  // Thins out the conflict pool if it is full. The subproblem must be at level 0.
  void forget_stale_conflicts();
  // The observer hears of the LP's pivots and progress. It may be null.
  void set_lp_observer(Observer* observer) { lp().set_observer(observer); }

  // A level is a group of bound changes that can be undone. Those of level 0 are global.
  int level() const { return domain().level(); }
  void open_level() { propagator_.domain().open_level(); }
  void backtrack(int level);

  // Applies a bound that is a branching decision.
  void decide(Bound bound);
  // Applies a bound that every improving solution in the domain meets.
  void deduce(Bound bound);
  // Applies a bound that may exclude improving solutions, but is no decision.
  void impose(Bound bound) { propagator_.domain().tighten(bound, {Reason::Kind::deduction}); }
  // Tightens the domain until nothing more follows. Returns false if no improving solution is left.
  bool propagate();
  // Does so with the kept dual proofs too, which costs a share of a node's LP.
  bool propagate_with_proofs();
  // Decides on a bound in a new level, and propagates it.
  bool try_bound(Bound bound);
  // Marks the domain as holding no improving solution, until this level is undone.
  void declare_infeasible() { propagator_.domain().fail({}); }
  bool is_infeasible() const { return domain().has_failed(); }

  // Returns the decisions `x >= k` of all levels, whether or not they tightened anything.
  std::span<const Entry<Col>> up_decisions() const { return up_decisions_; }

  // Sends the LP the domain's bounds, and says whether any had changed. Solving does so too.
  bool sync_lp_bounds() { return node_lp_.sync_bounds(propagator_.domain()); }
  void store_basis(StoredBasis& basis) { node_lp_.store_basis(basis); }
  void restore_basis(const StoredBasis& basis) {
    sync_lp_bounds();
    node_lp_.restore_basis(basis);
  }
  // Solves the LP under the domain's bounds. An optimum above the cutoff is reported as cut off.
  // "Infeasible" and "cut off" are proved despite round-off; without a proof, the solve has failed.
  LpStatus solve(std::int64_t pivot_limit = no_pivot_limit);
  // After an optimum: no improving solution in the domain has a lower objective. It is a little
  // below the LP's objective, or far below if the duals prove little.
  double bound() const { return bound_; }
  // After an optimum: the bound on which the column rests, if its reduced cost surely presses on
  // it.
  std::optional<NonbasicBound> nonbasic_bound(Col col) const;
  // Settles the LP of the last solve by refinement, which costs many times more.
  ProvedLp prove_lp() { return node_lp_.prove(domain(), lp_status_, false); }
  // Returns what the simplex claimed in the last solve, whether or not that was proved.
  LpStatus claimed_status() const { return lp_status_; }
  // Solves, fixes by reduced costs and propagates, until the optimum lies in the domain. Then
  // values() holds it.
  LpStatus solve_and_tighten();
  const ColVector<double>& values() const { return values_; }
  void fetch_values();
  // Returns how far the LP's objective may rise before it passes the cutoff.
  double gap() const { return cutoff_->value() - lp().objective(); }

  // Strong branching uses these: rollback() brings the LP back to what it was at checkpoint().
  void checkpoint();
  void rollback() { lp().rollback(); }
  void release_checkpoint() { lp().release_checkpoint(); }

  void count_work(std::int64_t work) { work_ += work; }
  std::int64_t work() const {
    return work_ + propagator_.work() + node_lp_.work() + proof_.work() + analysis_.work() +
           proofs_.work();
  }
  // Returns its own counts, together with those that were added to it.
  WorkCounters counters() const;
  // Returns the counts that budgets should go by. One of several copies assumes that the others
  // spend as it does, or else each would spend the whole of what is left.
  WorkCounters projected_counters() const;
  void mark_as_copy(int copies);
  void add_counters(const WorkCounters& sample) { added_.add(sample, 1); }

 private:
  LpStatus prove_claim();
  LpStatus prove_root(LpStatus status);
  void fix_by_reduced_costs();
  bool values_meet_changes_from(int place) const;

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
  ProofPool proofs_;
  LpStatus lp_status_ = LpStatus::failed;  // as the simplex claims it
  double bound_ = -infinity;
  bool is_exact_;
  bool may_have_ray_;
  ColVector<double> values_;
  std::vector<Entry<Col>> up_decisions_;
  std::vector<int> up_decision_levels_;
  WorkCounters added_;
  WorkCounters counters_when_copied_;
  int copies_ = 1;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
