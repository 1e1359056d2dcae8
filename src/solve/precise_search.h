// Depth-first branch and bound on the precise simplex. It has no tolerance for integrality, nor for
// the zeros of semi-continuous columns and sets.
#pragma once

#include <cstdint>
#include <optional>

#include "lp/precise/precise_simplex.h"
#include "model/column_bounds.h"

namespace lp_solve {

// Relative. A solution that is better by less may owe that to another search's round-off.
constexpr double real_improvement = 1e-8;

class PreciseSearch {
 public:
  PreciseSearch(const Problem& problem, double known_objective, std::int64_t work_limit,
                const StopCondition& stop);

  // Optimal if no better solution is left to find; unbounded speaks only of the relaxation.
  LpStatus run() { return explore(relaxed_bounds(problem_), 0); }

  const std::optional<ColVector<double>>& improvement() const { return improvement_; }
  std::int64_t work() const { return lp_.work(); }

 private:
  LpStatus explore(const ColumnBounds& bounds, int depth);
  bool improves(double objective) const;
  LpStatus accept(ColVector<double> values);

  const Problem& problem_;
  PreciseSimplex lp_;
  double best_objective_;
  std::optional<ColVector<double>> improvement_;
  std::int64_t work_limit_;
  std::int64_t copying_work_ = 0;  // with few rows, the boxes cost more than the LPs
};

}  // namespace lp_solve
