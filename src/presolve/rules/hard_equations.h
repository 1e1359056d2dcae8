// Finds the equations that branching on their own columns solves slowly. A point that is rounded to
// integers meets an equation with large coefficients only by luck, and one time in about its
// *modulus*: its typical coefficient, or less if one column can make up for the others in finer
// steps. The moduli of equations that share columns multiply. A narrow range counts as an equation
// with an integer slack.
#pragma once

#include <vector>

#include "presolve/reducer.h"

namespace lp_solve::presolving {

// A row of integer columns, scaled exactly to coprime integers, with its bounds rounded inward.
struct ScaledRow {
  Row row;
  std::vector<Entry<Col>> entries;
  Bounds bounds;
};

struct EquationBlock {
  std::vector<ScaledRow> rows;
  std::vector<Col> cols;  // all that the rows have, in order
};

// Returns blocks with no column in common and none that is protected. Each also holds the easy
// equations that have no other columns.
std::vector<EquationBlock> hard_equation_blocks(Reducer& reducer);

}  // namespace lp_solve::presolving
