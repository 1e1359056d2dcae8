// Moving a Result into the classic arrays, and completing it on demand.
#pragma once

#include "c_api/classic_model.h"

namespace lp_solve {

// For a point that a callback may query. The activities are computed from it.
void show_point(ClassicModel& classic, double objective, const ColVector<double>& values);

void keep_result(ClassicModel& classic, Result result);

// Returns the last result with all that is requested. Throws if there is no solution, or if a part
// is missing and the model has been edited since.
const Result& analysed_result(ClassicModel& classic, const Requests& requests);

}  // namespace lp_solve
