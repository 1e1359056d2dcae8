// The stopping rule of the cut loop at the root.
//
// A round's gain is the rise of the LP's bound. The recent gain is that of the loop's last three
// rounds together. The gap runs from the bound to the objective cutoff. A poor incumbent, or none,
// overstates how far the bound has to rise. So the capped gap is at most 30% of the bound's
// magnitude, and the likely gap is at most what all cuts have gained so far.
//
// The loop stops for one of three reasons:
//
// 1. A round finds no cut.
// 2. The work limit is reached, and the rounds no longer pay. They pay while they would close the
//    likely gap, at their recent pace, within a horizon of work. root/root_budget.h sets both.
// 3. The recent gain is at most 3% of the capped gap, and the loop has stalled. It has stalled if
//    several rounds have each added little to its total gain, if the recent gain is tiny, if it has
//    run 60 rounds, or if the last round's LP ended without an optimum.
//
// A loop runs 3 rounds before reason 3 applies, and a patient one 12, because the bound of a
// degenerate LP may move only after many rounds. The caller also leaves the loop for a restart, or
// when the LP cannot be solved at all.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "mip/cuts/cut_loop.h"

namespace lp_solve {

struct CutWorkLimit {
  std::int64_t work_left = 0;  // negative once the limit is passed
  std::int64_t horizon = 0;    // with 0, no round pays
};

// One rule serves all loops of a search, so that a small gain is still seen as small after a
// restart.
class CutStoppingRule {
 public:
  // Begins a loop at the LP's present bound.
  void start_loop(double bound, bool is_patient);

  // Takes a round, its work, and the LP's bound after the fixings that followed it. The stall
  // counter goes by the round's own gain, and the recent gain by these bounds.
  void record_round(const CutRound& round, std::int64_t work, double bound);

  // Tests reason 2. Ask before a round. `cutoff` is the objective cutoff, or infinity.
  bool is_out_of_work(const CutWorkLimit& limit, double cutoff) const;
  // Tests reasons 1 and 3. Ask after a round has been recorded.
  bool has_converged(double cutoff) const;

  int rounds() const { return static_cast<int>(marks_.size()) - 1; }  // of this loop
  std::int64_t last_round_work() const { return marks_.back().work - marks_[rounds() - 1].work; }
  double latest_bound() const { return marks_.back().bound; }

 private:
  // Counts the rounds of one loop that added little to its total gain.
  struct StallCounter {
    void record(const CutRound& round);
    bool is_exhausted() const;

    int rounds = 0;
    double total_gain = 0;
    double stalls = 0;
  };

  // Where the loop stood at its start, or after a round.
  struct Mark {
    double bound;
    std::int64_t work;
  };

  const Mark& recent_start() const;
  double recent_gain() const { return latest_bound() - recent_start().bound; }
  double likely_gap(double cutoff) const;

  std::optional<double> first_bound_;  // before any cut

  // These belong to the current loop.
  std::vector<Mark> marks_;
  int min_rounds_ = 0;
  CutRound last_round_;
  StallCounter stall_counter_;
};

}  // namespace lp_solve
