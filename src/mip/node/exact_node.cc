#include "mip/node/exact_node.h"

#include <cmath>

#include "exact/exact_point.h"
#include "lp/proof/exact_prover.h"

namespace lp_solve {
namespace {

// A bound of the domain may be the rounded form of an exact one. So it counts only if the search
// has tightened it to an integer, or if it switches its column on or off.
void narrow_to_domain(ExactBounds& bounds, Col col, const ExactBounds& own,
                      const Subproblem& subproblem) {
  const Formulation& formulation = subproblem.formulation();
  const Bounds start(formulation.bounds.lower[col], formulation.bounds.upper[col]);
  const Bounds now(subproblem.domain().lower(col), subproblem.domain().upper(col));
  const bool is_on = formulation.problem.is_semicontinuous[col] && now.nearest_to(0) != 0;
  for (const Side side : both_sides) {
    const bool is_integer_bound = formulation.is_integer(col) && is_small_integer(now[side]);
    if (now[side] != start[side] && (now[side] == 0 || is_integer_bound))
      narrow(bounds, side, now[side]);
    if (const std::optional<Rational>& bound = own[side]; bound && is_on)
      narrow(bounds, side, *bound);
  }
}

ExactProblem lp_at(const ExactProblem& searched, const Subproblem& subproblem) {
  const Formulation& formulation = subproblem.formulation();
  ExactProblem lp = linear_relaxation(formulation.problem, searched);
  for (const Col col : formulation.problem.cols()) {
    if (formulation.is_discrete[col])
      narrow_to_domain(lp.col_bounds[col], col, searched.col_bounds[col], subproblem);
  }
  const CutRows& cuts = subproblem.cut_rows();
  for (int k = 0; k < cuts.count(); ++k) {
    ExactLine<Col> entries;
    for (const auto [col, value] : cuts[k].entries) entries.push_back({col, rational_of(value)});
    lp.add_row(entries, {std::nullopt, rational_of(cuts[k].upper)});
  }
  return lp;
}

}  // namespace

ExactNode::ExactNode(const ExactProblem& searched, const Subproblem& subproblem,
                     const StopCondition& stop)
    : lp(lp_at(searched, subproblem)),
      solution(prove_exactly(lp, lp.rounded(),
                             claim_of(subproblem.lp(), subproblem.claimed_status()), stop)) {
  solution.statistics.work += 200 * std::int64_t{subproblem.formulation().size()};
}

}  // namespace lp_solve
