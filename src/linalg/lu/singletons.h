// The first stage of a factorization: pivots that are alone in their column or row cause no fill
// and change no value, and in a typical basis they are nearly all there is (Orchard-Hays 1968).
#pragma once

#include <span>
#include <vector>

#include "linalg/lu/elimination.h"

namespace lp_solve {

class SingletonPeeler {
 public:
  void peel(std::span<const SparseLine<Row>> columns, Elimination& elimination);

  // What is left is the kernel. A count is that of the active entries, or `pivoted`.
  static constexpr int pivoted = -1;
  const std::vector<int>& row_counts() const { return row_counts_; }
  const std::vector<int>& col_counts() const { return col_counts_; }

 private:
  void sort_queue_by_row_length(std::span<const SparseLine<Row>> columns);
  void peel_columns(std::span<const SparseLine<Row>> columns, Elimination& elimination);
  void peel_rows(std::span<const SparseLine<Row>> columns, Elimination& elimination);

  FactorMatrix long_columns_;  // the basis, with its columns of one entry left empty
  FactorMatrix rows_;          // the same by row
  std::vector<int> row_counts_;
  std::vector<int> col_counts_;
  std::vector<int> queue_;
  std::vector<int> sorted_;
};

}  // namespace lp_solve
