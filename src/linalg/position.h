// A basis matrix has as many columns as the LP has rows, but its columns are not rows. A position
// numbers them, so that the compiler tells a solve's right-hand side from its result.
#pragma once

#include <cstdint>

#include "lp_solve/index.h"

namespace lp_solve {

enum Position : std::int32_t {};

constexpr Position no_position{-1};

template <class T>
using PositionVector = IndexedVector<Position, T>;

}  // namespace lp_solve
