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

ColVector<double> values_by(ValueRule rule, const Formulation& formulation) {
  ColVector<double> values;
  for (const Col col : formulation.problem.cols()) {
    const double push = push_by(rule, col, formulation);
    const double bound = push > 0 ? formulation.bounds.upper[col] : formulation.bounds.lower[col];
    values.push_back(formulation.bounds.clamp(col, push == 0 || std::isinf(bound) ? 0 : bound));
  }
  return values;
}

std::vector<Col> random_order(const Formulation& formulation, const ColVector<double>& preferred,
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

// Columns with two values come first in every order, since they usually decide the others.
FixedPoint fix_in_order(std::vector<Col> order, const Formulation& formulation, Fixer& fixer,
                        ColVector<double> preferred) {
  std::stable_partition(order.begin(), order.end(), [&](Col col) {
    return formulation.bounds.upper[col] - formulation.bounds.lower[col] <= 1;
  });
  const Domain& domain = fixer.domain();
  bool is_consistent = !domain.has_failed();
  for (const Col col : order) {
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

}  // namespace

ColVector<double> preferred_values(const Formulation& formulation, const ColVector<double>& guide,
                                   Random& random) {
  const bool is_guided = !guide.empty() && random.chance(guided_chance);
  const auto rule = static_cast<ValueRule>(random.below(rule_count));
  if (!is_guided) return values_by(rule, formulation);
  ColVector<double> values = guide;
  for (const Col col : values.indices()) {
    // Round up with a chance of about the fraction.
    if (formulation.is_integer(col)) values[col] = std::floor(guide[col] + random.real(0.01, 0.99));
    values[col] = formulation.bounds.clamp(col, values[col]);
  }
  return values;
}

FixedPoint fix_and_propagate(const Formulation& formulation, Fixer& fixer,
                             ColVector<double> preferred, Random& random) {
  std::vector<Col> order = random_order(formulation, preferred, random);
  return fix_in_order(std::move(order), formulation, fixer, std::move(preferred));
}

FixedPoint fix_plainly(int number, const Formulation& formulation, Fixer& fixer) {
  static_assert(plain_dive_count == 2 * rule_count);
  std::vector<Col> order = formulation.integer_cols;
  if (number % 2 == 1) std::ranges::reverse(order);
  return fix_in_order(std::move(order), formulation, fixer,
                      values_by(static_cast<ValueRule>(number / 2), formulation));
}

}  // namespace lp_solve
