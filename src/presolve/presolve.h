// Presolve turns a problem into a smaller one with the same optimal value, and records the way
// back.
#pragma once

#include <cstdint>

#include "lp_solve/problem.h"
#include "model/stop_condition.h"
#include "presolve/postsolve.h"

namespace lp_solve {

enum class PresolveStatus {
  reduced,  // perhaps by nothing, perhaps to nothing
  infeasible,
  unbounded_or_infeasible,
};

struct PresolveOptions {
  // Also run the rules that cost more than a few passes over the matrix.
  bool thorough = true;
};

struct Presolved {
  PresolveStatus status = PresolveStatus::reduced;
  Problem problem;  // its cost offset makes objective values equal to the original's
  Postsolve postsolve;
  std::int64_t work = 0;
};

// A linear problem gets only reductions whose duals and basis can be restored; any other also gets
// the integer ones. Semi-continuous columns and members of sets stay as they are.
Presolved presolve(const Problem& problem, const PresolveOptions& options = {},
                   const StopCondition& stop = {});

}  // namespace lp_solve
