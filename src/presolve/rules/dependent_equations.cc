// An equation that is a combination of others is redundant. Sparse Gaussian elimination on a copy
// of the equations finds such rows: they lose all their entries. The shortest column goes first.
#include <functional>
#include <queue>
#include <vector>

#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// A pivot is at least this share of its column's largest entry, which bounds the growth of errors.
constexpr double elimination_pivot_share = 0.5;

// The copy may have this many entries, and this share of the matrix besides. A larger one is not
// worth making, since a dependent equation costs the simplex only a basic slack.
constexpr int entries_always_copied = 5000;
constexpr double share_worth_copying = 0.1;

// Returns the equations that may be dependent. One that has a column to itself is independent of
// the rest and is set aside, which may give another one a column to itself.
std::vector<Row> entangled_equations(const WorkingProblem& problem, WorkMeter& work) {
  struct Tally {
    int count = 0;
    int row_bits = 0;  // the exclusive or of the rows, which is the row when there is only one
  };
  ColVector<Tally> tallies(problem.original_col_count());
  RowVector<bool> is_left(problem.original_row_count());
  for (const Row row : problem.rows()) {
    if (!problem.is_equation(row) || problem[row].empty()) continue;
    is_left[row] = true;
    for (const auto [col, value] : problem[row]) {
      tallies[col] = {tallies[col].count + 1, tallies[col].row_bits ^ row};
    }
    work.charge(problem[row].size() / 2);
  }
  std::vector<Col> singles;
  for (const Col first : problem.cols()) {
    if (tallies[first].count == 1) singles.push_back(first);
    while (!singles.empty()) {
      const Tally single = tallies[singles.back()];
      singles.pop_back();
      if (single.count != 1) continue;
      const Row row{single.row_bits};
      is_left[row] = false;
      for (const auto [col, value] : problem[row]) {
        tallies[col] = {tallies[col].count - 1, tallies[col].row_bits ^ row};
        if (tallies[col].count == 1) singles.push_back(col);
      }
    }
  }
  std::vector<Row> rows;
  for (const Row row : problem.rows()) {
    if (is_left[row]) rows.push_back(row);
  }
  return rows;
}

ColumnMatrix copy_of_rows(const WorkingProblem& problem, const std::vector<Row>& rows) {
  RowMatrix copy;
  for (const Row row : rows) copy.add_line(problem[row]);
  return copy.transposed(problem.original_col_count());
}

// Eliminates in a copy of some rows, which are numbered by their place in `rows`.
class Elimination {
 public:
  Elimination(Reducer& reducer, std::vector<Row> rows);

  void run();

 private:
  using SizedColumn = std::pair<int, Col>;

  Entry<Row> choose_pivot(Col col) const;
  void subtract(Row row, double factor, Row pivot_row);
  void eliminate(Col col);

  Reducer& reducer_;
  std::vector<Row> rows_;
  EditableMatrix matrix_;
  RowVector<double> levels_;
  std::priority_queue<SizedColumn, std::vector<SizedColumn>, std::greater<>> queue_;
};

Elimination::Elimination(Reducer& reducer, std::vector<Row> rows)
    : reducer_(reducer),
      rows_(std::move(rows)),
      matrix_(copy_of_rows(reducer.problem(), rows_), static_cast<int>(rows_.size()),
              reducer.work()) {
  for (const Row row : rows_) levels_.push_back(reducer.problem().bounds(row).lower);
  for (const Col col : reducer.problem().cols()) {
    if (!matrix_[col].empty()) queue_.emplace(matrix_[col].size(), col);
  }
}

Entry<Row> Elimination::choose_pivot(Col col) const {
  double largest = 0;
  for (const auto [row, value] : matrix_[col]) largest = std::max(largest, std::abs(value));
  Entry<Row> best{no_row, 0};
  for (const Entry<Row> entry : matrix_[col]) {
    if (std::abs(entry.value) < elimination_pivot_share * largest) continue;
    if (best.index == no_row || matrix_[entry.index].size() < matrix_[best.index].size()) {
      best = entry;
    }
  }
  return best;
}

void Elimination::subtract(Row row, double factor, Row pivot_row) {
  for (int k = 0; k < matrix_[pivot_row].size(); ++k) {
    const auto [col, value] = matrix_[pivot_row][k];
    reducer_.work().charge(1 + matrix_.search_length(row, col) / 4);
    const int place = matrix_.find(row, col);
    matrix_.set(row, col, place, cancelling_sum(matrix_.value_at(row, place), -factor * value));
  }
  levels_[row] = cancelling_sum(levels_[row], -factor * levels_[pivot_row]);
  if (!matrix_[row].empty()) return;
  // Drop the emptied row only if its level has cancelled too. Otherwise the simplex will tell
  // round-off from infeasibility.
  const double tolerance = scaled_to_row(reducer_.problem(), rows_[row], negligible_violation);
  if (std::abs(levels_[row]) <= tolerance) reducer_.drop_row(rows_[row]);
}

void Elimination::eliminate(Col col) {
  const auto [pivot_row, pivot] = choose_pivot(col);
  matrix_.set(pivot_row, col, matrix_.find(pivot_row, col), 0);
  while (!matrix_[col].empty() && !reducer_.must_stop()) {
    const auto [row, value] = matrix_[col][0];
    matrix_.set(row, col, matrix_.find(row, col), 0);
    subtract(row, value / pivot, pivot_row);
  }
  matrix_.clear(pivot_row);
}

// Eliminates the shortest column first. One that has grown since it was queued goes back into the
// queue.
void Elimination::run() {
  while (!queue_.empty() && !reducer_.must_stop()) {
    const auto [queued_size, col] = queue_.top();
    queue_.pop();
    reducer_.work().charge(1);
    if (matrix_[col].size() > queued_size) {
      queue_.emplace(matrix_[col].size(), col);
    } else if (!matrix_[col].empty()) {
      eliminate(col);
    }
  }
}

}  // namespace

void drop_dependent_equations(Reducer& reducer) {
  const WorkingProblem& problem = reducer.problem();
  std::vector<Row> rows = entangled_equations(problem, reducer.work());
  int entries = 0;
  for (const Row row : rows) entries += problem[row].size();
  if (entries == 0 ||
      entries > entries_always_copied + share_worth_copying * problem.nonzero_count())
    return;
  Elimination(reducer, std::move(rows)).run();
}

}  // namespace lp_solve::presolving
