#include "numerics/exact.h"

#include <gmpxx.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace lp_solve {
namespace {

using Rationals = std::vector<mpq_class>;

// The variables are the columns and then the rows. Each line of the tableau gives a basic variable
// as a combination of the nonbasic ones.
class ExactLp {
 public:
  explicit ExactLp(const ExactProblem& problem)
      : costs_(problem.cost.begin(), problem.cost.end()),
        offset_(problem.cost_offset),
        bounds_(problem.col_bounds.begin(), problem.col_bounds.end()),
        values_(problem.col_bounds.size() + problem.row_bounds.size()),
        lines_(problem.row_bounds.size(), Rationals(values_.size())) {
    costs_.resize(values_.size());
    bounds_.insert(bounds_.end(), problem.row_bounds.begin(), problem.row_bounds.end());
    for (const Row row : problem.row_bounds.indices()) basics_.push_back(problem.cost.size() + row);
    for (const Col col : problem.cost.indices()) {
      for (const auto& [row, value] : problem.matrix[col]) lines_[row][col] = value;
      set_bounds(col, bounds_[col]);
    }
  }

  void set_bounds(int var, const ExactBounds& bounds) {
    bounds_[var] = bounds;
    if (!is_basic(var) && violation(var) != 0)
      move(var, bound(var, violation(var)).value_or(0) - values_[var]);
  }

  Truth solve() {
    const auto crosses = [](const ExactBounds& bounds) {
      return bounds.upper && bounds.lower > bounds.upper;
    };
    if (std::ranges::any_of(bounds_, crosses)) return {};
    while (true) {
      Rationals violations(values_.size());
      for (const int var : basics_) violations[var] = violation(var);
      const bool feasible = violations == Rationals(values_.size());
      const auto [var, direction] = choose_entering(feasible ? costs_ : violations);
      if (direction == 0) return feasible ? optimum() : Truth{};
      if (!step(var, direction)) return {Status::unbounded, -infinity};
    }
  }

 private:
  bool is_basic(int var) const { return std::count(basics_.begin(), basics_.end(), var) > 0; }
  const std::optional<mpq_class>& bound(int var, int side) const {
    return side > 0 ? bounds_[var].upper : bounds_[var].lower;
  }
  // Positive short of the bound on that side, zero on it and negative beyond it.
  int room(int var, int side) const {
    const std::optional<mpq_class>& limit = bound(var, side);
    return limit ? side * cmp(*limit, values_[var]) : 1;
  }
  int violation(int var) const {
    return static_cast<int>(room(var, 1) < 0) - static_cast<int>(room(var, -1) < 0);
  }

  std::pair<int, int> choose_entering(const Rationals& costs) const {
    for (int var = 0; var < std::ssize(values_); ++var) {
      if (is_basic(var)) continue;
      mpq_class slope = costs[var];
      for (std::size_t k = 0; k < lines_.size(); ++k) slope += costs[basics_[k]] * lines_[k][var];
      const int direction = -sgn(slope);
      if (direction != 0 && room(var, direction) > 0) return {var, direction};
    }
    return {0, 0};
  }

  // Goes as far as the first bound that any variable meets. Returns false if there is none.
  bool step(int entering, int direction) {
    std::optional<mpq_class> shortest;
    int leaving = entering;
    const auto consider = [&](int var, const mpq_class& rate) {
      if (rate == 0 || violation(var) == sgn(rate)) return;
      const std::optional<mpq_class>& stop =
          bound(var, violation(var) != 0 ? violation(var) : sgn(rate));
      if (!stop) return;
      const mpq_class length = (*stop - values_[var]) / rate;
      if (shortest && (length > *shortest || (length == *shortest && var > leaving))) return;
      shortest = length;
      leaving = var;
    };
    consider(entering, direction);
    for (std::size_t k = 0; k < lines_.size(); ++k) {
      consider(basics_[k], direction * lines_[k][entering]);
    }
    if (!shortest) return false;
    move(entering, direction * *shortest);
    if (leaving != entering) exchange(entering, leaving);
    return true;
  }

  void move(int var, const mpq_class& change) {
    values_[var] += change;
    for (std::size_t k = 0; k < lines_.size(); ++k) values_[basics_[k]] += change * lines_[k][var];
  }

