#include "analysis/basis_forest.h"

#include "util/disjoint_sets.h"
#include "util/reversed.h"

namespace lp_solve {

BasisForest::BasisForest(const Problem& problem, const RowMatrix& matrix_by_row, const Basis& basis)
    : problem_(problem), matrix_by_row_(matrix_by_row), basis_(basis) {
  find_trees();
  order_pivots();
}

void BasisForest::find_trees() {
  DisjointSets<Row> parts(problem_.row_count());
  std::vector<Row> rows_on_cycles;
  for (const Col col : problem_.cols()) {
    if (!is_basic(col)) continue;
    Row previous = no_row;
    for (const auto [row, entry] : problem_.matrix[col]) {
      if (previous != no_row && !parts.join(previous, row)) rows_on_cycles.push_back(row);
      previous = row;
    }
  }
  RowVector<bool> has_cycle(problem_.row_count());
  for (const Row row : rows_on_cycles) has_cycle[parts.leader(row)] = true;
  sizes_.resize(problem_.row_count());
  for (const Row row : problem_.rows()) {
    const Row part = parts.leader(row);
    trees_.push_back(has_cycle[part] ? no_row : part);
    ++sizes_[part];
  }
}

// A row determines its last basic variable, once other rows have determined the rest.
void BasisForest::order_pivots() {
  RowVector<int> open_counts(problem_.row_count());
  std::vector<Row> ready;
  for (const Row row : problem_.rows()) {
    if (trees_[row] == no_row) continue;
    open_counts[row] = static_cast<int>(basis_.rows[row] == BasisStatus::basic);
    for (const auto [col, entry] : matrix_by_row_[row])
      open_counts[row] += static_cast<int>(is_basic(col));
    if (open_counts[row] == 1) ready.push_back(row);
  }
  ColVector<bool> is_determined(problem_.col_count());
  while (!ready.empty()) {
    Pivot& pivot = pivots_.emplace_back(Pivot{ready.back(), no_col, -1});
    ready.pop_back();
    for (const auto [col, entry] : matrix_by_row_[pivot.row]) {
      if (is_basic(col) && !is_determined[col]) pivot = {pivot.row, col, entry};
    }
    if (pivot.col == no_col) continue;
    is_determined[pivot.col] = true;
    for (const auto [row, entry] : problem_.matrix[pivot.col]) {
      if (--open_counts[row] == 1) ready.push_back(row);
    }
  }
}

RowVector<Bounds> BasisForest::activity_steps(
    const std::function<Bounds(Variable)>& steps_of_basic) const {
  RowVector<Bounds> steps(problem_.row_count());
  for (const Pivot& pivot : reversed(pivots_)) {
    Bounds moves = steps_of_basic({pivot.col, pivot.col == no_col ? pivot.row : no_row});
    if (pivot.col != no_col) {
      for (const auto [row, entry] : problem_.matrix[pivot.col]) {
        if (row != pivot.row) moves.narrow_to(steps[row] / -entry);
      }
    }
    steps[pivot.row] = moves * pivot.entry;
  }
  return steps;
}

ColVector<Bounds> BasisForest::cost_steps(const std::function<Bounds(Row)>& steps_of_dual) const {
  ColVector<Bounds> steps(problem_.col_count());
  for (const Pivot& pivot : pivots_) {
    if (pivot.col == no_col) continue;
    Bounds moves = steps_of_dual(pivot.row);
    for (const auto [col, entry] : matrix_by_row_[pivot.row]) {
      if (is_basic(col) && col != pivot.col) moves.narrow_to(steps[col] / -entry);
    }
    steps[pivot.col] = moves * pivot.entry;
  }
  return steps;
}

}  // namespace lp_solve
