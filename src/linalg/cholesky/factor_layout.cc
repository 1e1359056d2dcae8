#include "linalg/cholesky/factor_layout.h"

#include <algorithm>
#include <utility>

#include "linalg/cholesky/panel_kernels.h"

namespace lp_solve {

FactorLayout::FactorLayout(const SymmetricMatrix& matrix, const Supernodes& supernodes) {
  split_matrix(matrix, supernodes);
  find_rows(supernodes);
  find_sources();
  find_tasks();
  find_slots();
}

void FactorLayout::split_matrix(const SymmetricMatrix& matrix, const Supernodes& supernodes) {
  const SymmetricGraph& graph = matrix.graph;
  const int leaf_count = static_cast<int>(supernodes.leaves.size());
  const int core_size = static_cast<int>(supernodes.core.size());
  std::vector<int>& place = place_of_node;
  place.resize(graph.size());
  for (int leaf = 0; leaf < leaf_count; ++leaf) place[supernodes.leaves[leaf]] = leaf - leaf_count;
  for (int col = 0; col < core_size; ++col) place[supernodes.core[col]] = col;

  SparseMatrix<int, int> leaf_rows;
  for (int col = 0; col < core_size; ++col) {
    const int node = supernodes.core[col];
    for (int k = graph.starts[node]; k < graph.starts[node + 1]; ++k) {
      const int other = place[graph.neighbours[k]];
      if (other < 0) leaf_rows.add_entry(other + leaf_count, matrix.values[k]);
      if (other > col) core_columns.add_entry(other, matrix.values[k]);
    }
    leaf_rows.finish_line();
    core_columns.finish_line();
  }
  leaf_columns = leaf_rows.transposed(leaf_count);
  leaf_sources.fill(core_size, [&](auto add) {
    for (int entry = 0; const int leaf : leaf_columns.lines()) {
      const SparseLine<int> column = leaf_columns[leaf];
      for (int k = 0; k < column.size(); ++k)
        add(column[k].index, {leaf, entry++, column.size() - k});
    }
  });
}

// A supernode has the rows of its own entries, and those of the columns whose first row it holds.
void FactorLayout::find_rows(const Supernodes& supernodes) {
  const int core_size = core_columns.line_count();
  std::vector<int> taken_by(core_size, -1);
  std::vector<int> first_child(core_size, -1);  // the last panels of supernodes, by first row below
  std::vector<int> next_child;
  for (int supernode = 0; supernode < supernodes.count(); ++supernode) {
    const int first = supernodes.starts[supernode];
    const int end = supernodes.starts[supernode + 1];
    const std::size_t first_row = rows.size();
    const auto take = [&](int row) {
      if (std::exchange(taken_by[row], supernode) != supernode) rows.push_back(row);
    };
    const auto take_rows_of = [&](SparseLine<int> column) {
      for (const auto [row, value] : column) take(row);
    };
    for (int col = first; col < end; ++col) take(col);
    for (int col = first; col < end; ++col) {
      take_rows_of(core_columns[col]);
      for (const auto [leaf, entry, count] : leaf_sources[col]) {
        if (count == leaf_columns[leaf].size()) take_rows_of(leaf_columns[leaf]);
      }
      for (int child = first_child[col]; child >= 0; child = next_child[child]) {
        const Panel& panel = panels[child];
        for (int k = panel.width; k < panel.height; ++k) take(rows[panel.first_row + k]);
      }
    }
    std::sort(rows.begin() + static_cast<std::ptrdiff_t>(first_row) + (end - first), rows.end());
    add_panels(first, end - first, first_row);
    next_child.resize(panels.size());
    if (const Panel& last = panels.back(); last.height > last.width)
      next_child.back() = std::exchange(first_child[rows_of(last)[last.width]], panel_count() - 1);
  }
}

void FactorLayout::add_panels(int first_col, int width, std::size_t first_row) {
  const int height = static_cast<int>(rows.size() - first_row);
  greatest_height = std::max(greatest_height, height);
  for (int done = 0; done < width; done += widest_panel) {
    const Panel panel{first_col + done, std::min(widest_panel, width - done), height - done,
                      first_row + done, value_count};
    value_count += static_cast<std::size_t>(panel.width) * panel.height;
    panels.push_back(panel);
  }
}

void FactorLayout::find_sources() {
  std::vector<int> panel_of_col;
  for (int index = 0; index < panel_count(); ++index)
    panel_of_col.insert(panel_of_col.end(), panels[index].width, index);
  sources.fill(panel_count(), [&](auto add) {
    for (int index = 0; index < panel_count(); ++index) {
      const Panel& panel = panels[index];
      const int* const own = rows_of(panel);
      for (int offset = panel.width, end = offset; offset < panel.height; offset = end) {
        const int target = panel_of_col[own[offset]];
        while (end < panel.height && panel_of_col[own[end]] == target) ++end;
        add(target, {index, offset, end - offset});
      }
    }
  });
}

// Small subtrees come first, since they wait for nothing. The panels above them follow one by one.
void FactorLayout::find_tasks() {
  constexpr double tasks_wanted = 200;
  std::vector<double> work_before(panels.size() + 1);
  std::vector<int> subtree_start(panels.size());
  for (int index = 0; index < panel_count(); ++index) {
    const Panel& panel = panels[index];
    double work = 50 + 4.0 * panel.width * panel.height;
    subtree_start[index] = index;
    for (const Source& source : sources[index]) {
      const Panel& from = panels[source.panel];
      work += static_cast<double>(from.height - source.offset) * source.count *
              (1 + dense_multiplication_work * from.width);
      subtree_start[index] = std::min(subtree_start[index], subtree_start[source.panel]);
    }
    work_before[index + 1] = work_before[index] + work;
  }

  // The panels of a supernode share their rows, so no subtree may end among them.
  const auto ends_supernode = [&](int index) {
    return index + 1 == panel_count() ||
           panels[index + 1].first_row == panels[index].first_row + panels[index].height;
  };
  const double small = work_before.back() / tasks_wanted;
  std::vector<Task> above;
  for (int end = panel_count(); end > 0;) {
    const auto is_small = [&](int first) { return work_before[end] - work_before[first] <= small; };
    int first = end;
    while (first > 0 && ends_supernode(first - 1) && is_small(subtree_start[first - 1]))
      first = subtree_start[first - 1];
    if (first < end) {
      tasks.push_back({first, end});
    } else {
      above.push_back({--first, end});
    }
    end = first;
  }
  std::reverse(tasks.begin(), tasks.end());
  subtree_task_count = static_cast<int>(tasks.size());
  tasks.insert(tasks.end(), above.rbegin(), above.rend());
}

void FactorLayout::find_slots() {
  const int core_size = core_columns.line_count();
  std::vector<int> slot_of_row(core_size, -1);
  forward_rows = rows;
  for (const Task& task : std::span(tasks).first(subtree_task_count)) {
    const Panel& last = panels[task.end_panel - 1];
    const int first_slot = static_cast<int>(row_of_slot.size());
    for (std::size_t k = panels[task.first_panel].first_row; k < last.first_row + last.height;
         ++k) {
      const int row = rows[k];
      if (row < last.first_col + last.width) continue;
      if (slot_of_row[row] < first_slot) {
        slot_of_row[row] = static_cast<int>(row_of_slot.size());
        row_of_slot.push_back(row);
      }
      forward_rows[k] = core_size + slot_of_row[row];
    }
  }
}

}  // namespace lp_solve
