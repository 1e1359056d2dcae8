// Solves one node. It applies the node's branch, propagates, solves the LP and perhaps cuts, and
// then either closes the node or says how to branch. It holds everything that changes while a task
// searches, so a copy goes on exactly as the original would.
#pragma once

#include <array>
#include <vector>

#include "mip/branching/reliability_branching.h"
#include "mip/node/node_recovery.h"
#include "mip/node/node_separator.h"
#include "mip/relaxation/subproblem.h"
#include "mip/symmetry/orbital_fixing.h"
#include "model/statistics.h"
#include "util/random.h"

namespace lp_solve {

// A node that is yet to be solved, as seen from its parent. The default one is the root.
struct Child {
  Branching branching{};
  Direction direction = down;
  bool is_only_child = false;  // its sibling is known to hold no improving solution
  int depth = 1;
  double parent_objective = -infinity;
  double bound = -infinity;     // no solution below it is better
  double estimate = -infinity;  // of the best solution below it
};

struct NodeResult {
  enum class Outcome {
    infeasible,
    no_better,
    closed,     // by a solution
    branched,   // see `children`
    set_aside,  // the user's gap allows it, or no LP could be solved
    stopped,
  };

  bool is_left_open() const { return outcome == Outcome::set_aside || outcome == Outcome::stopped; }

  Outcome outcome = Outcome::infeasible;
  bool has_values = false;          // whether the subproblem's values are this node's
  double objective = -infinity;     // of the LP, if it has one
  double bound = -infinity;         // no solution in the node is better
  std::array<Child, 2> children{};  // in the order in which to solve them
};

class NodeSolver {
 public:
  NodeSolver(const Formulation& formulation, const Options& options, const ObjectiveCutoff& cutoff,
             const SolutionChecker& checker, const DebugSolution& debug_solution,
             const StopCondition& stop);

  // Opens a level with the child's bounds, on top of its parent's.
  void enter(const Child& child);
  // Solves the child that was just entered.
  NodeResult solve(const Child& child);

  // Returns the checked, improving solutions that were found since the last call.
  std::vector<Solution> take_solutions() { return std::exchange(solutions_, {}); }
  bool has_solutions() const { return !solutions_.empty(); }

  const SearchOptions& options() const { return *options_; }
  const ObjectiveCutoff& cutoff() const { return *cutoff_; }
  const Formulation& formulation() const { return subproblem_.formulation(); }
  Subproblem& subproblem() { return subproblem_; }
  const Subproblem& subproblem() const { return subproblem_; }
  Pseudocosts& pseudocosts() { return pseudocosts_; }
  const Pseudocosts& pseudocosts() const { return pseudocosts_; }
  void set_separator(NodeSeparator separator) { separator_ = std::move(separator); }
  void set_reliability(Reliability reliability);
  void make_exact(const ExactProblem& searched, const StopCondition& stop) {
    recovery_.make_exact(searched, stop);
  }
  void set_symmetry(OrbitalFixing orbital_fixing) { orbital_fixing_ = std::move(orbital_fixing); }

  // Counts work that was done on its behalf, by a copy or a sub-MIP.
  void count(const Statistics& spent) { counted_ += spent; }
  Statistics statistics() const;
  // Returns the counted work of making a copy.
  std::int64_t copying_work() const { return 5 * std::int64_t{formulation().size()}; }
  std::int64_t work() const { return statistics().work; }

 private:
  bool propagate_with_symmetry();
  LpStatus solve_lp(const Child& child);
  LpStatus cut_if_due();
  void list_candidates();
  NodeResult branch_or_resolve(const Child& child);
  BranchChoice choose_integer();
  NodeResult apply_recovery(RecoveryResult recovered, const Child& child, NodeResult result);
  void add_children(const BranchChoice& choice, const Child& parent, NodeResult& result) const;
  Direction first_direction(const Branching& branching) const;
  void keep(std::optional<Solution> solution);

  const SearchOptions* options_;
  const ObjectiveCutoff* cutoff_;
  Subproblem subproblem_;
  Pseudocosts pseudocosts_;
  ReliabilityBranching reliability_;
  NodeSeparator separator_;
  OrbitalFixing orbital_fixing_;
  NodeRecovery recovery_;
  Random random_;
  std::vector<Branching> candidates_;
  ColumnBounds local_bounds_;
  std::vector<Solution> solutions_;
  Statistics counted_;
};

}  // namespace lp_solve
