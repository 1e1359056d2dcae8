// The dual of an LP, which has a column for each row and a row for each column, under their names.
// Its optimum is the same, and its values are the LP's duals.
#pragma once

#include "lp_solve/editable_model.h"

namespace lp_solve {

// Throws std::invalid_argument if the model is no LP, has a range, or has a bound on a column that
// is neither zero nor infinite.
EditableModel dual_of(const Model& model);

}  // namespace lp_solve
