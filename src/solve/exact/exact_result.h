// Puts exact numbers into a Result: as text into its exact values, and as the nearest doubles.
#pragma once

#include "exact/exact_ranging.h"
#include "solve/exact/exact_pipeline.h"

namespace lp_solve {

// Fills the status, the stop reason, the statistics, the best bound and the objective.
Result result_of(const ExactOutcome& outcome);

void add_later_objective(const Rational& value, Result& result);
void set_values(const ColVector<Rational>& values, const RowVector<Rational>& activities,
                Result& result);
// The text of the duals takes long where they are long, so it is made only on request.
void set_duals(const ExactSolution& lp, int col_count, bool with_text, Result& result);
void set_ranging(const ExactRanging& ranging, Result& result);

}  // namespace lp_solve
