#include "mip/root/probing_record.h"

#include <algorithm>

namespace lp_solve {
namespace {

// Each success raises the work limit. Fixing or aggregating every binary would multiply it by this.
constexpr double full_success_reward = 200;

}  // namespace

ProbingRecord::ProbingRecord(const Subproblem& subproblem, const ProbingLimits& limits,
                             const StopCondition& stop)
    : subproblem_(subproblem),
      limits_(limits),
      stop_(stop),
      first_work_(subproblem.work()),
      first_place_(subproblem.domain().trail_size()),
      counted_place_(first_place_),
      is_aggregated_(subproblem.problem().col_count()) {
  for (const Col col : subproblem.formulation().integer_cols)
    binary_count_ += is_binary(col) ? 1 : 0;
}

void ProbingRecord::add(const Equivalence& equivalence) {
  if (is_aggregated_[equivalence.col] || subproblem_.domain().is_fixed(equivalence.col)) return;
  is_aggregated_[equivalence.col] = true;
  equivalences_.push_back(equivalence);
}

int ProbingRecord::count_removed() {
  const Domain& domain = subproblem_.domain();
  for (const BoundChange& change : domain.changes_from(counted_place_)) {
    const Col col = change.bound.col();
    fixings_ += static_cast<int>(subproblem_.formulation().is_integer(col) && domain.is_fixed(col));
  }
  counted_place_ = domain.trail_size();
  return fixings_ + static_cast<int>(equivalences_.size());
}

bool ProbingRecord::must_end() {
  if (binary_count_ == 0 || subproblem_.is_infeasible() || stop_.reached()) return true;
  const auto successes = static_cast<double>(subproblem_.domain().trail_size() - first_place_ +
                                             std::ssize(equivalences_));
  const double work_limit = static_cast<double>(limits_.work) *
                            (1 + full_success_reward * std::min(1.0, successes / binary_count_));
  return static_cast<double>(subproblem_.work() - first_work_) > work_limit ||
         count_removed() > limits_.removed_share * binary_count_;
}

}  // namespace lp_solve
