// Stopping in the parts of a run that have nothing to save.
#pragma once

#include "cli/settings.h"
#include "cli/signals.h"
#include "lp_solve/model.h"
#include "report/log.h"

namespace lp_solve {

// While the result lives, a signal or the end of these seconds ends the program, with the status
// and in the form of a solve that was stopped before its first solution. Output that is still in a
// buffer is lost. The model is null until it has been read.
[[nodiscard]] ImmediateStop stop_immediately(const Settings& settings, const Model* model,
                                             const Log& log, double seconds);

}  // namespace lp_solve
