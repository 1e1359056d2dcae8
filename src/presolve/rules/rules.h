// The rules. Each finds reductions in a constant problem and hands them to the Reducer; its file
// opens with the argument for it.
#pragma once

#include "presolve/reducer.h"

namespace lp_solve::presolving {

// These look at one row that has changed.
void drop_redundant_row(Reducer& reducer, Row row);
void reduce_singleton_row(Reducer& reducer, Row row);
void reduce_forcing_row(Reducer& reducer, Row row);
void reduce_doubleton_equation(Reducer& reducer, Row row);
void make_coefficients_integral(Reducer& reducer, Row row);
void tighten_integer_bounds(Reducer& reducer, Row row);
void tighten_coefficients(Reducer& reducer, Row row);

// These look at one column that has changed, and is not protected.
void remove_fixed_column(Reducer& reducer, Col col);
void fix_unlocked_column(Reducer& reducer, Col col);
void reduce_singleton_column(Reducer& reducer, Col col);

// These go over the whole problem, until Reducer::must_stop().
void reduce_singleton_columns(Reducer& reducer);
void merge_parallel_rows(Reducer& reducer);
void reduce_parallel_columns(Reducer& reducer);
void substitute_free_columns(Reducer& reducer);
void reduce_by_dual_bounds(Reducer& reducer);
void tie_columns_to_binaries(Reducer& reducer);
void stuff_singletons(Reducer& reducer);
void reduce_by_congruence(Reducer& reducer);
void drop_negligible_terms(Reducer& reducer);
void tighten_continuous_bounds(Reducer& reducer);
void drop_nested_rows(Reducer& reducer);
void sparsify(Reducer& reducer);
void fix_dominated_columns(Reducer& reducer);
void drop_dependent_equations(Reducer& reducer);
void reformulate_on_lattices(Reducer& reducer);
void add_loose_bounds(Reducer& reducer);
void shift_binaries(Reducer& reducer);
void find_implied_integers(Reducer& reducer);

// Calls `rule` for each of the rows or columns that it may change.
template <class Rule>
void for_each_row(Reducer& reducer, Rule&& rule) {
  for (const Row row : reducer.problem().rows()) {
    if (reducer.problem()[row].empty()) continue;
    reducer.work().charge(1);
    if (reducer.must_stop()) return;
    rule(row);
  }
}

template <class Rule>
void for_each_column(Reducer& reducer, Rule&& rule) {
  for (const Col col : reducer.problem().cols()) {
    if (reducer.problem().is_removed(col) || reducer.problem().is_protected(col)) continue;
    reducer.work().charge(1);
    if (reducer.must_stop()) return;
    rule(col);
  }
}

// Calls `rule(entry, move)` for each move that the row may stop short of the column's own bound.
// The rule may change the column's bounds.
template <class Rule>
void for_each_confined_move(Reducer& reducer, Row row, Rule&& rule) {
  const WorkingProblem& problem = reducer.problem();
  for (const Side side : both_sides) {
    if (!problem.bounds(row).has(side)) continue;
    if (problem.activity(row)[opposite(side)].unbounded_terms() > 1) continue;
    const double spare = room(problem, row, side);
    reducer.work().charge(problem[row].size());
    for (const auto [col, value] : problem[row]) {
      if (std::abs(value) * problem.bounds(col).width() >= spare && !problem.is_protected(col)) {
        rule(Entry<Row>{row, value}, Move{col, side * value});
      }
    }
  }
}

}  // namespace lp_solve::presolving
