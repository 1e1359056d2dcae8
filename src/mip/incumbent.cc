#include "mip/incumbent.h"

#include <utility>

namespace lp_solve {

bool Incumbent::offer(Solution solution) {
  if (goal_.is_reached() || !goal_.wants(solution.objective)) return false;
  goal_.set_best_objective(solution.objective);
  guide_ = presolves_.reduce(solution.values);
  ++improvements_;
  observer_.on_solution({solution.objective, &solution.values});
  best_ = std::move(solution);
  return true;
}

void Incumbent::follow_presolve(const Problem& reduced) {
  goal_.set_reduced_problem(reduced);
  if (best_) guide_ = presolves_.reduce(best_->values);
}

}  // namespace lp_solve
