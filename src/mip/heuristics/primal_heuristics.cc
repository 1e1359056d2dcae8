#include "mip/heuristics/primal_heuristics.h"

#include <cassert>
#include <utility>

namespace lp_solve {

void PrimalHeuristics::run(Heuristic heuristic, std::int64_t work_limit, NodeSolver& solver) {
  assert(selector_.applies(heuristic));
  const std::int64_t work_before = solver.work();
  HeuristicCall call = selector_.make_call(heuristic, work_limit);
  std::optional<Solution> solution = runner_.run(call, solver);
  const bool has_improved = solution && incumbent_.offer(std::move(*solution));
  selector_.record(call, solver.work() - work_before, has_improved);
}

void PrimalHeuristics::polish_incumbent(NodeSolver& solver) {
  assert(has_incumbent());
  const Techniques& techniques = solver.options().techniques;
  if (!techniques.heuristics || !techniques.one_opt) return;
  if (auto polished = runner_.polish(solver)) incumbent_.offer(std::move(*polished));
}

bool PrimalHeuristics::offer(std::vector<Solution> solutions) {
  bool has_improved = false;
  for (Solution& solution : solutions) has_improved |= incumbent_.offer(std::move(solution));
  return has_improved;
}

}  // namespace lp_solve
