// A cover is a set of binaries whose weights together exceed a knapsack's capacity. Its cut says
// that not all of them are 1, and is lifted to take in the other binaries.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cuts/mixed_knapsack.h"

namespace lp_solve {

class CoverLifter {
 public:
  // Rewrites the knapsack into a violated cut, or returns false.
  bool cut(MixedKnapsack& knapsack);

  std::int64_t work() const { return work_; }

 private:
  bool choose_cover(MixedKnapsack& knapsack);
  bool lift_in_sequence(MixedKnapsack& knapsack);
  bool lift_mixed(MixedKnapsack& knapsack);

  // The integer terms are ordered: the cover, the others that are not zero at the point, the rest.
  int cover_size_ = 0;
  int active_count_ = 0;
  double excess_ = 0;  // of the cover's weight over the capacity
  std::vector<double> table_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
