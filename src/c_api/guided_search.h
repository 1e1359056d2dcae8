// A depth-first branch and bound (Dakin 1965) whose branching is up to the caller. Each node is the
// model with narrower bounds and no integrality, and its answer is proved like any other.
#pragma once

#include <functional>

#include "lp_solve/solver.h"

namespace lp_solve {

struct BranchingGuide {
  // Any answer but a fractional integer column stands for the first such column.
  std::function<Col(const Result& node)> choose_column;
  std::function<bool(Col col)> takes_floor_first;
};

// Of the search options, it follows those that say when to stop.
Result guided_search(const EditableModel& model, const Options& options, Observer& observer,
                     const BranchingGuide& guide);

}  // namespace lp_solve
