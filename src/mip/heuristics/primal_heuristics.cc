#include "mip/heuristics/primal_heuristics.h"

#include <cassert>
#include <utility>

namespace lp_solve {

void PrimalHeuristics::run(HeuristicCall call, NodeSolver& solver, bool is_charged) {
  assert(selector_.applies(call.heuristic));
  const std::int64_t work_before = solver.work();
  HeuristicResult result = runner_.run(call, solver);
  take(call, std::move(result), solver.work() - work_before, is_charged);
}

void PrimalHeuristics::run_beside(NodeSolver& solver, const JobRunner& run_jobs,
                                  const std::function<bool()>& is_over) {
  while (!is_over()) {
    std::vector<HeuristicCall> calls =
        selector_.due_calls(run_jobs ? 2 : 1, runner_.starting_points().root_values.empty()
                                                  ? LpAccess::none
                                                  : LpAccess::approximate_point);
    if (calls.empty()) return;
    std::vector<HeuristicResult> results(calls.size());
    const auto run_call = [&](int index) {
      results[index] = runner_.run_beside(calls[index], solver);
      return results[index].spent.work;
    };
    run_all(run_jobs, static_cast<int>(calls.size()), run_call);
    take_all(calls, std::move(results), solver);
    if (!selector_.has_budget()) return;
  }
}

void PrimalHeuristics::run_on_copies(std::vector<HeuristicCall> calls, NodeSolver& solver,
                                     const JobRunner& run_jobs,
                                     const std::function<void()>& main_job) {
  const NodeSolver original = solver;
  const HeuristicRunner runner = runner_;
  std::vector<HeuristicResult> results(calls.size());
  run_all(run_jobs, static_cast<int>(calls.size()) + 1, [&](int index) {
    if (index == 0) {
      main_job();
      return solver.work() - original.work();
    }
    results[index - 1] = runner.run_apart(calls[index - 1], original);
    return results[index - 1].spent.work;
  });
  solver.count({.work = solver.copying_work()});
  take_all(calls, std::move(results), solver);
}

void PrimalHeuristics::take_all(std::span<const HeuristicCall> calls,
                                std::vector<HeuristicResult> results, NodeSolver& solver) {
  for (std::size_t k = 0; k < calls.size(); ++k) {
    const Statistics spent = results[k].spent;
    solver.count(spent);
    take(calls[k], std::move(results[k]), spent.work);
  }
}

void PrimalHeuristics::take(const HeuristicCall& call, HeuristicResult result, std::int64_t work,
                            bool is_charged) {
  const double before = incumbent_.cutoff().best_objective();
  const bool has_improved = result.solution && incumbent_.offer(std::move(*result.solution));
  const double gain = has_improved ? before - incumbent_.cutoff().best_objective() : 0;
  selector_.record(call, work, gain);
  if (is_charged) selector_.charge(work, gain);
  if (call.heuristic == Heuristic::repair)
    runner_.starting_points().near_solution = std::move(result.near_solution);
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
