// Complemented mixed-integer rounding (Marchand and Wolsey 2001). The knapsack is divided by a
// number and rounded; the divisor, and the bounds that the integers are measured from, are searched
// for the deepest cut.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cuts/mixed_knapsack.h"

namespace lp_solve {

class MirRounder {
 public:
  // Rewrites the knapsack into a violated cut, or returns false.
  bool round(MixedKnapsack& knapsack);

  std::int64_t work() const { return work_; }

 private:
  void prepare(MixedKnapsack& knapsack);
  double efficacy(const MixedKnapsack& knapsack, double divisor, double to_beat);

  // The integer terms that are not zero at the point come first, and only they decide violation.
  int active_count_ = 0;
  double heaviest_ = 0;
  double continuous_activity_ = 0;
  double continuous_squares_ = 0;
  std::vector<double> divisors_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
