// Checks a proof in the VIPR 1.0 format (Cheung, Gleixner and Steffy 2017) against a model. It
// shares only the model's reader and GMP with the solver, and trusts nothing that the proof says.
//
// The proof's problem need only be a relaxation of the model with a multiple of its objective: its
// bound then holds for the model too. Its solutions are checked against the model itself.
#pragma once

#include <string>
#include <string_view>

#include "lp_solve/model.h"
#include "verify/verdict.h"

namespace lp_solve {

// Returns what the model has that the format cannot state, such as "indicator constraints", or
// nothing.
std::string_view part_beyond_vipr(const Model& model);

// The model must have its exact numbers. The file may be gzipped, and is read as a stream. This
// throws ReadError only if its bytes cannot be had; any fault in the text is in the verdict.
Verdict verify_file(const Model& model, const std::string& path);
Verdict verify_text(const Model& model, std::string_view proof);

}  // namespace lp_solve
