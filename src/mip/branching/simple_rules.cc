#include "mip/branching/simple_rules.h"

#include <algorithm>
#include <utility>

namespace lp_solve {
namespace {

double fractionality(const Branching& candidate) {
  return std::min(candidate.distance(down), candidate.distance(up));
}

}  // namespace

const Branching& choose_by_simple_rule(BranchRule rule, std::span<Branching> candidates,
                                       const ColVector<double>& costs, Random& random) {
  switch (rule) {
    case BranchRule::random:
      return candidates[random.below(static_cast<int>(candidates.size()))];
    case BranchRule::most_fractional:
      return *std::ranges::max_element(candidates, {}, fractionality);
    case BranchRule::median: {
      const auto middle = candidates.begin() + (std::ssize(candidates) - 1) / 2;
      std::ranges::nth_element(candidates, middle, {}, [](const Branching& candidate) {
        return std::pair(fractionality(candidate), candidate.col);
      });
      return *middle;
    }
    case BranchRule::greedy:
      return *std::ranges::min_element(
          candidates, {}, [&](const Branching& candidate) { return costs[candidate.col]; });
    default:
      return candidates.front();
  }
}

}  // namespace lp_solve
