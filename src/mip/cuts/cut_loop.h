// Rounds of separation at the root. Every cut is derived from global bounds, so it holds in the
// whole tree. Those that leave the LP wait in a pool.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cuts/cut_pool.h"
#include "mip/cuts/cut_rows.h"
#include "mip/cuts/separators.h"

namespace lp_solve {

struct CutRound {
  LpStatus status = LpStatus::optimal;
  int added = 0;
  bool worth_another = false;  // false once the rounds stall, or the LP is not optimal
};

class CutLoop {
 public:
  CutLoop(const Problem& problem, Simplex& lp, CutRows& rows, CutOptions options,
          const StopCondition& stop = {}, JobRunner run_jobs = {});

  // Forgets the stalls so far. Call it before a series of rounds.
  void start_series();
  // The LP must be optimal. Separates its solution, swaps idle cuts for new ones, and solves again.
  CutRound round(const CutSources& sources, const LpLimits& limits = {});
  // Ends a series. Removes the cuts that do not bind, and the long ones that do too little for the
  // bound to be worth their cost at every node. The LP must be optimal, and ends optimal.
  void remove_weak_cuts(double gap = infinity);

  // Without the LP's.
  std::int64_t work() const { return work_ + separators_.work() + pool_.work(); }

 private:
  void reward_separators(int added);
  void remove_idle_cuts();
  bool try_without_longest_cuts(double least_objective);
  void return_to_pool(const RowVector<bool>& removed);
  bool note_progress(double before, double after);

  const Problem& problem_;
  Simplex& lp_;
  CutRows& rows_;
  StopCondition stop_;
  Separators separators_;
  CutPool pool_;
  ColVector<double> values_;
  std::int64_t work_ = 0;

  // The current series.
  int rounds_ = 0;
  double stalls_ = 0;
  double gain_ = 0;
  double late_gain_ = 0;  // each round counts half as much as the next
};

}  // namespace lp_solve
