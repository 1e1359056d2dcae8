// Loops over dense vectors, shared among a team of threads. No result depends on their number.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "util/thread_team.h"

namespace lp_solve {

// Returns the largest of `size(k)`, or zero.
template <class Size>
double largest_of(int count, ThreadTeam& team, Size size) {
  const auto largest_in = [&](int first, int end) {
    double largest = 0;
#pragma omp simd reduction(max : largest)
    for (int k = first; k < end; ++k) {
      const double next = size(k);
      largest = largest > next ? largest : next;
    }
    return largest;
  };
  return team.fold_ranges(count, count, 0.0, largest_in,
                          [](double a, double b) { return std::max(a, b); });
}

inline double largest_magnitude(const std::vector<double>& values, ThreadTeam& team) {
  return largest_of(static_cast<int>(values.size()), team,
                    [&](int k) { return std::abs(values[k]); });
}

template <class Value>
void assign_each(std::vector<double>& values, ThreadTeam& team, Value value) {
  const int count = static_cast<int>(values.size());
  team.for_ranges(count, count, [&values, value](int first, int end) {
#pragma omp simd
    for (int k = first; k < end; ++k) values[k] = value(k);
  });
}

inline void add_multiple(double factor, const std::vector<double>& step,
                         std::vector<double>& values, ThreadTeam& team) {
  if (factor != 0)
    assign_each(values, team, [&, factor](int k) { return values[k] + factor * step[k]; });
}

}  // namespace lp_solve
