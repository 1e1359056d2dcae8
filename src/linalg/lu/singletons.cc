#include "linalg/lu/singletons.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "util/counting_sort.h"

namespace lp_solve {
namespace {

// The processor learns the lengths of fewer rows by heart.
constexpr int smallest_sorted_size = 100;

}  // namespace

void SingletonPeeler::peel(std::span<const SparseLine<Row>> columns, Elimination& elimination) {
  const int size = static_cast<int>(columns.size());
  long_columns_.clear();
  col_counts_.resize(size);
  queue_.clear();
  for (int col = 0; col < size; ++col) {
    col_counts_[col] = columns[col].size();
    if (columns[col].size() == 1) {
      queue_.push_back(col);
      long_columns_.finish_line();
    } else {
      long_columns_.add_line(columns[col]);
    }
  }
  long_columns_.transpose_into(rows_, size);
  row_counts_.resize(size);
  for (int row = 0; row < size; ++row) row_counts_[row] = rows_[row].size();

  if (size >= smallest_sorted_size) sort_queue_by_row_length(columns);
  peel_columns(columns, elimination);
  if (elimination.step_count() < size) peel_rows(columns, elimination);
}

// The first singletons, mostly logicals, may come in any order. With rows of like length together,
// the processor can predict where each row's loop ends, here and in every dense solve.
void SingletonPeeler::sort_queue_by_row_length(std::span<const SparseLine<Row>> columns) {
  constexpr int longest = 63;  // longer rows count as this long
  const auto length_of = [&](int col) {
    return std::min(row_counts_[columns[col][0].index], longest);
  };
  std::array<int, longest + 2> starts{};
  sorted_.resize(queue_.size());
  counting_sort(queue_, length_of, starts, sorted_);
  std::swap(queue_, sorted_);
}

// The other rows' counts stay right, since a singleton column has no entry in them.
void SingletonPeeler::peel_columns(std::span<const SparseLine<Row>> columns,
                                   Elimination& elimination) {
  for (std::size_t next = 0; next < queue_.size(); ++next) {
    const int col = queue_[next];
    Entry<Row> pivot{no_row, 0};
    for (const Entry<Row> entry : columns[col]) {
      if (row_counts_[entry.index] != pivoted) pivot = entry;
    }
    if (std::abs(pivot.value) < elimination.singular_pivot) continue;

    for (const auto [other, value] : rows_[pivot.index]) {
      if (other == col) continue;
      elimination.pivot_rows.add_entry(other, value);
      if (--col_counts_[other] == 1) queue_.push_back(other);
    }
    row_counts_[pivot.index] = col_counts_[col] = pivoted;
    elimination.finish_step(pivot.index, col, pivot.value);
  }
}

void SingletonPeeler::peel_rows(std::span<const SparseLine<Row>> columns,
                                Elimination& elimination) {
  queue_.clear();
  for (const int row : rows_.lines()) {
    if (row_counts_[row] == 1) queue_.push_back(row);
  }
  for (std::size_t next = 0; next < queue_.size(); ++next) {
    const int row = queue_[next];
    Entry<int> pivot{-1, 0};
    for (const Entry<int> entry : rows_[row]) {
      if (col_counts_[entry.index] != pivoted) pivot = entry;
    }
    if (std::abs(pivot.value) < elimination.singular_pivot) continue;

    row_counts_[row] = col_counts_[pivot.index] = pivoted;
    for (const auto [other, value] : columns[pivot.index]) {
      if (row_counts_[other] == pivoted) continue;
      elimination.multipliers.add_entry(other, value / pivot.value);
      if (--row_counts_[other] == 1) queue_.push_back(other);
    }
    elimination.finish_step(row, pivot.index, pivot.value);
  }
}

}  // namespace lp_solve
