#include "mip/branching/pseudocosts.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {
namespace {

constexpr double conflict_weight = 1e-2;
constexpr double inference_weight = 1e-4;
constexpr double cutoff_weight = 1e-4;

// A shorter move gives no sample, since it says more about the LP's tolerances than about the
// column.
constexpr double min_informative_distance = 1e-5;

// Maps the product of the two values into [0, 1), where a half means that both are typical. A value
// of zero counts as a small one, so that the other direction still matters.
double product_score(double down_value, double up_value, double typical) {
  const double unit = std::max(typical, 1e-9);
  const double product = std::max(down_value / unit, 1e-4) * std::max(up_value / unit, 1e-4);
  return product / (1 + product);
}

}  // namespace

void Pseudocosts::History::add(const History& other, double factor) {
  gain += factor * other.gain;
  gain_samples += factor * other.gain_samples;
  children += factor * other.children;
  inferences += factor * other.inferences;
  cutoffs += factor * other.cutoffs;
}

void Pseudocosts::record(SignedCol column, const History& sample) {
  histories_[column].add(sample, 1);
  total_.add(sample, 1);
}

void Pseudocosts::record_gain(const Branching& branching, Direction direction, double gain) {
  const double distance = branching.distance(direction);
  if (distance < min_informative_distance) return;
  record(key(branching.col, direction),
         {.gain = std::max(gain, 0.0) / distance, .gain_samples = 1});
}

void Pseudocosts::record_child(const Branching& branching, Direction direction, int inferences,
                               bool is_cut_off) {
  record(key(branching.col, direction),
         {.children = 1, .inferences = 1.0 * inferences, .cutoffs = is_cut_off ? 1.0 : 0.0});
}

double Pseudocosts::expected_gain(const Branching& branching, Direction direction) const {
  const History& history = histories_[key(branching.col, direction)];
  return branching.distance(direction) *
         (history.gain_samples > 0 ? history.mean_gain() : typical_gain());
}

double Pseudocosts::gain_per_level(std::span<const Branching> candidates) const {
  double product = 1e-18;
  for (const Branching& candidate : candidates) {
    product = std::max(product, expected_gain(candidate, down) * expected_gain(candidate, up));
  }
  return std::sqrt(product);
}

double Pseudocosts::samples(Col col) const {
  return std::min(histories_[plus(col)].gain_samples, histories_[minus(col)].gain_samples);
}

double Pseudocosts::score(Col col, double down_gain, double up_gain, double conflict_activity,
                          double gain_weight) const {
  const History& downs = histories_[minus(col)];
  const History& ups = histories_[plus(col)];
  return gain_weight * product_score(down_gain, up_gain, typical_gain()) +
         conflict_weight * conflict_activity / (1 + conflict_activity) +
         inference_weight * product_score(downs.mean_inferences(), ups.mean_inferences(),
                                          total_.mean_inferences()) +
         cutoff_weight *
             product_score(downs.cutoff_rate(), ups.cutoff_rate(), total_.cutoff_rate());
}

void Pseudocosts::add(const Pseudocosts& other, double factor) {
  for (const SignedCol column : histories_.indices()) {
    histories_[column].add(other.histories_[column], factor);
  }
  total_.add(other.total_, factor);
}

Pseudocosts Pseudocosts::carried_over(const ColVector<Col>& origins) const {
  Pseudocosts result(origins.size());
  for (const Col col : origins.indices()) {
    for (const Direction direction : {down, up}) {
      History history = histories_[key(origins[col], direction)];
      if (history.gain_samples > 1) {
        history.gain = history.mean_gain();
        history.gain_samples = 1;
      }
      result.record(key(col, direction), history);
    }
  }
  return result;
}

}  // namespace lp_solve
