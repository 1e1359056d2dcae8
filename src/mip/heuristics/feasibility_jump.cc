#include "mip/heuristics/feasibility_jump.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "model/check.h"
#include "util/random.h"
#include "util/sampled_set.h"

namespace lp_solve {
namespace {

constexpr double jump_tolerance = feasibility_tolerance / 10;  // leaves room for drift
constexpr double min_jump_gain = 1e-9;                         // below it lies round-off
constexpr int jump_sample_size = 25;   // more finds better moves, and fewer of them
constexpr int refreshed_per_row = 4;   // likewise
constexpr double uphill_chance = 0.1;  // more leaves traps sooner, and undoes more good work
constexpr std::int64_t jump_work_per_entry = 5;
constexpr std::int64_t work_between_stop_checks = 1'000'000;

// Each column has a step, which was its best when last planned, and the gain of that step, which is
// always current.
class JumpSearch {
 public:
  JumpSearch(const BoundedProblem& model, std::uint64_t seed);

  int violated_count() const { return violated_.size(); }
  const ColVector<double>& values() const { return values_; }
  std::int64_t work() const { return jump_work_per_entry * entries_read_; }

  void advance() {
    const Col col = !improving_.empty() ? sample_improving() : escape_local_minimum();
    if (col != no_col) jump(col);
  }

 private:
  struct Move {
    double step = 0;
    double gain = 0;  // the fall in weighted violation
  };
  struct Breakpoint {
    double step;
    double slope_rise;
  };

  double violation(Row row, double activity) const {
    return std::max(
        {0.0, activity - model_.problem.row_upper[row], model_.problem.row_lower[row] - activity});
  }
  double relief(Row row, double activity, double change) const {
    return violation(row, activity) - violation(row, activity + change);
  }
  void add_gain(Col col, double gain) {
    moves_[col].gain += gain;
    improving_.set(col, moves_[col].gain > min_jump_gain);
  }

  Col sample_improving();
  Col escape_local_minimum();
  void jump(Col col);
  void refresh_plans(Row row);
  void plan(Col col);
  double best_step(Col col);
  Move move_by(Col col, double step);

