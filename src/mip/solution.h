// A solution of the problem as given.
#pragma once

#include <memory>

#include "lp_solve/observer.h"

namespace lp_solve {

struct ExactPoint;

struct Solution {
  double objective = 0;
  ColVector<double> values;  // they have passed is_feasible()
  // In an exact search this is the solution, and the doubles are the nearest ones.
  std::shared_ptr<const ExactPoint> exact{};
};

Solution solution_at(ExactPoint point);
bool is_better(const Solution& first, const Solution& second);

// Tells the observer of an improving solution.
void announce(const Solution& solution, Observer& observer);

}  // namespace lp_solve
