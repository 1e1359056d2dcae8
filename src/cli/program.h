// The program: read the settings, do what they ask, and turn whatever goes wrong into one message
// and an exit status.
#pragma once

#include <string_view>

#include "cli/run.h"

namespace lp_solve {

// What differs between the executables.
struct Host {
  SolveFunction solve;
  std::string_view default_options{};  // read before the user's
};

int run_program(int argc, char** argv, const Host& host);

}  // namespace lp_solve
