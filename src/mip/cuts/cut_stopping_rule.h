// The stopping rule of the cut loop at the root.
//
// A round's gain is the rise of the LP's bound. The recent gain is that of the last three rounds
// together. The gap runs from the bound to the objective cutoff. The capped gap is at most 30% of
// the bound's magnitude, because a poor incumbent, or none, overstates how far the bound has to
// rise.
//
// The loop stops for one of three reasons:
//
// 1. A round finds no cut.
// 2. The work limit, which root/root_budget.h sets, is reached. Separation may pass that limit in
//    proportion to the share of the capped gap that the recent gain closed.
// 3. The recent gain is at most 3% of the capped gap, and the loop has stalled. It has stalled if
//    several rounds have each added little to its total gain, if the recent gain is tiny, if it has
//    run 60 rounds, or if the last round's LP ended without an optimum.
//
// Once the search has come back from the tree, every loop runs 12 rounds before reason 3 applies,
// because the bound of a degenerate LP may move only after many rounds. The caller also leaves the
// loop for a restart, or when the LP cannot be solved at all.
//
// One rule serves all loops of a search and keeps their bounds, so that a small gain is still seen
// as small after a restart. If cuts were dropped in between, a loop starts below the earlier
// bounds, and its recent gain is at first negative.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cuts/cut_loop.h"

namespace lp_solve {

struct CutWorkLimit {
  std::int64_t work_left = 0;  // negative once the limit is passed
  double full_extension = 0;   // the extra work per unit of the share of the gap that was closed
};

class CutStoppingRule {
 public:
  // Begins a loop at the LP's present bound.
  void start_loop(double bound, bool has_returned_from_tree);
  // Takes a round, and the LP's bound after the fixings that followed it. The stall counter goes by
  // the round's own gain, and the recent gain by these bounds.
  void record_round(const CutRound& round, double bound);

  // Tests reason 2. Ask before a round. `cutoff` is the objective cutoff, or infinity.
  bool is_out_of_work(const CutWorkLimit& limit, double cutoff) const;
  // Tests reasons 1 and 3. Ask after a round has been recorded.
  bool has_converged(double cutoff) const;

  double latest_bound() const { return bounds_.back(); }

 private:
  // Counts the rounds of one loop that added little to its total gain.
  struct StallCounter {
    void record(const CutRound& round);
    bool is_exhausted() const;

    int rounds = 0;
    double total_gain = 0;
    double stalls = 0;
  };

  bool has_recent_gain() const;
  double recent_gain() const;
  double recent_gap_share(double cutoff) const;
  bool is_recent_gain_tiny(double cutoff) const;

  std::vector<double> bounds_;  // at the start of each loop, and after each round

  // These belong to the current loop.
  int rounds_ = 0;
  int min_rounds_ = 0;
  CutRound last_round_;
  StallCounter stall_counter_;
};

}  // namespace lp_solve
