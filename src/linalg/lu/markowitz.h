// The second stage of a factorization: sparse elimination of the kernel. Each pivot has a small
// product of row and column counts (Markowitz 1957) among the entries that are large enough within
// their column (Suhl and Suhl 1990). Values are held by column, and only the pattern by row.
//
// A few very long columns would cost their length in nearly every step. They wait in dense arrays,
// and join the others near the end.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "linalg/lu/count_buckets.h"
#include "linalg/lu/dense_kernel.h"
#include "linalg/lu/elimination.h"
#include "linalg/lu/line_pool.h"
#include "linalg/lu/singletons.h"

namespace lp_solve {

class MarkowitzKernel {
 public:
  // Pivots until only dependent columns are left or it is stopped, and returns the work done. A
  // pivot is at least `threshold` times the largest entry of its column.
  std::int64_t eliminate(std::span<const SparseLine<Row>> columns, const SingletonPeeler& peeled,
                         double threshold, Elimination& elimination, const StopCondition& stop);

 private:
  struct Candidate {
    int row = -1;
    int col = -1;
    std::int64_t cost = INT64_MAX;
  };

  struct LongColumn {
    int col;
    std::vector<double> values;  // by row
  };

  void load(std::span<const SparseLine<Row>> columns, const SingletonPeeler& peeled);
  int length_to_set_aside(const SingletonPeeler& peeled) const;
  void update_long_columns(int row, Elimination& elimination);
  void admit_long_columns();
  std::optional<Candidate> choose_pivot();
  void search_column(int col, Candidate& best);
  void search_row(int row, Candidate& best);
  double smallest_pivot(int col);
  void pivot_on(int row, int col, Elimination& elimination);
  double take_entry(int row, int col);
  void forget_in_row(int row, int col);
  void subtract_pivot_column(int col, double factor);
  void drop_cancelled(int col);
  void forget_empty_lines();
  bool is_dense() const;
  void finish_densely(Elimination& elimination, const StopCondition& stop);

  // Rows and columns are numbered within the kernel; these give the numbers in the basis.
  std::vector<int> basis_row_;
  std::vector<int> basis_col_;
  std::vector<int> kernel_row_;

  LinePool<Entry<int>> cols_;
  LinePool<int> rows_;
  std::vector<LongColumn> long_columns_;
  CountBuckets cols_by_count_;
  CountBuckets rows_by_count_;
  std::vector<double> smallest_pivot_;  // by column; 0 when it must be found again

  std::vector<Entry<int>> pivot_column_;  // the current step's multipliers
  std::vector<int> pivot_row_;
  std::vector<double> multiplier_;  // the multipliers again, by row
  std::vector<int> last_seen_in_;   // by row: the last column update that met it
  int column_updates_ = 0;

  DenseKernel dense_;
  double threshold_ = 0;
  double singular_pivot_ = 0;
  int active_size_ = 0;
  std::int64_t active_nonzeros_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
