// The long steps of a solve heed a stop, and leave a state from which the solve can go on.

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <vector>

#include "lp/certificates.h"
#include "lp/driver.h"
#include "lp/first_order/first_order.h"
#include "lp/scaling.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

// The first columns are basic, one for each row.
Basis structural_basis(const Problem& problem) {
  Basis basis;
  basis.cols.assign(problem.row_count(), BasisStatus::basic);
  basis.cols.resize(problem.col_count(), BasisStatus::at_lower);
  basis.rows.assign(problem.row_count(), BasisStatus::at_lower);
  return basis;
}

int basic_column_count(const Simplex& simplex) {
  return static_cast<int>(std::ranges::count(simplex.basis().cols, BasisStatus::basic));
}

// The sparse basis is stopped in the Markowitz kernel, and the other in the dense one.
TEST(Stop, CutsALongFactorizationShortAndTheSolveCanGoOn) {
  for (const ProblemShape shape : {ProblemShape{.rows = 500, .cols = 510, .density = 0.03},
                                   ProblemShape{.rows = 200, .cols = 210, .density = 0.9}}) {
    Random random(1);
    const Problem problem = random_problem(random, shape);
    std::atomic<bool> interrupt = true;
    Simplex simplex(problem, {}, 0, {infinity, &interrupt});
    simplex.set_basis(structural_basis(problem));
    EXPECT_EQ(solve_lp(simplex), LpStatus::stopped);
    EXPECT_LT(basic_column_count(simplex), shape.rows * 3 / 4);

    interrupt = false;
    EXPECT_TRUE(is_certified(problem, simplex, solve_lp(simplex)));
  }
}

TEST(Stop, SparesTheBasisOutsideASolve) {
  Random random(1);
  const Problem problem = random_problem(random, {.rows = 200, .cols = 210, .density = 0.9});
  const std::atomic<bool> interrupt = true;
  Simplex simplex(problem, {}, 0, {infinity, &interrupt});
  simplex.set_basis(structural_basis(problem));
  std::vector<Entry<Row>> multipliers;
  simplex.inverse_row(Position{0}, multipliers);
  EXPECT_EQ(basic_column_count(simplex), problem.row_count());
}

TEST(Stop, EndsTheFirstOrderMethodWhichReportsAsItGoes) {
  struct StopAtThirdReport : Observer {
    void on_progress(const ProgressEvent& /*event*/) override { interrupt = ++reports >= 3; }
    int reports = 0;
    std::atomic<bool> interrupt = false;
  } observer;
  PivotMonitor monitor({infinity, &observer.interrupt});
  monitor.set_observer(&observer);

  Random random(1);
  const Problem problem = random_problem(random, {.rows = 25, .cols = 40, .boxed = true});
  const StandardForm lp(problem, choose_scale_factors(problem, {}));
  ThreadTeam team;
  FirstOrderMethod(lp, team).run(0, 100'000, monitor);
  EXPECT_EQ(observer.reports, 3);
}

}  // namespace
}  // namespace lp_solve
