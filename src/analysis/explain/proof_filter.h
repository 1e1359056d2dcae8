// Finds an irreducible infeasible set of the linear relaxation, by the deletion and sensitivity
// filters (Chinneck and Dravnieks 1991). The requirements that the simplex holds stay infeasible:
// each is lifted in turn and put back only if the rest can then be met, and whatever a proof of
// infeasibility does not use is dropped at once. A proof that is minimal by its form
// needs no more tests.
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
  // `problem` has no costs. A semi-continuous column stands for its hull. The basis may be empty.
  ProofFilter(const Problem& problem, const Basis& start, const Options& options,
              const StopCondition& stop);

  // Of the requirements that are held: at first, the whole relaxation.
  Feasibility test();

  // Call once, after test() has found the relaxation infeasible.
  InfeasibleSet reduce();

 private:
  Feasibility try_to_drop(std::span<const Requirement> requirements);
  void drop_what_the_proof_leaves_out();
  bool is_proof_minimal() const;
  void keep_what_the_proof_needs();
  bool read_proof();
  double share_in_proof(Requirement requirement) const;
  void hold(Requirement requirement, bool is_held);

  const Problem& problem_;
  SimplexOptions options_;
  StopCondition stop_;
  Simplex simplex_;
  ScaleFactors scales_;
  std::vector<Requirement> needed_;
  std::vector<Requirement> untried_;   // the next is last
  std::vector<Requirement> doubtful_;  // held, since their tests were too close to call

  // The latest proof: a sum of rows that asks for more than the bounds allow, and its coefficients.
  RowVector<double> multipliers_;
  ColVector<double> coefficients_;
  double largest_multiplier_ = 0;  // in scaled terms
};

}  // namespace lp_solve
