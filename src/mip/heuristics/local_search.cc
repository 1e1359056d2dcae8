#include "mip/heuristics/local_search.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "model/check.h"
#include "util/sampled_set.h"

namespace lp_solve {
namespace {

constexpr double local_tolerance = feasibility_tolerance / 10;  // leaves room for drift
// Each step rates this many moves from each of a few rows, and as many that lower the objective.
// More find better moves, and fewer of them.
constexpr int sampled_rows = 3;
constexpr int sampled_moves = 30;
// A move may not be reversed for between one and three times this many steps.
constexpr int shortest_tabu = 3;
constexpr std::int64_t local_work_per_entry = 4;

// These divide the work limit. After so much work without progress, the search stalls, or ends.
constexpr std::int64_t stalling_divisor = 12;
constexpr std::int64_t giving_up_divisor = 3;

double mean_magnitude(SparseLine<Col> entries) {
  double sum = 0;
  for (const auto [col, value] : entries) sum += std::abs(value);
  return sum > 0 ? sum / entries.size() : 1;
}

class LocalSearch {
 public:
  LocalSearch(const BoundedProblem& model, const ColVector<double>& start, Random& random);

  int violated_count() const { return violated_.size(); }
  double objective() const { return objective_; }
  const ColVector<double>& values() const { return values_; }
  std::int64_t work() const { return local_work_per_entry * entries_read_; }

  // No move may raise the objective to above the ceiling.
  void set_ceiling(double ceiling) { ceiling_ = ceiling; }
  // Makes a move, and heeds the objective only if asked. Returns false if there is none to make.
  bool advance(bool with_objective);
  // Shifts each costly column as far as the rows allow.
  void lift();

 private:
  struct Move {
    Col col = no_col;
    double step = 0;
    double score = -infinity;
  };
  struct RowState {
    double violation(double change) const {
      return std::max(activity + change - upper, lower - activity - change);
    }
    // The row's weight is earned by meeting it, and half of that by coming nearer. The opposite
    // loses as much.
    double reward(double change) const {
      const double before = violation(0);
      const double after = violation(change);
      if (before <= local_tolerance) return after > local_tolerance ? -weight : 0;
      if (after <= local_tolerance) return weight;
      return after < before ? weight / 2 : -weight / 2;
    }
    // A violated row costs half its weight, and as much again for each unit of the violation.
    double penalty(double change) const {
      const double excess = violation(change);
      return excess > local_tolerance ? weight * (1 + scale * excess) / 2 : 0;
    }

    double activity;
    double lower;
    double upper;
    double scale;  // makes the row's mean coefficient the unit
    double weight = 1;
  };

  double room(Col col, double sign) const {
    return sign > 0 ? model_.upper[col] - values_[col] : values_[col] - model_.lower[col];
  }
  double cheaper_way(Col col) const { return model_.problem.cost[col] > 0 ? -1 : 1; }
  void note_cost_of(Col col) {
    costly_.set(col, model_.problem.cost[col] != 0 && room(col, cheaper_way(col)) > 0);
  }

  double free_room(Col col, double sign);
  void rate_moves_in(Row row, Move& best);
  void rate_cheaper_moves(Move& best);
  void rate(Col col, double step, Move& best);
  void shift(Col col, double step);

