// Where each entry of a factor lies, and which columns update which. It depends only on the matrix
// off its diagonal, so it serves every factorization. Rows and columns are numbered by their places
// in the core, and the leaves apart from them.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "linalg/cholesky/graph.h"
#include "linalg/cholesky/supernodes.h"
#include "lp_solve/sparse_matrix.h"

namespace lp_solve {

// Items in groups. They are counted first, and then added in the same way.
template <class Item>
class GroupedItems {
 public:
  // `for_each(add)` must call `add(group, item)` for every item.
  template <class ForEach>
  void fill(int group_count, ForEach for_each) {
    starts_.assign(static_cast<std::size_t>(group_count) + 2, 0);
    for_each([&](int group, const Item& /*item*/) { ++starts_[group + 2]; });
    for (std::size_t k = 2; k < starts_.size(); ++k) starts_[k] += starts_[k - 1];
    items_.resize(starts_.back());
    for_each([&](int group, const Item& item) { items_[starts_[group + 1]++] = item; });
  }

  std::span<const Item> operator[](int group) const {
    return {items_.data() + starts_[group], starts_[group + 1] - starts_[group]};
  }
  const Item* end() const { return items_.data() + items_.size(); }

 private:
  std::vector<std::size_t> starts_;
  std::vector<Item> items_;
};

struct FactorLayout {
  FactorLayout(const SymmetricMatrix& matrix, const Supernodes& supernodes);

  // A supernode, or a part of a wide one. Its rows begin with its own columns.
  struct Panel {
    int first_col;
    int width;
    int height;
    std::size_t first_row;    // in `rows`
    std::size_t first_value;  // in the factor's values
  };
  // An earlier panel has `count` rows, from its row `offset` on, among a panel's columns.
  struct Source {
    int panel;
    int offset;
    int count;
  };
  // A leaf has an entry in a column's row, and `count` entries from that one on.
  struct LeafSource {
    int leaf;
    int entry;  // among those of all leaves
    int count;
  };
  // Consecutive panels for one thread. It needs only the results of earlier tasks.
  struct Task {
    int first_panel;
    int end_panel;
  };

  const int* rows_of(const Panel& panel) const { return rows.data() + panel.first_row; }
  int panel_count() const { return static_cast<int>(panels.size()); }

  std::vector<int> place_of_node;       // in the core; the leaves come before 0
  SparseMatrix<int, int> leaf_columns;  // with rising rows
  SparseMatrix<int, int> core_columns;  // the matrix's entries below the diagonal
  std::vector<Panel> panels;
  std::vector<int> rows;
  GroupedItems<Source> sources;           // by panel, in rising order
  GroupedItems<LeafSource> leaf_sources;  // by column
  std::vector<Task> tasks;
  int subtree_task_count = 0;  // these come first, and each of the others is one panel
  // In a forward solve, a subtree adds up what it has for a row above it in a slot of its own. The
  // slots are numbered after the core, and stand for those rows in this copy of `rows`.
  std::vector<int> forward_rows;
  std::vector<int> row_of_slot;
  std::size_t value_count = 0;
  int greatest_height = 0;

 private:
  void split_matrix(const SymmetricMatrix& matrix, const Supernodes& supernodes);
  void find_rows(const Supernodes& supernodes);
  void add_panels(int first_col, int width, std::size_t first_row);
  void find_sources();
  void find_tasks();
  void find_slots();
};

}  // namespace lp_solve
