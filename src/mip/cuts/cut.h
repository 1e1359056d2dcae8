// A cut is an inequality, entries . x <= upper, that every integer solution meets.
#pragma once

#include <vector>

#include "lp_solve/sparse_matrix.h"

namespace lp_solve {

struct Cut {
  std::vector<Entry<Col>> entries;
  double upper = 0;

  int size() const { return static_cast<int>(entries.size()); }
  double violation(const ColVector<double>& values) const {
    double activity = 0;
    for (const auto [col, value] : entries) activity += value * values[col];
    return activity - upper;
  }
};

}  // namespace lp_solve
