// Estimates how much of a tree search is done, from how fast it has lately been closing nodes and
// closing the gap. It goes by the pace and not by the share that is closed, because a lopsided tree
// closes its small side at once, and then nothing for hours.
#pragma once

#include <cstdint>
#include <deque>

namespace lp_solve {

class TreeSizeEstimator {
 public:
  struct Reading {
    std::int64_t work;  // that the tree has taken
    double open_share;  // of a full binary tree
    double bound;
  };

  void record(const Reading& reading);
  // Returns the work so far as a share of the likely total.
  double progress(double cutoff) const;

 private:
  std::deque<Reading> readings_;  // from about half of the work so far
  Reading latest_{};
};

}  // namespace lp_solve
