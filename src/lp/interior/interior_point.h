// A primal-dual interior point method, with the start, predictor and corrector of Mehrotra (1992)
// and the centrality correctors of Gondzio (1996).
//
// Each finite bound of a variable that is not fixed has a gap and a multiplier, and both stay
// positive. The iterations drive their products to zero, and with them the residuals of
//
//   matrix x = 0,   sign (x - bound) = gap,   cost - matrix' y = the sum of sign * multiplier,
//
// where the sign is 1 for a lower bound and -1 for an upper one. It proves nothing: on an LP with
// no optimum it merely stalls.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "lp/interior/factor_plan.h"
#include "lp/interior/newton_system.h"
#include "lp/simplex/approximate_solution.h"
#include "lp/standard_form.h"
#include "util/stop_condition.h"
#include "util/thread_team.h"

namespace lp_solve {

class InteriorPointMethod {
 public:
  InteriorPointMethod(const StandardForm& lp, FactorPlan plan, ThreadTeam& team);

  // The first call finds the starting point. Returns false if it was stopped.
  bool iterate(const StopCondition& stop);
  // Says whether it has converged or stalled.
  bool is_finished() const;

  // The largest of the relative primal infeasibility, dual infeasibility and gap.
  double error() const { return error_; }
  int iterations() const { return iterations_; }
  // Each variable is either on a bound or has no reduced cost, whichever changes it less.
  ApproximateSolution solution() const;
  std::int64_t work() const { return system_.work() + work_; }

 private:
  // A point, or a step from one.
  struct Iterate {
    PrimalDual xy;
    std::vector<double> gaps;
    std::vector<double> multipliers;
  };
  struct StepLengths {
    double primal = 0;
    double dual = 0;
  };
  struct Norms {
    double primal = 0;
    double dual = 0;
  };

  void list_bounds();
  bool start(const StopCondition& stop);
  void measure();
  bool factorize(const StopCondition& stop);
  void take_step(const StopCondition& stop);
  template <class Change>
  void solve_for(Iterate& step, Change change);
  template <class Change>
  void solve_for_correction(Change change);
  StepLengths correct_centrality(StepLengths lengths, double target, const StopCondition& stop);
  StepLengths add_best_share_of_correction(double least_share, StepLengths lengths);
  StepLengths refine(StepLengths lengths);
  void add_multiples(StepLengths factors, const Iterate& from, Iterate& to);
  template <std::size_t Count>
  std::array<StepLengths, Count> longest_lengths(const Iterate& correction,
                                                 std::array<double, Count> shares);
  double mean_product_after(StepLengths lengths);
  Norms subtract_left_sides(const Iterate& iterate, PrimalDual& sides);

  // These call `job(bound)` or `job(bound, var)` for each bound, on the team. The second gives both
  // bounds of a variable to one thread.
  template <class Job>
  void for_bounds(Job job);
  template <class Job>
  void for_bounds_by_var(Job job);
  int bound_count() const { return static_cast<int>(signs_.size()); }

  const StandardForm& lp_;
  ThreadTeam& team_;
  NewtonSystem system_;
  int most_correctors_;

  // The bounds, in the order of their variables.
  std::vector<int> first_bound_;  // of each variable
  std::vector<int> var_of_bound_;
  std::vector<double> signs_;
  std::vector<double> bounds_;
  std::vector<Var> free_vars_;
  std::vector<Var> fixed_vars_;
  std::vector<double> fixed_activities_;  // of the fixed structural variables, by row

  Iterate point_;
  Iterate step_;
  Iterate correction_;
  PrimalDual residuals_;
  std::vector<double> gap_residuals_;
  std::vector<double> inverse_gaps_;
  std::vector<double> inverse_multipliers_;
  std::vector<double> weights_;

  Norms scales_;
  Norms infeasibility_;
  double mean_product_ = 0;
  double error_ = infinity;

  int iterations_ = -1;
  int next_accuracy_check_ = 0;
  Norms least_infeasibility_{infinity, infinity};
  double least_gap_ = infinity;
  int last_gain_ = 0;  // the iteration that last lowered one of these well
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
