#include "mip/relaxation/reduced_cost_fixing.h"

#include <cmath>

#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr double least_price = 1e-6;  // smaller reduced costs may be the LP's tolerance at work
constexpr double price_error = 1e-7;
constexpr int most_price_records = 8;  // of the first LP and the latest ones

}  // namespace

std::optional<PricedBound> priced_bound(const Simplex& lp, Col col) {
  const double reduced_cost = lp.reduced_cost(col);
  if (std::abs(reduced_cost) < least_price) return std::nullopt;
  const BasisStatus status = lp.status(col);
  if (reduced_cost > 0 && status == BasisStatus::at_lower) {
    return PricedBound{at_least(col, nearest_whole(lp.lower(col))), reduced_cost};
  }
  if (reduced_cost < 0 && status == BasisStatus::at_upper) {
    return PricedBound{at_most(col, nearest_whole(lp.upper(col))), -reduced_cost};
  }
  return std::nullopt;
}

Bound affordable_bound(const PricedBound& priced, double room) {
  const double steps = std::floor(room / (priced.price - price_error) + 1e-6);
  return {opposite(priced.bound.column), -(priced.bound.value + steps)};
}

void RootPrices::record(const Simplex& lp, const Formulation& formulation) {
  if (!records_.empty() && lp.objective() == records_.back().objective) records_.pop_back();
  if (std::ssize(records_) == most_price_records) records_.erase(records_.begin() + 1);
  Record& record = records_.emplace_back(Record{lp.objective(), {}});
  for (const Col col : formulation.integer_cols) {
    if (lp.lower(col) == lp.upper(col)) continue;
    if (const auto priced = priced_bound(lp, col)) record.prices.push_back(*priced);
  }
}

std::vector<Bound> RootPrices::bounds_for(double cutoff) const {
  std::vector<Bound> bounds;
  if (cutoff == infinity) return bounds;
  for (const auto& [objective, prices] : records_) {
    for (const PricedBound& priced : prices) {
      bounds.push_back(affordable_bound(priced, cutoff - objective));
    }
  }
  return bounds;
}

}  // namespace lp_solve
