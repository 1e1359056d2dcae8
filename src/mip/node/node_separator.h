// Separates cuts at the nodes. They hold globally, but enter only the LPs of the subtree below.
// Their gain is measured in levels, where one level is the gain that a branching would bring. That
// measure decides whether they stay, and what share of the work goes into looking for more.
#pragma once

#include <optional>

#include "mip/cuts/separators.h"
#include "mip/policy.h"
#include "mip/relaxation/subproblem.h"

namespace lp_solve {

class NodeSeparator {
 public:
  // It never cuts.
  NodeSeparator() = default;
  // The sources' implications must outlive it. Under `Policy::always` it cuts at every node, and
  // keeps even the cuts that gain nothing.
  NodeSeparator(Policy policy, const CutSources& sources, const CutOptions& options,
                const StopCondition& stop);

  // Says whether the budget allows a round here, and the subtree looks deep enough to repay it. The
  // subproblem's values must be its LP's optimum.
  bool is_due(const Subproblem& subproblem, double gain_per_level) const;
  // Runs one round, and leaves the subproblem as its solve_and_tighten() does.
  LpStatus cut(Subproblem& subproblem, double gain_per_level);

 private:
  std::vector<Cut> choose_cuts(Subproblem& subproblem);

  Policy policy_ = Policy::never;
  const Implications* implications_ = nullptr;
  std::optional<Separators> separators_;
  StoredBasis basis_before_;
};

}  // namespace lp_solve
