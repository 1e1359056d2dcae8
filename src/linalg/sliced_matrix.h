// A matrix laid out for products with dense vectors. Lines of like length are stored four abreast,
// so that four sums grow side by side and the processor can predict where each loop ends (the
// sliced ELLPACK format; Kreutzer et al. 2014). Each sum is still taken in its line's own order.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "lp_solve/sparse_matrix.h"
#include "util/thread_team.h"

namespace lp_solve {

class SlicedMatrix {
 public:
  SlicedMatrix() = default;

  template <class Line, class Index>
  explicit SlicedMatrix(const SparseMatrix<Line, Index>& matrix) {
    std::vector<int> lengths;
    lengths.reserve(matrix.line_count());
    for (const Line line : matrix.lines()) lengths.push_back(matrix[line].size());
    lay_out(lengths);
    std::size_t start = 0;
    for (const Slice& slice : slices_) {
      for (int lane = 0; lane < lanes; ++lane) {
        std::size_t step = start;
        for (const auto [index, value] : matrix[Line{slice.lines[lane]}]) {
          steps_[step].indices[lane] = index;
          steps_[step++].values[lane] = value;
        }
      }
      start += slice.length;
    }
  }

  // products[line] = the line's dot product with `dense`.
  void multiply(const double* dense, double* products) const;
  void multiply(const double* dense, double* products, ThreadTeam& team) const;

 private:
  static constexpr int lanes = 4;

  struct Slice {
    std::array<int, lanes> lines;  // the last slice repeats a line to fill its lanes
    int length;
  };
  // One entry of each lane; a shorter line is padded with zeros.
  struct alignas(16) Step {
    std::array<double, lanes> values;
    std::array<std::uint32_t, lanes> indices;
  };

  // Where a job for one thread begins.
  struct Part {
    std::size_t slice;
    std::size_t step;
  };

  void lay_out(const std::vector<int>& lengths);
  void multiply_part(int part, const double* dense, double* products) const;

  std::vector<Slice> slices_;
  std::vector<Step> steps_;
  std::vector<Part> parts_;  // and one more for the end
};

}  // namespace lp_solve
