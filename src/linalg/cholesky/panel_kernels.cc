#include "linalg/cholesky/panel_kernels.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace lp_solve {
namespace {

// The loops for registers of so many lanes. A tile of the product has `Parts` registers in each of
// its `TileCols` columns.
template <int Lanes, int Parts, int TileCols>
struct PanelLoops {
  using Register [[gnu::vector_size(Lanes * sizeof(double))]] = double;
  struct [[gnu::packed, gnu::may_alias]] Unaligned {
    Register lanes;
  };

  static constexpr int tile_rows = Lanes * Parts;
  static constexpr int block = 4;      // the columns that a solve takes in one pass
  static constexpr int sum_lanes = 8;  // the partial sums of a dot product, in every version

  [[gnu::always_inline]] static Unaligned& at(double* values) {  // NOLINT(*-non-const-parameter)
    return *reinterpret_cast<Unaligned*>(values);
  }
  [[gnu::always_inline]] static const Unaligned& at(const double* values) {
    return *reinterpret_cast<const Unaligned*>(values);
  }

  [[gnu::always_inline]] static void update(const PanelUpdate& update) {
    double* const left = update.scratch;
    double* const right = update.scratch + tile_rows * update.depth;
    pack_right(update, right);
    for (int row = 0; row < update.rows; row += tile_rows) {
      const int rows = std::min(tile_rows, update.rows - row);
      pack_left(update, row, rows, left);
      const int cols = std::min(update.cols, row + rows);
      for (int col = 0; col < cols; col += TileCols) {
        multiply_tiles<TileCols>(update, left, right + col * update.depth, {row, rows},
                                 {col, std::min(TileCols, cols - col)});
      }
    }
  }

  struct Stretch {
    int first;
    int count;
  };

  // Stores the first rows of L times the pivots, a tile's columns side by side.
  [[gnu::always_inline]] static void pack_right(const PanelUpdate& update, double* packed) {
    for (int col = 0; col < update.cols; col += TileCols) {
      const int cols = std::min(TileCols, update.cols - col);
      std::array<double, TileCols> magnitudes{};
      const double* source = update.source + col;
      for (int k = 0; k < update.depth; ++k, source += update.source_height, packed += TileCols) {
        const double pivot = update.pivots[k];
        for (int j = 0; j < cols; ++j) {
          packed[j] = source[j] * pivot;
          magnitudes[j] += std::abs(packed[j] * source[j]);
        }
      }
      for (int j = 0; j < cols; ++j) update.magnitudes[update.places[col + j]] += magnitudes[j];
    }
  }

  [[gnu::always_inline]] static void pack_left(const PanelUpdate& update, int row, int rows,
                                               double* packed) {
    const double* source = update.source + row;
    for (int k = 0; k < update.depth; ++k, source += update.source_height, packed += tile_rows) {
#pragma GCC unroll 4
      for (int i = 0; i < tile_rows; i += Lanes) {
        if (i + Lanes <= rows) {
          at(packed + i).lanes = at(source + i).lanes;
          __builtin_prefetch(source + i + tile_rows, 0, 2);
        } else {
          at(packed + i).lanes = Register{};
          for (int lane = i; lane < rows; ++lane) packed[lane] = source[lane];
        }
      }
    }
  }

  // Covers the columns with tiles of falling width.
  template <int Cols>
  [[gnu::always_inline]] static void multiply_tiles(const PanelUpdate& update, const double* left,
                                                    const double* right, Stretch rows,
                                                    Stretch cols) {
    if (cols.count >= Cols) {
      multiply_tile<Cols>(update, left, right, rows, cols.first);
      right += Cols;
      cols = {cols.first + Cols, cols.count - Cols};
    }
    if constexpr (Cols > 1) multiply_tiles<Cols / 2>(update, left, right, rows, cols);
  }

  template <int Cols>
  [[gnu::always_inline]] static void multiply_tile(const PanelUpdate& update, const double* left,
                                                   const double* right, Stretch rows, int col) {
    const int* const places = update.places + rows.first;
    std::array<double*, Cols> targets;
    Register sums[Cols][Parts];
#pragma GCC unroll 8
    for (int j = 0; j < Cols; ++j) {
      targets[j] = update.target + std::ptrdiff_t{update.places[col + j]} * update.target_height;
#pragma GCC unroll 4
      for (int part = 0; part < Parts; ++part) {
        sums[j][part] = at(left + part * Lanes).lanes * right[j];
        __builtin_prefetch(targets[j] + places[rows.count - 1] - part * Lanes, 1);
      }
    }
    for (int k = 1; k < update.depth; ++k) {
      left += tile_rows;
      right += TileCols;
#pragma GCC unroll 8
      for (int j = 0; j < Cols; ++j) {
#pragma GCC unroll 4
        for (int part = 0; part < Parts; ++part)
          sums[j][part] += at(left + part * Lanes).lanes * right[j];
      }
    }
#pragma GCC unroll 4
    for (int part = 0; part < Parts; ++part) {
      const int* const own = places + std::min(part * Lanes, rows.count);
      const int count = std::min(Lanes, rows.count - part * Lanes);
      if (count == Lanes && own[Lanes - 1] - own[0] == Lanes - 1) {
#pragma GCC unroll 8
        for (int j = 0; j < Cols; ++j) at(targets[j] + own[0]).lanes -= sums[j][part];
        continue;
      }
      std::array<double, Cols * Lanes> spilled;
#pragma GCC unroll 8
      for (int j = 0; j < Cols; ++j) at(&spilled[j * Lanes]).lanes = sums[j][part];
      for (int lane = 0; lane < count; ++lane) {
#pragma GCC unroll 8
        for (int j = 0; j < Cols; ++j) targets[j][own[lane]] -= spilled[j * Lanes + lane];
      }
    }
  }

