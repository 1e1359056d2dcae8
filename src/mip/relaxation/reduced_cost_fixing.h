// Reduced-cost fixing (Crowder, Johnson and Padberg 1983): moving a nonbasic column raises the LP's
// optimum by at least its reduced cost for each unit, so it may move only as far as the room below
// the cutoff allows.
#pragma once

#include <optional>
#include <vector>

#include "lp/simplex/simplex.h"
#include "mip/propagation/domain.h"
#include "model/formulation.h"

namespace lp_solve {

// In an optimal LP, an integer column that rests on a bound with a reduced cost.
struct NonbasicBound {
  Bound bound;
  double reduced_cost;  // positive
};

std::optional<NonbasicBound> nonbasic_bound(const Simplex& lp, Col col);

// The opposite bound that follows when the objective may rise by `room`.
Bound implied_opposite_bound(const NonbasicBound& nonbasic, double room);

// Keeps the prices of the root's LPs, since each better solution lets them fix more.
class RootReducedCosts {
 public:
  // The LP must be optimal under global bounds.
  void record(const Simplex& lp, const Formulation& formulation);
  std::vector<Bound> bounds_for(double cutoff) const;

 private:
  struct Record {
    double objective;
    std::vector<NonbasicBound> nonbasics;
  };

  std::vector<Record> records_;
};

}  // namespace lp_solve
