// A cut is an inequality, entries . x <= upper, that every integer solution meets.
#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "lp_solve/sparse_matrix.h"
#include "mip/cliques/literal.h"

namespace lp_solve {

// A cut must pass the point by this distance. Weaker ones drown in the LP's tolerances.
constexpr double min_efficacy = 1e-5;

enum Separator : std::int32_t {
  by_implied_bounds,
  by_cliques,
  by_aggregation,
  by_cut_sets,
  by_gomory,
  by_zero_half,
  by_flow_paths,
  by_multi_commodity,
};
constexpr int separator_count = by_multi_commodity + 1;

struct Cut {
  std::vector<Entry<Col>> entries;
  double upper = 0;
  Separator origin{};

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

  // Returns the distance by which the point lies beyond the cut, which must have entries.
  double efficacy(const ColVector<double>& values) const { return violation(values) / norm(); }
};

inline Cut cut_of_clique(const std::vector<Literal>& clique) {
  Cut cut{{}, 1};
  for (const Literal literal : clique) {
    cut.entries.push_back({col_of(literal), value_of(literal) ? 1.0 : -1.0});
    if (!value_of(literal)) cut.upper -= 1;
  }
  return cut;
}

}  // namespace lp_solve
