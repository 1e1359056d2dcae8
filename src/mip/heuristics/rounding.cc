#include "mip/heuristics/rounding.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "model/tolerances.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr std::int64_t completion_pivots = 5000;

double preferred_value(double value, RoundingRule rule, Locks locks) {
  if (rule == RoundingRule::simple && distance_to_integer(value) > integrality_margin) {
    if (locks.down == 0 && locks.up > 0) return std::floor(value);
    if (locks.up == 0 && locks.down > 0) return std::ceil(value);
  }
  return nearest_integer(value);
}

// Puts raised columns first, as they imply the most. Those at their lower bound come last, so that
// propagation may still raise them.
std::vector<Col> rounding_order(const Subproblem& subproblem, const ColVector<double>& point) {
  const auto rise = [&](Col col) {
    return std::min(point[col] - subproblem.domain().lower(col), 1.0);
  };
  std::vector<Col> order = subproblem.formulation().integer_cols;
  const auto resting = std::stable_partition(
      order.begin(), order.end(), [&](Col col) { return rise(col) > integrality_margin; });
  std::ranges::stable_sort(order.begin(), resting, std::greater(), rise);
  return order;
}

}  // namespace

bool try_fixing(Subproblem& subproblem, Col col, double value) {
  subproblem.open_level();
  subproblem.decide(at_least(col, value));
  subproblem.decide(at_most(col, value));
  if (subproblem.propagate()) return true;
  subproblem.backtrack(subproblem.level() - 1);
  return false;
}

bool fix_by_rounding(Subproblem& subproblem, RoundingRule rule, ColVector<double>& point) {
  const Domain& domain = subproblem.domain();
  bool is_possible = true;
  for (const Col col : rounding_order(subproblem, point)) {
    double value =
        domain.clamp(col, preferred_value(point[col], rule, subproblem.formulation().locks[col]));
    if (is_possible && !domain.is_fixed(col) && !try_fixing(subproblem, col, value)) {
      const bool goes_up =
          value == domain.lower(col) || (value < point[col] && value < domain.upper(col));
      value += goes_up ? 1 : -1;
      is_possible = try_fixing(subproblem, col, value);
    }
    point[col] = value;
  }
  subproblem.count_work(40 * std::int64_t{point.size()});
  return is_possible;
}

std::optional<ColVector<double>> complete_by_lp(Subproblem& subproblem) {
  if (subproblem.solve(completion_pivots) != LpStatus::optimal) return std::nullopt;
  ColVector<double> point;
  subproblem.lp().copy_values(point);
  return point;
}

std::optional<ColVector<double>> round_and_complete(Subproblem& subproblem, RoundingRule rule,
                                                    ColVector<double> point) {
  const int level = subproblem.level();
  std::optional<ColVector<double>> found;
  if (fix_by_rounding(subproblem, rule, point)) {
    const bool is_complete = std::ssize(subproblem.formulation().integer_cols) == point.size();
    found = is_complete ? std::move(point) : complete_by_lp(subproblem);
  }
  subproblem.backtrack(level);
  return found;
}

}  // namespace lp_solve
