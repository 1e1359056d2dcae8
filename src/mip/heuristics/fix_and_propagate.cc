#include "mip/heuristics/fix_and_propagate.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr double guided_chance = 0.5;
constexpr double raised_first_chance = 0.75;  // raised columns imply the most
// A refused value is followed by others at distances that grow by this factor, so that a wide range
// is crossed in a few tries.
constexpr double distance_growth = 4;
constexpr int max_distances = 24;

enum class ValueRule { nearest_zero, cheaper, fewer_locks, upper };
enum class OrderRule { by_index, backward, most_locks, random };
constexpr int rule_count = 4;

// Returns the way in which the rule pushes the column, or 0 if it has no preference.
double push_by(ValueRule rule, Col col, const Formulation& formulation) {
  switch (rule) {
    case ValueRule::cheaper:
      return -formulation.problem.cost[col];
    case ValueRule::fewer_locks:
      return formulation.locks[col].down - formulation.locks[col].up;
    case ValueRule::upper:
      return formulation.is_integer(col) && formulation.bounds.upper[col] == 1 ? 1 : 0;
    default:
      return 0;
  }
}

// Columns with two values come first in every order, since they usually decide the others.
std::vector<Col> fixing_order(const Formulation& formulation, const ColVector<double>& preferred,
                              Random& random) {
  const ColumnBounds& bounds = formulation.bounds;
  std::vector<Col> order = formulation.integer_cols;
  const auto rule = static_cast<OrderRule>(random.below(rule_count));
  if (rule == OrderRule::backward) std::ranges::reverse(order);
  if (rule == OrderRule::most_locks || rule == OrderRule::random) random.shuffle(order);
  if (rule == OrderRule::most_locks) {
    std::ranges::stable_sort(order, std::greater(), [&](Col col) {
      return formulation.locks[col].down + formulation.locks[col].up;
    });
  }
  if (random.chance(raised_first_chance)) {
    std::stable_partition(order.begin(), order.end(),
                          [&](Col col) { return preferred[col] > bounds.lower[col]; });
  }
  std::stable_partition(order.begin(), order.end(),
                        [&](Col col) { return bounds.upper[col] - bounds.lower[col] <= 1; });
  return order;
}

// Fixes the column at the value, or failing that at one further and further from it.
bool fix_near(Col col, double value, Fixer& fixer) {
  if (fixer.try_fixing(col, value)) return true;
  const double lower = fixer.domain().lower(col);
  const double upper = fixer.domain().upper(col);
  double below = value;
  double above = value;
  double distance = 1;
  for (int tries = 0; tries < max_distances && (below > lower || above < upper); ++tries) {
    if (below > lower && fixer.try_fixing(col, below = std::max(value - distance, lower)))
      return true;
    if (above < upper && fixer.try_fixing(col, above = std::min(value + distance, upper)))
      return true;
    distance *= distance_growth;
  }
  return false;
}

}  // namespace

ColVector<double> preferred_values(const Formulation& formulation, const ColVector<double>& guide,
                                   Random& random) {
  const bool is_guided = !guide.empty() && random.chance(guided_chance);
  const auto rule = static_cast<ValueRule>(random.below(rule_count));
  ColVector<double> values;
  for (const Col col : formulation.problem.cols()) {
    const double lower = formulation.bounds.lower[col];
    const double upper = formulation.bounds.upper[col];
    double value = 0;
    if (is_guided) {
      // Round up with a chance of about the fraction.
      value = formulation.is_integer(col) ? std::floor(guide[col] + random.real(0.01, 0.99))
                                          : guide[col];
    } else if (const double push = push_by(rule, col, formulation); push != 0) {
      value = push > 0 ? upper : lower;
    }
    values.push_back(std::min(std::max(std::isinf(value) ? 0 : value, lower), upper));
  }
  return values;
}

FixedPoint fix_and_propagate(const Formulation& formulation, Fixer& fixer,
                             ColVector<double> preferred, Random& random) {
  const Domain& domain = fixer.domain();
  bool is_consistent = !domain.has_failed();
  for (const Col col : fixing_order(formulation, preferred, random)) {
    if (domain.is_fixed(col)) continue;
    if (domain.has_failed() || fixer.is_exhausted()) {
      is_consistent = false;
      break;
    }
    is_consistent = fix_near(col, domain.clamp(col, preferred[col]), fixer) && is_consistent;
  }
  for (const Col col : preferred.indices()) preferred[col] = domain.clamp(col, preferred[col]);
  return {std::move(preferred), is_consistent};
}

}  // namespace lp_solve
