#include "mip/incumbent.h"

#include <cassert>
#include <utility>

namespace lp_solve {

bool Incumbent::offer(Solution solution) {
  if (cutoff_.is_target_reached() || !cutoff_.accepts(solution)) {
    if (best_ && solution.values != best_->values) add_runner_up(std::move(solution.values));
    return false;
  }
  assert(!best_ || is_better(solution, *best_));
  cutoff_.set_best(solution);
  reduced_values_ = presolves_.reduce(solution.values);
  ++improvements_;
  announce(solution, observer_);
  if (best_) add_runner_up(std::move(best_->values));
  best_ = std::move(solution);
  return true;
}

void Incumbent::add_runner_up(ColVector<double> values) {
  constexpr std::size_t pool_size = 6;
  if (runners_up_.size() == pool_size) runners_up_.pop_front();
  runners_up_.push_back(std::move(values));
}

ColVector<double> Incumbent::reduced_runner_up(Random& random) const {
  return presolves_.reduce(runners_up_[random.below(static_cast<int>(runners_up_.size()))]);
}

void Incumbent::apply_presolve(const Problem& reduced) {
  cutoff_.set_reduced_problem(reduced);
  if (best_) reduced_values_ = presolves_.reduce(best_->values);
}

}  // namespace lp_solve
