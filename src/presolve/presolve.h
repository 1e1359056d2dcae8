// Presolve turns a problem into a smaller one with the same optimal value, and records the way
// back (Andersen and Andersen 1995; Achterberg, Bixby, Gu, Rothberg and Weninger 2020).
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <string_view>

#include "lp_solve/problem.h"
#include "presolve/postsolve.h"
#include "util/stop_condition.h"

namespace lp_solve {

// Each rule is the file of the same name in rules/; continuous_bounds is in bound_tightening.
enum class PresolveRule : std::uint8_t {
  redundant_row,
  singleton_row,
  forcing_row,
  doubleton_equation,
  integral_coefficients,
  bound_tightening,
  coefficient_tightening,
  fixed_column,
  dual_fixing,
  singleton_column,
  parallel_rows,
  parallel_columns,
  substitution,
  dual_bounds,
  dual_substitution,
  singleton_stuffing,
  congruence,
  negligible_terms,
  continuous_bounds,
  nested_rows,
  sparsification,
  dominated_columns,
  dependent_equations,
  lattice_reformulation,
  loose_bounds,
  binary_shift,
  implied_integers,
};
constexpr int presolve_rule_count = static_cast<int>(PresolveRule::implied_integers) + 1;

std::string_view name_of(PresolveRule rule);

enum class PresolveStatus {
  reduced,  // perhaps by nothing, perhaps to nothing
  infeasible,
  unbounded_or_infeasible,
};

struct PresolveOptions {
  // Also run the rules that cost more than a few passes over the matrix.
  bool thorough = true;
  // Rules that argue from the costs keep one optimum but may drop others. Without them,
  // Postsolve::reduce_values maps every feasible point to a feasible point of the same cost.
  bool dual_reductions = true;
  std::bitset<presolve_rule_count> switched_off{};  // by PresolveRule

  // The caller wants only a basis, and proves its answer on the original. Presolve may then round
  // to nearest, and returns what it has reduced so far whatever its status. Otherwise the reduced
  // problem's optimum is never worse than the original's.
  bool only_proposes_basis = false;
};

struct Presolved {
  PresolveStatus status = PresolveStatus::reduced;
  Problem problem;  // its cost offset makes objective values equal to the original's
  Postsolve postsolve;
  // Continuous columns of `problem` that may be declared integer, all at once, without changing
  // its optimal value. They need no branching, and no reduction relies on their being integral.
  ColVector<bool> is_implied_integer;
  std::array<int, presolve_rule_count> reductions{};  // how many each rule made
  std::int64_t work = 0;
};

// A linear problem gets only reductions whose duals and basis can be restored; any other also gets
// the integer ones. Semi-continuous columns and members of sets stay as they are. A stop gives back
// the problem as it was.
Presolved presolve(const Problem& problem, const PresolveOptions& options = {},
                   const StopCondition& stop = {});

}  // namespace lp_solve
