// A literal is the statement that a binary column has a given value. Its index is 2 col + value.
#pragma once

#include <cstdint>

#include "lp_solve/index.h"

namespace lp_solve {

enum Literal : std::int32_t {};

template <class T>
using LiteralVector = IndexedVector<Literal, T>;

constexpr Literal literal_of(Col col, bool value) {
  return Literal{2 * col + static_cast<int>(value)};
}
constexpr Col col_of(Literal literal) { return Col{literal >> 1}; }
constexpr bool value_of(Literal literal) { return (literal & 1) != 0; }
constexpr Literal negation(Literal literal) { return Literal{literal ^ 1}; }

// Returns how true the literal is at a point, from 0 to 1.
inline double truth_of(Literal literal, const ColVector<double>& values) {
  const double value = values[col_of(literal)];
  return value_of(literal) ? value : 1 - value;
}

}  // namespace lp_solve
