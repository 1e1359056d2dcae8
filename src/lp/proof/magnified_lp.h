// The LP as seen from a vertex that is known to many digits, with the vertex's faults magnified to
// a size of 1 (Gleixner, Steffy and Wolter 2016). Its variables are the steps from the vertex, and
// its costs are the reduced costs. It has the same optimal bases as the LP, and in it the simplex
// can see and mend what lay below its tolerances.
#pragma once

#include "lp/proof/claim.h"
#include "lp/unscaled_lp.h"

namespace lp_solve {

// A variable as seen from the vertex.
struct VertexOffset {
  Bounds steps;  // to its bounds; they exclude zero only if it breaks one
  double reduced_cost = 0;
  bool is_attractive = false;  // it could move so as to lower the objective
};

class MagnifiedRounds {
 public:
  // The LP must outlive the rounds.
  MagnifiedRounds(const UnscaledLp& lp, const StopCondition& stop) : lp_(lp), stop_(stop) {}

  // Runs the simplex from the statuses, on the LP magnified around their vertex or, with no
  // offsets, on the LP itself. Replaces the statuses and the claim. Returns false if that brings
  // nothing new to judge, or if doubles seem unable to do better.
  bool go_on(const VarVector<VertexOffset>& offsets, VarVector<BasisStatus>& statuses,
             LpClaim& claim);

  const ScaleFactors& scale_factors() const { return factors_; }  // empty before the first round
  const Statistics& statistics() const { return statistics_; }

 private:
  const UnscaledLp& lp_;
  StopCondition stop_;
  ScaleFactors factors_;
  StandardForm scaled_;
  int rounds_ = 0;
  int failed_rounds_ = 0;
  Statistics statistics_;
};

}  // namespace lp_solve
