// Rapid learning searches with no LP, as a SAT solver does (Marques-Silva and Sakallah 1999;
// Berthold, Feydy and Stuckey 2010). It fixes columns and propagates. At a dead end it learns a
// conflict, jumps back to where that forces a bound, and turns first to the conflict's columns. It
// suits problems whose difficulty is to meet their rows at all.
#pragma once

#include <cstdint>
#include <optional>

#include "mip/propagation/propagator.h"
#include "model/formulation.h"
#include "util/random.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct RapidLearningResult {
  std::optional<ColVector<double>> point;  // propagation accepts its integers; the rest is stale
  std::int64_t work = 0;
};

// Each column is first tried at its value in `point`, rounded.
RapidLearningResult rapid_learning(const Formulation& formulation, Propagator propagator,
                                   ColVector<double> point, std::int64_t work_limit, Random& random,
                                   const StopCondition& stop);

}  // namespace lp_solve
