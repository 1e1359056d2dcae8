// Finds an irreducible infeasible set of the linear relaxation, by the deletion and sensitivity
// filters (Chinneck and Dravnieks 1991). The requirements that the simplex holds stay infeasible:
// each is lifted in turn and put back only if the rest can then be met, and whatever a proof of
// infeasibility does not use is dropped at once.
#pragma once

#include <span>
#include <vector>

#include "analysis/explain/feasibility.h"
#include "lp/simplex/simplex.h"
#include "lp_solve/explain.h"
#include "util/stop_condition.h"

namespace lp_solve {

class ProofFilter {
 public:
  // `problem` has no costs. A semi-continuous column stands for its hull.
  ProofFilter(const Problem& problem, const Options& options, const StopCondition& stop);

  // Of the requirements that are held: at first, the whole relaxation.
  Feasibility test();

  // Call once, after test() has found the relaxation infeasible.
  InfeasibleSet reduce();

 private:
  Feasibility try_to_drop(std::span<const Requirement> requirements);
  void drop_what_the_proof_leaves_out();
  bool read_proof();
  bool is_used(Requirement requirement) const;
  void hold(Requirement requirement, bool is_held);

  const Problem& problem_;
  SimplexOptions options_;
  StopCondition stop_;
  Simplex simplex_;
  ScaleFactors scales_;
  std::vector<Requirement> needed_;
  std::vector<Requirement> untried_;  // the next is last

  // The latest proof: a sum of rows that asks for more than the bounds allow, and its coefficients.
  RowVector<double> multipliers_;
  ColVector<double> coefficients_;
};

}  // namespace lp_solve
