#include "solve/arbiter.h"

#include "model/check.h"

namespace lp_solve {

std::optional<Status> Arbiter::hear_simplex(const Opinion& opinion) {
  if (opinion.is_proved || is_seconded(opinion)) return opinion.verdict;
  if (!precise_) last_verdict_ = opinion.verdict;
  return std::nullopt;
}

std::optional<Status> Arbiter::hear_precise_simplex(const Opinion& opinion) {
  if (opinion.verdict == Status::infeasible) {
    if (precise_) return std::nullopt;
    // An optimum that meets the rows within the tolerance is of more use than "infeasible".
    return last_verdict_ == Status::optimal ? Status::optimal : Status::infeasible;
  }
  const bool confirms_ray =
      opinion.verdict == Status::unbounded && last_verdict_ == Status::unbounded;
  if (opinion.is_proved || confirms_ray) return opinion.verdict;
  precise_ = opinion;
  return std::nullopt;
}

bool Arbiter::is_seconded(const Opinion& opinion) const {
  if (!precise_) return opinion.verdict == last_verdict_;
  if (opinion.verdict != precise_->verdict) return false;
  return opinion.verdict == Status::unbounded ||
         lies_within(opinion.objective, -infinity, precise_->objective);
}

}  // namespace lp_solve
