// Cuts at the nodes. They hold everywhere, but enter only the LPs of the subtree below. Their gain
// is measured in levels, that is, beside what a branching would gain: it decides whether they stay,
// and what share of the work goes into seeking more.
#pragma once

#include <optional>

#include "mip/cuts/separators.h"
#include "mip/relaxation/subproblem.h"

namespace lp_solve {

class NodeSeparator {
 public:
  // Until this is called, no cuts are due. The tables must outlive it.
  void enable(const Implications& implications, const CutOptions& options, bool is_eager,
              const StopCondition& stop);

  // The subproblem's values must be its LP's optimum.
  bool is_due(const Subproblem& subproblem, double gain_per_level) const;
  // Ends as Subproblem::solve_and_tighten() does.
  LpStatus cut(Subproblem& subproblem, double gain_per_level);

 private:
  std::vector<Cut> choose_cuts(Subproblem& subproblem);

  const Implications* implications_ = nullptr;
  std::optional<Separators> separators_;
  bool is_eager_ = false;
  StoredBasis basis_before_;
};

}  // namespace lp_solve
