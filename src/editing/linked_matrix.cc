#include "editing/linked_matrix.h"

#include <utility>

namespace lp_solve {
namespace {

constexpr int longest_walked_line = 64;

}  // namespace

LinkedMatrix::LinkedMatrix(const ColumnMatrix& matrix, int row_count)
    : lines_{std::vector<Line>(row_count), std::vector<Line>(matrix.line_count())} {
  cells_.reserve(matrix.nonzero_count());
  for (const Col col : matrix.lines()) {
    for (const auto [row, value] : matrix[col]) insert(row, col, value);
  }
}

double LinkedMatrix::value(Row row, Col col) const {
  const int index = find(row, col);
  return index == no_cell ? 0 : cells_[index].value;
}

void LinkedMatrix::set(Row row, Col col, double value) {
  const int index = find(row, col);
  if (index == no_cell) {
    insert(row, col, value);
  } else if (value == 0) {
    erase(index);
  } else {
    cells_[index].value = value;
  }
}

void LinkedMatrix::insert(Row row, Col col, double value) {
  if (value == 0) return;
  int index = static_cast<int>(cells_.size());
  if (unused_cells_.empty()) {
    cells_.emplace_back();
  } else {
    index = unused_cells_.back();
    unused_cells_.pop_back();
  }
  Cell& cell = cells_[index];
  cell = {value, {row, col}, {}, {no_cell, no_cell}};
  for (const Direction direction : {along_row, along_col}) {
    Line& line = lines_[direction][cell.line[direction]];
    if (line.first != no_cell) cells_[line.first].previous[direction] = index;
    cell.next[direction] = std::exchange(line.first, index);
    ++line.size;
  }
  ++nonzero_count_;
  if (!cell_at_.empty()) cell_at_.emplace(key_of(cell.line), index);
}

int LinkedMatrix::find(Row row, Col col) const {
  const std::array<int, 2> place{row, col};
  const Direction shorter =
      lines_[along_row][row].size <= lines_[along_col][col].size ? along_row : along_col;
  const Line& line = lines_[shorter][place[shorter]];
  if (line.size <= longest_walked_line) {
    int index = line.first;
    while (index != no_cell && cells_[index].line != place) index = cells_[index].next[shorter];
    return index;
  }
  if (cell_at_.empty()) {
    std::unordered_map<std::int64_t, int> table(cells_.size());
    for (int index = 0; index < std::ssize(cells_); ++index) {
      if (cells_[index].value != 0) table.emplace(key_of(cells_[index].line), index);
    }
    cell_at_ = std::move(table);
  }
  const auto found = cell_at_.find(key_of(place));
  return found == cell_at_.end() ? no_cell : found->second;
}

void LinkedMatrix::erase(int index) {
  unused_cells_.push_back(index);
  Cell& cell = cells_[index];
  for (const Direction direction : {along_row, along_col}) {
    Line& line = lines_[direction][cell.line[direction]];
    const int next = cell.next[direction];
    const int previous = cell.previous[direction];
    (previous == no_cell ? line.first : cells_[previous].next[direction]) = next;
    if (next != no_cell) cells_[next].previous[direction] = previous;
    --line.size;
  }
  cell.value = 0;
  --nonzero_count_;
  cell_at_.erase(key_of(cell.line));
}

void LinkedMatrix::clear(Direction direction, int line) {
  while (lines_[direction][line].size > 0) erase(lines_[direction][line].first);
}

ColumnMatrix LinkedMatrix::compressed() const {
  std::vector<int> starts{0};
  for (const Line& col : lines_[along_col]) starts.push_back(starts.back() + col.size);
  std::vector<int> ends = starts;
  std::vector<Row> rows(nonzero_count_);
  std::vector<double> values(nonzero_count_);
  for (const Row row : IndexRange<Row>(static_cast<int>(lines_[along_row].size()))) {
    for_each(row, [&](Col col, double value) {
      rows[ends[col]] = row;
      values[ends[col]++] = value;
    });
  }
  return {std::move(starts), std::move(rows), std::move(values)};
}

void LinkedMatrix::renumber(const RowVector<Row>& new_rows, const ColVector<Col>& new_cols) {
  LinkedMatrix kept;
  kept.cells_.reserve(nonzero_count_);
  for (const Col col : new_cols) {
    if (col != no_col) kept.add_line(col);
  }
  for (const Row row : new_rows.indices()) {
    if (new_rows[row] == no_row) continue;
    kept.add_line(row);
    for_each(row, [&](Col col, double value) { kept.insert(new_rows[row], new_cols[col], value); });
  }
  *this = std::move(kept);
}

}  // namespace lp_solve
