// Clique cuts (Padberg 1973): literals that are pairwise in conflict sum to at most 1. Heavy
// cliques are sought by a short branch and bound among the literals that are partly true at the
// point, and then extended by the others, which costs no violation and spares later rounds.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cliques/clique_table.h"
#include "mip/cuts/cut.h"
#include "model/bounded_problem.h"

namespace lp_solve {

// Appends to `found`, and returns the counted work.
std::int64_t separate_cliques(const BoundedProblem& model, const CliqueTable& table,
                              const ColVector<double>& values, std::int64_t work_limit,
                              std::vector<Cut>& found);

}  // namespace lp_solve
