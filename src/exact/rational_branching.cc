#include "exact/rational_branching.h"

#include <algorithm>
#include <map>
#include <utility>

#include "exact/exact_grid.h"
#include "lp/exact/exact_simplex.h"
#include "model/statistics.h"

namespace lp_solve {

RationalBranching branch_in_rationals(const Problem& kinds, const ExactProblem& problem,
                                      const ExactProblem& lp, const VarVector<BasisStatus>& start,
                                      const std::function<bool(const Rational&)>& is_excluded,
                                      std::int64_t work_limit, const StopCondition& stop) {
  struct OpenNode {
    VarVector<ExactBounds> bounds;
    VarVector<BasisStatus> basis;
    Disjunction split;
  };
  RationalBranching result;
  IntegralLp node_lp(lp);
  const std::optional<ExactGrid> grid = ExactGrid::of_solutions(kinds, problem);
  std::multimap<Rational, OpenNode> open;  // by bound, and then by age
  const auto may_improve = [&](const Rational& bound) {
    return !is_excluded(bound) && (!result.best || bound < result.best->objective);
  };
  const auto solve_node = [&](const VarVector<BasisStatus>& basis) {
    if (std::ranges::any_of(node_lp.bounds, is_crossed)) return true;
    ExactSolution solution =
        solve_exactly(node_lp, basis, work_limit - result.statistics.work, stop);
    result.statistics += solution.statistics + Statistics{.nodes = 1};
    if (solution.status != LpStatus::optimal) return solution.status == LpStatus::infeasible;
    const Rational bound = grid ? grid->at_least(solution.objective) : solution.objective;
    if (!may_improve(bound)) return true;
    ColVector<Rational> values = column_values(solution.values, kinds.col_count());
    if (std::optional<Disjunction> split = broken_disjunction(kinds, problem, values)) {
      open.emplace(bound,
                   OpenNode{node_lp.bounds, std::move(solution.statuses), std::move(*split)});
    } else {
      result.best = {solution.objective, std::move(values)};
    }
    return true;
  };

  if (!solve_node(start)) return result;
  while (!open.empty() && may_improve(open.begin()->first)) {
    const OpenNode node = std::move(open.extract(open.begin()).mapped());
    for (const std::vector<ExactBound>& child : node.split) {
      node_lp.bounds = node.bounds;
      for (const auto& [col, side, value] : child)
        narrow(node_lp.bounds[StandardForm::structural(col)], side, value);
      if (!solve_node(node.basis)) return result;
    }
  }
  result.is_complete = true;
  return result;
}

}  // namespace lp_solve
