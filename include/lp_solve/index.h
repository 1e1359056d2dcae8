// Rows and columns have index types of their own, and a vector accepts only the type it was
// declared with. An index converts to an integer freely, but never from one and never to another
// index type.
#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <type_traits>
#include <utility>
#include <vector>

namespace lp_solve {

enum Row : std::int32_t {};
enum Col : std::int32_t {};

constexpr Row no_row{-1};
constexpr Col no_col{-1};

// The indices from `first` up to, but not including, `last`.
template <class Index>
class IndexRange {
 public:
  struct Iterator {
    int position;
    Index operator*() const { return Index{position}; }
    void operator++() { ++position; }
    bool operator!=(Iterator end) const { return position < end.position; }
  };

  explicit IndexRange(int count) : last_(count) {}
  IndexRange(int first, int last) : first_(first), last_(last) {}
  Iterator begin() const { return {first_}; }
  Iterator end() const { return {last_}; }

 private:
  int first_ = 0;
  int last_;
};

// A std::vector that only an `Index` can subscript. A bool takes a byte, so that it can be
// referenced.
template <class Index, class T>
class IndexedVector {
 public:
  using value_type = std::conditional_t<std::is_same_v<T, bool>, std::uint8_t, T>;

  IndexedVector() = default;
  explicit IndexedVector(int size, const T& value = T{}) : items_(size, value) {}
  IndexedVector(std::initializer_list<value_type> items) : items_(items) {}

  value_type& operator[](Index index) {
    assert(index >= 0 && index < size());
    return items_[index];
  }
  const value_type& operator[](Index index) const {
    assert(index >= 0 && index < size());
    return items_[index];
  }

  int size() const { return static_cast<int>(items_.size()); }
  bool empty() const { return items_.empty(); }
  IndexRange<Index> indices() const { return IndexRange<Index>(size()); }
  value_type* data() { return items_.data(); }
  const value_type* data() const { return items_.data(); }
  auto begin() { return items_.begin(); }
  auto end() { return items_.end(); }
  auto begin() const { return items_.begin(); }
  auto end() const { return items_.end(); }

  void push_back(T value) { items_.push_back(std::move(value)); }
  void assign(int size, const T& value) { items_.assign(size, value); }
  void resize(int size, const T& value = T{}) { items_.resize(size, value); }
  void reserve(int size) { items_.reserve(size); }
  void clear() { items_.clear(); }

  bool operator==(const IndexedVector&) const = default;

 private:
  std::vector<value_type> items_;
};

template <class T>
using RowVector = IndexedVector<Row, T>;
template <class T>
using ColVector = IndexedVector<Col, T>;

}  // namespace lp_solve
