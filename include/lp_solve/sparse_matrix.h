// A matrix compressed by lines, where a line is a column or a row. No line holds an index twice.
#pragma once

#include <cstddef>
#include <vector>

#include "lp_solve/index.h"

namespace lp_solve {

template <class Index>
struct Entry {
  Index index;
  double value;
  bool operator==(const Entry&) const = default;
};

// A view of one line: `for (const auto [row, value] : matrix[col])`.
template <class Index>
class SparseLine {
 public:
  struct Iterator {
    const Index* index;
    const double* value;
    Entry<Index> operator*() const { return {*index, *value}; }
    void operator++() {
      ++index;
      ++value;
    }
    bool operator!=(const Iterator& other) const { return index != other.index; }
  };

  SparseLine(const Index* indices, const double* values, int size)
      : indices_(indices), values_(values), size_(size) {}

  int size() const { return size_; }
  bool empty() const { return size_ == 0; }
  const Index* indices() const { return indices_; }
  const double* values() const { return values_; }
  Entry<Index> operator[](int position) const { return {indices_[position], values_[position]}; }
  Iterator begin() const { return {indices_, values_}; }
  Iterator end() const { return {indices_ + size_, values_ + size_}; }

  template <class DenseVector>
  double dot(const DenseVector& dense) const {
    double sum = 0;
    for (const auto [index, value] : *this) sum += value * dense[index];
    return sum;
  }

 private:
  const Index* indices_;
  const double* values_;
  int size_;
};

template <class Line, class Index>
class SparseMatrix {
 public:
  SparseMatrix() = default;
  // Line k is made of the entries from starts[k] up to starts[k + 1].
  SparseMatrix(std::vector<int> starts, std::vector<Index> indices, std::vector<double> values)
      : starts_(std::move(starts)), indices_(std::move(indices)), values_(std::move(values)) {}

  int line_count() const { return static_cast<int>(starts_.size()) - 1; }
  int nonzero_count() const { return starts_.back(); }
  IndexRange<Line> lines() const { return IndexRange<Line>(line_count()); }

  SparseLine<Index> operator[](Line line) const {
    assert(line >= 0 && line < line_count());
    const int start = starts_[line];
    return {indices_.data() + start, values_.data() + start, starts_[line + 1] - start};
  }

  // A line is built by adding its entries and then finishing it.
  void add_entry(Index index, double value) {
    indices_.push_back(index);
    values_.push_back(value);
  }
  void finish_line() { starts_.push_back(static_cast<int>(indices_.size())); }

  template <class Entries>
  void add_line(const Entries& entries) {
    for (const auto [index, value] : entries) add_entry(index, value);
    finish_line();
  }

  void reserve(int lines, int nonzeros) {
    starts_.reserve(static_cast<std::size_t>(lines) + 1);
    indices_.reserve(nonzeros);
    values_.reserve(nonzeros);
  }

  void keep_first_lines(int count) {
    starts_.resize(static_cast<std::size_t>(count) + 1);
    indices_.resize(starts_.back());
    values_.resize(starts_.back());
  }
  void clear() { keep_first_lines(0); }

  // Replaces each value by `change(line, index, value)`.
  template <class Change>
  void transform(Change change) {
    for (const Line line : lines()) {
      for (int k = starts_[line]; k < starts_[line + 1]; ++k) {
        values_[k] = change(line, indices_[k], values_[k]);
      }
    }
  }

  // Replaces each index by `new_index[index]`.
  template <class Map>
  void renumber(const Map& new_index) {
    for (Index& index : indices_) index = new_index[index];
  }

  // The same matrix compressed the other way, into `index_count` lines, each in rising order.
  SparseMatrix<Index, Line> transposed(int index_count) const {
    SparseMatrix<Index, Line> result;
    transpose_into(result, index_count);
    return result;
  }

  // The same, reusing the memory of `result`.
  void transpose_into(SparseMatrix<Index, Line>& result, int index_count) const {
    // Counting two places ahead leaves the finished starts in place after the filling pass.
    std::vector<int>& starts = result.starts_;
    starts.assign(static_cast<std::size_t>(index_count) + 2, 0);
    for (const Index index : indices_) ++starts[index + 2];
    for (std::size_t k = 2; k < starts.size(); ++k) starts[k] += starts[k - 1];
    result.indices_.resize(indices_.size());
    result.values_.resize(values_.size());
    for (const Line line : lines()) {
      for (const auto [index, value] : (*this)[line]) {
        const int place = starts[index + 1]++;
        result.indices_[place] = line;
        result.values_[place] = value;
      }
    }
    starts.pop_back();
  }

  bool operator==(const SparseMatrix&) const = default;

 private:
  friend class SparseMatrix<Index, Line>;

  std::vector<int> starts_{0};
  std::vector<Index> indices_;
  std::vector<double> values_;
};

using ColumnMatrix = SparseMatrix<Col, Row>;
using RowMatrix = SparseMatrix<Row, Col>;

}  // namespace lp_solve
