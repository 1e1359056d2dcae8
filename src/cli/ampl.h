// `lp_solve STUB -AMPL [KEYWORD...]`, as AMPL, Pyomo and JuMP call a solver.
#pragma once

#include <string>
#include <vector>

#include "cli/run.h"

namespace lp_solve {

// If the words include -AMPL, turns the keywords after it, and those in the environment variable
// lp_solve_options, into the options that they name. Throws UsageError.
std::vector<std::string> with_ampl_keywords_as_options(std::vector<std::string> words);

// Solves STUB.nl and writes STUB.sol. That file tells the outcome, so the exit status is then 0.
int run_for_ampl(Settings settings, const SolveFunction& solve, Output& out, Log& log);

// Pyomo asks for a solver's version by a lone -v, which to us also means a model on standard input.
// So this logs the version, and returns whether no model is to be expected.
bool answers_version_query(const std::vector<std::string>& words, Log& log);

}  // namespace lp_solve
