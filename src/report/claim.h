// What --verify prints.
#pragma once

#include <string_view>

#include "lp_solve/model.h"
#include "report/output.h"
#include "verify/verdict.h"

namespace lp_solve {

// The claim that a proof proves, or its first fault with the place in the file.
void print_verdict(Output& out, const Verdict& verdict, Sense sense, std::string_view path);

}  // namespace lp_solve
