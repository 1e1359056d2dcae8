// The text of -h, made from the option table.
#pragma once

#include "report/output.h"

namespace lp_solve {

void print_help(Output& out);

}  // namespace lp_solve
