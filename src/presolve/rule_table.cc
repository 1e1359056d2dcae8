#include "presolve/rule_table.h"

#include <array>

#include "presolve/rules/rules.h"

namespace lp_solve::presolving {

std::span<const RuleEntry> rule_table() {
  using enum PresolveRule;
  static constexpr std::array<RuleEntry, presolve_rule_count> table = {{
      {.rule = redundant_row, .name = "redundant_row", .on_row = drop_redundant_row},
      {.rule = singleton_row, .name = "singleton_row", .on_row = reduce_singleton_row},
      {.rule = forcing_row, .name = "forcing_row", .on_row = reduce_forcing_row},
      {.rule = doubleton_equation,
       .name = "doubleton_equation",
       .on_row = reduce_doubleton_equation},
      {.rule = whole_coefficients, .name = "whole_coefficients", .scope = Scope::integer},
      {.rule = bound_tightening, .name = "bound_tightening", .scope = Scope::integer},
      {.rule = coefficient_tightening, .name = "coefficient_tightening", .scope = Scope::integer},
      {.rule = fixed_column, .name = "fixed_column", .on_col = remove_fixed_column},
      {.rule = dual_fixing,
       .name = "dual_fixing",
       .argument = Argument::dual,
       .on_col = fix_unlocked_column},
      {.rule = singleton_column,
       .name = "singleton_column",
       .on_col = reduce_singleton_column,
       .sweep = reduce_singleton_columns},
      {.rule = parallel_rows, .name = "parallel_rows"},
      {.rule = parallel_columns, .name = "parallel_columns"},
      {.rule = substitution, .name = "substitution"},
      {.rule = dual_bounds, .name = "dual_bounds", .argument = Argument::dual},
      {.rule = dual_substitution,
       .name = "dual_substitution",
       .scope = Scope::integer,
       .argument = Argument::dual},
      {.rule = singleton_stuffing,
       .name = "singleton_stuffing",
       .scope = Scope::integer,
       .argument = Argument::dual},
      {.rule = congruence, .name = "congruence", .scope = Scope::integer},
      {.rule = negligible_terms, .name = "negligible_terms", .scope = Scope::integer},
      {.rule = continuous_bounds, .name = "continuous_bounds", .scope = Scope::integer},
      {.rule = nested_rows, .name = "nested_rows", .scope = Scope::integer, .tier = Tier::dear},
      {.rule = sparsification,
       .name = "sparsification",
       .scope = Scope::integer,
       .tier = Tier::dear},
      {.rule = dominated_columns,
       .name = "dominated_columns",
       .scope = Scope::integer,
       .argument = Argument::dual,
       .tier = Tier::dear},
      {.rule = dependent_equations, .name = "dependent_equations", .tier = Tier::dear},
      {.rule = binary_shift, .name = "binary_shift", .scope = Scope::integer, .tier = Tier::last},
      {.rule = implied_integers,
       .name = "implied_integers",
       .scope = Scope::integer,
       .argument = Argument::dual,
       .tier = Tier::last},
  }};
  return table;
}

}  // namespace lp_solve::presolving
