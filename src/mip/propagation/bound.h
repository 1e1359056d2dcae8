// Every bound is written as a lower bound on a column or on its negative: x <= 3 is -x >= -3. One
// piece of code then serves both directions.
#pragma once

#include <cstdint>

#include "mip/cliques/literal.h"

namespace lp_solve {

enum SignedCol : std::int32_t {};

template <class T>
using SignedVector = IndexedVector<SignedCol, T>;

constexpr SignedCol no_signed_col{-1};

constexpr SignedCol plus(Col col) { return SignedCol{2 * col}; }
constexpr SignedCol minus(Col col) { return SignedCol{2 * col + 1}; }
constexpr SignedCol opposite(SignedCol column) { return SignedCol{column ^ 1}; }
constexpr Col col_of(SignedCol column) { return Col{column >> 1}; }
constexpr bool is_negated(SignedCol column) { return (column & 1) != 0; }

// column >= value
struct Bound {
  SignedCol column;
  double value;

  Col col() const { return col_of(column); }
  // Returns how far a point falls short of the bound.
  double violation(const ColVector<double>& point) const {
    return value - (is_negated(column) ? -point[col()] : point[col()]);
  }
  bool operator==(const Bound&) const = default;
};

constexpr Bound at_least(Col col, double value) { return {plus(col), value}; }
constexpr Bound at_most(Col col, double value) { return {minus(col), -value}; }

// Returns the bound that holds exactly when this one does not. The column must be an integer.
constexpr Bound negation(Bound bound) { return {opposite(bound.column), 1 - bound.value}; }

// These two convert between a binary's literals and its bounds.
constexpr Bound bound_of(Literal literal) {
  return value_of(literal) ? at_least(col_of(literal), 1) : at_most(col_of(literal), 0);
}
constexpr Literal literal_of(SignedCol raised) {
  return literal_of(col_of(raised), !is_negated(raised));
}

}  // namespace lp_solve
