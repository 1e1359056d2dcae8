// Judges rounds of cuts by what they do for the bound, beside the gap that is left. It outlives
// restarts, so that a small gain is still seen as small after one.
#pragma once

#include <vector>

namespace lp_solve {

class CutProgress {
 public:
  // The bound before the first round, and after each.
  void record(double bound) { bounds_.push_back(bound); }

  // The share of the gap that the last few rounds closed; all of it until there have been enough.
  double recent_gain_share(double cutoff) const;
  bool is_closing_fast(double cutoff) const;
  bool has_stalled(double cutoff) const;

  // Whether cuts that have raised the bound from `before` are worth their place in every node's LP,
  // which they make larger by the share `growth`.
  bool are_worth_keeping(double before, double cutoff, double growth) const;

  // Of the gap that there was before.
  static double share_closed(double before, double after, double cutoff);

 private:
  std::vector<double> bounds_;
};

}  // namespace lp_solve
