// Rows that are multiples of each other are one row, with the tightest of their bounds.
#include "presolve/rules/parallel_lines.h"
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// Merges `removed`, which is `factor` times `kept`, into it. Returns whether it is gone.
bool merge_row_pair(Reducer& reducer, Row kept, Row removed, double factor) {
  const WorkingProblem& problem = reducer.problem();
  const Bounds own = problem.bounds(kept);
  const auto [col, value] = problem[removed][0];
  const Arithmetic& arithmetic = problem.arithmetic();
  const Ratio inverse =
      arithmetic.is_strict() ? Ratio{problem.coefficient(kept, col), value} : Ratio{1, factor};
  const Bounds implied = arithmetic.product(problem.bounds(removed), inverse);
  const double noise = problem.noise(kept) + problem.noise(removed) / std::abs(factor);
  const double tolerance = scaled_to_row(problem, kept, accepted_violation);
  if (noise > tolerance) return false;
  if (auto bounds = intersection(own, implied, tolerance)) {
    // Make an equation if the inherited bound misses the other one only by round-off.
    const Side inherited = bounds->lower != own.lower ? Side::lower : Side::upper;
    const double level = (*bounds)[opposite(inherited)];
    if (!arithmetic.is_strict() && (*bounds)[inherited] != own[inherited] &&
        bounds->has(opposite(inherited)) && bounds->width() <= term_error * std::abs(level)) {
      bounds = {level, level};
    }
    reducer.merge_rows(kept, removed, factor, *bounds);
    return true;
  }
  const double level = implied.lower > own.upper ? own.upper : own.lower;
  const double certain_gap = feasibility_tolerance * std::max(1.0, std::abs(level));
  if (!intersection(own, implied, certain_gap + error_safety_factor * noise)) {
    reducer.declare(PresolveStatus::infeasible);
  }
  return false;
}

}  // namespace

void merge_parallel_rows(Reducer& reducer) {
  const WorkingProblem& problem = reducer.problem();
  std::vector<Row> rows;
  for (const Row row : problem.rows()) {
    if (!problem[row].empty()) rows.push_back(row);
  }
  // Of each class, the row with the largest coefficients stays: its tolerance is the strictest.
  ParallelLine<Row> kept{no_row, no_row, 1};
  for (const ParallelLine<Row>& next : find_parallel_lines(
           problem, rows, ColVector<double>(problem.original_col_count()), reducer.work())) {
    if (reducer.must_stop()) return;
    if (next.leader != kept.leader) kept = {next.leader, next.leader, 1};
    if (std::abs(next.factor) <= std::abs(kept.factor)) {
      merge_row_pair(reducer, kept.line, next.line, next.factor / kept.factor);
    } else if (merge_row_pair(reducer, next.line, kept.line, kept.factor / next.factor)) {
      kept = next;
    }
  }
}

}  // namespace lp_solve::presolving
