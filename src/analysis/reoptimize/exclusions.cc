#include "analysis/reoptimize/exclusions.h"

#include <utility>

#include "util/enclosure.h"

namespace lp_solve {

Exclusions::Exclusions(const Problem& problem, std::vector<Col> integer_cols)
    : extension_(problem), integer_cols_(std::move(integer_cols)) {}

void Exclusions::exclude(const ColVector<double>& values) {
  Terms distance;
  Enclosure least(1);
  for (const Col col : integer_cols_) {
    const Bounds bounds = extension_.bounds_of(col);
    const double value = values[col];
    if (bounds.is_point()) continue;
    if (value == bounds.lower || value == bounds.upper) {
      const double sign = value == bounds.lower ? 1 : -1;
      distance.push_back({col, sign});
      least += Enclosure(sign * value);
    } else {
      for (const Side side : both_sides) {
        distance.push_back({binary_for_passing(col, value, side), 1});
      }
    }
  }
  extension_.add_row(distance, {least.lower(), infinity});
}

Col Exclusions::binary_for_passing(Col col, double value, Side side) {
  const auto [place, is_new] = binaries_.try_emplace({col, value, side}, no_col);
  if (is_new) {
    place->second = extension_.add_binary();
    extension_.add_implication(place->second, true, {{col, 1}},
                               Bounds::between(value + sign_of(side), no_bound(side)));
  }
  return place->second;
}

}  // namespace lp_solve
