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
  explicit ExactLp(const Problem& problem)
      : costs_(problem.cost.begin(), problem.cost.end()),
        lower_(problem.col_lower.begin(), problem.col_lower.end()),
        upper_(problem.col_upper.begin(), problem.col_upper.end()),
        values_(problem.col_count() + problem.row_count()),
        lines_(problem.row_count(), Rationals(values_.size())) {
    costs_.resize(values_.size());
    lower_.insert(lower_.end(), problem.row_lower.begin(), problem.row_lower.end());
    upper_.insert(upper_.end(), problem.row_upper.begin(), problem.row_upper.end());
    for (const Row row : problem.rows()) basics_.push_back(problem.col_count() + row);
    for (const Col col : problem.cols()) {
      for (const auto [row, value] : problem.matrix[col]) lines_[row][col] = value;
      move(col, std::clamp(0.0, lower_[col], upper_[col]));
    }
  }

  void fix(int var, double value) {
    lower_[var] = upper_[var] = value;
    if (!is_basic(var)) move(var, value - values_[var]);
  }

  Truth solve() {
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
  double bound(int var, int side) const { return side > 0 ? upper_[var] : lower_[var]; }
  // Positive short of the bound on that side, zero on it and negative beyond it.
  int room(int var, int side) const {
    return std::isinf(bound(var, side)) ? 1 : side * cmp(bound(var, side), values_[var]);
  }
  int violation(int var) const {
    return static_cast<int>(room(var, 1) < 0) - static_cast<int>(room(var, -1) < 0);
  }

  std::pair<int, int> choose_entering(const Rationals& costs) const {
    for (int var = 0; var < std::ssize(values_); ++var) {
      if (is_basic(var) || lower_[var] == upper_[var]) continue;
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
      const double stop = bound(var, violation(var) != 0 ? violation(var) : sgn(rate));
      if (std::isinf(stop)) return;
      const mpq_class length = (stop - values_[var]) / rate;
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
    mpq_class objective;
    double terms = 0;
    for (std::size_t var = 0; var < values_.size(); ++var) {
      objective += costs_[var] * values_[var];
      terms += std::abs(costs_[var].get_d() * values_[var].get_d());
    }
    return {Status::optimal, objective.get_d(), terms};
  }

  Rationals costs_;
  std::vector<double> lower_;
  std::vector<double> upper_;
  Rationals values_;
  std::vector<Rationals> lines_;
  std::vector<int> basics_;
};

Truth best_choice(const Problem& problem, ExactLp& lp, int first) {
  if (first == problem.col_count()) return lp.solve();
  const Col col{first};
  if (!problem.is_integer[col]) return best_choice(problem, lp, first + 1);
  Truth best;
  for (int value = static_cast<int>(std::ceil(problem.col_lower[col]));
       value <= problem.col_upper[col]; ++value) {
    lp.fix(col, value);
    const Truth found = best_choice(problem, lp, first + 1);
    if (found.objective < best.objective) best = found;
  }
  return best;
}

}  // namespace

Truth solve_exactly(const Problem& problem) {
  ExactLp lp(problem);
  return best_choice(problem, lp, 0);
}

}  // namespace lp_solve
