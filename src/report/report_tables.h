// --report: a solution as tables with headings, for people. At least two blanks part the columns,
// and a column with nothing in it is left out.
#pragma once

#include "lp_solve/model.h"
#include "lp_solve/result.h"
#include "report/output.h"
#include "report/style.h"

namespace lp_solve {

// Prints the objectives and the tables of one solution. Like a section, it begins with one empty
// line.
void print_report(Output& out, const Model& model, const Result& solution, const Style& style);

}  // namespace lp_solve
