// An approximate solution from matrix-vector products alone: the primal-dual hybrid gradient method
// (Chambolle and Pock 2011) with the scaling, restarts and step balancing of Applegate et al.
// (2021), and reflected Halpern averaging (Lu and Yang 2024). Degeneracy and dense factors do not
// slow it.
#pragma once

#include <cstdint>
#include <vector>

#include "linalg/sliced_matrix.h"
#include "lp/simplex/approximate_solution.h"
#include "lp/simplex/pivot_monitor.h"
#include "lp/standard_form.h"
#include "util/thread_team.h"

namespace lp_solve {

class FirstOrderMethod {
 public:
  FirstOrderMethod(const StandardForm& lp, ThreadTeam& team);

  // Goes on until the error is below `accuracy`, or it has taken `step_limit` steps in all.
  // It charges its work to the monitor as it goes. After a stop there is no solution to ask for.
  void run(double accuracy, int step_limit, PivotMonitor& monitor);

  // The largest of the relative primal infeasibility, dual infeasibility and gap.
  double error() const { return error_; }
  int steps() const { return steps_; }
  ApproximateSolution solution() const;
  std::int64_t work() const { return (steps_ + setup_steps) * lp_.work_per_pass(); }

 private:
  static constexpr int setup_steps = 60;  // what scaling and laying out the matrix cost

  // The primal side holds the structural values, and the dual side the rows' duals. The bounds are
  // those of the values, and of the rows' activities.
  struct Side {
    SlicedMatrix lines;
    std::vector<double> scale;
    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<double> current;
    std::vector<double> anchor;    // where the last restart began
    std::vector<double> stepped;   // the last point after one plain step
    std::vector<double> products;  // of the lines with a point of the other side

    int size() const { return static_cast<int>(scale.size()); }
    void multiply(const std::vector<double>& point, ThreadTeam& team) {
      lines.multiply(point.data(), products.data(), team);
    }
  };

  void scale_matrix();
  void step();
  double step_and_measure();
  void restart();
  double measure_error();

  const StandardForm& lp_;
  ThreadTeam& team_;
  Side primal_;
  Side dual_;
  std::vector<double> cost_;
  std::vector<double> reflected_;
  double balance_ = 1;  // the dual step length, and one over the primal
  int steps_ = 0;
  std::int64_t charged_work_ = 0;
  int steps_since_restart_ = 0;
  double residual_at_restart_ = infinity;
  double last_residual_ = infinity;
  double imbalance_ = 1;  // the primal error over the dual one
  double error_ = infinity;
};

}  // namespace lp_solve
