#include "certificate/split_cut.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace lp_solve {
namespace {

constexpr double min_fraction = 0.005;  // nearer to an integer, the cut is weak and unstable
constexpr int coefficient_bits = 22;
constexpr int negligible_coefficient = 8;  // in units of the last of those bits
constexpr int side_steps = 1024;           // for each such unit
constexpr int split_level = 1;

// A sum of columns and rows with integral weights.
class ColumnSum {
 public:
  explicit ColumnSum(const ProvedProblem& problem)
      : problem_(problem), weights_(problem.col_bounds.size()) {}

  void add(Variable variable, const Integer& weight) {
    if (sgn(weight) == 0) return;
    if (variable.col != no_col) {
      weights_[variable.col] += weight;
      return;
    }
    for (const auto& [col, value] : problem_.rows[variable.row].terms)
      add_product(weights_[col], weight, value.get_num());
  }
  ExactLine<Col> terms() const {
    ExactLine<Col> terms;
    for (const Col col : weights_.indices()) {
      if (sgn(weights_[col]) != 0) terms.push_back({col, weights_[col]});
    }
    return terms;
  }

 private:
  const ProvedProblem& problem_;
  ColVector<Integer> weights_;
};

const ProvedBounds& bounds_of(Variable variable, const ProvedProblem& problem) {
  return variable.col != no_col ? problem.col_bounds[variable.col]
                                : problem.rows[variable.row].bounds;
}

Rational bound_or_zero(const ProvedBounds& bounds, Side side) {
  const std::optional<ProvedBound>& bound = bounds[side];
  return bound ? bound->value : 0;
}

bool is_fixed(const ProvedBounds& bounds) {
  return bounds.lower && bounds.upper && bounds.lower->value == bounds.upper->value;
}

Side nearer_side(const ProvedBounds& bounds, double value) {
  if (!bounds.lower || !bounds.upper) return bounds.upper ? Side::upper : Side::lower;
  return 2 * value <= bounds.lower->value.get_d() + bounds.upper->value.get_d() ? Side::lower
                                                                                : Side::upper;
}

// A distance is this times the variable less its bound.
int inward(Side side) { return side == Side::lower ? 1 : -1; }

}  // namespace

std::optional<SplitCut> SplitCut::of(const RowSumInIntegers& sum, const ProvedProblem& problem,
                                     const LpPoint& point) {
  SplitCut cut;
  cut.divisor_ = sum.divisor;
  ColumnSum columns(problem);
  for (const auto& [row, weight] : sum.weights) {
    columns.add({.row = row}, weight.get_num());
    cut.distances_.push_back({{.row = row}, -weight.get_num()});
  }
  for (const auto& [col, value] : columns.terms())
    cut.distances_.push_back({{.col = col}, value.get_num()});
  if (!cut.measure(problem, point) || !cut.split(problem) || !cut.shorten(problem, point))
    return std::nullopt;
  cut.round_to_doubles(point);
  return cut;
}

// Puts each variable's distance in its place. One with no bound is measured from zero.
bool SplitCut::measure(const ProvedProblem& problem, const LpPoint& point) {
  for (Distance& distance : distances_) {
    const auto [col, row] = distance.variable;
    const ProvedBounds& bounds = bounds_of(distance.variable, problem);
    distance.side = nearer_side(bounds, col != no_col ? point.values[col] : point.activities[row]);
    right_side_ -= distance.coefficient * bound_or_zero(bounds, distance.side);
    distance.coefficient *= inward(distance.side);
  }
  integral_limit_ = floor_of(right_side_ / divisor_);
  const Rational fraction = right_side_ - integral_limit_ * divisor_;
  case_weights_ = {.lower = fraction.get_num(),
                   .upper = divisor_ * fraction.get_den() - fraction.get_num()};
  side_ = fraction * case_weights_.upper;
  const double share = nearest_double(fraction / divisor_);
  return share > min_fraction && share < 1 - min_fraction;
}

