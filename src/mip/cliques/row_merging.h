// Clique merging on the rows themselves (Achterberg, Bixby, Gu, Rothberg and Weninger 2020). Rows
// that each say "at most one of these" give way to one clique that holds them all. The integer
// solutions stay the same, and the LP becomes both smaller and tighter.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cliques/clique_table.h"
#include "model/bounded_problem.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct MergedRows {
  int rows_saved() const { return static_cast<int>(std::ssize(replaced) - std::ssize(cliques)); }

  std::vector<Row> replaced;
  std::vector<std::vector<Literal>> cliques;  // together they imply the replaced rows
  std::int64_t work = 0;
};

// `conflicts` says which literals exclude each other. The cliques have no more entries than the
// rows that they replace.
MergedRows merge_packing_rows(const BoundedProblem& model, const CliqueTable& conflicts,
                              std::int64_t work_limit, const StopCondition& stop = {});

}  // namespace lp_solve
