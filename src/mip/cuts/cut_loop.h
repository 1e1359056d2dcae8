// Rounds of separation at the root. Every cut is derived from global bounds, so it holds in the
// whole tree. Cuts that leave the LP wait in a pool. The rule for when to stop is in
// cut_stopping_rule.h.
#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "mip/cuts/cut_pool.h"
#include "mip/cuts/cut_rows.h"
#include "mip/cuts/separators.h"

namespace lp_solve {

// A change of the objective that is no larger than this is round-off.
inline double objective_noise(double objective) { return 1e-8 * (1 + std::abs(objective)); }

struct CutRound {
  LpStatus status = LpStatus::optimal;
  int added = 0;
  // These are set if cuts were added and the LP is optimal with them.
  double objective = 0;
  double gain = 0;
};

class CutLoop {
 public:
  CutLoop(const Problem& problem, Simplex& lp, CutRows& rows, CutOptions options,
          const StopCondition& stop = {}, JobRunner run_jobs = {});

  // Begins a series of rounds, whose gain remove_weak_cuts() will go by.
  void start_series();
  // Separates the LP's optimum, swaps idle cuts for new ones, and solves again. The LP must be
  // optimal. The more work the search has taken so far, the more the round may take.
  CutRound round(const CutSources& sources, const LpLimits& limits = {},
                 std::int64_t search_work = 0);
  // Ends a series. Removes the cuts that do not bind, and the long ones that do too little for the
  // bound to be worth their cost at every node. The LP must be optimal, and ends optimal.
  void remove_weak_cuts(double gap = infinity);

  // Returns the counted work, apart from that of the LP.
  std::int64_t work() const { return work_ + separators_.work() + pool_.work(); }

 private:
  void reward_separators(int added);
  void remove_idle_cuts();
  bool try_without_longest_cuts(double least_objective, std::int64_t work_limit);
  void return_to_pool(const RowVector<bool>& removed);

  const Problem& problem_;
  Simplex& lp_;
  CutRows& rows_;
  StopCondition stop_;
  Separators separators_;
  CutPool pool_;
  ColVector<double> values_;
  std::int64_t lp_work_of_series_ = 0;
  std::int64_t work_ = 0;

  // These are the gains of the current series.
  double gain_ = 0;
  double late_gain_ = 0;  // each round counts half as much as the next
};

}  // namespace lp_solve
