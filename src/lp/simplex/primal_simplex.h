// The primal simplex method for bounded variables (Dantzig 1963). Its first phase minimises the sum
// of infeasibilities; its second keeps the values feasible, widening working bounds where it must,
// and lets the objective only fall. A nonbasic variable may start between its bounds.
#pragma once

#include <cstdint>

#include "lp/lp_status.h"
#include "lp/simplex/pivot_monitor.h"
#include "lp/simplex/primal_pricing.h"
#include "lp/simplex/primal_ratio_test.h"
#include "lp/simplex/vertex.h"
#include "util/random.h"

namespace lp_solve {

class PrimalSimplex {
 public:
  PrimalSimplex(const SimplexOptions& options, std::uint64_t seed);

  // Runs on the working bounds, and on the LP's own costs.
  LpStatus run(Vertex& vertex, PivotMonitor& monitor);

  // After `infeasible`, the multipliers that prove it.
  const SparseVector<Row>& proof() const { return multipliers_; }
  // After `unbounded`, a direction in which the objective falls without end.
  const VarVector<double>& ray() const { return ray_; }
  const PrimalPricing& pricing() const { return pricing_; }
  std::int64_t work() const { return pricing_.work() + ratio_test_.work(); }

 private:
  enum class Phase { feasibility, optimality };

  LpStatus iterate(Vertex& vertex, PivotMonitor& monitor);
  PivotOutcome try_to_enter(Vertex& vertex, PivotMonitor& monitor, Var entering);
  bool is_still_attractive(Vertex& vertex, Var entering);
  bool pivot(Vertex& vertex, Var entering, double direction, const PrimalStep& step);
  void reprice_infeasibilities(Vertex& vertex);
  void begin_phase(Vertex& vertex);
  void perturb(Vertex& vertex);
  PivotOutcome recover(Vertex& vertex, Var entering, const StopCondition& stop);
  LpStatus judge_first_phase(Vertex& vertex);
  void keep_ray(const Vertex& vertex, Var entering, double direction);

  int patience_;
  Random random_;
  PrimalPricing pricing_;
  PrimalRatioTest ratio_test_;
  SparseVector<Position> column_;
  SparseVector<Row> multipliers_;
  SparseVector<Position> cost_changes_;  // empty between pivots
  TableauRow row_;
  VarVector<double> ray_;

  Phase phase_ = Phase::feasibility;
  bool perturbed_ = false;
  bool postponed_ = false;
  int setbacks_ = 0;  // in this run
};

}  // namespace lp_solve
