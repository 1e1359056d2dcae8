// Clique merging (Achterberg, Bixby, Gu, Rothberg and Weninger 2020): each clique is extended by
// literals that conflict with all its members, and the cliques that then lie inside it are dropped.
// The conflicts between columns that are still free stay the same.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cliques/clique_table.h"
#include "model/bounded_problem.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct MergedCliques {
  CliqueTable table;                    // without the columns that are fixed
  std::vector<Literal> false_literals;  // each conflicts with both values of some column
  std::int64_t work = 0;
};

// The cliques not reached within the work limit are kept as they are.
MergedCliques merge_cliques(const CliqueTable& table, const BoundedProblem& model,
                            std::int64_t work_limit, const StopCondition& stop = {});

}  // namespace lp_solve
