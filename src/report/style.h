// The choices that shape printed text, made once for a model.
#pragma once

#include "lp_solve/read.h"
#include "report/labels.h"
#include "report/numbers.h"

namespace lp_solve {

struct Style {
  Dialect dialect;
  Labels labels;
  NumberFormat numbers;
  bool pads_values = true;  // where the dialect does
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
