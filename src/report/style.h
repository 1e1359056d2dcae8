// The choices that shape printed text, made once for a model.
#pragma once

#include <vector>

#include "lp_solve/read.h"
#include "report/labels.h"
#include "report/numbers.h"

namespace lp_solve {

struct Style {
  Dialect dialect;
  Labels labels;
  NumberFormat numbers;
  bool pads_values = true;  // where the dialect does
  bool lists_zero_variables = true;

  // The columns to print for a solution, in the dialect's order.
  std::vector<Col> listed_cols(const PointFigures& point) const {
    std::vector<Col> cols = labels.listed_cols();
    if (!lists_zero_variables) {
      std::erase_if(cols, [&](Col col) { return point.value(col).is_zero(); });
    }
    return cols;
  }
};

// The levels of -S. Each prints all that the lower ones do.
enum class Detail {
  nothing,
  objective,
  variables,
  constraints,
  sensitivity,
  model,
  scale_factors,
  tableau,
};

}  // namespace lp_solve
