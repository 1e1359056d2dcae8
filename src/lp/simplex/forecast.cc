#include "lp/simplex/forecast.h"

#include <algorithm>
#include <utility>

namespace lp_solve {
namespace {

constexpr int fewest_pivots_to_judge = 20;
// While pivots are cheaper than this, in passes, no other method can make its own cheaper.
constexpr double hypersparse_pivot = 0.15;

// A run is long if this many passes surely lie ahead, and more than lie behind...
constexpr double many_passes_ahead = 900;
// ...or if it has outlasted an easy LP's number of pivots, spent this much, and is not nearly done.
constexpr double easy_pivots_per_row = 1.5;
constexpr double many_passes_behind = 1200;
constexpr double few_passes_ahead = 150;

// Pivots make other variables infeasible, and a run that has been long tends to go on.
constexpr double passes_per_sure_pass = 4;
constexpr double passes_per_pass_behind = 0.75;

}  // namespace

bool Forecast::renew(const Vertex& vertex, std::int64_t pivots) {
  if (pivots - pivots_ < fewest_pivots_to_judge) return false;
  const auto pass = static_cast<double>(vertex.lp().work_per_pass());
  const std::int64_t recent_work = vertex.work() - std::exchange(work_, vertex.work());
  passes_per_pivot_ = recent_work / pass / (pivots - std::exchange(pivots_, pivots));

  // Each infeasible variable needs about a pivot, and pivots seldom get cheaper.
  double ahead = 0;
  for (const Position position : vertex.tableau().positions()) {
    if (vertex.basic(position).excess() > 0) ahead += passes_per_pivot_;
  }
  const double behind = static_cast<double>(work_ - first_work_) / pass;
  const bool drags_on = pivots - first_pivots_ > easy_pivots_per_row * vertex.lp().row_count() &&
                        behind > many_passes_behind;
  looks_long_ = passes_per_pivot_ > hypersparse_pivot &&
                ahead > (drags_on ? few_passes_ahead : std::max(many_passes_ahead, behind));
  likely_passes_left_ = passes_per_sure_pass * ahead + passes_per_pass_behind * behind;
  return true;
}

}  // namespace lp_solve
