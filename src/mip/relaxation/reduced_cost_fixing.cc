#include "mip/relaxation/reduced_cost_fixing.h"

#include <cmath>
#include <utility>

#include "model/bounds.h"
#include "model/tolerances.h"

namespace lp_solve {
namespace {

constexpr int max_lp_records = 8;  // of the first LP and the latest ones

}  // namespace

Bound implied_opposite_bound(const NonbasicBound& nonbasic, double room) {
  const double steps =
      std::floor(room / nonbasic.reduced_cost * (1 + term_error) + integrality_margin);
  return {opposite(nonbasic.bound.column), -(nonbasic.bound.value + steps)};
}

void RootReducedCosts::record(double bound, std::vector<NonbasicBound> nonbasics) {
  if (bound == -infinity) return;
  if (!records_.empty() && bound == records_.back().bound) records_.pop_back();
  if (std::ssize(records_) == max_lp_records) records_.erase(records_.begin() + 1);
  records_.push_back({bound, std::move(nonbasics)});
}

std::vector<Bound> RootReducedCosts::bounds_for(double cutoff) const {
  std::vector<Bound> bounds;
  if (cutoff == infinity) return bounds;
  for (const auto& [bound, nonbasics] : records_) {
    for (const NonbasicBound& nonbasic : nonbasics) {
      bounds.push_back(implied_opposite_bound(nonbasic, cutoff - bound));
    }
  }
  return bounds;
}

}  // namespace lp_solve
