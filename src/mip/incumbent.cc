#include "mip/incumbent.h"

#include <cassert>
#include <utility>

namespace lp_solve {

bool Incumbent::offer(Solution solution) {
  if (cutoff_.is_target_reached() || !cutoff_.accepts(solution.objective)) return false;
  assert(!best_ || solution.objective < best_->objective);
  cutoff_.set_best_objective(solution.objective);
  reduced_values_ = presolves_.reduce(solution.values);
  ++improvements_;
  observer_.on_solution({solution.objective, &solution.values});
  best_ = std::move(solution);
  return true;
}

void Incumbent::apply_presolve(const Problem& reduced) {
  cutoff_.set_reduced_problem(reduced);
  if (best_) reduced_values_ = presolves_.reduce(best_->values);
}

}  // namespace lp_solve
