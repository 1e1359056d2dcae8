// Parts of the problem that are small enough for a nested search and likely to hold good solutions.
// RINS frees the integer columns on which an LP's point and the incumbent differ (Danna, Rothberg
// and Le Pape 2005). RENS leaves the roundings of an LP's point (Berthold 2014). A vicinity
// frees the integer columns that the fewest and shortest rows link to one that differs. Each learns
// from its searches how many more columns, or fewer, to leave free.
#pragma once

#include <optional>

#include "mip/relaxation/subproblem.h"
#include "util/random.h"

namespace lp_solve {

enum class NeighbourhoodRule { rens, rins, graph_neighbourhood };

class Neighbourhood {
 public:
  // The subproblem's values must be its LP's optimum. RENS needs no guide.
  // Leaves the subproblem at level 0.
  std::optional<ColumnBounds> choose(Subproblem& subproblem, NeighbourhoodRule rule,
                                     const ColVector<double>& incumbent_values, Random& random);

  // The last one was searched to the end. False if it was as wide as they get.
  bool widen();
  // The last one was too hard.
  void narrow();

 private:
  bool was_widest_ = false;
  double size_factor_ = 1;  // free columns, as a multiple of the first guess
};

}  // namespace lp_solve
