// The last stage of a factorization: once the kernel has filled in, it is finished as a dense
// matrix, with partial pivoting. Pivots are applied in panels, so that a column is read once for
// several.
#pragma once

#include <cstdint>
#include <vector>

#include "linalg/lu/elimination.h"
#include "util/stop_condition.h"

namespace lp_solve {

class DenseKernel {
 public:
  // Then add `size` rows and `size` columns, each under its number in the basis.
  void reset(int size);
  int add_row(int basis_row);
  double* add_column(int basis_col);  // all zero, for the caller to fill

  // Pivots on every column that is not dependent, and returns the work done. If it is stopped,
  // it records no pivot.
  std::int64_t eliminate(Elimination& elimination, const StopCondition& stop);

 private:
  double* column(int col) { return values_.data() + static_cast<std::size_t>(col) * size_; }
  bool find_pivot(int step, double singular_pivot);
  void apply_steps(int first, int last, int col);
  void record(int rank, Elimination& elimination);

  int size_ = 0;
  std::vector<double> values_;  // by column
  std::vector<int> basis_row_;
  std::vector<int> basis_col_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
