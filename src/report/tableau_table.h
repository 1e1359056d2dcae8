// The final tableau, for -S7, in the notation of lp_solve 5.5.
//
// Columns are numbered from 1, and the rows' slacks after them. A slack is the distance from the
// right-hand side. A number is negated for the slack of a <= row, and again for a nonbasic variable
// at its upper bound. An entry says how fast the basic variable falls as the nonbasic one leaves
// its bound, and the last line how fast the objective improves. The last column holds their values.
#pragma once

#include "lp_solve/model.h"
#include "lp_solve/result.h"
#include "report/output.h"
#include "report/style.h"

namespace lp_solve {

// Prints nothing if the result has no tableau, or the model no rows.
void print_tableau(Output& out, const Model& model, const Result& result, const Style& style);

}  // namespace lp_solve
