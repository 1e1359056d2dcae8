// Stopping in the parts of a run that have nothing to save.
#pragma once

#include "cli/settings.h"
#include "cli/signals.h"

namespace lp_solve {

// While the result lives, a signal or the end of these seconds ends the program, with the status
// and in the form of a solve that was stopped before its first solution.
[[nodiscard]] ImmediateStop stop_immediately(const Settings& settings, double seconds);

}  // namespace lp_solve
