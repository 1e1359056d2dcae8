#include "mip/heuristics/neighbourhoods.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <vector>

#include "mip/whole_numbers.h"

namespace lp_solve {
namespace {

constexpr double largest_free_share = 0.7;  // beyond it, the nested search is hardly the easier one
// Of the reach. A search that is too wide costs far more than one that is too narrow.
constexpr double widening = 1.6;
constexpr double narrowing = 0.8;

struct FreeingRank {
  bool is_settled;
  double reluctance;
  Col col;
  bool operator<(const FreeingRank& other) const {
    return std::tie(is_settled, reluctance, col) <
           std::tie(other.is_settled, other.reluctance, other.col);
  }
};

}  // namespace

std::optional<Box> Neighbourhood::choose(const Subproblem& subproblem,
                                         const ColVector<double>& guide, Random& random) {
  const Formulation& formulation = subproblem.formulation();
  const ColVector<double>& point = subproblem.values();
  const auto centre = [&](Col col) {
    return nearest_whole(guide.empty() ? point[col] : guide[col]);
  };
  Box box = formulation.box;
  const Box global = subproblem.domain().global_box();

  // After the columns that differ come those that are cheapest to move.
  std::vector<FreeingRank> ranks;
  double unsettled = 0;
  for (const Col col : formulation.integer_cols) {
    box.lower[col] = global.lower[col];
    box.upper[col] = global.upper[col];
    if (box.is_fixed(col)) continue;
    const double distance = std::abs(point[col] - centre(col));
    const bool is_settled = distance <= crossing_tolerance;
    const double price = 1e-6 + std::abs(subproblem.lp().reduced_cost(col));
    ranks.push_back({is_settled, (is_settled ? price : -distance) * random.real(0.2, 1), col});
    unsettled += is_settled ? 0 : 1;
  }
  const double most_free = largest_free_share * static_cast<double>(ranks.size());
  was_widest_ = reach_ * unsettled >= most_free;
  const auto free_count = static_cast<int>(std::min(std::ceil(reach_ * unsettled), most_free));
  if (free_count == 0) return std::nullopt;

  std::nth_element(ranks.begin(), ranks.begin() + free_count, ranks.end());
  for (int k = 0; k < std::ssize(ranks); ++k) {
    const Col col = ranks[k].col;
    if (k >= free_count) {
      box.fix(col, std::clamp(centre(col), box.lower[col], box.upper[col]));
    } else if (guide.empty()) {
      box.lower[col] = std::max(box.lower[col], std::ceil(point[col] - 1 - crossing_tolerance));
      box.upper[col] = std::min(box.upper[col], std::floor(point[col] + 1 + crossing_tolerance));
    }
  }
  return box;
}

bool Neighbourhood::widen() {
  if (!was_widest_) reach_ *= widening;
  return !was_widest_;
}

void Neighbourhood::narrow() { reach_ = std::max(reach_ * narrowing, 0.1); }

}  // namespace lp_solve