  void exchange(int entering, int leaving) {
    const auto place = std::find(basics_.begin(), basics_.end(), leaving);
    *place = entering;
    Rationals& solved = lines_[place - basics_.begin()];
    const mpq_class pivot = std::exchange(solved[entering], 0);
    solved[leaving] = -1;
    for (mpq_class& entry : solved) entry /= -pivot;
    for (Rationals& line : lines_) {
      const mpq_class factor = std::exchange(line[entering], 0);
      if (factor == 0) continue;
      for (std::size_t var = 0; var < line.size(); ++var) {
        if (solved[var] != 0) line[var] += factor * solved[var];
      }
    }
  }

  Truth optimum() const {
    mpq_class objective = offset_;
    double terms = 0;
    for (std::size_t var = 0; var < values_.size(); ++var) {
      objective += costs_[var] * values_[var];
      terms += std::abs(costs_[var].get_d() * values_[var].get_d());
    }
    return {Status::optimal, objective.get_d(), terms, objective};
  }

  Rationals costs_;
  mpq_class offset_;
  std::vector<ExactBounds> bounds_;
  Rationals values_;
  std::vector<Rationals> lines_;
  std::vector<int> basics_;
};

class ExactEnumeration {
 public:
  ExactEnumeration(const Problem& kinds, const ExactProblem& problem)
      : kinds_(kinds), problem_(problem), lp_(problem) {}

  // Tries each window of each set from this one on.
  void choose_from_set(std::size_t set, const ColVector<bool>& is_zero) {
    if (set == kinds_.sets.size()) return choose_from_col(Col{0}, is_zero);
    const auto& [order, priority, members] = kinds_.sets[set];
    for (int first = 0; first == 0 || first + order <= std::ssize(members); ++first) {
      ColVector<bool> part = is_zero;
      for (int place = 0; place < std::ssize(members); ++place) {
        if (place < first || place >= first + order) part[members[place].index] = true;
      }
      choose_from_set(set + 1, part);
    }
  }

  Truth best;

 private:
  void choose_from_col(Col col, const ColVector<bool>& is_zero) {
    if (col == kinds_.col_count()) return keep(lp_.solve());
    const auto go_on_with = [&](const ExactBounds& bounds) {
      lp_.set_bounds(col, bounds);
      choose_from_col(Col{col + 1}, is_zero);
    };
    const ExactBounds& own = problem_.col_bounds[col];
    const bool holds_zero = own.lower.value_or(0) <= 0 && own.upper.value_or(0) >= 0;
    if (kinds_.is_semicontinuous[col] || (is_zero[col] && holds_zero)) go_on_with({0, 0});
    if (is_zero[col]) return;
    if (!kinds_.is_integer[col]) return go_on_with(own);
    for (mpq_class value = ceiling_of(own.lower.value_or(0)); value <= own.upper.value_or(0);
         ++value)
      go_on_with({value, value});
  }

  void keep(const Truth& found) {
    const bool are_optima = found.status == Status::optimal && best.status == Status::optimal;
    if (are_optima ? found.exact_objective < best.exact_objective
                   : found.objective < best.objective)
      best = found;
  }

  const Problem& kinds_;
  const ExactProblem& problem_;
  ExactLp lp_;
};

ExactBounds bits_of(double lower, double upper) {
  ExactBounds bounds;
  if (std::isfinite(lower)) bounds.lower = lower;
  if (std::isfinite(upper)) bounds.upper = upper;
  return bounds;
}

}  // namespace

Truth solve_exactly(const Problem& problem) {
  ExactProblem bits;
  for (const Row row : problem.rows())
    bits.row_bounds.push_back(bits_of(problem.row_lower[row], problem.row_upper[row]));
  for (const Col col : problem.cols()) {
    bits.cost.push_back(problem.cost[col]);
    bits.col_bounds.push_back(bits_of(problem.col_lower[col], problem.col_upper[col]));
    bits.matrix.push_back({});
    for (const auto [row, value] : problem.matrix[col]) bits.matrix[col].push_back({row, value});
  }
  return solve_exactly(problem, bits);
}

Truth solve_exactly(const Problem& kinds, const ExactProblem& problem) {
  ExactEnumeration enumeration(kinds, problem);
  enumeration.choose_from_set(0, ColVector<bool>(kinds.col_count()));
  return enumeration.best;
}

}  // namespace lp_solve