// Moves the multiples of W into P, so that g is as small as it can be, and sums up the cut.
bool SplitCut::split(const ProvedProblem& problem) {
  ColumnSum integral_sum(problem);
  ColumnSum cut(problem);
  const Integer fraction = floor_of(right_side_) - integral_limit_.get_num() * divisor_;
  for (auto& [variable, coefficient, side, weight] : distances_) {
    const ProvedBounds& bounds = bounds_of(variable, problem);
    const Rational bound = bound_or_zero(bounds, side);
    const bool is_integer = variable.col != no_col
                                ? problem.kinds.is_integer[variable.col] != 0
                                : problem.is_integral(problem.rows[variable.row].terms);
    if (is_integer && is_integral(bound)) {
      Integer multiple = coefficient - fraction;
      mpz_cdiv_q(multiple.get_mpz_t(), multiple.get_mpz_t(), divisor_.get_mpz_t());
      subtract_product(coefficient, multiple, divisor_);
      multiple *= inward(side);
      integral_sum.add(variable, multiple);
      integral_limit_ += multiple * bound;
    }
    if (sgn(coefficient) == 0 || is_fixed(bounds)) continue;
    if (!bounds[side]) return false;
    weight = abs(coefficient) * case_weights_[Side::upper * sgn(coefficient)];
    cut.add(variable, weight * inward(side));
    side_ += weight * inward(side) * bound;
  }
  integral_terms_ = integral_sum.terms();
  terms_ = cut.terms();
  return !integral_terms_.empty();
}

// Rounds the coefficients to multiples of one unit, by adding bounds. The nearer bound costs the
// point's violation least.
bool SplitCut::shorten(const ProvedProblem& problem, const LpPoint& point) {
  Integer largest;
  Integer divisor;
  for (const auto& [col, value] : terms_) {
    largest = std::max<Integer>(largest, abs(value.get_num()));
    divisor = gcd(divisor, value.get_num());
  }
  if (largest <= divisor << coefficient_bits) return true;
  const Integer unit = largest >> coefficient_bits;
  for (auto& [col, value] : terms_) {
    const ProvedBounds& bounds = problem.col_bounds[col];
    Integer added = -value.get_num();
    if (abs(added) >= negligible_coefficient * unit || !bounds[Side::lower * sgn(added)]) {
      const Side side = nearer_side(bounds, point.values[col]);
      (side == Side::lower ? mpz_fdiv_r : mpz_cdiv_r)(added.get_mpz_t(), added.get_mpz_t(),
                                                      unit.get_mpz_t());
      if (sgn(added) == 0) continue;
      if (!bounds[side]) return false;
    }
    value += added;
    side_ += added * bound_or_zero(bounds, Side::lower * sgn(added));
    added_bounds_.push_back({col, added});
  }
  std::erase_if(terms_, [](const ExactEntry<Col>& term) { return sgn(term.value) == 0; });
  side_ = in_lowest_terms(floor_of(side_ * side_steps / unit) * unit, side_steps);
  return true;
}

void SplitCut::round_to_doubles(const LpPoint& point) {
  double violation = nearest_double(side_);
  double squares = 0;
  for (const auto& [col, value] : terms_) {
    const double coefficient = value.get_num().get_d();
    direction_.push_back({col, coefficient});
    violation -= coefficient * point.values[col];
    squares += coefficient * coefficient;
  }
  for (Entry<Col>& entry : direction_) entry.value /= std::sqrt(squares);
  efficacy_ = std::isfinite(squares) ? violation / std::sqrt(squares) : 0;
}

// `side` is that of the assumption on P. It gives each distance a part of its weight in the cut,
// and the bounds give the rest.
Premises SplitCut::premises_of_case(const ProvedProblem& problem, Side side,
                                    const Fact& assumption) const {
  const Integer case_weight = case_weights_[side] * inward(side);
  Premises premises;
  premises.add(assumption, case_weight * divisor_);
  std::map<std::pair<Col, bool>, Integer> on_columns;  // by column, and whether it is positive
  for (const auto& [col, added] : added_bounds_)
    on_columns[{col, sgn(added) > 0}] = added.get_num();
  for (const Distance& distance : distances_) {
    const Integer rest =
        (distance.weight + case_weight * distance.coefficient) * inward(distance.side);
    if (distance.variable.col != no_col) {
      on_columns[{distance.variable.col, sgn(rest) > 0}] += rest;
    } else {
      premises.add(problem.rows[distance.variable.row].bounds, rest);
    }
  }
  for (const auto& [key, weight] : on_columns) premises.add(problem.col_bounds[key.first], weight);
  return premises;
}

ProvedRow SplitCut::write(const ProvedProblem& problem, ViprWriter& writer) const {
  const Statement cut = Statement::bound(terms_, Side::lower, side_);
  BySide<ViprWriter::Case> cases;
  for (const Side side : both_sides) {
    const Rational limit = integral_limit_ + (side == Side::lower ? 1 : 0);
    auto& [assumption, conclusion] = cases[side];
    assumption = writer.assume(Statement::bound(integral_terms_, side, limit), split_level);
    conclusion = writer.sum(cut, premises_of_case(problem, side, assumption));
  }
  const ProvedBound proved{side_, writer.join(cut, cases.upper, cases.lower, split_level)};
  return problem.in_lowest_terms({terms_, {.lower = proved}}, writer);
}

}  // namespace lp_solve
