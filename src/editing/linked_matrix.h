// A sparse matrix in which each entry is linked into its row and its column (Knuth's orthogonal
// lists), so that adding or removing one takes constant time. Finding one takes constant expected
// time: short lines are walked, and the first search in long ones builds a hash table.
#pragma once

#include <array>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "lp_solve/sparse_matrix.h"

namespace lp_solve {

class LinkedMatrix {
 public:
  LinkedMatrix() = default;
  LinkedMatrix(const ColumnMatrix& matrix, int row_count);

  int nonzero_count() const { return nonzero_count_; }

  void add_line(Row /*row*/) { lines_[along_row].emplace_back(); }
  void add_line(Col /*col*/) { lines_[along_col].emplace_back(); }

  double value(Row row, Col col) const;
  void set(Row row, Col col, double value);
  // There must be no entry in that place yet.
  void insert(Row row, Col col, double value);
  void insert(Col col, Row row, double value) { insert(row, col, value); }
  void clear(Row row) { clear(along_row, row); }
  void clear(Col col) { clear(along_col, col); }

  // Calls `visit(index, value)` for each entry of the line, in no particular order.
  template <class Visit>
  void for_each(Row row, Visit visit) const {
    walk(along_row, row, [&](const Cell& cell) { visit(Col{cell.line[along_col]}, cell.value); });
  }
  template <class Visit>
  void for_each(Col col, Visit visit) const {
    walk(along_col, col, [&](const Cell& cell) { visit(Row{cell.line[along_row]}, cell.value); });
  }

  // Each column comes by rising row.
  ColumnMatrix compressed() const;
  // Drops the lines whose new index is negative, which must be empty. The others keep their order.
  void renumber(const RowVector<Row>& new_rows, const ColVector<Col>& new_cols);

 private:
  enum Direction { along_row, along_col };
  static constexpr int no_cell = -1;

  struct Cell {
    double value;
    std::array<int, 2> line;
    std::array<int, 2> next;
    std::array<int, 2> previous;
  };
  struct Line {
    int first = no_cell;
    int size = 0;
  };

  template <class Visit>
  void walk(Direction direction, int line, Visit visit) const {
    for (int k = lines_[direction][line].first; k != no_cell; k = cells_[k].next[direction]) {
      visit(cells_[k]);
    }
  }
  static std::int64_t key_of(const std::array<int, 2>& place) {
    return std::int64_t{place[along_row]} << 32 | place[along_col];
  }
  int find(Row row, Col col) const;
  void erase(int index);
  void clear(Direction direction, int line);

  std::vector<Cell> cells_;  // an unused one has the value 0
  std::vector<int> unused_cells_;
  std::array<std::vector<Line>, 2> lines_;
  int nonzero_count_ = 0;
  mutable std::unordered_map<std::int64_t, int> cell_at_;  // complete, or else empty
};

}  // namespace lp_solve
