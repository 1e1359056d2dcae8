// The cuts that are known but not in the LP. No two have the same left side. A cut that is passed
// over in many selections in a row is forgotten.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "mip/cuts/cut.h"

namespace lp_solve {

struct SelectionLimits {
  int cuts;
  std::int64_t nonzeros;
};

class CutPool {
 public:
  // Of two cuts with the same left side, the tighter stays.
  void add(Cut cut);

  // Removes and returns violated cuts that are deep, sparse and not nearly parallel to each other.
  std::vector<Cut> select(const ColVector<double>& values, const SelectionLimits& limits);

  int size() const { return static_cast<int>(members_.size()); }
  std::int64_t work() const { return work_; }

 private:
  struct Member {
    Cut cut;
    double norm;
    std::uint64_t hash;
    int age = 0;
  };

  std::vector<Entry<int>> ranked_violated(const ColVector<double>& values);
  void forget_old();

  std::vector<Member> members_;
  std::unordered_map<std::uint64_t, int> places_;  // by hash; never iterated
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
