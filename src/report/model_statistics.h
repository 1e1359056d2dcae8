// The model's size and its most extreme numbers, for -stat.
#pragma once

#include "lp_solve/model.h"
#include "report/output.h"
#include "report/style.h"

namespace lp_solve {

void print_model_statistics(Output& out, const Model& model, const Style& style);

}  // namespace lp_solve
