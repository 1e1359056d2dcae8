// Turns a point of the searched problem into a solution of the problem as given, or refuses it. The
// discrete choices are made exact first. If the rows then need their tolerance, the other columns
// are solved for again, so that no large coefficient can hide behind a nearly integral value. An
// exact search always solves for them, exactly.
#pragma once

#include <optional>

#include "lp_solve/result.h"
#include "mip/solution.h"
#include "presolve/presolve_chain.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct ExactProblem;

class SolutionChecker {
 public:
  // The user's objective is higher than the given problem's by the constant.
  SolutionChecker(const Problem& given, const PresolveChain& presolves, const StopCondition& stop,
                  double objective_constant = 0)
      : given_(given),
        presolves_(presolves),
        stop_(stop),
        objective_constant_(objective_constant) {}

  // Takes the numbers of the given problem, which must outlive the checker.
  void make_exact(const ExactProblem& given) { exact_ = &given; }

  // Returns nothing if the point leads to no solution. Adds the work that it spends to
  // `statistics`.
  std::optional<Solution> check(const ColVector<double>& point, Statistics& statistics) const;
  std::optional<Solution> check(const ExactPoint& point, Statistics& statistics) const;

  // Returns how far rounding may have moved the objective: that of the continuous columns to
  // doubles, and the LP's blur if the given problem has long numbers.
  double objective_error(const Solution& solution, double blur) const;

 private:
  double harmless_violation(const ColVector<double>& values) const;

  const Problem& given_;
  const PresolveChain& presolves_;
  StopCondition stop_;
  double objective_constant_;
  const ExactProblem* exact_ = nullptr;
};

}  // namespace lp_solve
