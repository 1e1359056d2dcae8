#include "mip/cuts/implied_bounds.h"

#include "mip/cuts/cleanup.h"

namespace lp_solve {

void separate_implied_bounds(const LpView& lp, std::vector<Cut>& found) {
  for (const Col col : lp.values().indices()) {
    const VarState& state = lp[LpView::var_of(col)];
    for (const double sign : {1.0, -1.0}) {
      const AffineBound& bound = sign > 0 ? state.above : state.below;
      if (bound.distance >= -point_tolerance) continue;
      Cut cut{{{col, sign}, {bound.binary, -sign * bound.slope}},
              sign * bound.constant + cut_error * state.reach};
      if (clean_up(lp.model(), cut)) found.push_back(std::move(cut));
    }
  }
}

}  // namespace lp_solve
