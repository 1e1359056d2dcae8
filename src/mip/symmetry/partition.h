// An ordered partition of a problem's columns and rows into cells, kept equitable: the members of a
// cell have the same coefficients towards each cell, as far as a hash can tell. Every step depends
// on the places of cells and not on the numbers of their members, so a symmetry that maps one
// sequence of choices to another also maps the resulting partitions place by place.
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "lp_solve/problem.h"
#include "util/random.h"

namespace lp_solve {

// Folds a number into a hash. The two zeros count as one.
inline std::uint64_t hash_with(std::uint64_t hash, double number) {
  return scramble(scramble(hash + 1) ^ std::bit_cast<std::uint64_t>(number + 0.0));
}

// Marks the columns that no symmetry may move.
ColVector<bool> pinned_columns(const Problem& problem);

// A vertex is a column, or the column count plus a row. A cell is named by its first place. The
// integer columns take the first places, then come the other columns, and then the rows.
class Partition {
 public:
  Partition(const Problem& problem, const RowMatrix& rows);

  int vertex_at(int place) const { return order_[place]; }
  int cell_of(int vertex) const { return cells_[vertex]; }
  std::span<const int> members(int cell) const {
    return {order_.data() + cell, order_.data() + ends_[cell]};
  }

  // Returns the first cell of several columns from the cell `from` on, or the column count if there
  // is none.
  int first_open_cell(int from) const;

  // Puts the vertex in a cell of its own and refines. Returns a hash of what was split.
  std::uint64_t single_out(int vertex);

  // Returns the cells that splits have made, oldest first.
  std::span<const int> history() const { return history_; }
  void undo_to(std::size_t history_size);

  std::int64_t work() const { return work_; }

 private:
  void touch(int vertex, std::uint64_t key);
  void touch_neighbours(int vertex);
  void split_touched();
  void split(int cell);
  void enqueue(int cell);
  void refine();

  const Problem& problem_;
  const RowMatrix& rows_;
  std::vector<int> order_;   // by place
  std::vector<int> places_;  // by vertex
  std::vector<int> cells_;   // by vertex
  std::vector<int> ends_;    // by cell
  std::vector<int> history_;

  // Touched vertices gather at the end of their cell, each with the sum of the keys it was given.
  std::vector<std::uint64_t> keys_;
  std::vector<int> touched_counts_;  // by cell
  std::vector<int> touched_cells_;
  std::vector<int> queue_;
  std::vector<bool> is_queued_;
  std::uint64_t trace_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