  const BoundedProblem& model_;
  Random random_;
  ColVector<double> values_;
  ColVector<Move> moves_;
  RowVector<double> activities_;
  RowVector<double> weights_;
  RowVector<double> weight_steps_;  // one over the largest coefficient, so that scale is no matter
  SampledSet<Row> violated_;
  SampledSet<Col> improving_;
  std::vector<Breakpoint> breakpoints_;
  std::int64_t entries_read_ = 0;
};

JumpSearch::JumpSearch(const BoundedProblem& model, std::uint64_t seed)
    : model_(model),
      random_(seed),
      moves_(model.problem.col_count()),
      violated_(model.problem.row_count()),
      improving_(model.problem.col_count()) {
  for (const Col col : model.problem.cols()) {
    values_.push_back(std::min(std::max(0.0, model.lower[col]), model.upper[col]));
  }
  activities_ = row_activities(model.problem, values_);
  for (const Row row : model.problem.rows()) {
    double largest = 0;
    for (const auto [col, value] : model.rows[row]) largest = std::max(largest, std::abs(value));
    weight_steps_.push_back(largest > 0 ? 1 / largest : 1);
    violated_.set(row, violation(row, activities_[row]) > jump_tolerance);
  }
  weights_ = weight_steps_;
  for (const Col col : model.problem.cols()) plan(col);
}

Col JumpSearch::sample_improving() {
  Col best = improving_.sample(random_);
  for (int k = std::min(jump_sample_size, improving_.size()); k > 1; --k) {
    const Col col = improving_.sample(random_);
    if (moves_[col].gain > moves_[best].gain) best = col;
  }
  entries_read_ += jump_sample_size;
  return best;
}

// Raises the weights of the violated rows, and may pick a move that relieves one of them.
Col JumpSearch::escape_local_minimum() {
  for (const Row row : violated_.members()) {
    weights_[row] += weight_steps_[row];
    for (const auto [col, value] : model_.rows[row]) {
      add_gain(col, weight_steps_[row] * relief(row, activities_[row], value * moves_[col].step));
    }
    entries_read_ += 1 + model_.rows[row].size();
  }

  const Row row = violated_.sample(random_);
  const SparseLine<Col> entries = model_.rows[row];
  Col best = no_col;
  for (int k = std::min(jump_sample_size, entries.size()); k > 0; --k) {
    const auto [col, value] = entries[random_.below(entries.size())];
    if (!model_.is_binary(col)) plan(col);
    if (relief(row, activities_[row], value * moves_[col].step) <= 0) continue;
    if (best == no_col || moves_[col].gain > moves_[best].gain) best = col;
  }
  const bool is_uphill = best != no_col && moves_[best].gain <= 0;
  return is_uphill && !random_.chance(uphill_chance) ? no_col : best;
}

void JumpSearch::jump(Col col) {
  const double step = moves_[col].step;
  values_[col] = std::min(std::max(values_[col] + step, model_.lower[col]), model_.upper[col]);
  for (const auto [row, value] : model_.problem.matrix[col]) {
    const double before = activities_[row];
    const double after = before + value * step;
    activities_[row] = after;
    violated_.set(row, violation(row, after) > jump_tolerance);
    for (const auto [other, other_value] : model_.rows[row]) {
      const double change = other_value * moves_[other].step;
      const double gain = relief(row, after, change) - relief(row, before, change);
      if (gain != 0) add_gain(other, weights_[row] * gain);
    }
    entries_read_ += model_.rows[row].size();
  }
  plan(col);
  for (const Entry<Row> entry : model_.problem.matrix[col]) refresh_plans(entry.index);
}

// Plans new steps for a few columns of a violated row. A binary's step is always right, but the
// others' go stale when a row of theirs becomes violated.
void JumpSearch::refresh_plans(Row row) {
  if (violation(row, activities_[row]) <= jump_tolerance) return;
  const SparseLine<Col> entries = model_.rows[row];
  const int first = random_.below(entries.size());
  for (int k = 0; k < std::min(refreshed_per_row, entries.size()); ++k) {
    const Col col = entries[(first + k) % entries.size()].index;
    if (!model_.is_binary(col)) plan(col);
  }
}

void JumpSearch::plan(Col col) {
  const double down = model_.lower[col] - values_[col];
  const double up = model_.upper[col] - values_[col];
  Move best;
  if (model_.is_binary(col)) {
    best = move_by(col, down + up);
  } else if (!model_.is_integer(col)) {
    best = move_by(col, std::min(std::max(best_step(col), down), up));
  } else {
    // Try the integer steps beside the best step. The violation is convex, so the best nonzero one
    // is among them.
    const double step = std::min(std::max(best_step(col), down), up);
    const double below = std::floor(step) == 0 ? -1 : std::floor(step);
    const double above = std::ceil(step) == 0 ? 1 : std::ceil(step);
    for (const double candidate : {below, above, step > 0 ? 1.0 : -1.0}) {
      if (candidate < down || candidate > up) continue;
      const Move move = move_by(col, candidate);
      if (best.step == 0 || move.gain > best.gain) best = move;
    }
  }
  moves_[col] = {best.step, 0};
  add_gain(col, best.gain);
}

// Returns the shortest step that minimises the weighted violation, whatever the column's bounds.
double JumpSearch::best_step(Col col) {
  breakpoints_.clear();
  double slope = 0;
  for (const auto [row, value] : model_.problem.matrix[col]) {
    const double rise = weights_[row] * std::abs(value);
    for (const double side : {model_.problem.row_lower[row], model_.problem.row_upper[row]}) {
      if (!std::isinf(side)) breakpoints_.push_back({(side - activities_[row]) / value, rise});
    }
    if (model_.side(row, value > 0 ? -1 : 1) < infinity) slope -= rise;
  }
  std::ranges::sort(breakpoints_, {}, &Breakpoint::step);
  entries_read_ += 4 * std::ssize(breakpoints_);

  double first_best = -infinity;
  for (const Breakpoint& point : breakpoints_) {
    if (slope < -min_jump_gain) first_best = point.step;
    slope += point.slope_rise;
    if (slope > min_jump_gain) return std::min(std::max(0.0, first_best), point.step);
  }
  return std::max(0.0, first_best);
}

JumpSearch::Move JumpSearch::move_by(Col col, double step) {
  Move move{step, 0};
  for (const auto [row, value] : model_.problem.matrix[col]) {
    move.gain += weights_[row] * relief(row, activities_[row], value * step);
  }
  entries_read_ += 1 + model_.problem.matrix[col].size();
  return move;
}

}  // namespace

JumpResult feasibility_jump(const BoundedProblem& model, std::int64_t work_limit,
                            std::uint64_t seed, const StopCondition& stop) {
  JumpSearch search(model, seed);
  int fewest_violated = search.violated_count();
  std::int64_t give_up_at = search.work() + work_limit / 4;
  std::int64_t next_stop_check = 0;
  while (search.violated_count() > 0 && search.work() < std::min(work_limit, give_up_at)) {
    if (search.work() >= next_stop_check) {
      if (stop.reached()) break;
      next_stop_check = search.work() + work_between_stop_checks;
    }
    search.advance();
    if (search.violated_count() < fewest_violated) {
      fewest_violated = search.violated_count();
      give_up_at = search.work() + work_limit / 4;
    }
  }
  JumpResult result{std::nullopt, search.work()};
  if (search.violated_count() == 0 && meets_rows_and_bounds(model.problem, search.values())) {
    result.values = search.values();
  }
  return result;
}

}  // namespace lp_solve
