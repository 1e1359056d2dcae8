#include "linalg/lu/markowitz.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "util/paced_stop.h"

namespace lp_solve {
namespace {

constexpr int lines_searched = 4;     // more gives slightly sparser factors, more slowly
constexpr double dense_share = 0.35;  // above this, dense arithmetic beats the bookkeeping
constexpr int smallest_dense_size = 12;
constexpr int work_per_step = 100;
constexpr int short_column = 200;  // no column up to this length is set aside

}  // namespace

std::int64_t MarkowitzKernel::eliminate(std::span<const SparseLine<Row>> columns,
                                        const SingletonPeeler& peeled, double threshold,
                                        Elimination& elimination, const StopCondition& stop) {
  threshold_ = threshold;
  singular_pivot_ = elimination.singular_pivot;
  load(columns, peeled);
  work_ = 6 * active_nonzeros_;
  PacedStop paced(stop);
  while (active_size_ > 0 && !paced.reached_after(work_)) {
    forget_empty_lines();
    if (active_size_ <= short_column || is_dense()) admit_long_columns();
    if (is_dense()) {
      finish_densely(elimination, stop);
      break;
    }
    const std::optional<Candidate> pivot = choose_pivot();
    if (pivot) {
      pivot_on(pivot->row, pivot->col, elimination);
    } else if (long_columns_.empty()) {
      break;
    } else {
      admit_long_columns();
    }
    work_ += work_per_step;
  }
  return work_;
}

void MarkowitzKernel::load(std::span<const SparseLine<Row>> columns,
                           const SingletonPeeler& peeled) {
  basis_row_.clear();
  basis_col_.clear();
  kernel_row_.assign(columns.size(), -1);
  for (int k = 0; k < static_cast<int>(columns.size()); ++k) {
    if (peeled.col_counts()[k] != SingletonPeeler::pivoted) basis_col_.push_back(k);
    if (peeled.row_counts()[k] == SingletonPeeler::pivoted) continue;
    kernel_row_[k] = static_cast<int>(basis_row_.size());
    basis_row_.push_back(k);
  }

  const int size = active_size_ = static_cast<int>(basis_row_.size());
  cols_.reset(size);
  rows_.reset(size);
  cols_by_count_.reset(size);
  rows_by_count_.reset(size);
  smallest_pivot_.assign(size, 0.0);
  multiplier_.assign(size, 0.0);
  last_seen_in_.assign(size, 0);
  column_updates_ = 0;
  active_nonzeros_ = 0;

  for (int row = 0; row < size; ++row) rows_.make_room(row, peeled.row_counts()[basis_row_[row]]);
  long_columns_.clear();
  const int long_length = length_to_set_aside(peeled);
  for (int col = 0; col < size; ++col) {
    const SparseLine<Row> column = columns[basis_col_[col]];
    if (peeled.col_counts()[basis_col_[col]] >= long_length) {
      long_columns_.push_back({col, std::vector<double>(size)});
      for (const auto [basis_row, value] : column) {
        if (kernel_row_[basis_row] >= 0)
          long_columns_.back().values[kernel_row_[basis_row]] = value;
      }
      continue;
    }
    cols_.make_room(col, column.size());
    for (const auto [basis_row, value] : column) {
      const int row = kernel_row_[basis_row];
      if (row < 0 || column.size() == 1)
        continue;  // a lone entry left here is too small to pivot on
      cols_.append(col, {row, value});
      rows_.append(row, col);
    }
    cols_by_count_.insert(col, cols_.size(col));
    active_nonzeros_ += cols_.size(col);
  }
  for (int row = 0; row < size; ++row) rows_by_count_.insert(row, rows_.size(row));
}

// Where many columns are long, none is set aside.
int MarkowitzKernel::length_to_set_aside(const SingletonPeeler& peeled) const {
  const int length = short_column + active_size_ / 50;
  const auto count = std::ranges::count_if(
      basis_col_, [&](int col) { return peeled.col_counts()[col] >= length; });
  return count <= active_size_ / 100 ? length : active_size_ + 1;
}

void MarkowitzKernel::update_long_columns(int row, Elimination& elimination) {
  for (auto& [col, values] : long_columns_) {
    const double value = std::exchange(values[row], 0.0);
    work_ += 2;
    if (std::abs(value) <= negligible_entry) continue;
    elimination.pivot_rows.add_entry(basis_col_[col], value);
    for (const auto [other, multiplier] : pivot_column_) values[other] -= value * multiplier;
    work_ += 5 + static_cast<int>(pivot_column_.size());
  }
}

void MarkowitzKernel::admit_long_columns() {
  for (const auto& [col, values] : long_columns_) {
    for (int row = 0; row < static_cast<int>(values.size()); ++row) {
      if (std::abs(values[row]) <= negligible_entry) continue;
      cols_.make_room(col, 1);
      cols_.append(col, {row, values[row]});
      rows_.make_room(row, 1);
      rows_.append(row, col);
      rows_by_count_.move(row, rows_.size(row));
    }
    cols_by_count_.insert(col, cols_.size(col));
    active_nonzeros_ += cols_.size(col);
  }
  long_columns_.clear();
}

std::optional<MarkowitzKernel::Candidate> MarkowitzKernel::choose_pivot() {
  Candidate best;
  int searched = 0;
  for (int count = 1; count <= active_size_; ++count) {
    // No line that is still to be searched can cost less than this.
    const std::int64_t unbeatable = std::int64_t{count - 1} * (count - 1);
    const auto settled = [&] {
      return best.row >= 0 && (++searched >= lines_searched || best.cost <= unbeatable);
    };
    for (int col = cols_by_count_.first(count); cols_by_count_.is_item(col);
         col = cols_by_count_.next(col)) {
      search_column(col, best);
      if (settled()) return best;
    }
    for (int row = rows_by_count_.first(count); rows_by_count_.is_item(row);
         row = rows_by_count_.next(row)) {
      search_row(row, best);
      if (settled()) return best;
    }
  }
  if (best.row < 0) return std::nullopt;
  return best;
}

void MarkowitzKernel::search_column(int col, Candidate& best) {
  const double smallest = smallest_pivot(col);
  const std::int64_t others = cols_.size(col) - 1;
  for (const auto [row, value] : cols_[col]) {
    const std::int64_t cost = others * (rows_.size(row) - 1);
    if (cost < best.cost && std::abs(value) >= smallest) best = {row, col, cost};
  }
  work_ += 2 * others;
}

void MarkowitzKernel::search_row(int row, Candidate& best) {
  const std::int64_t others = rows_.size(row) - 1;
  for (const int col : rows_[row]) {
    const std::int64_t cost = others * (cols_.size(col) - 1);
    if (cost >= best.cost) continue;
    const Entry<int>* entry = cols_[col].data();
    while (entry->index != row) ++entry;
    if (std::abs(entry->value) >= smallest_pivot(col)) best = {row, col, cost};
    work_ += cols_.size(col);
  }
}

double MarkowitzKernel::smallest_pivot(int col) {
  if (smallest_pivot_[col] == 0) {
    double largest = 0;
    for (const Entry<int>& entry : cols_[col]) largest = std::max(largest, std::abs(entry.value));
    smallest_pivot_[col] = std::max(singular_pivot_, threshold_ * largest);
  }
  return smallest_pivot_[col];
}

void MarkowitzKernel::pivot_on(int row, int col, Elimination& elimination) {
  const double pivot = take_entry(row, col);
  forget_in_row(row, col);
  cols_by_count_.remove(col);
  rows_by_count_.remove(row);
  --active_size_;
  active_nonzeros_ -= cols_.size(col);

  pivot_column_.clear();
  for (const auto [other, value] : cols_[col]) {
    forget_in_row(other, col);
    multiplier_[other] = value / pivot;
    pivot_column_.push_back({other, multiplier_[other]});
    elimination.multipliers.add_entry(basis_row_[other], multiplier_[other]);
  }

  pivot_row_.assign(rows_[row].begin(), rows_[row].end());
  for (const Entry<int>& entry : pivot_column_) rows_.make_room(entry.index, rows_.size(row));
  for (const int other : pivot_row_) {
    const double value = take_entry(row, other);
    elimination.pivot_rows.add_entry(basis_col_[other], value);
    if (!pivot_column_.empty()) subtract_pivot_column(other, value);
    smallest_pivot_[other] = 0;
    cols_by_count_.move(other, cols_.size(other));
  }

  update_long_columns(row, elimination);

  for (const Entry<int>& entry : pivot_column_) {
    multiplier_[entry.index] = 0;
    rows_by_count_.move(entry.index, rows_.size(entry.index));
  }
  elimination.finish_step(basis_row_[row], basis_col_[col], pivot);
}

double MarkowitzKernel::take_entry(int row, int col) {
  Entry<int>* entry = cols_[col].data();
  while (entry->index != row) ++entry;
  const double value = entry->value;
  cols_.erase(col, *entry);
  --active_nonzeros_;
  return value;
}

void MarkowitzKernel::forget_in_row(int row, int col) {
  int* member = rows_[row].data();
  while (*member != col) ++member;
  rows_.erase(row, *member);
  work_ += 8 + rows_.size(row) / 4;
}

void MarkowitzKernel::subtract_pivot_column(int col, double factor) {
  const int update = ++column_updates_;
  double smallest = 1;
  for (Entry<int>& entry : cols_[col]) {
    entry.value -= factor * multiplier_[entry.index];
    last_seen_in_[entry.index] = update;
    smallest = std::min(smallest, std::abs(entry.value));
  }

  const int old_size = cols_.size(col);
  cols_.make_room(col, static_cast<int>(pivot_column_.size()));
  for (const auto [row, multiplier] : pivot_column_) {
    if (last_seen_in_[row] == update) continue;
    cols_.append(col, {row, -factor * multiplier});
    rows_.append(row, col);
  }
  active_nonzeros_ += cols_.size(col) - old_size;
  work_ += 20 + old_size + 2 * static_cast<int>(pivot_column_.size());
  if (smallest <= negligible_entry) drop_cancelled(col);
}

// Only rows of the pivot column are touched, as only their counts are renewed after the step.
void MarkowitzKernel::drop_cancelled(int col) {
  for (int k = cols_.size(col) - 1; k >= 0; --k) {
    Entry<int>& entry = cols_[col][k];
    if (std::abs(entry.value) > negligible_entry || multiplier_[entry.index] == 0) continue;
    forget_in_row(entry.index, col);
    cols_.erase(col, entry);
    --active_nonzeros_;
  }
}

// Only a singular matrix has any. They would hide that the rest of it is dense.
void MarkowitzKernel::forget_empty_lines() {
  while (cols_by_count_.is_item(cols_by_count_.first(0)) &&
         rows_by_count_.is_item(rows_by_count_.first(0))) {
    cols_by_count_.remove(cols_by_count_.first(0));
    for (LongColumn& column : long_columns_) column.values[rows_by_count_.first(0)] = 0;
    rows_by_count_.remove(rows_by_count_.first(0));
    --active_size_;
  }
}

bool MarkowitzKernel::is_dense() const {
  return active_size_ >= smallest_dense_size &&
         static_cast<double>(active_nonzeros_) > dense_share * active_size_ * active_size_;
}

void MarkowitzKernel::finish_densely(Elimination& elimination, const StopCondition& stop) {
  std::vector<int>& dense_row = last_seen_in_;
  dense_.reset(active_size_);
  for (int count = 0; count <= active_size_; ++count) {
    for (int row = rows_by_count_.first(count); rows_by_count_.is_item(row);
         row = rows_by_count_.next(row)) {
      dense_row[row] = dense_.add_row(basis_row_[row]);
    }
  }
  // Short columns go first, which keeps some of the sparsity.
  for (int count = 0; count <= active_size_; ++count) {
    for (int col = cols_by_count_.first(count); cols_by_count_.is_item(col);
         col = cols_by_count_.next(col)) {
      double* column = dense_.add_column(basis_col_[col]);
      for (const auto [row, value] : cols_[col]) column[dense_row[row]] = value;
    }
  }
  work_ += dense_.eliminate(elimination, stop);
}

}  // namespace lp_solve
