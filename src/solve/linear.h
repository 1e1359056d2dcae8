// The pipeline for an LP: presolve, simplex, postsolve, proof, and the final check. The first three
// only propose a basis. The verdict comes from the proof, on the problem as given.
#pragma once

#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

class KeptSimplex;
struct ExactProblem;
struct ExactSolution;

// Minimises the linear relaxation. Fills the status, objective, best bound, values, activities,
// duals, reduced costs, basis and statistics. The problem as given is solved in `kept`, if any.
Result solve_linear(const Problem& problem, const Options& options, Observer& observer,
                    const StopCondition& stop, KeptSimplex* kept = nullptr);

// Takes the same first three steps, and then proves the answer in exact arithmetic.
ExactSolution solve_linear_exactly(const ExactProblem& problem, const Options& options,
                                   Observer& observer, const StopCondition& stop);

// Returns the basis that the first three steps end with, even if they find no optimum. It is empty
// after a stop.
Basis presolved_basis(const Problem& problem, const Options& options, const StopCondition& stop);

}  // namespace lp_solve
