#include "presolve/editable_matrix.h"

namespace lp_solve::presolving {

inline void EditableMatrix::insert(Row row, Col col, double value) {
  const int place_in_row = rows_.size(row);
  rows_.push_back(row, {col, cols_.size(col), value});
  cols_.push_back(col, {row, place_in_row, value});
  ++nonzero_count_;
}

EditableMatrix::EditableMatrix(const ColumnMatrix& matrix, int row_count, WorkMeter& work) {
  RowVector<int> row_sizes(row_count);
  ColVector<int> col_sizes(matrix.line_count());
  for (const Col col : matrix.lines()) {
    col_sizes[col] = matrix[col].size();
    for (const auto [row, value] : matrix[col]) ++row_sizes[row];
  }
  rows_.lay_out(row_sizes);
  cols_.lay_out(col_sizes);
  for (const Col col : matrix.lines()) {
    work.charge(matrix[col].size());
    if (work.stopped()) return;
    for (const auto [row, value] : matrix[col]) {
      if (value != 0) insert(row, col, value);
    }
  }
}

int EditableMatrix::find(Row row, Col col) const {
  if (rows_.size(row) <= cols_.size(col)) {
    for (int place = 0; place < rows_.size(row); ++place) {
      if (rows_.at(row, place).index == col) return place;
    }
  } else {
    for (int place = 0; place < cols_.size(col); ++place) {
      if (cols_.at(col, place).index == row) return cols_.at(col, place).twin;
    }
  }
  return absent;
}

void EditableMatrix::set(Row row, Col col, int place, double value) {
  if (place == absent) {
    if (value == 0) return;
    rows_.make_room_for_one(row);
    cols_.make_room_for_one(col);
    return insert(row, col, value);
  }
  const int place_in_col = rows_.at(row, place).twin;
  if (value != 0) {
    rows_.at(row, place).value = cols_.at(col, place_in_col).value = value;
    return;
  }
  rows_.erase(row, place, cols_);
  cols_.erase(col, place_in_col, rows_);
  --nonzero_count_;
}

void EditableMatrix::clear(Row row) {
  nonzero_count_ -= rows_.size(row);
  rows_.clear(row, cols_);
}

void EditableMatrix::clear(Col col) {
  nonzero_count_ -= cols_.size(col);
  cols_.clear(col, rows_);
}

}  // namespace lp_solve::presolving
