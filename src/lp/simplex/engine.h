// Takes a scaled LP from its current basis to an answer. The dual and primal methods may each end
// on perturbed data; the engine takes that back and lets the other one mend what is then
// infeasible, until the vertex is feasible both ways for the LP's own data.
#pragma once

#include <cstdint>

#include "lp/lp_status.h"
#include "lp/simplex/approximate_solution.h"
#include "lp/simplex/dual_simplex.h"
#include "lp/simplex/pivot_monitor.h"
#include "lp/simplex/primal_simplex.h"
#include "lp/simplex/vertex.h"
#include "model/thread_limit.h"

namespace lp_solve {

// From afar, a first phase and a perturbation pay. Near the optimum, shifting a few costs is
// cheaper.
enum class Distance { near, far };

class Engine {
 public:
  Engine(StandardForm lp, const SimplexOptions& options, std::uint64_t seed, StopCondition stop);

  // The cutoff is in scaled terms. `method` is the one to begin with.
  LpStatus solve(const LpLimits& limits, SimplexMethod method, Distance distance);

  Vertex& vertex() { return vertex_; }
  const Vertex& vertex() const { return vertex_; }
  const StandardForm& lp() const { return vertex_.lp(); }
  PivotMonitor& monitor() { return monitor_; }
  const PivotMonitor& monitor() const { return monitor_; }
  DualPricing& dual_pricing() { return dual_.pricing(); }
  const DualPricing& dual_pricing() const { return dual_.pricing(); }
  const SimplexOptions& options() const { return options_; }
  // For the methods that have no basis. The simplex itself takes one thread.
  void set_threads(ThreadLimit threads) { threads_ = threads; }
  ThreadLimit threads() const { return threads_; }

  // A solve from scratch keeps its latest approximate solution here until it is finished.
  ApproximateSolution& approximation() { return approximation_; }
  const ApproximateSolution& approximation() const { return approximation_; }

  const SparseVector<Row>& infeasibility_proof() const;
  const VarVector<double>& unbounded_ray() const { return primal_.ray(); }

  std::int64_t work() const {
    return monitor_.charged_work() + vertex_.work() + dual_.work() + primal_.work();
  }

 private:
  LpStatus run_dual(double cutoff, Distance distance);
  LpStatus confirm_unbounded();
  void take_back_changes(LpStatus status, bool recompute);

  SimplexOptions options_;
  Random random_;
  Vertex vertex_;
  PivotMonitor monitor_;
  DualSimplex dual_;
  PrimalSimplex primal_;
  ApproximateSolution approximation_;
  ThreadLimit threads_;
  bool has_solved_ = false;
  bool primal_ran_last_ = false;
};

}  // namespace lp_solve
