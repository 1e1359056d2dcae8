#include "mip/tree/lattice.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "model/bounds.h"
#include "model/tolerances.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

// A row is scaled up by at most this, so that one unit of it stays well above the tolerance on its
// sides.
constexpr double largest_row_scale = 1e5;

constexpr double largest_side = 1e14;
constexpr std::int64_t lattice_work_limit = 2'000'000;

using IntegerTerms = std::map<Col, std::int64_t>;

struct IntegerEquation {
  IntegerTerms terms;
  std::int64_t side = 0;
};

struct IntegerRow {
  IntegerTerms terms;  // with no common divisor, and the first one positive
  Bounds sides;
  double tolerance = 0;
  double error = 0;  // of the sides
};

// Scales the terms of the columns that `keeps` accepts to integers. The other columns go into the
// sides, by their bounds.
template <class Keeps>
std::optional<IntegerRow> integer_row(const BoundedProblem& model, Row row, Keeps keeps) {
  Bounds sides{model.problem.row_lower[row], model.problem.row_upper[row]};
  std::vector<double> coefficients;
  double magnitude = 0;
  for (const auto [col, value] : model.rows[row]) {
    if (!model.is_fixed(col) && keeps(col)) {
      coefficients.push_back(value);
      continue;
    }
    const double least = value * model.least_bound(col, value);
    const double greatest = value * model.least_bound(col, -value);
    sides = {sides.lower - greatest, sides.upper - least};
    for (const double end : {least, greatest}) magnitude += std::isinf(end) ? 0 : std::abs(end);
  }
  double divisor = common_divisor(coefficients, largest_row_scale);
  if (divisor == 0) return std::nullopt;
  if (coefficients.front() < 0) {
    divisor = -divisor;
    std::swap(sides.lower, sides.upper);
  }
  for (const Side side : both_sides) magnitude += sides.has(side) ? std::abs(sides[side]) : 0;
  IntegerRow scaled{{},
                    {sides.lower / divisor, sides.upper / divisor},
                    feasibility_tolerance / std::abs(divisor),
                    sum_error(model.rows[row].size()) * magnitude / std::abs(divisor)};
  for (const auto [col, value] : model.rows[row]) {
    if (!model.is_fixed(col) && keeps(col)) scaled.terms[col] = std::llround(value / divisor);
  }
  return scaled;
}

class EquationSystem {
 public:
  explicit EquationSystem(const BoundedProblem& model) : model_(model) {}

  void add(IntegerEquation equation) { equations_.push_back(std::move(equation)); }

  bool is_unsolvable() {
    eliminate_continuous_columns();
    while (!equations_.empty() && !has_given_up_) {
      IntegerEquation& equation = equations_.back();
      if (!divide_through(equation)) return true;
      if (equation.terms.empty()) {
        equations_.pop_back();
        continue;
      }
      const auto [pivot, coefficient] = *std::ranges::min_element(
          equation.terms, {}, [](const auto& term) { return std::abs(term.second); });
      if (std::abs(coefficient) == 1) {
        eliminate_by_last(pivot);
      } else {
        reduce_columns_by(pivot, coefficient);
      }
    }
    return false;
  }

 private:
  // Divides the equation by its coefficients' common divisor. Returns false if that does not divide
  // the side.
  static bool divide_through(IntegerEquation& equation) {
    std::int64_t divisor = 0;
    for (const auto& [col, value] : equation.terms) divisor = std::gcd(divisor, value);
    if (divisor == 0) return equation.side == 0;
    if (equation.side % divisor != 0) return false;
    for (auto& [col, value] : equation.terms) value /= divisor;
    equation.side /= divisor;
    return true;
  }

  // Uses up one equation to eliminate each continuous column, since such a column can make up for
  // any remainder.
  void eliminate_continuous_columns() {
    for (auto next = std::ssize(equations_); next > 0 && !has_given_up_; --next) {
      const IntegerTerms& terms = equations_[next - 1].terms;
      const auto term = std::ranges::find_if(
          terms, [&](const auto& candidate) { return !model_.is_integer(candidate.first); });
      if (term == terms.end()) continue;
      const Col col = term->first;
      std::swap(equations_[next - 1], equations_.back());
      eliminate_by_last(col);
    }
  }

