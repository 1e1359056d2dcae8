// Takes rows or columns out of a model that a reader made. The rest keep their order.
#pragma once

#include <vector>

#include "lp_solve/model.h"

namespace lp_solve {

// None of `rows` may have an indicator.
void remove_rows(Model& model, const std::vector<Row>& rows);

// None of `cols` may be in a set, an indicator's condition or a later objective.
void remove_columns(Model& model, const std::vector<Col>& cols);

}  // namespace lp_solve
