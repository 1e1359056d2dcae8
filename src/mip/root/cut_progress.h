// Judges rounds of cuts by what they do for the bound, beside the gap that is left. It outlives
// restarts, so that a small gain is still seen as small after one.
#pragma once

#include <vector>

namespace lp_solve {

class CutProgress {
 public:
  // The bound before the first round, and after each.
  void record(double bound) { bounds_.push_back(bound); }

  bool is_closing_fast(double cutoff) const;
  bool has_stalled(double cutoff) const;

  // Whether cuts that have raised the bound from `before` are worth their place in every node's LP,
  // which they make larger by the share `growth`.
  bool are_worth_keeping(double before, double cutoff, double growth) const;

  // Whether the bound has closed so much of the gap that the search should start over.
  static bool is_a_leap(double before, double after, double cutoff);

 private:
  double recent_gain_share(double cutoff) const;

  std::vector<double> bounds_;
};

}  // namespace lp_solve
