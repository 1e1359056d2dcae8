#include "solve/recheck.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mip/tree/dakin.h"
#include "model/check.h"
#include "model/risk.h"

namespace lp_solve {
namespace {

constexpr double side_rounding = 1e-15;     // relative: a few roundings of a double
constexpr double clear_improvement = 5e-7;  // relative; less may be owed to the tolerances
constexpr std::int64_t min_recheck_work = 10'000'000;
constexpr std::int64_t recheck_work_per_entry = 1000;
// A plain search cannot prove a hard optimum again, and should not spend long on trying.
constexpr std::int64_t max_nodes_against_an_optimum = 1000;

// An optimum is the usual outcome, so it takes more risk to make a second search worth its time.
bool deserves_recheck(const Problem& problem, const Options& options, const SearchResult& found) {
  if (found.may_be_unbounded || (found.best && !found.is_complete)) return false;
  const bool is_scaled = options.simplex.scaling.method != ScalingMethod::none;
  return risk_of(problem) >= (found.best && is_scaled ? Risk::high : Risk::moderate);
}

Problem with_rounding_allowed(Problem problem) {
  for (const Row row : problem.rows()) {
    problem.row_lower[row] *= 1 - std::copysign(side_rounding, problem.row_lower[row]);
    problem.row_upper[row] *= 1 + std::copysign(side_rounding, problem.row_upper[row]);
  }
  return problem;
}

Options cautious_options(const Options& options, const SearchResult& found) {
  Options cautious;
  cautious.presolve = false;
  cautious.search.techniques = dakin_techniques();
  cautious.search.techniques.plunging = true;
  cautious.search.node_memory = options.search.node_memory;
  cautious.search.objective_limit = options.search.objective_limit;
  if (found.best) {
    const double best = found.best->objective;
    cautious.search.objective_limit = best - clear_improvement * std::max(1.0, std::abs(best));
  }
  return cautious;
}

SearchLimits recheck_limits(const Problem& problem, const SearchResult& found) {
  return {.work = min_recheck_work + found.statistics.work +
                  recheck_work_per_entry * problem.matrix.nonzero_count(),
          .nodes = found.best ? max_nodes_against_an_optimum : unlimited};
}

}  // namespace

void recheck_search(const Problem& problem, const Options& options, Observer& observer,
                    const StopCondition& stop, SearchResult& found) {
  if (stop.reached() || !deserves_recheck(problem, options, found)) return;
  Observer silent;
  SearchResult second = search(with_rounding_allowed(problem), cautious_options(options, found),
                               {.limits = recheck_limits(problem, found)}, silent, stop);
  found.statistics.work += second.statistics.work;
  if (second.may_be_unbounded && !found.best) {
    found = {.best = {}, .may_be_unbounded = true, .statistics = found.statistics};
  }
  if (!second.best || !is_feasible(problem, second.best->values)) return;
  observer.on_solution({second.best->objective, &second.best->values});
  second.statistics = found.statistics;
  found = std::move(second);
}

}  // namespace lp_solve
