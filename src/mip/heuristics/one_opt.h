// One-opt: moves single integer columns of a solution towards lower cost, as far as the rows allow.
#pragma once

#include <optional>

#include "model/formulation.h"

namespace lp_solve {

// Returns nothing if no column can move.
std::optional<ColVector<double>> improve_by_shifting(const Formulation& formulation,
                                                     ColVector<double> solution);

}  // namespace lp_solve
