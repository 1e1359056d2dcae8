// A sparse matrix held both by row and by column, in two flat arrays. Each entry knows its place in
// the crossing line, so that changing or erasing it takes constant time. Lines hold no zeros and
// keep no order; a line that outgrows its room moves to the end of the array.
#pragma once

#include <algorithm>
#include <vector>

#include "lp_solve/sparse_matrix.h"
#include "presolve/work_meter.h"

namespace lp_solve::presolving {

template <class Index>
struct LinkedEntry {
  Index index;
  int twin;  // the entry's place in the crossing line
  double value;
};

// A view of one line, valid until the matrix is next edited.
template <class Index>
class LineView {
 public:
  struct Iterator {
    const LinkedEntry<Index>* entry;
    Entry<Index> operator*() const { return {entry->index, entry->value}; }
    void operator++() { ++entry; }
    bool operator!=(Iterator other) const { return entry != other.entry; }
  };

  LineView(const LinkedEntry<Index>* first, int size) : first_(first), size_(size) {}

  int size() const { return size_; }
  bool empty() const { return size_ == 0; }
  Entry<Index> operator[](int place) const { return *Iterator{first_ + place}; }
  Iterator begin() const { return {first_}; }
  Iterator end() const { return {first_ + size_}; }

 private:
  const LinkedEntry<Index>* first_;
  int size_;
};

// All the rows, or all the columns.
template <class Line, class Index>
class LinePool {
 public:
  // Makes empty lines with room for so many entries each.
  void lay_out(const IndexedVector<Line, int>& capacities) {
    extents_.resize(capacities.size());
    int total = 0;
    for (const Line line : capacities.indices()) {
      extents_[line] = {total, 0, capacities[line]};
      total += capacities[line];
    }
    entries_.reserve(2 * static_cast<std::size_t>(total));  // untouched pages cost nothing
    entries_.resize(total);
  }

  void add_empty_line() { extents_.push_back({}); }

  int size(Line line) const { return extents_[line].size; }
  LineView<Index> operator[](Line line) const {
    return {entries_.data() + extents_[line].start, size(line)};
  }
  LinkedEntry<Index>& at(Line line, int place) { return entries_[extents_[line].start + place]; }
  const LinkedEntry<Index>& at(Line line, int place) const {
    return entries_[extents_[line].start + place];
  }

  void make_room_for_one(Line line) {
    if (size(line) == extents_[line].capacity) move_to_end(extents_[line]);
  }
  void push_back(Line line, const LinkedEntry<Index>& entry) {
    Extent& extent = extents_[line];
    entries_[extent.start + extent.size++] = entry;
  }

  // Erases an entry, and fills the gap with the line's last one.
  void erase(Line line, int place, LinePool<Index, Line>& crossing) {
    const int last = --extents_[line].size;
    if (place == last) return;
    const LinkedEntry<Index> moved = at(line, place) = at(line, last);
    crossing.at(moved.index, moved.twin).twin = place;
  }

  void clear(Line line, LinePool<Index, Line>& crossing) {
    for (int place = 0; place < size(line); ++place) {
      crossing.erase(at(line, place).index, at(line, place).twin, *this);
    }
    extents_[line].size = 0;
  }

 private:
  struct Extent {
    int start = 0;
    int size = 0;
    int capacity = 0;
  };

  void move_to_end(Extent& extent) {
    const int start = static_cast<int>(entries_.size());
    extent.capacity += extent.capacity / 2 + 2;
    entries_.resize(entries_.size() + extent.capacity);
    std::copy_n(entries_.begin() + extent.start, extent.size, entries_.begin() + start);
    extent.start = start;
  }

  IndexedVector<Line, Extent> extents_;
  std::vector<LinkedEntry<Index>> entries_;
};

class EditableMatrix {
 public:
  static constexpr int absent = -1;

  // Copies the matrix. A stop leaves the later columns empty.
  EditableMatrix(const ColumnMatrix& matrix, int row_count, WorkMeter& work);

  LineView<Col> operator[](Row row) const { return rows_[row]; }
  LineView<Row> operator[](Col col) const { return cols_[col]; }
  int nonzero_count() const { return nonzero_count_; }

  // Returns the entry's place in its row, or `absent`. It searches the shorter of the two lines.
  int find(Row row, Col col) const;
  int search_length(Row row, Col col) const { return std::min(rows_.size(row), cols_.size(col)); }
  double value_at(Row row, int place) const {
    return place == absent ? 0.0 : rows_.at(row, place).value;
  }

  // Inserts, changes or, for a zero, erases the entry whose place find() gave.
  void set(Row row, Col col, int place, double value);
  void add_empty_row() { rows_.add_empty_line(); }
  void clear(Row row);
  void clear(Col col);

 private:
  void insert(Row row, Col col, double value);  // both lines have room

  LinePool<Row, Col> rows_;
  LinePool<Col, Row> cols_;
  int nonzero_count_ = 0;
};

}  // namespace lp_solve::presolving
