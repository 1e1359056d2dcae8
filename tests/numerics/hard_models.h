// Seeded small models that are hard on floating-point arithmetic.
#pragma once

#include <cstdint>

#include "lp_solve/model.h"

namespace lp_solve {

// One model in two systems of units, with the same optimal value.
struct HardModel {
  Problem meant;  // every number is exactly what its author had in mind
  Model given;    // rows and continuous columns rescaled by powers of ten, and so rounded
};

// Each is degenerate, and has any mix of nearly parallel rows, big-M entries, huge and tiny bounds
// and costs, and bad units. One in four has integer columns, with few enough values to enumerate.
HardModel hard_model(std::uint64_t seed);

}  // namespace lp_solve
