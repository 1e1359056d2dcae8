// Reduced-cost fixing (Crowder, Johnson and Padberg 1983): moving a nonbasic column raises the LP's
// optimum by at least its reduced cost for each unit, so it may move only as far as the room below
// the cutoff allows.
#pragma once

#include <vector>

#include "mip/propagation/bound.h"

namespace lp_solve {

// An integer column that is nonbasic at a bound of an optimal LP, with a nonzero reduced cost.
struct NonbasicBound {
  Bound bound;
  double reduced_cost;  // positive, and no more than the true one
};

// Returns the bound on the column's other side that follows if the objective may rise by at most
// `room`.
Bound implied_opposite_bound(const NonbasicBound& nonbasic, double room);

// Keeps the reduced costs of the root's LPs, because each better incumbent lets them fix more
// columns.
class RootReducedCosts {
 public:
  // Takes the proved bound of an LP under global bounds, and its nonbasic columns.
  void record(double bound, std::vector<NonbasicBound> nonbasics);
  std::vector<Bound> bounds_for(double cutoff) const;

 private:
  struct Record {
    double bound;
    std::vector<NonbasicBound> nonbasics;
  };

  std::vector<Record> records_;
};

}  // namespace lp_solve
