// The rules of --exact, --certificate and --verify that need no solver.
#pragma once

#include <string>

#include "cli/settings.h"
#include "lp_solve/model.h"
#include "lp_solve/result.h"

namespace lp_solve {

// Each throws UsageError.
void expect_options_to_suit_exactness(const Settings& settings);
void expect_vipr_to_state(const Model& model, const Settings& settings);

// The warning for a result that comes with no whole proof.
std::string why_no_certificate(const Result& result, const Settings& settings);

}  // namespace lp_solve
