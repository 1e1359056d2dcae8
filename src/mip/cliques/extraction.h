// Reads cliques and variable bounds off single rows, in a pass over the matrix each.
#pragma once

#include "mip/cliques/clique_table.h"
#include "mip/cliques/variable_bounds.h"
#include "model/bounded_problem.h"

namespace lp_solve {

// Finds the binaries of a row of which no two fit beside the least activity of the rest.
CliqueTable extract_cliques(const BoundedProblem& model);

// Finds what a row with just one binary says about each of its other columns.
VariableBounds extract_variable_bounds(const BoundedProblem& model);

}  // namespace lp_solve
