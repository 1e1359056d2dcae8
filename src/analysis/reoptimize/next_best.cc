#include "analysis/reoptimize/next_best.h"

#include <utility>

#include "analysis/reoptimize/exclusions.h"
#include "analysis/reoptimize/preferred_optimum.h"

namespace lp_solve {

std::vector<Result> next_best_solutions(const Problem& problem, const Preferences& preferences,
                                        const Result& best, const NextBestRequest& request,
                                        Reoptimizer& reoptimizer) {
  std::vector<Result> found;
  if (request.count <= 0) return found;
  std::vector<Col> integer_cols;
  for (const Col col : request.is_distinctive.indices()) {
    if (request.is_distinctive[col]) integer_cols.push_back(col);
  }
  if (integer_cols.empty()) return found;
  Exclusions exclusions(problem, std::move(integer_cols));
  while (std::ssize(found) < request.count && reoptimizer.is_proved()) {
    const Result& last = found.empty() ? best : found.back();
    exclusions.exclude(last.values);
    const Problem rest = exclusions.problem();
    Result next = reoptimizer.solve(
        rest, {.known_bound = last.objective, .objective_limit = request.objective_limit});
    if (next.status != Status::optimal) break;
    next = preferred_optimum(rest, preferences, std::move(next), reoptimizer);
    if (next.status != Status::optimal || !reoptimizer.is_proved()) break;
    found.push_back(std::move(next));
  }
  return found;
}

}  // namespace lp_solve
