#include "mip/cuts/covers.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace lp_solve {
namespace {

// Exact lifting gives up when the cut's coefficients sum to more than this, since its time grows
// with that sum.
constexpr int max_lifted_sum = 1000;

// Relaxes the knapsack until its integer terms are binaries of positive weight.
void keep_binaries(MixedKnapsack& knapsack) {
  for (KnapsackTerm& term : knapsack.integers) {
    if (term.weight >= 0) continue;
    if (term.range == 1) {
      knapsack.complement(term);
    } else {
      knapsack.continuous.push_back(term);
    }
  }
  std::erase_if(knapsack.integers,
                [](const KnapsackTerm& term) { return term.range != 1 || term.weight <= 0; });
}

bool is_at_one(const KnapsackTerm& term) { return term.value > 1 - point_tolerance; }

// Holds, for the terms lifted so far, the least weight at which their coefficients reach each sum.
class LiftingTable {
 public:
  explicit LiftingTable(std::vector<double>& storage) : least_weights_(storage) {
    least_weights_.assign(1, 0.0);
  }

  int size() const { return static_cast<int>(least_weights_.size()); }

  int greatest_sum(double capacity) const {
    const auto beyond = std::ranges::upper_bound(least_weights_, capacity);
    return static_cast<int>(beyond - least_weights_.begin()) - 1;
  }

  // Adds a term, and returns the counted work. Sums above `limit` will never be asked for.
  int add(double weight, int coefficient, int limit) {
    if (coefficient == 0) return 10;
    least_weights_.resize(std::min(size() + coefficient, limit + 1), infinity);
    for (int sum = size() - 1; sum > 0; --sum) {
      const double with_term = least_weights_[std::max(0, sum - coefficient)] + weight;
      least_weights_[sum] = std::min(least_weights_[sum], with_term);
    }
    return 10 + 2 * size();
  }

 private:
  std::vector<double>& least_weights_;
};

}  // namespace

bool CoverLifter::cut(MixedKnapsack& knapsack) {
  work_ += 6 * knapsack.size();
  keep_binaries(knapsack);
  if (!choose_cover(knapsack)) return false;
  const bool lifted =
      knapsack.continuous.empty() ? lift_in_sequence(knapsack) : lift_mixed(knapsack);
  return lifted && knapsack.violation() > point_tolerance;
}

// Chooses the cover from the binaries that are nearest to 1.
bool CoverLifter::choose_cover(MixedKnapsack& knapsack) {
  std::vector<KnapsackTerm>& terms = knapsack.integers;
  active_count_ = 0;
  excess_ = -knapsack.capacity;
  for (KnapsackTerm& term : terms) {
    if (term.value <= point_tolerance) continue;
    excess_ += term.weight;
    std::swap(term, terms[active_count_++]);
  }
  if (excess_ <= 2 * knapsack.tolerance() || knapsack.capacity < 0) return false;

  std::sort(terms.begin(), terms.begin() + active_count_,
            [](const KnapsackTerm& a, const KnapsackTerm& b) {
              return std::tie(b.value, b.weight, a.var) < std::tie(a.value, a.weight, b.var);
            });
  work_ += 20 * active_count_;
  cover_size_ = active_count_;
  for (int k = active_count_ - 1; k >= 0; --k) {
    if (excess_ - terms[k].weight <= 2 * knapsack.tolerance()) {
      if (knapsack.continuous.empty()) continue;
      break;  // with continuous terms the cover need not be minimal
    }
    excess_ -= terms[k].weight;
    std::rotate(terms.begin() + k, terms.begin() + k + 1, terms.begin() + cover_size_--);
  }
  return true;
}

// Lifts exactly, one binary at a time (Gu, Nemhauser and Savelsbergh 1998). The cover's members at
// 1 are first held there, which leaves a short cover. Then the other fractional binaries are lifted
// in, the held ones are released, and those at 0 come last.
bool CoverLifter::lift_in_sequence(MixedKnapsack& knapsack) {
  const std::span<KnapsackTerm> terms = knapsack.integers;
  const auto held_count = std::ranges::count_if(terms.first(cover_size_), is_at_one);
  const std::span<KnapsackTerm> held = terms.first(held_count);
  const std::span<KnapsackTerm> short_cover = terms.subspan(held_count, cover_size_ - held_count);
  if (short_cover.empty() || std::ssize(short_cover) > max_lifted_sum) return false;

  LiftingTable table(table_);
  double room = knapsack.capacity + knapsack.tolerance();
  int limit = static_cast<int>(short_cover.size()) - 1;
  const auto set_coefficient = [&](KnapsackTerm& term, int coefficient, int greatest_needed) {
    work_ += table.add(term.weight, coefficient, greatest_needed);
    term.weight = coefficient;
  };
  const auto lift_up = [&](KnapsackTerm& term, int greatest_needed) {
    set_coefficient(term, limit - table.greatest_sum(room - term.weight), greatest_needed);
  };

  for (const KnapsackTerm& term : held) room -= term.weight;
  if (room < 0) return false;
  for (KnapsackTerm& term : short_cover) set_coefficient(term, 1, max_lifted_sum);
  // A binary that does not fit beside the held ones must wait for their release.
  const std::span<KnapsackTerm> fractional =
      terms.subspan(cover_size_, active_count_ - cover_size_);
  const auto waiting =
      std::stable_partition(fractional.begin(), fractional.end(),
                            [&](const KnapsackTerm& term) { return term.weight <= room; });
  for (KnapsackTerm& term : std::span(fractional.begin(), waiting)) lift_up(term, max_lifted_sum);
  for (KnapsackTerm& term : held) {
    room += term.weight;
    const int released_limit = table.greatest_sum(room);
    if (released_limit >= max_lifted_sum) return false;
    set_coefficient(term, released_limit - limit, max_lifted_sum);
    limit = released_limit;
  }
  for (KnapsackTerm& term : std::span(waiting, fractional.end())) lift_up(term, limit);

  double activity = 0;
  for (const KnapsackTerm& term : terms.first(active_count_)) activity += term.weight * term.value;
  if (activity <= limit + point_tolerance) return false;
  for (KnapsackTerm& term : terms.subspan(active_count_)) lift_up(term, limit);
  knapsack.capacity = limit;
  knapsack.error = 0;  // the new weights are integers
  return true;
}

// Makes the cut that says that the continuous terms must make up for the excess if the whole cover
// is 1. The other binaries are lifted all at once, by a superadditive function (Marchand and Wolsey
// 1999).
bool CoverLifter::lift_mixed(MixedKnapsack& knapsack) {
  const std::span<KnapsackTerm> terms = knapsack.integers;
  std::vector<double>& steps = table_;  // running sums of the weights above the excess
  steps.clear();
  knapsack.capacity = -excess_;
  for (KnapsackTerm& term : terms.first(cover_size_)) {
    if (term.weight > excess_) steps.push_back(term.weight);
    term.weight = std::min(term.weight, excess_);
    knapsack.capacity += term.weight;
  }
  if (steps.empty()) return false;
  std::ranges::sort(steps, std::greater{});
  std::partial_sum(steps.begin(), steps.end(), steps.begin());

  for (KnapsackTerm& term : terms.subspan(cover_size_)) {
    const auto step = std::lower_bound(steps.begin(), steps.end() - 1, term.weight);
    term.weight = static_cast<double>(step - steps.begin()) * excess_ +
                  std::max(0.0, term.weight - (*step - excess_));
  }
  work_ += 8 * std::ssize(terms);
  return true;
}

}  // namespace lp_solve
