// The model as a dense table, for -S5 and -plp.
#pragma once

#include "lp_solve/model.h"
#include "report/output.h"
#include "report/style.h"

namespace lp_solve {

void print_model_table(Output& out, const Model& model, const Style& style);

}  // namespace lp_solve
