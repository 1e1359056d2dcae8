// Turns a solution of the problem that was solved into one of the model: drops what was added,
// checks the indicators, adds the analysis that was asked for, and clears round-off.
#pragma once

#include "analysis/reoptimize/preferences.h"
#include "lp_solve/model.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

// `minimised` is the model's own problem, with its first objective minimised.
void conclude(const Model& model, const Problem& minimised, const Preferences& preferences,
              Options options, const StopCondition& stop, Result& result);

}  // namespace lp_solve
