// The dual simplex method for bounded variables (Lemke 1954; Koberstein 2005). It keeps the reduced
// costs feasible, shifting working costs where it must, and drives infeasible variables out of the
// basis. So the objective only rises, and is at all times a lower bound for the working costs.
#pragma once

#include <cstdint>
#include <optional>

#include "lp/lp_status.h"
#include "lp/simplex/dual_pricing.h"
#include "lp/simplex/dual_ratio_test.h"
#include "lp/simplex/pivot_monitor.h"
#include "lp/simplex/vertex.h"
#include "util/random.h"

namespace lp_solve {

class DualSimplex {
 public:
  DualSimplex(const SimplexOptions& options, std::uint64_t seed);

  // Runs on the working bounds and costs. An objective above `cutoff` ends it.
  LpStatus run(Vertex& vertex, PivotMonitor& monitor, double cutoff);

  // Looks for a basis whose reduced costs are feasible, by solving the LP with every bound replaced
  // by a small one: its optimum is minus the least sum of dual infeasibilities (Fourer 1994).
  LpStatus run_first_phase(Vertex& vertex, PivotMonitor& monitor);

  // After `infeasible`, the multipliers that prove it.
  const SparseVector<Row>& proof() const { return inverse_row_; }
  DualPricing& pricing() { return pricing_; }
  const DualPricing& pricing() const { return pricing_; }
  std::int64_t work() const { return pricing_.work() + ratio_test_.work(); }

 private:
  struct Leaving {
    Position position;
    double sign;  // 1 if it is above its upper bound, -1 if below its lower
    double bound;
  };

  std::optional<Leaving> choose_leaving(Vertex& vertex, const StopCondition& stop);
  PivotOutcome try_to_leave(Vertex& vertex, PivotMonitor& monitor, const Leaving& leaving);
  std::optional<Entry<Var>> choose_entering(const Vertex& vertex, const Leaving& leaving,
                                            double min_pivot);
  PivotOutcome pivot(Vertex& vertex, const Leaving& leaving, Entry<Var> entering);
  bool absorb_shortfall(Vertex& vertex, const Leaving& leaving);
  PivotOutcome recover(Vertex& vertex, const Leaving& leaving, const StopCondition& stop);
  void refresh(Vertex& vertex, const StopCondition& stop);
  LpStatus conclude_infeasible(const Leaving& leaving);

  int patience_;
  Random random_;
  DualPricing pricing_;
  DualRatioTest ratio_test_;
  SparseVector<Row> inverse_row_;
  SparseVector<Position> column_;
  TableauRow row_;
  int setbacks_ = 0;  // in this run
  bool postponed_ = false;
};

}  // namespace lp_solve
