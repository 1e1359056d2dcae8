#include "mip/tree/tree_size_estimator.h"

#include <algorithm>

#include "lp_solve/problem.h"

namespace lp_solve {

void TreeSizeEstimator::record(const Reading& reading) {
  constexpr int readings_per_doubling = 8;
  latest_ = reading;
  if (readings_.empty() ||
      reading.work > readings_.back().work + readings_.back().work / readings_per_doubling) {
    readings_.push_back(reading);
  }
  while (readings_.size() > 1 && readings_[1].work <= reading.work / 2) readings_.pop_front();
}

double TreeSizeEstimator::progress(double cutoff) const {
  if (readings_.empty()) return 0;
  const Reading& earlier = readings_.front();
  // Work out how many more stretches like the latest one it would take to close all nodes, and to
  // close the gap. The smaller number counts.
  const double closed = earlier.open_share - latest_.open_share;
  const double by_nodes = closed > 0 ? latest_.open_share / closed : infinity;
  const double rise = latest_.bound - earlier.bound;
  const double rises = rise > 0 && rise < infinity ? (cutoff - latest_.bound) / rise : infinity;
  const double by_gap = rises * (1 + rises);  // a tree grows much faster than its bound rises

  const double stretches = std::max(std::min(by_nodes, by_gap), 0.0);
  if (stretches == infinity) return 0;
  const auto done = static_cast<double>(latest_.work);
  return done / (done + stretches * static_cast<double>(latest_.work - earlier.work) + 1);
}

}  // namespace lp_solve
