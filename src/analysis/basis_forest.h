// The parts of a basis that are trees, as in a chain or a network: their rows and basic variables
// are linked by entries that close no cycle. A change then reaches each variable along one path
// only, so one pass does the ratio tests of all rows, where a solve for each would cost the square
// of the tree's size.
#pragma once

#include <functional>
#include <vector>

#include "lp_solve/basis.h"
#include "lp_solve/observer.h"
#include "lp_solve/problem.h"
#include "model/bounds.h"

namespace lp_solve {

class BasisForest {
 public:
  // The basis must be regular. All three must outlive the forest.
  BasisForest(const Problem& problem, const RowMatrix& matrix_by_row, const Basis& basis);

  // Returns the lowest row of the row's tree, or no_row if its part of the basis has a cycle.
  Row tree_of(Row row) const { return trees_[row]; }
  int size_of(Row tree) const { return sizes_[tree]; }

  // Returns for each row of a tree how far the sum of its basic terms can move, given how far each
  // basic variable can.
  RowVector<Bounds> activity_steps(const std::function<Bounds(Variable)>& steps_of_basic) const;
  // Returns for each basic column of a tree how far its cost can move, given how far the dual value
  // of each row can.
  ColVector<Bounds> cost_steps(const std::function<Bounds(Row)>& steps_of_dual) const;

 private:
  // The row that determines a basic variable. The column is no_col for the row's own logical.
  struct Pivot {
    Row row;
    Col col;
    double entry;
  };

  void find_trees();
  void order_pivots();
  bool is_basic(Col col) const { return basis_.cols[col] == BasisStatus::basic; }

  const Problem& problem_;
  const RowMatrix& matrix_by_row_;
  const Basis& basis_;
  RowVector<Row> trees_;
  RowVector<int> sizes_;
  std::vector<Pivot> pivots_;  // a row comes after the rows that determine its other variables
};

}  // namespace lp_solve
