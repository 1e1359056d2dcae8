#include "mip/relaxation/reduced_cost_fixing.h"

#include <cmath>

#include "util/integrality.h"

namespace lp_solve {
namespace {

// Smaller reduced costs are ignored, since they may be no more than the LP's tolerance.
constexpr double min_reduced_cost = 1e-6;
constexpr double reduced_cost_error = 1e-7;
constexpr int max_lp_records = 8;  // of the first LP and the latest ones

}  // namespace

std::optional<NonbasicBound> nonbasic_bound(const Simplex& lp, Col col) {
  const double reduced_cost = lp.reduced_cost(col);
  if (std::abs(reduced_cost) < min_reduced_cost) return std::nullopt;
  const BasisStatus status = lp.status(col);
  if (reduced_cost > 0 && status == BasisStatus::at_lower) {
    return NonbasicBound{at_least(col, nearest_integer(lp.lower(col))), reduced_cost};
  }
  if (reduced_cost < 0 && status == BasisStatus::at_upper) {
    return NonbasicBound{at_most(col, nearest_integer(lp.upper(col))), -reduced_cost};
  }
  return std::nullopt;
}

Bound implied_opposite_bound(const NonbasicBound& nonbasic, double room) {
  const double steps = std::floor(room / (nonbasic.reduced_cost - reduced_cost_error) + 1e-6);
  return {opposite(nonbasic.bound.column), -(nonbasic.bound.value + steps)};
}

void RootReducedCosts::record(const Simplex& lp, const Formulation& formulation) {
  if (!records_.empty() && lp.objective() == records_.back().objective) records_.pop_back();
  if (std::ssize(records_) == max_lp_records) records_.erase(records_.begin() + 1);
  Record& record = records_.emplace_back(Record{lp.objective(), {}});
  for (const Col col : formulation.integer_cols) {
    if (lp.lower(col) == lp.upper(col)) continue;
    if (const auto nonbasic = nonbasic_bound(lp, col)) record.nonbasics.push_back(*nonbasic);
  }
}

std::vector<Bound> RootReducedCosts::bounds_for(double cutoff) const {
  std::vector<Bound> bounds;
  if (cutoff == infinity) return bounds;
  for (const auto& [objective, nonbasics] : records_) {
    for (const NonbasicBound& nonbasic : nonbasics) {
      bounds.push_back(implied_opposite_bound(nonbasic, cutoff - objective));
    }
  }
  return bounds;
}

}  // namespace lp_solve
