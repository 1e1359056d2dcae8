// A set of indices with constant-time change and random choice.
#pragma once

#include <vector>

#include "lp_solve/index.h"
#include "util/random.h"

namespace lp_solve {

template <class Index>
class SampledSet {
 public:
  explicit SampledSet(int universe) : places_(universe, -1) {}

  const std::vector<Index>& members() const { return members_; }
  int size() const { return static_cast<int>(members_.size()); }
  bool empty() const { return members_.empty(); }
  Index sample(Random& random) const { return members_[random.below(size())]; }

  void set(Index index, bool is_member) {
    const int place = places_[index];
    if (is_member == (place >= 0)) return;
    if (is_member) {
      places_[index] = size();
      members_.push_back(index);
      return;
    }
    members_[place] = members_.back();
    places_[members_.back()] = place;
    members_.pop_back();
    places_[index] = -1;
  }

 private:
  std::vector<Index> members_;
  IndexedVector<Index, int> places_;
};

}  // namespace lp_solve
