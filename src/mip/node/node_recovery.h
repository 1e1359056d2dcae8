// Handles the nodes whose LP result cannot be taken as it is: those whose point looks like a
// solution, and those whose LP failed or proved nothing. A node is closed only if a checked
// solution is as good as its proved bound, or if its LP is proved to hold none (lp/proof/prover.h).
// Otherwise it is branched on. Failing that, it is set aside, which the search never takes for a
// proof.
//
// An exact search closes such a node only by its exact LP, which also prunes ties with the
// incumbent.
#pragma once

#include <optional>
#include <vector>

#include "mip/branching/branching.h"
#include "mip/objective_cutoff.h"
#include "mip/relaxation/subproblem.h"
#include "mip/solution_checker.h"

namespace lp_solve {

struct ExactNode;

struct RecoveryResult {
  std::optional<Solution> solution;
  std::optional<Branching> branching;
  double bound = -infinity;
  bool is_unresolved = false;  // any branching is then blind, in the hope that it cures the LP
};

class NodeRecovery {
 public:
  NodeRecovery(const Formulation& formulation, const SolutionChecker& checker,
               const ObjectiveCutoff& cutoff)
      : formulation_(&formulation), checker_(&checker), cutoff_(&cutoff) {}

  // Takes the numbers of the formulation, which must outlive the search.
  void make_exact(const ExactProblem& searched, const StopCondition& stop) {
    exact_ = &searched;
    stop_ = stop;
  }

  // The subproblem's values are the optimum of its LP, and meet all conditions within the
  // tolerance.
  RecoveryResult resolve_integral_point(Subproblem& subproblem);
  RecoveryResult resolve_failed_lp(Subproblem& subproblem);
  // Says whether the optimum of the subproblem's LP lies at the cutoff, and is proved to be beyond
  // it.
  bool prunes_tie(const Subproblem& subproblem);
  // Checks a point that was found on the way, and closes no node.
  std::optional<Solution> check(const ColVector<double>& values) {
    return checker_->check(values, statistics_);
  }

  const Statistics& statistics() const { return statistics_; }

 private:
  RecoveryResult resolve_exactly(const Subproblem& subproblem, std::optional<Solution> solution);
  std::optional<Branching> branch_on_vertex(const Domain& domain, const ExactNode& node) const;
  bool closes(const std::optional<Solution>& solution, double bound) const;
  std::optional<Branching> branch_on_violation(const Domain& domain,
                                               const ColVector<double>& values,
                                               double tolerance) const;
  std::optional<Branching> branch_on_remainder(const Domain& domain, const ProvedLp& lp) const;
  std::optional<Branching> branch_blindly(const Domain& domain) const;

  const Formulation* formulation_;
  const SolutionChecker* checker_;
  const ObjectiveCutoff* cutoff_;
  const ExactProblem* exact_ = nullptr;
  StopCondition stop_;

  Statistics statistics_;
};

}  // namespace lp_solve
