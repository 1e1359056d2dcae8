// Neighbourhoods are parts of the problem that are small enough for a sub-MIP, and likely to hold
// good solutions. RINS frees the integer columns on which an LP's point and the incumbent differ
// (Danna, Rothberg and Le Pape 2005). RENS leaves the roundings of an LP's point (Berthold 2014). A
// graph neighbourhood frees the integer columns that the fewest and shortest rows link to one that
// differs. Each learns from its sub-MIPs how many more columns, or fewer, to leave free.
#pragma once

#include <optional>

#include "mip/relaxation/subproblem.h"
#include "util/random.h"

namespace lp_solve {

enum class NeighbourhoodRule { rens, rins, graph_neighbourhood };

class Neighbourhood {
 public:
  // Returns the bounds of a sub-MIP, if there is one worth solving. The subproblem's values must be
  // its LP's optimum, and it is left at level 0. RENS does not read the incumbent.
  std::optional<ColumnBounds> choose(Subproblem& subproblem, NeighbourhoodRule rule,
                                     const ColVector<double>& incumbent_values, Random& random);

  // Frees more columns next time. Call it when a sub-MIP was searched to the end in vain. Returns
  // false if the neighbourhood is as wide as it may get.
  bool widen();
  // Frees fewer columns next time. Call it when a sub-MIP was too hard.
  void narrow();

 private:
  bool was_widest_ = false;
  double size_factor_ = 1;  // free columns, as a multiple of the first guess
};

}  // namespace lp_solve
