#include "linalg/cholesky/ldl_factor.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <new>
#include <numeric>
#include <thread>
#include <utility>

#include "util/huge_pages.h"
#include "util/reversed.h"

namespace lp_solve {
namespace {

constexpr int elimination_block = 8;  // columns that are eliminated between calls of the kernel

constexpr int prefetch_distance = 8;  // in sources, which lie all over the memory

// Below these numbers of multiplications, plain loops beat the kernels.
constexpr int smallest_kernel_update = 150;
constexpr int smallest_kernel_solve = 48;
constexpr int smallest_shared_solve = 50'000;

// Takes a pivot that should be positive, and the magnitude of the terms that made it. A pivot that
// is too small does harm, so each is raised by its round-off. One that is lost in the round-off is
// raised far above that, and above the error that it shows.
double safe_pivot(double pivot, double magnitude) {
  const double round_off = 1e-15 * magnitude;
  return pivot > round_off ? pivot + round_off : std::max(1e5 * round_off, -1e3 * pivot);
}

}  // namespace

// What the threads of one factorization share.
struct LdlFactor::Run {
  std::span<const double> diagonal;
  const StopCondition& stop;
  std::vector<std::atomic<bool>> is_finished;  // by panel
  std::atomic<bool> is_stopped = false;

  // Returns false if the panel will never be finished.
  bool wait_for(int panel) const {
    while (!is_finished[panel].load(std::memory_order_acquire)) {
      if (is_stopped) return false;
      std::this_thread::yield();
    }
    return true;
  }
};

LdlFactor::LdlFactor(const SymmetricMatrix& matrix, Supernodes supernodes, ThreadTeam& team,
                     const PanelKernels& kernels)
    : supernodes_(std::move(supernodes)),
      layout_(matrix, supernodes_),
      team_(team),
      kernels_(kernels),
      values_(allocate(layout_.value_count)),
      pivots_(supernodes_.core.size()),
      inverse_leaf_pivots_(supernodes_.leaves.size()),
      leaf_columns_(layout_.leaf_columns),
      leaf_rows_(layout_.leaf_columns.transposed(static_cast<int>(pivots_.size()))),
      leaf_vector_(supernodes_.leaves.size()),
      core_vector_(pivots_.size() + layout_.row_of_slot.size()) {
  for (int worker = 0; worker < team.size(); ++worker) {
    workspaces_.push_back({std::vector<int>(pivots_.size()),
                           std::vector<int>(layout_.greatest_height), allocate(panel_scratch_size),
                           std::vector<double>(widest_panel),
                           std::vector<double>(layout_.greatest_height)});
  }
}

LdlFactor::Memory LdlFactor::allocate(std::size_t count) {
  constexpr std::size_t cache_line = 64;
  const std::size_t bytes = (count * sizeof(double) / cache_line + 1) * cache_line;
  void* const memory = std::aligned_alloc(cache_line, bytes);
  if (memory == nullptr) throw std::bad_alloc();
  prefer_huge_pages(memory, bytes);
  return {static_cast<double*>(memory), std::free};
}

template <class Job>
void LdlFactor::for_each_index(std::size_t count, Job job) {
  team_.for_ranges(static_cast<int>(count), 2.0 * static_cast<double>(count),
                   [&](int first, int end) {
                     for (int index = first; index < end; ++index) job(index);
                   });
}

bool LdlFactor::factorize(std::span<const double> diagonal, const StopCondition& stop) {
  const std::vector<int>& leaves = supernodes_.leaves;
  for_each_index(leaves.size(),
                 [&](int leaf) { inverse_leaf_pivots_[leaf] = 1 / diagonal[leaves[leaf]]; });

  Run run{diagonal, stop, std::vector<std::atomic<bool>>(layout_.panels.size())};
  const auto run_task = [&](int index, int worker) {
    const FactorLayout::Task& task = layout_.tasks[index];
    for (int panel = task.first_panel; panel < task.end_panel && !run.is_stopped; ++panel) {
      if (compute_panel(panel, run, workspaces_[worker])) {
        run.is_finished[panel].store(true, std::memory_order_release);
      } else {
        run.is_stopped = true;
      }
    }
  };
  const int subtrees = layout_.subtree_task_count;
  team_.run(subtrees, cost().factorization_work, run_task);
  team_.run_in_order(static_cast<int>(layout_.tasks.size()) - subtrees, cost().factorization_work,
                     [&](int index, int worker) { run_task(subtrees + index, worker); });
  return !run.is_stopped;
}

[[gnu::always_inline]] inline void LdlFactor::prefetch(const FactorLayout::Source& source) {
  const Panel& from = layout_.panels[source.panel];
  __builtin_prefetch(layout_.rows_of(from) + source.offset);
  __builtin_prefetch(values_of(from) + source.offset);
  __builtin_prefetch(&pivots_[from.first_col]);
}

bool LdlFactor::compute_panel(int index, Run& run, Workspace& workspace) {
  constexpr std::int64_t multiplications_between_polls = 10'000'000;
  const Panel& panel = layout_.panels[index];
  load_panel(panel, run.diagonal, workspace);
  for (const FactorLayout::Source& source : layout_.sources[index]) {
    if (layout_.sources.end() - &source > prefetch_distance) {
      __builtin_prefetch(&layout_.panels[(&source)[prefetch_distance].panel]);
      prefetch((&source)[prefetch_distance / 2]);
    }
    if (!run.wait_for(source.panel)) return false;
    workspace.unpolled += update_panel(panel, source, workspace);
    if (workspace.unpolled < multiplications_between_polls) continue;
    workspace.unpolled = 0;
    if (run.stop.reached()) return false;
  }
  eliminate_panel(panel, run.diagonal, workspace);
  return true;
}

// Fills the panel with the matrix's entries, less the updates of the leaves.
void LdlFactor::load_panel(const Panel& panel, std::span<const double> diagonal,
                           Workspace& workspace) {
  const int* const rows = layout_.rows_of(panel);
  int* const place_of_row = workspace.place_of_row.data();
  for (int place = 0; place < panel.height; ++place) place_of_row[rows[place]] = place;

  double* column = values_of(panel);
  for (int place = 0; place < panel.width; ++place, column += panel.height) {
    const int col = panel.first_col + place;
    std::fill_n(column, panel.height, 0.0);
    for (const auto [row, value] : layout_.core_columns[col]) column[place_of_row[row]] = value;
    const double pivot =
        diagonal[supernodes_.core[col]] - subtract_leaves(col, column, place_of_row);
    column[place] = pivot;
    workspace.magnitudes[place] = std::abs(pivot);
  }
}

// Updates the column below its diagonal, and returns what the leaves take from its pivot.
double LdlFactor::subtract_leaves(int col, double* column, const int* place_of_row) const {
  const std::span<const FactorLayout::LeafSource> sources = layout_.leaf_sources[col];
  if (sources.empty()) return 0;
  const SparseLine<int> entries = layout_.leaf_columns[0];  // the other leaves' entries follow
  double taken = 0;
  for (const FactorLayout::LeafSource& source : sources) {
    if (layout_.leaf_sources.end() - &source > prefetch_distance) {
      const FactorLayout::LeafSource& later = (&source)[prefetch_distance];
      __builtin_prefetch(entries.indices() + later.entry);
      __builtin_prefetch(entries.values() + later.entry);
      __builtin_prefetch(&inverse_leaf_pivots_[later.leaf]);
    }
    const int* const rows = entries.indices() + source.entry;
    const double* const values = entries.values() + source.entry;
    const double factor = values[0] * inverse_leaf_pivots_[source.leaf];
    taken += factor * values[0];
    for (int k = 1; k < source.count; ++k) column[place_of_row[rows[k]]] -= factor * values[k];
  }
  return taken;
}

// Returns the number of multiplications.
std::int64_t LdlFactor::update_panel(const Panel& panel, const FactorLayout::Source& source,
                                     Workspace& workspace) {
  const Panel& from = layout_.panels[source.panel];
  const int rows = from.height - source.offset;
  const int* const source_rows = layout_.rows_of(from) + source.offset;
  int* const places = workspace.places.data();
  for (int i = 0; i < rows; ++i) places[i] = workspace.place_of_row[source_rows[i]];

  const double* values = values_of(from) + source.offset;
  const double* const pivots = pivots_.data() + from.first_col;
  const std::int64_t multiplications = std::int64_t{rows} * source.count * from.width;
  if (from.width > 1 && multiplications >= smallest_kernel_update) {
    kernels_.update({values, from.height, pivots, from.width, rows, source.count, places,
                     values_of(panel), panel.height, workspace.magnitudes.data(),
                     workspace.scratch.get()});
    return multiplications;
  }
  for (int k = 0; k < from.width; ++k, values += from.height) {
    for (int j = 0; j < source.count; ++j) {
      double* const column = values_of(panel) + std::ptrdiff_t{places[j]} * panel.height;
      const double factor = values[j] * pivots[k];
      workspace.magnitudes[places[j]] += std::abs(factor * values[j]);
      for (int i = j; i < rows; ++i) column[places[i]] -= factor * values[i];
    }
  }
  return multiplications;
}

void LdlFactor::eliminate_panel(const Panel& panel, std::span<const double> diagonal,
                                Workspace& workspace) {
  double* const values = values_of(panel);
  double* const pivots = pivots_.data() + panel.first_col;
  const std::ptrdiff_t height = panel.height;
  if (panel.width > elimination_block)
    std::iota(workspace.places.begin(), workspace.places.begin() + height, 0);

  for (int col = 0; col < panel.width; ++col) {
    const int block_start = col - col % elimination_block;
    if (col == block_start && col > 0) {
      // As in a recursive halving, the last 2^k columns update the next 2^k.
      const int depth = col & -col;
      kernels_.update({values + (col - depth) * height + col, panel.height, pivots + col - depth,
                       depth, panel.height - col, std::min(depth, panel.width - col),
                       workspace.places.data() + col, values, panel.height,
                       workspace.magnitudes.data(), workspace.scratch.get()});
    }
    double* const column = values + col * height;
    double magnitude = workspace.magnitudes[col];
    std::array<double, elimination_block> factors{};
    for (int k = block_start; k < col; ++k) {
      const double entry = values[k * height + col];
      factors[k - block_start] = entry * pivots[k];
      column[col] -= entry * pivots[k] * entry;
      magnitude += std::abs(entry * pivots[k] * entry);
    }
    const double sign = std::copysign(1.0, diagonal[supernodes_.core[panel.first_col + col]]);
    pivots[col] = sign * safe_pivot(sign * column[col], magnitude);
    kernels_.finish_column(column + col + 1, panel.height - col - 1, panel.height, factors.data(),
                           col - block_start, 1 / pivots[col]);
  }
}

void LdlFactor::solve(std::span<double> vector) {
  const std::vector<int>& leaves = supernodes_.leaves;
  const std::vector<int>& core = supernodes_.core;
  for_each_index(leaves.size(), [&](int leaf) {
    leaf_vector_[leaf] = vector[leaves[leaf]] * inverse_leaf_pivots_[leaf];
  });
  leaf_rows_.multiply(leaf_vector_.data(), core_vector_.data(), team_);
  for_each_index(core.size(),
                 [&](int col) { core_vector_[col] = vector[core[col]] - core_vector_[col]; });
  solve_core();
  leaf_columns_.multiply(core_vector_.data(), leaf_vector_.data(), team_);
  // Going by node keeps two threads from writing to one line of the cache.
  for_each_index(vector.size(), [&](int node) {
    const int place = layout_.place_of_node[node];
    const auto leaf = place + std::ssize(leaves);
    vector[node] = place >= 0 ? core_vector_[place]
                              : (vector[node] - leaf_vector_[leaf]) * inverse_leaf_pivots_[leaf];
  });
}

// The subtrees are shared among the threads, and so is each large panel above them.
void LdlFactor::solve_core() {
  const int subtrees = layout_.subtree_task_count;
  const std::span<const FactorLayout::Task> above = std::span(layout_.tasks).subspan(subtrees);
  const std::span<double> slots = std::span(core_vector_).subspan(pivots_.size());
  const double work = cost().solve_work / 4;
  std::ranges::fill(slots, 0);
  team_.run(subtrees, work, [&](int index, int worker) {
    const FactorLayout::Task& task = layout_.tasks[index];
    for (int panel = task.first_panel; panel < task.end_panel; ++panel)
      solve_forward(layout_.panels[panel], layout_.forward_rows, workspaces_[worker]);
  });
  for (std::size_t slot = 0; slot < slots.size(); ++slot)
    core_vector_[layout_.row_of_slot[slot]] += slots[slot];
  for (const FactorLayout::Task& task : above)
    solve_forward_together(layout_.panels[task.first_panel]);

  for_each_index(pivots_.size(), [&](int col) { core_vector_[col] /= pivots_[col]; });

  for (const FactorLayout::Task& task : reversed(above))
    solve_backward_together(layout_.panels[task.first_panel]);
  team_.run(subtrees, work, [&](int index, int worker) {
    const FactorLayout::Task& task = layout_.tasks[index];
    for (int panel = task.end_panel - 1; panel >= task.first_panel; --panel)
      solve_backward(layout_.panels[panel], workspaces_[worker]);
  });
}

void LdlFactor::solve_forward(const Panel& panel, const std::vector<int>& all_rows,
                              Workspace& workspace) {
  const int* const rows = all_rows.data() + panel.first_row;
  const double* values = values_of(panel);
  double* const x = core_vector_.data();
  if (panel.width == 1 || panel.width * panel.height < smallest_kernel_solve) {
    for (int col = 0; col < panel.width; ++col, values += panel.height) {
      const double solved = x[panel.first_col + col];
      for (int i = col + 1; i < panel.height; ++i) x[rows[i]] -= values[i] * solved;
    }
    return;
  }
  double* const gathered = workspace.gathered.data();
  for (int i = 0; i < panel.height; ++i) gathered[i] = x[rows[i]];
  kernels_.solve_forward({values, panel.height, panel.width}, gathered);
  for (int i = 0; i < panel.height; ++i) x[rows[i]] = gathered[i];
}

void LdlFactor::solve_backward(const Panel& panel, Workspace& workspace) {
  const int* const rows = layout_.rows_of(panel);
  double* const x = core_vector_.data();
  if (panel.width * panel.height < smallest_kernel_solve) {
    for (int col = panel.width - 1; col >= 0; --col) {
      const double* const values = values_of(panel) + col * panel.height;
      double sum = 0;
      for (int i = panel.height - 1; i > col; --i) sum += values[i] * x[rows[i]];
      x[panel.first_col + col] -= sum;
    }
    return;
  }
  double* const gathered = workspace.gathered.data();
  for (int i = 0; i < panel.height; ++i) gathered[i] = x[rows[i]];
  kernels_.solve_backward({values_of(panel), panel.height, panel.width}, gathered);
  std::copy_n(gathered, panel.width, x + panel.first_col);
}

// The rows below the pivots are shared out. No row's sum depends on where they are cut.
void LdlFactor::solve_forward_together(const Panel& panel) {
  const int below = panel.height - panel.width;
  if (below * panel.width < smallest_shared_solve)
    return solve_forward(panel, layout_.rows, workspaces_[0]);
  const int* const rows = layout_.rows_of(panel);
  double* const gathered = workspaces_[0].gathered.data();
  const auto solve_rows = [&](int first, int end) {
    for (int i = first; i < end; ++i) gathered[i] = core_vector_[rows[i]];
    kernels_.solve_forward({values_of(panel), panel.height, panel.width, first, end}, gathered);
    for (int i = first; i < end; ++i) core_vector_[rows[i]] = gathered[i];
  };
  solve_rows(0, panel.width);
  const int part_rows = below / team_.size() + 1;
  team_.run(team_.size(), below * panel.width, [&](int part, int /*worker*/) {
    solve_rows(panel.width + std::min(part * part_rows, below),
               panel.width + std::min((part + 1) * part_rows, below));
  });
}

// The products with the rows below the pivots are shared out, by columns.
void LdlFactor::solve_backward_together(const Panel& panel) {
  constexpr int part_cols = 16;
  const int below = panel.height - panel.width;
  if (below * panel.width < smallest_shared_solve) return solve_backward(panel, workspaces_[0]);
  const int* const rows = layout_.rows_of(panel);
  double* const gathered = workspaces_[0].gathered.data();
  for (int i = 0; i < panel.height; ++i) gathered[i] = core_vector_[rows[i]];
  const int parts = (panel.width + part_cols - 1) / part_cols;
  team_.run(parts, below * panel.width, [&](int part, int /*worker*/) {
    const int col = part * part_cols;
    kernels_.solve_backward(
        {values_of(panel) + std::ptrdiff_t{col} * panel.height + col, panel.height,
         std::min(part_cols, panel.width - col), panel.width - col, panel.height - col},
        gathered + col);
  });
  kernels_.solve_backward({values_of(panel), panel.height, panel.width, 0, panel.width}, gathered);
  std::copy_n(gathered, panel.width, core_vector_.data() + panel.first_col);
}

}  // namespace lp_solve
