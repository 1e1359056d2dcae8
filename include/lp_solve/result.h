// What a solve found. A solution in a Result has passed the check against the model as it was
// given, its integers are exact, round-off is 0, and every value and dual is in the model's own
// sense.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lp_solve/basis.h"
#include "lp_solve/exact.h"
#include "lp_solve/observer.h"
#include "lp_solve/problem.h"

namespace lp_solve {

enum class Status {
  optimal,
  suboptimal,   // stopped early, with a solution
  infeasible,   // or nothing is as good as the objective limit
  unbounded,    // and known to be feasible
  failed,       // no answer passed the final check
  interrupted,  // with no solution
  timed_out,    // with no solution, at the limit on time, work or nodes
};

// Why a solve ended before it had proved all that was asked for.
enum class StopReason {
  none,
  interrupt,
  time_limit,
  work_limit,
  node_limit,
  first_solution,
  objective_target,
  gap,
  numerical_trouble,
};

struct Interval {
  double from = -infinity;
  double till = infinity;
};

// How far each quantity may move, alone, while the basis stays optimal. A bound that is not active
// has no limits, and an active one is not held back by the opposite bound.
struct Ranging {
  RowVector<Interval> right_hand_sides;
  ColVector<Interval> active_bounds;
  ColVector<Interval> costs;
  // The value that a nonbasic column at zero takes once its cost passes its limit. It is -infinity
  // for any other column, and for one that nothing would stop.
  ColVector<double> entering_values;
};

// How the basic variables depend on the nonbasic ones.
struct Tableau {
  std::vector<Variable> basic;     // one for each row; a basic row stands in its own place
  std::vector<Variable> nonbasic;  // rows, then columns
  // rates[j][i] is the change in basic[i] as nonbasic[j] rises by 1.
  std::vector<std::vector<double>> rates;
};

struct ScaleFactors {
  double objective = 1;
  RowVector<double> rows;
  ColVector<double> cols;
};

struct Statistics {
  std::int64_t pivots = 0;
  std::int64_t nodes = 0;
  int max_depth = 0;
  std::int64_t work = 0;  // counted operations: the same on every run and machine
};

struct Result {
  Status status = Status::failed;
  double objective = 0;
  double best_bound = 0;  // no solution is better than this
  ColVector<double> values;
  RowVector<double> activities;

  // For an integer model these describe the LP with the integers fixed at their values.
  RowVector<double> duals;
  ColVector<double> reduced_costs;
  Basis basis;
  Ranging ranging;
  Tableau tableau;

  ScaleFactors scale_factors;
  Statistics statistics;

  StopReason stop_reason = StopReason::none;
  // The values of the model's later objectives. Every other field speaks of the first objective.
  // If a later one is unbounded, `unbounded_rank` is its number, counting the first as 0.
  std::vector<double> later_objectives;
  int unbounded_rank = 0;
  // The other solutions that Options::solution_count asks for, best first.
  std::vector<Result> next_best;

  std::optional<ExactValues> exact;  // under Options::exact, whatever the status
  bool is_certified = false;         // whether Options::certificate has been given a whole proof

  bool has_solution() const { return status == Status::optimal || status == Status::suboptimal; }
};

}  // namespace lp_solve
