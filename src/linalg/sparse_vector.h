// A dense array with a list of the places that may be nonzero, so that reading, adding and clearing
// cost as much as the nonzeros and not the dimension. Every place off the list holds zero, and no
// place is listed twice.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include "linalg/any_index.h"
#include "lp_solve/index.h"

namespace lp_solve {

template <class Index>
class SparseVector {
 public:
  // Stands for a listed value that has cancelled, so that zero always means "not listed".
  static constexpr double cancelled = 1e-100;

  // The listed places, in the order in which they were listed.
  struct Pattern {
    struct Iterator {
      using value_type = Index;
      using difference_type = std::ptrdiff_t;

      Index operator*() const { return static_cast<Index>(*place); }
      Iterator& operator++() {
        ++place;
        return *this;
      }
      Iterator operator++(int) { return {place++}; }
      bool operator==(const Iterator&) const = default;

      const AnyIndex* place;
    };
    Iterator begin() const { return first; }
    Iterator end() const { return last; }

    Iterator first;
    Iterator last;
  };

  SparseVector() = default;
  explicit SparseVector(int dimension) { reset(dimension); }

  void reset(int dimension) {
    values_.assign(dimension, 0.0);
    pattern_.resize(dimension + pattern_slack);
    count_ = 0;
  }

  int dimension() const { return values_.size(); }
  int count() const { return count_; }
  double density() const { return count_ / (dimension() + 1.0); }
  double operator[](Index index) const { return values_[any(index)]; }
  Pattern pattern() const { return {{pattern_.data()}, {pattern_.data() + count_}}; }

  void add(Index index, double term) {
    const double old = values_[any(index)];
    pattern_[count_] = any(index);
    count_ += static_cast<int>(old == 0);
    const double sum = old + term;
    values_[any(index)] = sum == 0 ? cancelled : sum;
  }

  void set(Index index, double value) {
    if (values_[any(index)] == 0) pattern_[count_++] = any(index);
    values_[any(index)] = value == 0 ? cancelled : value;
  }

  template <class Entries>
  void add_multiple(double factor, const Entries& entries) {
    for (const auto [index, value] : entries) add(index, factor * value);
  }

  void clear() {
    if (count_ > dimension() / 8) {
      std::fill(values_.begin(), values_.end(), 0.0);
    } else {
      for (const Index index : pattern()) values_[any(index)] = 0;
    }
    count_ = 0;
  }

  void copy_from(const SparseVector& other) {
    clear();
    for (const Index index : other.pattern()) {
      values_[any(index)] = other[index];
      pattern_[count_++] = any(index);
    }
  }

  // Zeroes and unlists the values of at most this magnitude.
  void drop_below(double tolerance) {
    int kept = 0;
    for (const Index index : pattern()) {
      const bool keep = std::abs(values_[any(index)]) > tolerance;
      pattern_[kept] = any(index);
      kept += static_cast<int>(keep);
      values_[any(index)] = keep ? values_[any(index)] : 0.0;
    }
    count_ = kept;
  }

  double squared_norm() const {
    double sum = 0;
    for (const Index index : pattern()) sum += values_[any(index)] * values_[any(index)];
    return sum;
  }

  // Both move this vector's memory to one with another kind of index, and leave this one with
  // dimension 0. The first keeps the entries, and the second starts from zero.
  template <class Other>
  SparseVector<Other> reindex() {
    SparseVector<Other> other;
    std::swap(other.values_, values_);
    std::swap(other.pattern_, pattern_);
    std::swap(other.count_, count_);
    return other;
  }
  template <class Other>
  SparseVector<Other> recycle() {
    clear();
    return reindex<Other>();
  }

  // For kernels that work on the arrays themselves and then restore the invariant.
  double* raw_values() { return values_.data(); }
  const double* raw_values() const { return values_.data(); }
  AnyIndex* raw_pattern() { return pattern_.data(); }
  void set_count(int count) { count_ = count; }

 private:
  // Branch-free loops write a little past the last listed place.
  static constexpr int pattern_slack = 16;

  template <class>
  friend class SparseVector;

  static AnyIndex any(Index index) { return static_cast<AnyIndex>(index); }

  IndexedVector<AnyIndex, double> values_;
  std::vector<AnyIndex> pattern_;
  int count_ = 0;
};

}  // namespace lp_solve
