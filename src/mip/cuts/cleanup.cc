#include "mip/cuts/cleanup.h"

#include <algorithm>
#include <cmath>

#include "mip/cuts/lp_view.h"
#include "model/bounds.h"
#include "util/compensated_sum.h"
#include "util/enclosure.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

// This is the largest allowed ratio between a cut's coefficients. A higher one keeps more cuts, and
// makes bases less stable.
constexpr double max_dynamism = 1e6;

// A cut is dropped if its side is this far above its coefficients, since the LP could not meet it
// to its tolerance.
constexpr double max_side_ratio = 1e9;
// Scaling to integers may make no coefficient larger than this, and takes a value within the
// tolerance for an integer.
constexpr double max_integral_coefficient = 1000;
constexpr double integral_tolerance = 1e-9;

// Returns the round-off of a sum of the cut's terms at their bounds.
double error_at_bounds(const BoundedProblem& model, const Cut& cut) {
  double magnitude = std::abs(cut.upper);
  for (const auto [col, value] : cut.entries)
    magnitude += std::abs(value) * reach_of({model.lower[col], model.upper[col]}, 0);
  return cut_error * magnitude;
}

double largest_coefficient(const Cut& cut) {
  double largest = 0;
  for (const auto [col, value] : cut.entries) largest = std::max(largest, std::abs(value));
  return largest;
}

bool drop_small_entries(const BoundedProblem& model, Cut& cut) {
  double largest = 0;
  for (const auto [col, value] : cut.entries) {
    if (!model.is_fixed(col)) largest = std::max(largest, std::abs(value));
  }
  CompensatedSum upper(cut.upper);
  int kept = 0;
  for (const auto [col, value] : cut.entries) {
    const double bound = model.least_bound(col, value);
    if (!model.is_fixed(col) && std::abs(value) * max_dynamism > largest) {
      cut.entries[kept++] = {col, value};
    } else if (!std::isinf(bound)) {
      upper -= value * bound;
      upper += term_error * std::abs(value * bound);
    } else {
      return false;
    }
  }
  cut.entries.resize(kept);
  cut.upper = upper.value();
  return kept > 0;
}

// Shrinks the coefficient of an integer column if one step off its worst bound already meets the
// cut, whatever the rest does.
void tighten_coefficients(const BoundedProblem& model, Cut& cut) {
  CompensatedSum overshoot(-cut.upper);
  for (const auto [col, value] : cut.entries) {
    const double bound = model.least_bound(col, -value);
    if (std::isinf(bound)) return;
    overshoot += value * bound;
  }
  const auto is_too_large = [&](const Entry<Col>& entry) {
    return model.is_integer(entry.index) && std::abs(entry.value) > overshoot.value();
  };
  if (std::ranges::none_of(cut.entries, is_too_large)) return;

  Enclosure upper(cut.upper);
  Enclosure sure_overshoot = -upper;
  for (const auto [col, value] : cut.entries)
    sure_overshoot += product_of(value, model.least_bound(col, -value));
  const double enough = sure_overshoot.upper();
  if (enough * max_dynamism <= largest_coefficient(cut)) return;
  for (auto& [col, value] : cut.entries) {
    if (!model.is_integer(col) || std::abs(value) <= enough) continue;
    const double tightened = std::copysign(enough, value);
    upper -= (Enclosure(value) - Enclosure(tightened)) * Enclosure(model.least_bound(col, -value));
    value = tightened;
  }
  cut.upper = upper.upper();
}

bool scale_to_integers(const BoundedProblem& model, Cut& cut) {
  const double largest = largest_coefficient(cut);
  double steps = 1;  // in the largest coefficient
  for (const auto [col, value] : cut.entries) {
    if (!model.is_integer(col)) return false;
    steps *= denominator_of(std::abs(value) / largest * steps, max_integral_coefficient / steps,
                            integral_tolerance);
    if (steps == 0) return false;
  }
  const double scale = steps / largest;
  for (const auto [col, value] : cut.entries) {
    // A column with no bound cannot pay for a change that is more than round-off.
    const double change = round_down(value * scale + 0.5) - value * scale;
    if (std::isinf(model.least_bound(col, -change)) &&
        std::abs(change) > cancellation_noise * steps)
      return false;
  }
  CompensatedSum upper((cut.upper + error_at_bounds(model, cut)) * scale);
  for (auto& [col, value] : cut.entries) {
    const double integral = round_down(value * scale + 0.5);
    const double change = integral - value * scale;
    const double bound = model.least_bound(col, -change);
    if (!std::isinf(bound)) upper += change * bound;
    value = integral;
  }
  const double side = upper.value();
  cut.upper = std::floor(side + 100 * point_tolerance + integral_tolerance * std::abs(side));
  return true;
}

void scale_by_power_of_two(Cut& cut) {
  const double scale = std::ldexp(1.0, -std::ilogb(largest_coefficient(cut)));
  for (auto& [col, value] : cut.entries) value *= scale;
  cut.upper *= scale;
}

}  // namespace

bool clean_up(const BoundedProblem& model, Cut& cut) {
  if (!drop_small_entries(model, cut)) return false;
  tighten_coefficients(model, cut);
  if (!scale_to_integers(model, cut)) scale_by_power_of_two(cut);
  return std::abs(cut.upper) <= max_side_ratio * largest_coefficient(cut);
}

}  // namespace lp_solve
