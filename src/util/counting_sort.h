// A stable sort by small whole keys, in linear time (Seward 1954).
#pragma once

#include <numeric>
#include <span>
#include <vector>

namespace lp_solve {

// Writes the items to `sorted`, which must be as long. Each key is below `starts.size() - 1`.
// `starts` is working space, and must hold zeros.
template <typename Items, typename KeyOf>
void counting_sort(const Items& items, const KeyOf& key_of, std::span<int> starts,
                   std::vector<int>& sorted) {
  for (const int item : items) ++starts[key_of(item) + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (const int item : items) sorted[starts[key_of(item)]++] = item;
}

}  // namespace lp_solve
