// An inequality `sum of weight * term <= capacity` whose terms are never negative: each is the
// distance of a variable from one of its bounds. Covers and rounding rewrite such an inequality in
// place into a cut.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cuts/lp_view.h"

namespace lp_solve {

// The bound from which a term is measured.
enum class Anchor : std::uint8_t { lower, upper, variable_lower, variable_upper };

struct KnapsackTerm {
  double weight;
  double value;  // at the point
  double range;  // the greatest value it can take
  Var var;
  Anchor anchor;
};

struct MixedKnapsack {
  std::vector<KnapsackTerm> integers;    // from simple bounds
  std::vector<KnapsackTerm> continuous;  // with negative weights only; the others are dropped
  double capacity = 0;
  double magnitude = 0;  // of the numbers summed into the capacity, which bounds its round-off
  double error = 0;      // that rewriting the weights may make, in their units

  int size() const { return static_cast<int>(integers.size() + continuous.size()); }

  // Weights are taken to exceed the capacity only if they do so by more than this.
  double tolerance() const { return feasibility_tolerance + negligible_violation * magnitude; }

  double continuous_activity() const {
    double activity = 0;
    for (const KnapsackTerm& term : continuous) activity += term.weight * term.value;
    return activity;
  }

  double violation() const {
    double activity = continuous_activity();
    for (const KnapsackTerm& term : integers) activity += term.weight * term.value;
    return activity - capacity;
  }

  // Measures an integer term of finite range from its other bound.
  void complement(KnapsackTerm& term) {
    capacity -= term.weight * term.range;
    magnitude += std::abs(term.weight * term.range);
    term.weight = -term.weight;
    term.value = term.range - term.value;
    term.anchor = term.anchor == Anchor::lower ? Anchor::upper : Anchor::lower;
  }
};

}  // namespace lp_solve
