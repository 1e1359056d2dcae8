// One model's way from its file to the printed answer.
#pragma once

#include <functional>

#include "cli/settings.h"
#include "lp_solve/observer.h"
#include "lp_solve/result.h"
#include "report/log.h"
#include "report/output.h"

namespace lp_solve {

using SolveFunction = std::function<Result(const Model&, const Options&, Observer&, Log&)>;

// Returns the exit status. Throws UsageError, ReadError, WriteError or OutputError.
int run_model(const Settings& settings, const SolveFunction& solve, Output& out, Log& log);

}  // namespace lp_solve
