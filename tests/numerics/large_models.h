// Seeded models of hundreds of rows whose answers are known by construction.
#pragma once

#include <cstdint>
#include <string_view>

#include "lp_solve/model.h"
#include "numerics/exact.h"

namespace lp_solve {

struct LargeModel {
  std::string_view kind;
  Model model;
  Truth truth;
};

// The seeds take turns at four kinds:
//
//   union   dozens of the small hard models side by side, a few of them with integers;
//   near    pairs of nearly parallel rows;
//   ledger  prices in cents, and quantities up to 1e9;
//   huge    integers up to 1e12, an integral objective of up to 15 digits, and a knapsack whose
//           weights have up to 14.
//
// The last three are laid around a planted point, with costs whose duals prove it optimal. Small
// knapsacks beside it make the search branch and cut.
LargeModel large_model(std::uint64_t seed);

}  // namespace lp_solve
