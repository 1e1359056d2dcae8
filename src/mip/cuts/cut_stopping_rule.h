// The stopping rule of the cut loop at the root. A round's gain is the rise of the LP's bound, and
// the recent gain is that of the last three rounds together. The loop stops for one of three
// reasons:
//
//   1. A round finds no cut.
//   2. The work limit is reached. Separation may pass that limit in proportion to the share of the
//      gap that the recent gain closed.
//   3. The loop has stalled, and the recent gain is at most 3% of the gap. It has stalled if
//   several
//      rounds have each added little to its total gain, or if the recent gain is tiny. A loop that
//      the tree has sent the search back to runs 12 rounds before it may stop for this reason,
//      because the bound of a degenerate LP may move only after many rounds.
//
// The caller also leaves the loop when the LP has no optimum, or for a restart. One rule serves all
// loops of a search and keeps their bounds, so a small gain is still seen as small after a restart.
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
  void start_loop(double bound, bool is_return_from_tree);
  // Takes a round, and the LP's bound after the fixings that followed it.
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
