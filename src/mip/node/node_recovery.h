// Handles the nodes whose LP result cannot be taken as it is: those whose point looks like a
// solution, and those whose LP failed. A node is closed only if a checked solution is as good as
// its bound, or if an LP solved from scratch shows that it holds none. Otherwise it is branched on.
// As a last resort it is set aside, which the search never takes for a proof.
#pragma once

#include <optional>
#include <vector>

#include "mip/branching/branching.h"
#include "mip/objective_cutoff.h"
#include "mip/solution_checker.h"

namespace lp_solve {

struct RecoveryResult {
  std::optional<Solution> solution;
  std::optional<Branching> branching;
  bool is_unresolved = false;  // any branching is then blind, in the hope that it cures the LP
};

class NodeRecovery {
 public:
  NodeRecovery(const Formulation& formulation, const SolutionChecker& checker,
               const ObjectiveCutoff& cutoff, const StopCondition& stop)
      : formulation_(&formulation), checker_(&checker), cutoff_(&cutoff), stop_(stop) {}

  // The values are the optimum of the node's LP, and meet all conditions within the tolerance.
  RecoveryResult resolve_integral_point(const Domain& domain, const ColVector<double>& values,
                                        double objective);
  RecoveryResult resolve_failed_lp(const Domain& domain);
  // Checks a point that was found on the way, and closes no node.
  std::optional<Solution> check(const ColVector<double>& values) {
    return checker_->check(values, statistics_);
  }

  const Statistics& statistics() const { return statistics_; }

 private:
  bool closes(const std::optional<Solution>& solution, double bound) const;
  std::optional<Branching> branch_on_violation(const Domain& domain,
                                               const ColVector<double>& values,
                                               double tolerance) const;
  std::optional<Branching> branch_blindly(const Domain& domain) const;

  const Formulation* formulation_;
  const SolutionChecker* checker_;
  const ObjectiveCutoff* cutoff_;
  StopCondition stop_;
  Statistics statistics_;
};

}  // namespace lp_solve
