#include "exact/rational_branching.h"

#include <algorithm>
#include <map>
#include <utility>

#include "lp/exact/exact_simplex.h"
#include "model/statistics.h"

namespace lp_solve {

// A node is solved when it is made, so the first one to be taken that needs no split is optimal.
RationalBranching branch_in_rationals(const Problem& kinds, const ExactProblem& problem,
                                      const ExactProblem& lp, const VarVector<BasisStatus>& start,
                                      const std::function<bool(const Rational&)>& is_excluded,
                                      std::int64_t work_limit, const StopCondition& stop) {
  struct SolvedNode {
    VarVector<ExactBounds> bounds;
    ExactSolution optimum;
  };
  RationalBranching result;
  IntegralLp node_lp(lp);
  std::multimap<Rational, SolvedNode> open;  // by objective, and then by age
  const auto solve_node = [&](const VarVector<BasisStatus>& statuses) {
    if (std::ranges::any_of(node_lp.bounds, is_crossed)) return true;
    ExactSolution solution =
        solve_exactly(node_lp, statuses, work_limit - result.statistics.work, stop);
    result.statistics += solution.statistics + Statistics{.nodes = 1};
    if (solution.status != LpStatus::optimal) return solution.status == LpStatus::infeasible;
    if (const Rational objective = solution.objective; !is_excluded(objective))
      open.emplace(objective, SolvedNode{node_lp.bounds, std::move(solution)});
    return true;
  };

  if (!solve_node(start)) return result;
  while (!open.empty()) {
    const SolvedNode node = std::move(open.extract(open.begin()).mapped());
    ColVector<Rational> values = column_values(node.optimum.values, kinds.col_count());
    const std::optional<Disjunction> split = broken_disjunction(kinds, problem, values);
    if (!split) {
      result.best = {node.optimum.objective, std::move(values)};
      break;
    }
    for (const std::vector<ExactBound>& child : *split) {
      node_lp.bounds = node.bounds;
      for (const auto& [col, side, value] : child)
        narrow(node_lp.bounds[StandardForm::structural(col)], side, value);
      if (!solve_node(node.optimum.statuses)) return result;
    }
  }
  result.is_complete = true;
  return result;
}

}  // namespace lp_solve
