// From words to settings. Each source overrides the one before: the defaults or --textbook, then a
// parameter file, then LP_SOLVE_OPTIONS, then the command line.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "cli/settings.h"
#include "report/log.h"

namespace lp_solve {

// `words` leaves out the program's name, and `environment` is the value of LP_SOLVE_OPTIONS. Throws
// UsageError, or ReadError for a bad parameter file. Even then the dialect and --json are in
// `settings`, since they decide how the error is reported.
void read_settings(std::span<const std::string> words, std::string_view environment,
                   Settings& settings, Log& log);

}  // namespace lp_solve
