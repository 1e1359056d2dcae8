#include "mip/cuts/mir.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {
namespace {

// The divided capacity must be this far from an integer. Any nearer, and rounding magnifies
// round-off.
constexpr double min_capacity_fraction = 0.005;
// No number may be larger than this once divided, or it keeps too few digits after the point.
constexpr double max_quotient = 1e8;
// A cut must be violated by this share of the divisor. Less could be round-off in weights that
// rounding has all but wiped out.
constexpr double min_violation = 1e-5;
constexpr std::size_t max_divisors = 8;  // more find deeper cuts in long rows, slowly

// The rounding function for one divisor, scaled so that continuous terms keep their weights. It is
// continuous in the weight, so round-off in a weight needs no tolerance.
class Rounding {
 public:
  Rounding(double capacity, double divisor)
      : divisor_(divisor),
        inverse_(1 / divisor),
        floor_(round_down(capacity * inverse_)),
        fraction_(capacity * inverse_ - floor_) {}

  bool is_safe() const {
    return fraction_ > min_capacity_fraction && fraction_ < 1 - min_capacity_fraction;
  }
  double capacity() const { return divisor_ * (1 - fraction_) * floor_; }

  // Returns the higher of the flat and the rising piece. The rising one starts from the weight, so
  // that round-off is a share of the weight and not of the divisor, which may be far larger.
  double operator()(double weight) const {
    const double integral = round_down(weight * inverse_);
    return std::max(divisor_ * (1 - fraction_) * integral,
                    weight - divisor_ * fraction_ * (integral + 1));
  }

 private:
  double divisor_;
  double inverse_;
  double floor_;
  double fraction_;
};

}  // namespace

void MirRounder::prepare(MixedKnapsack& knapsack) {
  continuous_activity_ = knapsack.continuous_activity();
  continuous_squares_ = 0;
  for (const KnapsackTerm& term : knapsack.continuous)
    continuous_squares_ += term.weight * term.weight;

  active_count_ = 0;
  heaviest_ = 0;
  for (KnapsackTerm& term : knapsack.integers) {
    heaviest_ = std::max(heaviest_, std::abs(term.weight));
    if (term.value > point_tolerance) std::swap(term, knapsack.integers[active_count_++]);
  }
  const auto active = std::span(knapsack.integers).first(active_count_);
  std::ranges::sort(active, [](const KnapsackTerm& a, const KnapsackTerm& b) {
    return a.value != b.value ? a.value > b.value : a.var < b.var;
  });

  divisors_.clear();
  const auto offer = [&](double divisor) {
    const auto is_same = [&](double known) { return std::abs(known - divisor) <= 1e-9 * known; };
    if (divisor > point_tolerance && std::ranges::none_of(divisors_, is_same)) {
      divisors_.push_back(divisor);
    }
  };
  for (const KnapsackTerm& term : active) {
    if (divisors_.size() < max_divisors) offer(std::abs(term.weight));
  }
  offer(1);
  offer(heaviest_);
  work_ += 4 * knapsack.size() + 20 * active_count_;
}

// Returns the efficacy of the cut for this divisor, or 0 if it would be unsafe or no deeper than
// `to_beat`.
double MirRounder::efficacy(const MixedKnapsack& knapsack, double divisor, double to_beat) {
  if (std::max(knapsack.magnitude, heaviest_) > max_quotient * divisor) return 0;
  const Rounding rounding(knapsack.capacity, divisor);
  if (!rounding.is_safe()) return 0;

  double violation = continuous_activity_ - rounding.capacity();
  double squares = continuous_squares_;
  const auto add = [&](std::span<const KnapsackTerm> terms) {
    for (const KnapsackTerm& term : terms) {
      const double weight = rounding(term.weight);
      violation += weight * term.value;
      squares += weight * weight;
    }
    work_ += 20 + 7 * std::ssize(terms);
    return violation > std::max(to_beat * std::sqrt(squares), min_violation * divisor) &&
           squares > 0;
  };
  const std::span<const KnapsackTerm> terms = knapsack.integers;
  if (!add(terms.first(active_count_))) return 0;
  if (!add(terms.subspan(active_count_))) return 0;
  return violation / std::sqrt(squares);
}

bool MirRounder::round(MixedKnapsack& knapsack) {
  prepare(knapsack);
  double best = min_efficacy;
  double best_divisor = 0;
  const auto improves = [&](double divisor) {
    const double found = efficacy(knapsack, divisor, best * (1 + 1e-6));
    if (found == 0) return false;
    best = found;
    best_divisor = divisor;
    return true;
  };

  for (const double divisor : divisors_) improves(divisor);
  if (best_divisor == 0) return false;
  const double first_choice = best_divisor;
  for (const double part : {2.0, 4.0, 8.0}) improves(first_choice / part);
  for (KnapsackTerm& term : std::span(knapsack.integers).first(active_count_)) {
    if (std::abs(term.weight) * term.range > max_quotient * best_divisor) continue;
    knapsack.complement(term);
    if (!improves(best_divisor)) knapsack.complement(term);
  }

  const Rounding rounding(knapsack.capacity, best_divisor);
  for (KnapsackTerm& term : knapsack.integers) term.weight = rounding(term.weight);
  knapsack.capacity = rounding.capacity();
  return true;
}

}  // namespace lp_solve
