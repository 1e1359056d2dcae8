// Measures a rise of the bound against the gap between the bound and the objective cutoff.
#pragma once

#include <algorithm>
#include <cmath>

namespace lp_solve {

// Returns the gap, but at most 30% of the bound. A poor incumbent, or none, overstates how far the
// bound has to rise.
inline double capped_gap(double bound, double cutoff) {
  constexpr double max_gap_share = 0.3;
  return std::min(cutoff - bound, max_gap_share * std::max(std::abs(bound), 1e-3));
}

inline double gap_share_closed(double bound_before, double bound_after, double cutoff) {
  return (bound_after - bound_before) / capped_gap(bound_before, cutoff);
}

}  // namespace lp_solve
