// A part of some work on a list of candidates. All the slices rank the same candidates in the same
// order, and deal them out in turn, so that together they try each once.
#pragma once

#include <cstddef>
#include <vector>

namespace lp_solve {

struct Slice {
  template <class Candidate>
  std::vector<Candidate> of(const std::vector<Candidate>& candidates) const {
    std::vector<Candidate> own;
    for (std::size_t k = index; k < candidates.size(); k += count) own.push_back(candidates[k]);
    return own;
  }

  int index = 0;
  int count = 1;
};

}  // namespace lp_solve
