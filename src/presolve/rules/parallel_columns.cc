// Columns that are multiples of each other supply the same thing. If their prices for it differ,
// the cheaper may dominate the other. If they are the same, one column can stand for both.
#include "presolve/rules/dominance.h"
#include "presolve/rules/parallel_lines.h"
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// Columns further apart in scale stay apart: the tolerance of one would swamp the other.
constexpr double largest_merging_factor = 1e4;

struct ParallelColumn {
  Col col;
  double scale;      // for each unit of the column
  double unit_cost;  // for each unit of supply
};

// Returns the factor that turns the first column into the second.
Ratio ratio_between(const WorkingProblem& problem, const ParallelColumn& first,
                    const ParallelColumn& second) {
  if (!problem.arithmetic().is_strict()) return {second.scale / first.scale};
  const auto [row, value] = problem[second.col][0];
  return {value, problem.coefficient(row, first.col)};
}

bool can_fix_parallel(Reducer& reducer, const ParallelColumn& worse, const ParallelColumn& better,
                      Side side) {
  const WorkingProblem& problem = reducer.problem();
  const Move dominated{worse.col, opposite(side) * worse.scale};
  const Ratio ratio = ratio_between(problem, better, worse);
  // The order of the columns comes from rounded prices, which may have swapped two close ones.
  const Enclosure premium =
      Enclosure(problem.cost(worse.col)) - ratio.times(problem.cost(better.col));
  if (problem.arithmetic().is_strict() && !premium.may_be_zero() &&
      sign_of(dominated.side) * premium.nearest() > 0)
    return false;
  return can_fix_dominated(reducer, dominated, {better.col, side * better.scale}, ratio);
}

// Fixes the columns that an earlier one dominates. They come in order of preference for moving the
// supply towards `side`.
template <class Iterator>
void fix_dominated_parallels(Reducer& reducer, Iterator first, Iterator last, Side side) {
  const WorkingProblem& problem = reducer.problem();
  const ParallelColumn* best = nullptr;
  for (; first != last && !reducer.must_stop(); ++first) {
    const ParallelColumn& next = *first;
    if (problem.is_removed(next.col)) continue;
    if (best != nullptr && can_fix_parallel(reducer, next, *best, side)) {
      reducer.fix({next.col, opposite(side) * next.scale});
    } else if (best == nullptr || !problem.bounds(next.col).has(side * next.scale)) {
      best = &next;
    }
  }
}

// Says whether kept + factor * removed takes every value of kept's kind between its extremes.
bool leaves_no_gaps(const WorkingProblem& problem, Col kept, Col removed, Ratio factor) {
  const double size = std::abs(factor.rounded());
  if (std::max(size, 1 / size) > largest_merging_factor) return false;
  const double width = problem.bounds(kept).width();
  if (!problem.is_integer(kept)) return !problem.is_integer(removed) || width >= size;
  return problem.is_integer(removed) && divides(factor.denominator, factor.numerator) &&
         width + 1 >= std::rint(size);
}

// Says whether a basis of the merged column can be restored. A free one may end nonbasic at zero,
// and both its parts must then be able to rest.
bool keeps_a_basis(const WorkingProblem& problem, Col kept, Col removed, double factor) {
  const Bounds& first = problem.bounds(kept);
  const Bounds& second = problem.bounds(removed);
  return !(first + second * factor).is_free() ||
         first.resting_value() + factor * second.resting_value() == 0;
}

bool merge_column_pair(Reducer& reducer, const ParallelColumn& kept,
                       const ParallelColumn& removed) {
  const WorkingProblem& problem = reducer.problem();
  const Ratio factor = ratio_between(problem, kept, removed);
  if (!problem.arithmetic().is_multiple(problem.cost(removed.col), factor, problem.cost(kept.col)))
    return false;
  if (!leaves_no_gaps(problem, kept.col, removed.col, factor)) return false;
  if (problem.is_linear() && !keeps_a_basis(problem, kept.col, removed.col, factor.rounded()))
    return false;
  reducer.merge_columns(kept.col, removed.col,
                        problem.is_integer(kept.col) ? Ratio{std::rint(factor.rounded())} : factor);
  return true;
}

void reduce_parallel_class(Reducer& reducer, std::vector<ParallelColumn>& columns) {
  std::sort(columns.begin(), columns.end(),
            [](const ParallelColumn& first, const ParallelColumn& second) {
              return first.unit_cost != second.unit_cost ? first.unit_cost < second.unit_cost
                                                         : first.col < second.col;
            });
  if (reducer.allows_dual_reductions()) {
    fix_dominated_parallels(reducer, columns.begin(), columns.end(), Side::upper);
    fix_dominated_parallels(reducer, columns.rbegin(), columns.rend(), Side::lower);
  }
  const ParallelColumn* kept = nullptr;
  for (const ParallelColumn& next : columns) {
    if (reducer.problem().is_removed(next.col)) continue;
    if (kept != nullptr && nearly_equal(kept->unit_cost, next.unit_cost)) {
      if (merge_column_pair(reducer, *kept, next)) continue;
      merge_column_pair(reducer, next, *kept);
    }
    kept = &next;
  }
}

}  // namespace

void reduce_parallel_columns(Reducer& reducer) {
  const WorkingProblem& problem = reducer.problem();
  std::vector<Col> cols;
  for (const Col col : problem.cols()) {
    if (!problem[col].empty() && !problem.is_protected(col)) cols.push_back(col);
  }
  const std::vector<ParallelLine<Col>> found = find_parallel_lines(
      problem, cols, RowVector<double>(problem.original_row_count()), reducer.work());
  std::vector<ParallelColumn> columns;
  for (auto next = found.begin(); next != found.end() && !reducer.must_stop();) {
    const Col leader = next->leader;
    columns.assign({{leader, 1, problem.cost(leader)}});
    for (; next != found.end() && next->leader == leader; ++next) {
      columns.push_back({next->line, next->factor, problem.cost(next->line) / next->factor});
    }
    reduce_parallel_class(reducer, columns);
  }
}

}  // namespace lp_solve::presolving
