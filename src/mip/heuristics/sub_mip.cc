#include "mip/heuristics/sub_mip.h"

#include <algorithm>
#include <utility>

#include "model/check.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

constexpr std::int64_t sub_mip_node_limit = 200;
// Presolve alone takes about this much work, so a smaller limit would let no sub-MIP finish.
constexpr std::int64_t min_work_per_entry = 200;

}  // namespace

std::optional<FreePart> restriction_of(const Problem& problem, const ColumnBounds& bounds) {
  if (!problem.sets.empty() || std::ranges::count(problem.is_semicontinuous, true) > 0) {
    FreePart whole{restricted(problem, bounds), {}, bounds.lower};
    for (const Col col : problem.cols()) whole.origins.push_back(col);
    return whole;
  }
  std::optional<FreePart> part = free_part_of(problem, bounds);
  if (!part) return part;
  for (const Col col : part->problem.cols()) {
    part->problem.is_integer[col] = problem.is_integer[part->origins[col]];
  }
  part->problem.cost_offset = problem.cost_offset;
  for (const Col col : problem.cols()) {
    if (bounds.is_fixed(col)) part->problem.cost_offset += problem.cost[col] * bounds.lower[col];
  }
  return part;
}

Fixer SubMipRunner::make_fixer(const Subproblem& subproblem, double cutoff) const {
  constexpr std::int64_t fixing_work_per_entry = 100;
  return {subproblem.propagator(), cutoff,
          work_limit_ / 2 + fixing_work_per_entry * subproblem.formulation().size(), stop_};
}

SubMipRunner::Outcome SubMipRunner::solve(FreePart part, std::optional<double> objective_limit,
                                          const Pseudocosts* pseudocosts) {
  const std::int64_t size = part.problem.matrix.nonzero_count() + part.problem.col_count();
  SubMip sub_mip{std::move(part.problem),
                 {.work = work_limit_ + min_work_per_entry * size, .nodes = sub_mip_node_limit},
                 objective_limit};
  if (pseudocosts != nullptr) sub_mip.pseudocosts = pseudocosts->carried_over(part.origins);
  const SearchResult result = solver_(sub_mip, options_, stop_);
  spent_ += {.pivots = result.statistics.pivots, .work = result.statistics.work + 20 * size};
  Outcome outcome{std::nullopt, result.is_complete, result.statistics.nodes > 0};
  if (result.best) outcome.point = part.expand(result.best->values);
  return outcome;
}

std::optional<ColVector<double>> SubMipRunner::complete(const Formulation& formulation,
                                                        const ColVector<double>& point) {
  if (std::ssize(formulation.integer_cols) == point.size() && formulation.problem.sets.empty())
    return point;
  ColumnBounds bounds = formulation.bounds;
  for (const Col col : formulation.integer_cols) bounds.fix(col, point[col]);
  count_work(10 * std::int64_t{formulation.size()});
  std::optional<FreePart> part = restriction_of(formulation.problem, bounds);
  if (!part) return std::nullopt;
  return solve(std::move(*part), std::nullopt, nullptr).point;
}

std::optional<ColVector<double>> SubMipRunner::complete_or_keep(const Formulation& formulation,
                                                                ColVector<double> point) {
  if (auto better = complete(formulation, point)) point = std::move(*better);
  if (!meets_rows_and_bounds(formulation.problem, point)) return std::nullopt;
  return point;
}

}  // namespace lp_solve
