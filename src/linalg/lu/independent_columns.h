// Picks columns for a basis from any number of candidates, by a Gaussian elimination that refuses
// small pivots. Like a factorization, it prefers those that keep the factors sparse.
#pragma once

#include <cstdint>
#include <vector>

#include "linalg/lu/elimination.h"
#include "lp_solve/sparse_matrix.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct IndependentColumns {
  std::vector<Elimination::Pivot> pivots;  // unit columns for the other rows complete the basis
  std::int64_t work = 0;
};

IndependentColumns find_independent_columns(std::vector<SparseLine<Row>> candidates, int row_count,
                                            const StopCondition& stop);

}  // namespace lp_solve
