// A lower and an upper bound, of a column, a row or a step. An end can be chosen by a value, so
// that a rule and its mirror image are one piece of code. The public API's ranging results have
// their own type, Interval.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>

#include "lp_solve/problem.h"

namespace lp_solve {

// An end of an interval, or the direction towards it.
enum class Side : std::uint8_t { lower, upper };

constexpr std::array<Side, 2> both_sides = {Side::lower, Side::upper};

// Signs in a matrix are unpredictable, so the functions on sides are written without branches.
constexpr Side flipped_if(Side side, bool flip) {
  return static_cast<Side>(static_cast<unsigned>(side) ^ static_cast<unsigned>(flip));
}

constexpr Side opposite(Side side) { return flipped_if(side, true); }

// Returns the side that factor * x goes to when x goes to `side`, and also the other way round.
constexpr Side operator*(Side side, double factor) { return flipped_if(side, factor < 0); }

constexpr double sign_of(Side side) { return 2 * static_cast<int>(side) - 1; }

// Returns the infinity that stands for a missing bound on that side.
constexpr double no_bound(Side side) { return sign_of(side) * infinity; }

template <class T>
struct BySide {
  T lower{};
  T upper{};

  static constexpr std::array<T BySide::*, 2> members = {&BySide::lower, &BySide::upper};

  T& operator[](Side side) { return this->*members[static_cast<std::size_t>(side)]; }
  const T& operator[](Side side) const { return this->*members[static_cast<std::size_t>(side)]; }
};

struct Bounds : BySide<double> {
  Bounds() : Bounds(-infinity, infinity) {}
  Bounds(double least, double greatest) : BySide<double>{least, greatest} {}

  static Bounds between(double first, double second) {
    return {std::min(first, second), std::max(first, second)};
  }

  bool has(Side side) const { return std::abs((*this)[side]) < infinity; }
  bool is_point() const { return lower == upper; }
  // Returns the bounded side, if there is just one.
  std::optional<Side> only_side() const {
    if (has(Side::lower) == has(Side::upper)) return {};
    return has(Side::lower) ? Side::lower : Side::upper;
  }
  double width() const { return upper - lower; }
  Side side_nearer_zero() const {
    return std::abs(lower) <= std::abs(upper) ? Side::lower : Side::upper;
  }
  // Returns where a nonbasic variable with no cost would sit.
  double resting_value() const { return has(side_nearer_zero()) ? (*this)[side_nearer_zero()] : 0; }
  bool is_free() const { return !has(Side::lower) && !has(Side::upper); }
  double nearest_to(double value) const { return std::min(std::max(value, lower), upper); }

  void narrow_to(const Bounds& other) {
    *this = {std::max(lower, other.lower), std::min(upper, other.upper)};
  }

  // Returns by how much `bound` is tighter than the bound on that side. It is NaN if neither
  // exists.
  double gain(Side side, double bound) const { return sign_of(side) * ((*this)[side] - bound); }

  Bounds operator*(double factor) const { return between(lower * factor, upper * factor); }
  Bounds operator/(double divisor) const { return between(lower / divisor, upper / divisor); }
  Bounds operator+(const Bounds& other) const { return {lower + other.lower, upper + other.upper}; }
  Bounds operator+(double shift) const { return {lower + shift, upper + shift}; }
};

// Returns the magnitude that a variable with this value is known to be able to reach, or 1.
inline double reach_of(const Bounds& bounds, double value) {
  double reach = std::max(1.0, std::abs(value));
  if (bounds.lower > -infinity) reach = std::max(reach, -bounds.lower);
  if (bounds.upper < infinity) reach = std::max(reach, bounds.upper);
  return reach;
}

// Rounds a bound on an integer inward. An integer within the tolerance outside it counts as inside.
inline double round_inward(Side side, double bound, double tolerance) {
  const double nearest = std::rint(bound);
  if (std::abs(nearest - bound) <= tolerance) return nearest + 0.0;  // never -0
  return (side == Side::lower ? std::ceil(bound) : std::floor(bound)) + 0.0;
}

}  // namespace lp_solve
