#include "mip/symmetry/partition.h"

#include <algorithm>
#include <numeric>

namespace lp_solve {
namespace {

// Hashes what a symmetry must preserve of each vertex. The top two bits put the kinds in order.
std::vector<std::uint64_t> vertex_colours(const Problem& problem) {
  const ColVector<bool> is_pinned = pinned_columns(problem);
  std::vector<std::uint64_t> colours;
  const auto add = [&](std::uint64_t kind, std::uint64_t hash) {
    colours.push_back(kind << 62 | hash >> 2);
  };
  for (const Col col : problem.cols()) {
    std::uint64_t hash = is_pinned[col] ? col + 1 : 0;
    for (const double number :
         {problem.cost[col], problem.col_lower[col], problem.col_upper[col]}) {
      hash = hash_with(hash, number);
    }
    add(problem.is_integer[col] ? 0 : 1, hash);
  }
  for (const Row row : problem.rows()) {
    add(2, hash_with(hash_with(0, problem.row_lower[row]), problem.row_upper[row]));
  }
  return colours;
}

}  // namespace

ColVector<bool> pinned_columns(const Problem& problem) {
  ColVector<bool> is_pinned = problem.is_semicontinuous;
  for (const SpecialOrderedSet& set : problem.sets) {
    for (const Entry<Col> member : set.members) is_pinned[member.index] = 1;
  }
  return is_pinned;
}

Partition::Partition(const Problem& problem, const RowMatrix& rows)
    : problem_(problem), rows_(rows), keys_(vertex_colours(problem)) {
  const int count = static_cast<int>(keys_.size());
  if (count == 0) return;
  order_.resize(count);
  std::iota(order_.begin(), order_.end(), 0);
  places_ = order_;
  cells_.resize(count);
  ends_.assign(count, count);
  touched_counts_.resize(count);
  is_queued_.resize(count);

  touched_counts_[0] = count;
  enqueue(0);
  split(0);
  refine();
}

int Partition::first_open_cell(int from) const {
  while (from < problem_.col_count() && ends_[from] == from + 1) ++from;
  return from;
}

std::uint64_t Partition::single_out(int vertex) {
  trace_ = 0;
  touch(vertex, 1);
  split_touched();
  refine();
  return trace_;
}

void Partition::undo_to(std::size_t history_size) {
  for (; history_.size() > history_size; history_.pop_back()) {
    const int cell = history_.back();
    const int before = cells_[order_[cell - 1]];
    for (const int vertex : members(cell)) cells_[vertex] = before;
    ends_[before] = ends_[cell];
    work_ += 5 + ends_[cell] - cell;
  }
}

void Partition::touch(int vertex, std::uint64_t key) {
  const int cell = cells_[vertex];
  if (ends_[cell] == cell + 1) return;
  const int first_touched = ends_[cell] - touched_counts_[cell];
  if (places_[vertex] >= first_touched) {
    keys_[vertex] += key;
    return;
  }
  keys_[vertex] = key;
  if (touched_counts_[cell]++ == 0) touched_cells_.push_back(cell);
  const int displaced = order_[first_touched - 1];
  std::swap(order_[places_[vertex]], order_[first_touched - 1]);
  std::swap(places_[vertex], places_[displaced]);
}

void Partition::touch_neighbours(int vertex) {
  const int col_count = problem_.col_count();
  const auto touch_all = [&](const auto& line, int first_vertex) {
    for (const auto [index, value] : line) touch(first_vertex + index, hash_with(0, value));
    work_ += 5 + 8 * line.size();
  };
  if (vertex < col_count) {
    touch_all(problem_.matrix[Col{vertex}], col_count);
  } else {
    touch_all(rows_[Row{vertex - col_count}], 0);
  }
}

void Partition::split_touched() {
  std::ranges::sort(touched_cells_);
  for (const int cell : touched_cells_) split(cell);
  touched_cells_.clear();
}

// Splits a cell. The untouched members stay in front, and the touched ones form a cell for each
// key.
void Partition::split(int cell) {
  const int end = ends_[cell];
  const int first_touched = end - touched_counts_[cell];
  touched_counts_[cell] = 0;
  std::sort(order_.begin() + first_touched, order_.begin() + end,
            [&](int a, int b) { return keys_[a] != keys_[b] ? keys_[a] < keys_[b] : a < b; });
  work_ += 20 + 30 * (end - first_touched);

  int piece = cell;
  for (int place = first_touched; place < end; ++place) {
    const int vertex = order_[place];
    if (place > cell && (place == first_touched || keys_[vertex] != keys_[order_[place - 1]])) {
      ends_[piece] = place;
      piece = place;
      history_.push_back(piece);
      trace_ = scramble(trace_ + keys_[vertex]) + piece;
    }
    places_[vertex] = place;
    cells_[vertex] = piece;
  }
  ends_[piece] = end;

  // Enqueue all pieces but one. If the old cell has refined the others already, any one piece
  // follows from the rest, so skip the largest.
  int skipped = cell;
  if (!is_queued_[cell]) {
    for (piece = cell; piece < end; piece = ends_[piece]) {
      if (members(piece).size() > members(skipped).size()) skipped = piece;
    }
  }
  for (piece = cell; piece < end; piece = ends_[piece]) {
    if (piece != skipped) enqueue(piece);
  }
}

void Partition::enqueue(int cell) {
  is_queued_[cell] = true;
  queue_.push_back(cell);
}

void Partition::refine() {
  while (!queue_.empty()) {
    const int cell = queue_.back();
    queue_.pop_back();
    is_queued_[cell] = false;
    // A cell holds only columns or only rows, so touching its neighbours leaves it in order.
    for (const int vertex : members(cell)) touch_neighbours(vertex);
    split_touched();
  }
}

}  // namespace lp_solve
