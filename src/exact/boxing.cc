#include "exact/boxing.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "exact/exact_lp.h"
#include "exact/exact_point.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

constexpr double largest_box = 1e12;  // a wider one would cost every proof more than it is worth
constexpr int max_boxing_lps = 40;
constexpr int max_boxing_passes = 10;
// The guessed limit lies this many times the size of the objective above the relaxation's optimum.
constexpr double guessed_gap = 100;

bool has_both(const ExactBounds& bounds) { return bounds.lower && bounds.upper; }

class Boxer {
 public:
  Boxer(ExactProblem relaxation, const StopCondition& stop)
      : lp_(std::move(relaxation)),
        rows_(lp_.matrix_by_row()),
        has_ray_(lp_.matrix.size()),
        stop_(stop) {}

  Boxing run(double cutoff, bool may_guess) {
    propagate();
    if (std::ranges::all_of(lp_.col_bounds, has_both)) return result_;
    const ExactSolution root = solve();
    result_.status = root.status;
    if (root.status != LpStatus::optimal) return result_;
    if (cutoff == infinity && may_guess) cutoff = guessed_limit(nearest_double(root.objective));
    if (std::isfinite(cutoff) && cutoff >= root.objective) limit_objective(cutoff);
    for (int count = 0; count < max_boxing_lps && !stop_.reached(); ++count) {
      propagate();
      if (!bound_one_sided_columns() && !bound_a_free_column()) break;
    }
    return result_;
  }

  const ExactBounds& bounds(Col col) const { return lp_.col_bounds[col]; }

 private:
  ExactSolution solve() {
    ExactSolution solution = solve_exact_lp(lp_, stop_);
    result_.statistics += solution.statistics;
    return solution;
  }

  double guessed_limit(double optimum) const {
    double size = std::max(1.0, std::abs(optimum));
    for (const Rational& cost : lp_.cost) size = std::max(size, std::abs(nearest_double(cost)));
    return optimum + guessed_gap * size;
  }

  void limit_objective(double limit) {
    ExactLine<Col> objective = nonzeros_of(lp_.cost);
    if (objective.empty()) return;
    lp_.add_row(objective, {std::nullopt, ceiling_of(limit - lp_.cost_offset)});
    rows_.push_back(std::move(objective));
    result_.objective_limit = limit;
  }

  bool set_missing_bound(Col col, Side side, const Rational& value) {
    if (lp_.col_bounds[col][side] || abs(value) > largest_box) return false;
    lp_.col_bounds[col][side] = side == Side::lower ? floor_of(value) : ceiling_of(value);
    return true;
  }

  void propagate() {
    bool has_changed = true;
    for (int pass = 0; pass < max_boxing_passes && std::exchange(has_changed, false); ++pass) {
      for (const Row row : rows_.indices()) {
        for (const Side side : both_sides) has_changed = propagate(row, side) || has_changed;
        result_.statistics.work += 10 * std::ssize(rows_[row]);
      }
    }
  }

  // Bounds each term that could take the row past this side, by the least that the others take.
  bool propagate(Row row, Side side) {
    const auto heading = [&](const ExactEntry<Col>& entry) { return side * sgn(entry.value); };
    const auto start_of = [&](const ExactEntry<Col>& entry) -> const std::optional<Rational>& {
      return lp_.col_bounds[entry.index][opposite(heading(entry))];
    };
    const auto is_open = [&](const auto& entry) { return !bounds(entry.index)[heading(entry)]; };
    const auto lacks_start = [&](const auto& entry) { return !start_of(entry); };
    const std::optional<Rational>& limit = lp_.row_bounds[row][side];
    const auto missing_starts = std::ranges::count_if(rows_[row], lacks_start);
    if (!limit || missing_starts > 1 || std::ranges::none_of(rows_[row], is_open)) return false;

    Rational room = *limit;
    for (const ExactEntry<Col>& entry : rows_[row])
      room -= entry.value * start_of(entry).value_or(0);
    result_.statistics.work += 300 * std::ssize(rows_[row]);
    bool has_changed = false;
    for (const ExactEntry<Col>& entry : rows_[row]) {
      if (!is_open(entry) || (missing_starts == 1 && !lacks_start(entry))) continue;
      const Rational bound = start_of(entry).value_or(0) + room / entry.value;
      has_changed = set_missing_bound(entry.index, heading(entry), bound) || has_changed;
    }
    return has_changed;
  }

  // Maximises the sum of the columns' distances from their only bounds, which then limits each.
  // Says whether there were any such columns.
  bool bound_one_sided_columns() {
    std::vector<ExactBound> starts;
    for (const Col col : lp_.cost.indices()) {
      for (const Side side : both_sides) {
        const std::optional<Rational>& start = bounds(col)[side];
        if (start && !has_both(bounds(col)) && !has_ray_[col])
          starts.push_back({col, side, *start});
      }
    }
    if (starts.empty()) return false;
    if (const std::optional<Rational> distance = greatest_distance_from(starts)) {
      for (const auto& [col, side, start] : starts)
        has_ray_[col] = !set_missing_bound(col, opposite(side), start - sign_of(side) * *distance);
    }
    return true;
  }

  bool bound_a_free_column() {
    for (const Col col : lp_.cost.indices()) {
      if (bounds(col).lower || bounds(col).upper || has_ray_[col]) continue;
      const std::optional<Rational> distance = greatest_distance_from({{col, Side::upper, 0}});
      has_ray_[col] = !distance || !set_missing_bound(col, Side::lower, -*distance);
      return true;
    }
    return false;
  }

  // If the sum has no limit, marks the columns that grow along its ray.
  std::optional<Rational> greatest_distance_from(const std::vector<ExactBound>& starts) {
    lp_.cost.assign(lp_.matrix.size(), 0);
    lp_.cost_offset = 0;
    for (const auto& [col, side, start] : starts) {
      lp_.cost[col] = sign_of(side);
      lp_.cost_offset -= sign_of(side) * start;
    }
    const ExactSolution solution = solve();
    if (solution.status == LpStatus::optimal) return -solution.objective;
    for (const ExactBound& start : starts)
      has_ray_[start.col] =
          solution.status != LpStatus::unbounded || solution.ray.sign(start.col) != 0;
    return std::nullopt;
  }

  ExactProblem lp_;
  RowVector<ExactLine<Col>> rows_;
  ColVector<bool> has_ray_;  // or only a bound that is too wide
  StopCondition stop_;
  Boxing result_;
};

}  // namespace

bool is_boxed(const Problem& problem) {
  const auto is_finite = [](double bound) { return std::isfinite(bound); };
  return std::ranges::all_of(problem.col_lower, is_finite) &&
         std::ranges::all_of(problem.col_upper, is_finite);
}

Boxing box_columns(Problem& problem, std::span<const ExactNumber> exact_numbers, double cutoff,
                   bool may_guess, const StopCondition& stop) {
  if (is_boxed(problem)) return {};
  Boxer boxer(linear_relaxation(problem, ExactProblem(problem, exact_numbers)), stop);
  const Boxing boxing = boxer.run(cutoff, may_guess);
  for (const Col col : problem.cols()) {
    const auto& [lower, upper] = boxer.bounds(col);
    if (lower && std::isinf(problem.col_lower[col]))
      problem.col_lower[col] = nearest_double(*lower);
    if (upper && std::isinf(problem.col_upper[col]))
      problem.col_upper[col] = nearest_double(*upper);
  }
  return boxing;
}

}  // namespace lp_solve
