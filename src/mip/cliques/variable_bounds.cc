#include "mip/cliques/variable_bounds.h"

#include <algorithm>

#include "lp_solve/problem.h"

namespace lp_solve {
namespace {

// A bound keeps this many binaries. More give stronger cuts, but each round of separation reads
// them all.
constexpr std::size_t max_binaries_per_bound = 64;

// Returns where the bound that `cause` implies is kept; a new one starts as `none`. Returns null if
// the list is full.
double* implied_bound(std::vector<VariableBound>& bounds, Literal cause, double none) {
  auto bound = std::ranges::find(bounds, col_of(cause), &VariableBound::binary);
  if (bound == bounds.end()) {
    if (bounds.size() == max_binaries_per_bound) return nullptr;
    bound = bounds.insert(bound, {col_of(cause), none, none});
  }
  return value_of(cause) ? &bound->if_one : &bound->if_zero;
}

}  // namespace

void VariableBounds::add_lower(Literal cause, Col col, double lower) {
  if (double* bound = implied_bound(lower_[col], cause, -infinity))
    *bound = std::max(*bound, lower);
}

void VariableBounds::add_upper(Literal cause, Col col, double upper) {
  if (double* bound = implied_bound(upper_[col], cause, infinity)) *bound = std::min(*bound, upper);
}

}  // namespace lp_solve
