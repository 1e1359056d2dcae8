#include "linalg/lu/dense_kernel.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "linalg/vector_kernels.h"
#include "util/paced_stop.h"

namespace lp_solve {
namespace {

constexpr int panel_width = 32;  // a panel should stay in the second-level cache

}  // namespace

void DenseKernel::reset(int size) {
  size_ = size;
  values_.assign(static_cast<std::size_t>(size) * size, 0.0);
  basis_row_.clear();
  basis_col_.clear();
}

int DenseKernel::add_row(int basis_row) {
  basis_row_.push_back(basis_row);
  return static_cast<int>(basis_row_.size()) - 1;
}

double* DenseKernel::add_column(int basis_col) {
  basis_col_.push_back(basis_col);
  return column(static_cast<int>(basis_col_.size()) - 1);
}

std::int64_t DenseKernel::eliminate(Elimination& elimination, const StopCondition& stop) {
  PacedStop paced(stop);
  work_ = std::int64_t{4} * size_ * size_;
  int candidates = size_;  // dependent columns are moved behind these
  int step = 0;
  while (step < candidates) {
    const int panel_start = step;
    while (step < std::min(candidates, panel_start + panel_width)) {
      apply_steps(panel_start, step, step);
      if (find_pivot(step, elimination.singular_pivot)) {
        ++step;
      } else if (--candidates > step) {
        std::copy_n(column(candidates), size_, column(step));
        basis_col_[step] = basis_col_[candidates];
      }
    }
    for (int col = step; col < candidates; ++col) {
      if (paced.reached_after(work_)) return work_;
      apply_steps(panel_start, step, col);
    }
  }
  record(step, elimination);
  return work_;
}

// Swaps the column's largest entry onto the diagonal, and turns those below it into multipliers.
bool DenseKernel::find_pivot(int step, double singular_pivot) {
  double* values = column(step);
  const auto smaller = [](double a, double b) { return std::abs(a) < std::abs(b); };
  const int row =
      static_cast<int>(std::max_element(values + step, values + size_, smaller) - values);
  const double pivot = values[row];
  if (std::abs(pivot) < singular_pivot) return false;

  if (row != step) {
    for (int col = 0; col < size_; ++col) std::swap(column(col)[step], column(col)[row]);
    std::swap(basis_row_[step], basis_row_[row]);
  }
  for (int below = step + 1; below < size_; ++below) values[below] /= pivot;
  return true;
}

void DenseKernel::apply_steps(int first, int last, int col) {
  double* target = column(col);
  std::array<const double*, panel_width> sources;  // NOLINT(*-member-init): filled up to `count`
  std::array<double, panel_width> factors;         // NOLINT(*-member-init)
  int count = 0;
  for (int step = first; step < last; ++step) {
    const double factor = target[step];
    if (std::abs(factor) <= negligible_entry) continue;
    const double* multipliers = column(step);
    for (int row = step + 1; row < last; ++row) target[row] -= factor * multipliers[row];
    sources[count] = multipliers + last;
    factors[count++] = factor;
  }
  vector_kernels().subtract_combination(target + last, size_ - last, sources.data(), factors.data(),
                                        count);
  work_ += count * (size_ - last + 2 * panel_width) / 8;
}

void DenseKernel::record(int rank, Elimination& elimination) {
  for (int step = 0; step < rank; ++step) {
    for (int row = step + 1; row < size_; ++row) {
      const double value = column(step)[row];
      if (std::abs(value) > negligible_entry) {
        elimination.multipliers.add_entry(basis_row_[row], value);
      }
    }
    for (int col = step + 1; col < rank; ++col) {
      const double value = column(col)[step];
      if (std::abs(value) > negligible_entry) {
        elimination.pivot_rows.add_entry(basis_col_[col], value);
      }
    }
    elimination.finish_step(basis_row_[step], basis_col_[step], column(step)[step]);
  }
}

}  // namespace lp_solve
