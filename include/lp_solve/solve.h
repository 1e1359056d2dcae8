// The solver's one entry point. The same model and options give the same result on every run,
// unless a time limit or an interrupt stops it.
#pragma once

#include "lp_solve/model.h"
#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"

namespace lp_solve {

// Throws std::invalid_argument if the column of an indicator is not binary.
Result solve(const Model& model, const Options& options, Observer& observer);
Result solve(const Model& model, const Options& options = {});

}  // namespace lp_solve
