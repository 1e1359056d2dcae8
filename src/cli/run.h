// One model's way from its file to the printed answer.
#pragma once

#include "cli/settings.h"
#include "report/log.h"
#include "report/output.h"

namespace lp_solve {

// Returns the exit status. Throws UsageError, ReadError, WriteError or OutputError.
int run_model(const Settings& settings, Output& out, Log& log);

}  // namespace lp_solve