  const BoundedProblem& model_;
  Random& random_;
  ColVector<double> values_;
  double objective_;
  double ceiling_ = infinity;
  RowVector<RowState> rows_;
  SampledSet<Row> violated_;
  SampledSet<Col> costly_;  // the columns that can move to lower the objective
  double typical_cost_ = 0;
  double objective_weight_ = 0;
  ColVector<std::int64_t> last_moves_;
  ColVector<std::array<std::int64_t, 2>> tabu_ends_;  // for moves down and up
  std::int64_t steps_ = 0;
  std::int64_t entries_read_;
};

LocalSearch::LocalSearch(const BoundedProblem& model, const ColVector<double>& start,
                         Random& random)
    : model_(model),
      random_(random),
      objective_(model.problem.cost_offset),
      violated_(model.problem.row_count()),
      costly_(model.problem.col_count()),
      last_moves_(model.problem.col_count()),
      tabu_ends_(model.problem.col_count()),
      entries_read_(model.rows.nonzero_count() + 4 * std::int64_t{start.size()}) {
  const Problem& problem = model.problem;
  for (const Col col : problem.cols()) {
    values_.push_back(std::min(std::max(start[col], model.lower[col]), model.upper[col]));
    objective_ += problem.cost[col] * values_[col];
    note_cost_of(col);
  }
  const RowVector<double> activities = row_activities(problem, values_);
  for (const Row row : problem.rows()) {
    rows_.push_back({activities[row], problem.row_lower[row], problem.row_upper[row],
                     1 / mean_magnitude(model.rows[row])});
    violated_.set(row, rows_[row].violation(0) > local_tolerance);
  }
}

bool LocalSearch::advance(bool with_objective) {
  ++steps_;
  if (with_objective && objective_weight_ == 0) {
    if (costly_.empty() && violated_.empty()) return false;
    for (const Col col : costly_.members()) {
      const double step = model_.is_integer(col) ? 1 : std::max(1.0, std::abs(values_[col]));
      typical_cost_ += std::abs(model_.problem.cost[col]) * step / costly_.size();
    }
    if (typical_cost_ == 0) typical_cost_ = 1;
    objective_weight_ = 1;
  }
  Move best;
  for (int k = std::min(sampled_rows, violated_.size()); k > 0; --k) {
    rate_moves_in(violated_.sample(random_), best);
  }
  if (with_objective && best.score <= 0) rate_cheaper_moves(best);
  if (best.score <= 0) {
    // At a local minimum, weigh what is wrong more heavily and mend one thing at any price.
    for (const Row row : violated_.members()) ++rows_[row].weight;
    entries_read_ += violated_.size();
    if (violated_.empty()) {
      if (costly_.empty()) return false;
      ++objective_weight_;
    } else {
      best = {};
      rate_moves_in(violated_.sample(random_), best);
    }
  }
  entries_read_ += 10;
  if (best.col == no_col) return true;
  shift(best.col, best.step);
  last_moves_[best.col] = steps_;
  tabu_ends_[best.col][best.step < 0 ? 1 : 0] =
      steps_ + random_.integer(shortest_tabu, 3 * shortest_tabu);
  return true;
}

void LocalSearch::lift() {
  std::vector<Col> cols = costly_.members();
  random_.shuffle(cols);
  for (const Col col : cols) {
    const double step = free_room(col, cheaper_way(col));
    if (step > local_tolerance && step < infinity) shift(col, cheaper_way(col) * step);
  }
}

// Returns how far the column can move before it meets a bound or a row.
double LocalSearch::free_room(Col col, double sign) {
  double step = room(col, sign);
  for (const auto [row, value] : model_.problem.matrix[col]) {
    const RowState& state = rows_[row];
    const double side = sign * value > 0 ? state.upper : state.lower;
    step = std::min(step, (side - state.activity) / (sign * value));
  }
  entries_read_ += 2 + 2 * model_.problem.matrix[col].size();
  return model_.is_integer(col) ? std::floor(step + negligible_violation) : step;
}

// Rates moves that meet the row, or come as near to that as the column's bounds allow. It looks
// further along the row for each column that cannot move the right way.
void LocalSearch::rate_moves_in(Row row, Move& best) {
  const RowState& state = rows_[row];
  const double change = (state.activity > state.upper ? state.upper : state.lower) - state.activity;
  const SparseLine<Col> entries = model_.rows[row];
  if (entries.empty()) return;
  int place = random_.below(entries.size());
  int seen = 0;
  for (int rated = 0; seen < entries.size() && rated < sampled_moves; ++seen) {
    place = place + 1 == entries.size() ? 0 : place + 1;
    const auto [col, value] = entries[place];
    const double sign = (change > 0) == (value > 0) ? 1 : -1;
    if (room(col, sign) <= 0) continue;
    double step = std::abs(change / value);
    if (model_.is_integer(col)) step = std::max(1.0, std::ceil(step - local_tolerance));
    rate(col, sign * std::min(step, room(col, sign)), best);
    ++rated;
  }
  entries_read_ += seen;
}

// Rates moves that lower the objective: an integer's by one, and any other by a typical cost.
void LocalSearch::rate_cheaper_moves(Move& best) {
  for (int k = std::min(sampled_moves, costly_.size()); k > 0; --k) {
    const Col col = costly_.sample(random_);
    const double step =
        model_.is_integer(col) ? 1 : typical_cost_ / std::abs(model_.problem.cost[col]);
    rate(col, cheaper_way(col) * std::min(step, room(col, cheaper_way(col))), best);
  }
}

// Until there is a solution, a move is scored by the rows' rewards, which find one more often. From
// then on it scores what it saves in penalties and in weighted cost, which leads to better ones. Of
// equal moves, that of the column which has rested longest wins.
void LocalSearch::rate(Col col, double step, Move& best) {
  entries_read_ += 4;
  if (steps_ < tabu_ends_[col][step > 0 ? 1 : 0]) return;
  const double cost = model_.problem.cost[col] * step;
  if (cost > 0 && objective_ + cost > ceiling_) return;
  const bool has_solution = objective_weight_ > 0;
  double score = has_solution ? -objective_weight_ * cost / typical_cost_ : 0;
  for (const auto [row, value] : model_.problem.matrix[col]) {
    const RowState& state = rows_[row];
    score +=
        has_solution ? state.penalty(0) - state.penalty(value * step) : state.reward(value * step);
  }
  entries_read_ += model_.problem.matrix[col].size();
  if (score > best.score ||
      (score == best.score && best.col != no_col && last_moves_[col] < last_moves_[best.col])) {
    best = {col, step, score};
  }
}

void LocalSearch::shift(Col col, double step) {
  values_[col] = std::min(std::max(values_[col] + step, model_.lower[col]), model_.upper[col]);
  objective_ += model_.problem.cost[col] * step;
  note_cost_of(col);
  for (const auto [row, value] : model_.problem.matrix[col]) {
    rows_[row].activity += value * step;
    violated_.set(row, rows_[row].violation(0) > local_tolerance);
  }
  entries_read_ += 2 * model_.problem.matrix[col].size();
}

}  // namespace

LocalSearchResult search_locally(const BoundedProblem& model, const ColVector<double>& start,
                                 double cutoff, std::int64_t work_limit, Random& random,
                                 const StopCondition& stop) {
  constexpr int steps_between_stop_checks = 64;
  LocalSearch search(model, start, random);
  LocalSearchResult result{search.values()};
  int fewest_violated = search.violated_count();
  const auto work = [&] { return search.work() + result.work; };
  std::int64_t work_at_progress = work();
  for (int steps = 0; work() < work_limit; ++steps) {
    const bool is_better = search.violated_count() == 0 && search.objective() <= cutoff;
    if (is_better) {
      search.lift();
      cutoff = search.objective() - feasibility_tolerance * (1 + std::abs(search.objective()));
      result.is_solution = true;
    }
    if (is_better || (!result.is_solution && search.violated_count() < fewest_violated)) {
      fewest_violated = search.violated_count();
      result.point = search.values();
      result.work += result.point.size() / 4;
      work_at_progress = work();
    }
    const std::int64_t idle_work = work() - work_at_progress;
    if (idle_work >= work_limit / giving_up_divisor) break;
    search.set_ceiling(idle_work >= work_limit / stalling_divisor ? cutoff : infinity);
    if (steps % steps_between_stop_checks == 0 && stop.reached()) break;
    if (!search.advance(cutoff < infinity)) break;
  }
  result.work += search.work();
  return result;
}

}  // namespace lp_solve