  [[gnu::always_inline]] static void finish_column(double* column, int size, int height,
                                                   const double* factors, int count, double scale) {
    const double* const first = column - std::ptrdiff_t{count} * height;
    int row = 0;
    for (; row + Lanes <= size; row += Lanes) {
      Register rest = at(column + row).lanes;
      for (int k = 0; k < count; ++k) rest -= at(first + k * height + row).lanes * factors[k];
      at(column + row).lanes = rest * scale;
    }
    for (; row < size; ++row) {
      double rest = column[row];
      for (int k = 0; k < count; ++k) rest -= first[k * height + row] * factors[k];
      column[row] = rest * scale;
    }
  }

  [[gnu::always_inline]] static void solve_forward(PanelView panel, double* vector) {
    int col = 0;
    for (; col + block <= panel.width; col += block) forward_block<block>(panel, col, vector);
    for (; col < panel.width; ++col) forward_block<1>(panel, col, vector);
  }

  template <int Cols>
  [[gnu::always_inline]] static void forward_block(PanelView panel, int col, double* vector) {
    const std::ptrdiff_t height = panel.height;
    const double* const values = panel.values + col * height;
    std::array<double, Cols> solved;
#pragma GCC unroll 4
    for (int j = 0; j < Cols; ++j) {
      solved[j] = vector[col + j];
      if (panel.first_row > 0) continue;
      for (int k = 0; k < j; ++k) solved[j] -= values[k * height + col + j] * solved[k];
      vector[col + j] = solved[j];
    }
    int row = std::max(col + Cols, panel.first_row);
    for (; row + Lanes <= panel.end_row; row += Lanes) {
      Register sum = at(values + row).lanes * solved[0];
#pragma GCC unroll 4
      for (int j = 1; j < Cols; ++j) sum += at(values + j * height + row).lanes * solved[j];
      at(vector + row).lanes -= sum;
    }
    for (; row < panel.end_row; ++row) {
      double sum = values[row] * solved[0];
#pragma GCC unroll 4
      for (int j = 1; j < Cols; ++j) sum += values[j * height + row] * solved[j];
      vector[row] -= sum;
    }
  }

  [[gnu::always_inline]] static void solve_backward(PanelView panel, double* vector) {
    int col = panel.width;
    while (col % block != 0) backward_block<1>(panel, --col, vector);
    while (col > 0) backward_block<block>(panel, col -= block, vector);
  }

  template <int Cols>
  [[gnu::always_inline]] static void backward_block(PanelView panel, int col, double* vector) {
    constexpr int parts = sum_lanes / Lanes;
    const std::ptrdiff_t height = panel.height;
    const double* const values = panel.values + col * height;
    Register sums[Cols][parts] = {};
    int row = std::max(col + Cols, panel.first_row);
    for (; row + sum_lanes <= panel.end_row; row += sum_lanes) {
#pragma GCC unroll 4
      for (int j = 0; j < Cols; ++j) {
#pragma GCC unroll 4
        for (int part = 0; part < parts; ++part) {
          const int first = row + part * Lanes;
          sums[j][part] += at(values + j * height + first).lanes * at(vector + first).lanes;
        }
      }
    }
#pragma GCC unroll 4
    for (int j = Cols - 1; j >= 0; --j) {
      std::array<double, sum_lanes> s;
#pragma GCC unroll 4
      for (int part = 0; part < parts; ++part) at(&s[part * Lanes]).lanes = sums[j][part];
      double sum = ((s[0] + s[4]) + (s[2] + s[6])) + ((s[1] + s[5]) + (s[3] + s[7]));
      for (int i = row; i < panel.end_row; ++i) sum += values[j * height + i] * vector[i];
      for (int i = col + Cols - 1; i > col + j && panel.first_row == 0; --i)
        sum += values[j * height + i] * vector[i];
      vector[col + j] -= sum;
    }
  }
};

// This and its like below compile a loop for one instruction set.
template <auto Loop, class... Arguments>
void portably(Arguments... arguments) {
  Loop(arguments...);
}

using Portable = PanelLoops<2, 2, 4>;
constexpr PanelKernels portable_panel_kernels{
    portably<Portable::update>, portably<Portable::finish_column>,
    portably<Portable::solve_forward>, portably<Portable::solve_backward>};

#if defined(__x86_64__)

template <auto Loop, class... Arguments>
[[gnu::target("avx2")]] void with_avx2(Arguments... arguments) {
  Loop(arguments...);
}

template <auto Loop, class... Arguments>
[[gnu::target("avx512f")]] void with_avx512(Arguments... arguments) {
  Loop(arguments...);
}

using Avx2 = PanelLoops<4, 2, 4>;
constexpr PanelKernels avx2_panel_kernels{with_avx2<Avx2::update>, with_avx2<Avx2::finish_column>,
                                          with_avx2<Avx2::solve_forward>,
                                          with_avx2<Avx2::solve_backward>};

using Avx512 = PanelLoops<8, 3, 8>;
constexpr PanelKernels avx512_panel_kernels{
    with_avx512<Avx512::update>, with_avx512<Avx512::finish_column>,
    with_avx512<Avx512::solve_forward>, with_avx512<Avx512::solve_backward>};

#endif

}  // namespace

std::vector<const PanelKernels*> supported_panel_kernels() {
  std::vector<const PanelKernels*> supported{&portable_panel_kernels};
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2")) supported.push_back(&avx2_panel_kernels);
  if (__builtin_cpu_supports("avx512f")) supported.push_back(&avx512_panel_kernels);
#endif
  return supported;
}

const PanelKernels& panel_kernels() {
  static const PanelKernels& widest = *supported_panel_kernels().back();
  return widest;
}

}  // namespace lp_solve