  // Clears the column from all other equations, and drops the last.
  void eliminate_by_last(Col col) {
    const IntegerEquation source = std::move(equations_.back());
    equations_.pop_back();
    for (IntegerEquation& target : equations_) {
      spend();
      const auto term = target.terms.find(col);
      if (term == target.terms.end() || has_given_up_) continue;
      const std::int64_t divisor = std::gcd(term->second, source.terms.at(col));
      const std::int64_t scale = source.terms.at(col) / divisor;
      const std::int64_t factor = term->second / divisor;
      for (auto& [other, value] : target.terms) value = product(value, scale);
      for (const auto& [other, value] : source.terms) subtract(target, other, factor, value);
      target.side = product(target.side, scale) - product(source.side, factor);
    }
  }

  // Changes variables so that the last equation is left with the remainders of its coefficients.
  void reduce_columns_by(Col pivot, std::int64_t coefficient) {
    const IntegerTerms terms = equations_.back().terms;
    for (IntegerEquation& equation : equations_) {
      spend();
      const auto term = equation.terms.find(pivot);
      if (term == equation.terms.end() || has_given_up_) continue;
      for (const auto& [col, value] : terms) {
        if (col != pivot) subtract(equation, col, value / coefficient, term->second);
      }
    }
  }

  void subtract(IntegerEquation& equation, Col col, std::int64_t left, std::int64_t right) {
    std::int64_t& value = equation.terms[col];
    value = product(value, 1) - product(left, right);
    if (value == 0) equation.terms.erase(col);
  }

  // Multiplies, or gives up if the result is so large that the difference of two could overflow.
  std::int64_t product(std::int64_t left, std::int64_t right) {
    spend();
    if (std::abs(static_cast<double>(left) * static_cast<double>(right)) < 0x1p61) {
      return left * right;
    }
    has_given_up_ = true;
    return 1;
  }

  void spend() { has_given_up_ = has_given_up_ || ++work_ > lattice_work_limit; }

  const BoundedProblem& model_;
  std::vector<IntegerEquation> equations_;
  std::int64_t work_ = 0;
  bool has_given_up_ = false;
};

// Returns an equation that may have continuous columns, if it can be scaled to integer
// coefficients.
std::optional<IntegerEquation> mixed_equation(const BoundedProblem& model, Row row) {
  if (model.problem.row_lower[row] != model.problem.row_upper[row]) return std::nullopt;
  std::optional<IntegerRow> scaled = integer_row(model, row, [](Col /*col*/) { return true; });
  if (!scaled || std::abs(scaled->sides.lower) > largest_side) return std::nullopt;
  const double unit = common_divisor(std::vector{1.0, scaled->sides.lower}, largest_row_scale);
  // The fraction is the true side only if no other with so small a denominator is as near.
  if (unit == 0 || scaled->error > unit / (4 * largest_row_scale)) return std::nullopt;
  for (auto& [col, value] : scaled->terms) {
    if (std::abs(static_cast<double>(value)) > largest_side * unit) return std::nullopt;
    value *= std::llround(1 / unit);
  }
  return IntegerEquation{std::move(scaled->terms), std::llround(scaled->sides.lower / unit)};
}

}  // namespace

bool lacks_integer_solution(const BoundedProblem& model) {
  EquationSystem system(model);
  std::map<IntegerTerms, Bounds> ranges;  // parallel rows meet here
  for (const Row row : model.problem.rows()) {
    auto scaled = integer_row(model, row, [&](Col col) { return model.is_integer(col); });
    if (scaled) {
      Bounds& sides = ranges[std::move(scaled->terms)];
      const double slack = scaled->tolerance + scaled->error;
      const auto [lower, upper] = scaled->sides;
      sides.lower = std::max(sides.lower, std::ceil(lower - slack));
      sides.upper = std::min(sides.upper, std::floor(upper + slack));
      if (sides.lower > sides.upper) return true;
      if (sides.lower == sides.upper) continue;
    }
    if (auto equation = mixed_equation(model, row)) system.add(std::move(*equation));
  }
  for (const auto& [terms, sides] : ranges) {
    if (sides.lower == sides.upper && std::abs(sides.lower) <= largest_side) {
      system.add({terms, std::llround(sides.lower)});
    }
  }
  return system.is_unsolvable();
}

}  // namespace lp_solve
