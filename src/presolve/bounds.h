// Intervals whose ends are chosen by a value, so that a rule and its mirror image are one code.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>

#include "lp_solve/problem.h"

namespace lp_solve::presolving {

// An end of an interval, or the direction towards it.
enum class Side : std::uint8_t { lower, upper };

constexpr std::array<Side, 2> both_sides = {Side::lower, Side::upper};

constexpr Side opposite(Side side) { return side == Side::lower ? Side::upper : Side::lower; }

// Where factor * x goes when x goes to `side`, and also the other way round.
constexpr Side operator*(Side side, double factor) { return factor > 0 ? side : opposite(side); }

constexpr double sign_of(Side side) { return side == Side::lower ? -1.0 : 1.0; }

// The bound that is no bound.
constexpr double no_bound(Side side) { return sign_of(side) * infinity; }

template <class T>
struct BySide {
  T lower{};
  T upper{};

  T& operator[](Side side) { return side == Side::lower ? lower : upper; }
  const T& operator[](Side side) const { return side == Side::lower ? lower : upper; }
};

struct Bounds : BySide<double> {
  Bounds() : Bounds(-infinity, infinity) {}
  Bounds(double from, double till) : BySide<double>{from, till} {}

  bool has(Side side) const { return (*this)[side] != no_bound(side); }
  bool is_point() const { return lower == upper; }
  // The bounded side, if there is just one.
  std::optional<Side> only_side() const {
    if (has(Side::lower) == has(Side::upper)) return {};
    return has(Side::lower) ? Side::lower : Side::upper;
  }
  double width() const { return upper - lower; }
  double nearest_to(double value) const { return std::min(std::max(value, lower), upper); }

  // By how much `bound` is tighter than this interval's own on that side; NaN if neither exists.
  double gain(Side side, double bound) const { return sign_of(side) * ((*this)[side] - bound); }

  Bounds operator*(double factor) const {
    return {(*this)[Side::lower * factor] * factor, (*this)[Side::upper * factor] * factor};
  }
  Bounds operator/(double divisor) const {
    return {(*this)[Side::lower * divisor] / divisor, (*this)[Side::upper * divisor] / divisor};
  }
  Bounds operator+(const Bounds& other) const { return {lower + other.lower, upper + other.upper}; }
  Bounds operator+(double shift) const { return {lower + shift, upper + shift}; }
};

// The whole number that bounds the same whole numbers. One within the tolerance counts as inside.
inline double round_inward(Side side, double bound, double tolerance) {
  const double nearest = std::rint(bound);
  if (std::abs(nearest - bound) <= tolerance) return nearest + 0.0;  // never -0
  return (side == Side::lower ? std::ceil(bound) : std::floor(bound)) + 0.0;
}

inline Bounds round_inward(const Bounds& bounds, double tolerance) {
  return {round_inward(Side::lower, bounds.lower, tolerance),
          round_inward(Side::upper, bounds.upper, tolerance)};
}

}  // namespace lp_solve::presolving
