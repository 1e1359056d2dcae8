#include "linalg/lu/independent_columns.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "linalg/lu/markowitz.h"
#include "linalg/lu/singletons.h"

namespace lp_solve {

IndependentColumns find_independent_columns(std::vector<SparseLine<Row>> candidates, int row_count,
                                            const StopCondition& stop) {
  constexpr double smallest_pivot = 1e-3;
  constexpr double pivot_threshold = 0.3;
  // Empty columns or rows make the matrix square.
  candidates.resize(std::max<std::size_t>(candidates.size(), row_count), {nullptr, nullptr, 0});
  Elimination elimination;
  elimination.singular_pivot = smallest_pivot;
  SingletonPeeler peeler;
  peeler.peel(candidates, elimination);
  const std::int64_t work =
      MarkowitzKernel().eliminate(candidates, peeler, pivot_threshold, elimination, stop);
  return {std::move(elimination.pivots), work + 30 * static_cast<std::int64_t>(candidates.size())};
}

}  // namespace lp_solve
