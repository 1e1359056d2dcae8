// A cut is an inequality, entries . x <= upper, that every integer solution meets.
#pragma once

#include <cmath>
#include <vector>

#include "lp_solve/sparse_matrix.h"

namespace lp_solve {

// A cut must pass the point by this distance. Weaker ones drown in the LP's tolerances.
constexpr double min_efficacy = 1e-5;

struct Cut {
  std::vector<Entry<Col>> entries;
  double upper = 0;

  int size() const { return static_cast<int>(entries.size()); }

  double violation(const ColVector<double>& values) const {
    double activity = 0;
    for (const auto [col, value] : entries) activity += value * values[col];
    return activity - upper;
  }

  double norm() const {
    double sum = 0;
    for (const auto [col, value] : entries) sum += value * value;
    return std::sqrt(sum);
  }

  // The distance by which the point lies beyond a cut that has entries.
  double efficacy(const ColVector<double>& values) const { return violation(values) / norm(); }
};

}  // namespace lp_solve
