#include "mip/root/restart_rule.h"

#include <cassert>

namespace lp_solve {
namespace {

constexpr double row_weight = 0.5;
// A cut loop that is still gaining is cut short only for this many times the usual share.
constexpr double threshold_factor_during_cuts = 2;

}  // namespace

double RootReductions::removable_share() const {
  return static_cast<double>(fixed_integer_cols + aggregated_cols) / (integer_cols + 1) +
         row_weight * rows_saved / (rows + 1);
}

bool RestartRule::should_restart_after_probing(const RootReductions& reductions) const {
  return exceeds(reductions, parameters_.min_share_after_probing);
}

bool RestartRule::should_restart_during_cuts(const RootReductions& reductions) const {
  return exceeds(reductions, threshold_factor_during_cuts * parameters_.min_share);
}

bool RestartRule::should_restart(const RootReductions& reductions, double progress) const {
  assert(progress >= 0 && progress <= 1);
  return exceeds(reductions, parameters_.min_share + parameters_.share_per_progress * progress);
}

bool RestartRule::exceeds(const RootReductions& reductions, double threshold) const {
  RootReductions counted = reductions;
  if (counted.integer_cols == last_restart_.integer_cols && counted.rows == last_restart_.rows)
    counted.aggregated_cols = counted.rows_saved = 0;
  return may_restart() && counted.removable_share() > threshold;
}

}  // namespace lp_solve
