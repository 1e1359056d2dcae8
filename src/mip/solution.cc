#include "mip/solution.h"

#include <utility>

#include "exact/exact_point.h"

namespace lp_solve {

Solution solution_at(ExactPoint point) {
  Solution solution{nearest_double(point.objective), nearest_doubles(point.values)};
  solution.exact = std::make_shared<const ExactPoint>(std::move(point));
  return solution;
}

bool is_better(const Solution& first, const Solution& second) {
  if (first.exact && second.exact) return first.exact->objective < second.exact->objective;
  return first.objective < second.objective;
}

void announce(const Solution& solution, Observer& observer) {
  if (!solution.exact) return observer.on_solution({solution.objective, &solution.values});
  ExactValues exact;
  exact.objective = solution.exact->objective.get_str();
  for (const Rational& value : solution.exact->values) exact.values.push_back(value.get_str());
  observer.on_solution({solution.objective, &solution.values, &exact});
}

}  // namespace lp_solve
