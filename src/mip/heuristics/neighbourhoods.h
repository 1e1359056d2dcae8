// Parts of the problem that are small enough for a nested search and likely to hold good solutions.
// RINS frees the integer columns on which an LP's point and the incumbent differ (Danna, Rothberg
// and Le Pape 2005). RENS leaves the roundings of an LP's point (Berthold 2014). Each learns from
// its searches how many more columns, or fewer, to leave free.
#pragma once

#include <optional>

#include "mip/node/subproblem.h"
#include "model/random.h"

namespace lp_solve {

class Neighbourhood {
 public:
  // The subproblem's values must be its LP's optimum. With a guide this is RINS, and without, RENS.
  std::optional<Box> choose(const Subproblem& subproblem, const ColVector<double>& guide,
                            Random& random);

  // The last one was searched to the end. False if it was as wide as they get.
  bool widen();
  // The last one was too hard.
  void narrow();

 private:
  bool was_widest_ = false;
  double reach_ = 1;  // free columns for each one that differs or is fractional
};

}  // namespace lp_solve
