// Settings as the parameter files of lp_solve 5.5 spell them. A value is a number, or constants
// with plus signs between. Keys and constants for internals that we do not have are read and do
// nothing.
#pragma once

#include <string_view>
#include <vector>

#include "cli/settings.h"
#include "lp_solve/read.h"

namespace lp_solve {

// Throws ReadError, naming `path` and the line, for an unknown key or a bad value.
void apply_parameters(const std::vector<Parameter>& parameters, std::string_view path,
                      Settings& settings);

// A choice that is left to the solver has no line. Limits on one run become comments.
std::vector<Parameter> parameters_of(Settings settings);

}  // namespace lp_solve
