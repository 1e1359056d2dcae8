#include "presolve/presolve.h"

#include <memory>

#include "presolve/reducer.h"
#include "presolve/rules/rules.h"
#include "presolve/schedule.h"

namespace lp_solve {
namespace {

using presolving::Record;
using presolving::WorkingProblem;

bool admits_no_value(const Bounds& bounds) {
  return bounds.lower > bounds.upper || bounds.lower == infinity || bounds.upper == -infinity;
}

bool has_crossed_bounds(const WorkingProblem& problem) {
  for (const Row row : problem.rows()) {
    if (admits_no_value(problem.bounds(row))) return true;
  }
  for (const Col col : problem.cols()) {
    if (admits_no_value(problem.bounds(col))) return true;
  }
  return false;
}

// Returns each remaining row's new index.
RowVector<Row> copy_remaining_rows(const WorkingProblem& working, Problem& reduced,
                                   Record& record) {
  RowVector<Row> new_rows(working.original_row_count(), no_row);
  for (const Row row : working.rows()) {
    if (working.is_removed(row)) continue;
    new_rows[row] = reduced.add_row(working.bounds(row).lower, working.bounds(row).upper);
    record.original_rows.push_back(row);
    record.is_equation.push_back(working.is_equation(row));
  }
  return new_rows;
}

void reserve_columns(Problem& problem, int count, int nonzeros) {
  problem.matrix.reserve(count, nonzeros);
  problem.cost.reserve(count);
  problem.col_lower.reserve(count);
  problem.col_upper.reserve(count);
}

Problem remaining_problem(const Problem& original, const WorkingProblem& working, Record& record) {
  Problem reduced;
  reduced.cost_offset = working.cost_offset();
  const RowVector<Row> new_rows = copy_remaining_rows(working, reduced, record);
  reserve_columns(reduced, working.line_count() - reduced.row_count(), working.nonzero_count());
  ColVector<Col> new_cols(original.col_count(), no_col);
  for (const Col col : working.cols()) {
    if (working.is_removed(col)) continue;
    const Bounds bounds = working.is_protected(col)
                              ? Bounds{original.col_lower[col], original.col_upper[col]}
                              : working.bounds(col);
    for (const auto [row, value] : working[col]) reduced.matrix.add_entry(new_rows[row], value);
    const Col added = reduced.add_column(working.cost(col), bounds.lower, bounds.upper);
    reduced.is_integer[added] = original.is_integer[col];
    reduced.is_semicontinuous[added] = original.is_semicontinuous[col];
    new_cols[col] = added;
    record.original_cols.push_back(col);
    record.is_fixed.push_back(bounds.is_point());
  }
  reduced.sets = original.sets;
  for (SpecialOrderedSet& set : reduced.sets) {
    for (Entry<Col>& member : set.members) member.index = new_cols[member.index];
  }
  return reduced;
}

}  // namespace

std::string_view name_of(PresolveRule rule) {
  return presolving::rule_table()[static_cast<std::size_t>(rule)].name;
}

Presolved presolve(const Problem& problem, const PresolveOptions& options,
                   const StopCondition& stop) {
  presolving::WorkMeter work(stop);
  WorkingProblem working(problem, presolving::Arithmetic(!options.only_proposes_basis), work);
  auto record = std::make_shared<Record>();
  presolving::Reducer reducer(working, *record, work, options.dual_reductions);
  if (has_crossed_bounds(working)) reducer.declare(PresolveStatus::infeasible);
  presolving::Schedule schedule(working, reducer, options);
  schedule.run();

  Presolved result;
  result.work = work.spent();
  if (work.stopped()) {
    result.problem = problem;
    result.is_implied_integer.resize(problem.col_count());
    return result;
  }
  result.status = reducer.status();
  result.reductions = schedule.reductions();
  if (result.status != PresolveStatus::reduced && !options.only_proposes_basis) return result;
  result.problem = remaining_problem(problem, working, *record);
  for (const Col col : record->original_cols) {
    result.is_implied_integer.push_back(reducer.is_implied_integer(col));
  }
  result.postsolve = Postsolve(std::move(record));
  return result;
}

}  // namespace lp_solve
