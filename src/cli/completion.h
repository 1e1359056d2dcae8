// Completion scripts for shells, made from the option table. They offer the options that work.
#pragma once

#include "report/output.h"

namespace lp_solve {

void print_bash_completion(Output& out);
void print_zsh_completion(Output& out);

}  // namespace lp_solve
