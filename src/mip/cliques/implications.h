// What the values of binaries are known to imply.
#pragma once

#include "mip/cliques/clique_table.h"
#include "mip/cliques/variable_bounds.h"

namespace lp_solve {

struct Implications {
  CliqueTable cliques;
  VariableBounds variable_bounds;
};

}  // namespace lp_solve
