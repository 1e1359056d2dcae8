// What each rule makes of a small model, with the other rules off.
#include <gtest/gtest.h>

#include <algorithm>
#include <ostream>
#include <string>

#include "presolve/checks.h"

namespace lp_solve {
namespace {

struct Example {
  PresolveRule rule;
  std::string title;
  std::string before;
  std::string after;  // empty if the rule must leave the model alone
};

std::ostream& operator<<(std::ostream& out, const Example& example) {
  return out << example.before;
}

// Lists the problem by its columns' original names, so that their order does not matter.
std::string listing(const Problem& problem, const Model& named, const Postsolve& postsolve) {
  std::vector<std::string> lines{"constant " + std::to_string(problem.cost_offset + 0.0)};
  const auto range = [](double lower, double upper) {
    return " in " + std::to_string(lower + 0.0) + " " + std::to_string(upper + 0.0);
  };
  for (const Row row : problem.rows()) {
    lines.push_back(std::to_string(row) + range(problem.row_lower[row], problem.row_upper[row]));
  }
  for (const Col col : problem.cols()) {
    const std::string name(named.col_names[postsolve.original_col(col)]);
    lines.push_back(name + range(problem.col_lower[col], problem.col_upper[col]) + " costs " +
                    std::to_string(problem.cost[col] + 0.0) +
                    (problem.is_integer[col] != 0 ? " int" : ""));
    for (const auto [row, value] : problem.matrix[col]) {
      lines.push_back(std::to_string(row) + " has " + std::to_string(value) + " " + name);
    }
  }
  std::sort(lines.begin(), lines.end());
  std::string text;
  for (const std::string& line : lines) text += line + "\n";
  return text;
}

std::vector<Example> linear_examples() {
  using enum PresolveRule;
  return {
      {redundant_row, "drops_rows_and_bounds",
       "min: -x - y; a: x + y <= 9; b: -5 <= x - y <= 1; x <= 4; y <= 4;",
       "min: -x - y; b: x - y <= 1; x <= 4; y <= 4;"},
      {redundant_row, "leaves_a_doubtful_row", "min: x; a: x + y >= 2.0000008; x <= 1; y <= 1;",
       ""},
      {singleton_row, "becomes_a_bound", "min: x + y; a: -2 x <= -3; b: x + y >= 2;",
       "min: x + y; b: x + y >= 2; x >= 1.5;"},
      {forcing_row, "fixes_its_columns", "min: x - y + z; a: x - y >= 3; b: x + z >= 5; x <= 3;",
       "min: z + 3; b: z >= 2;"},
      {forcing_row, "sees_room_for_a_tiny_coefficient",
       "min: -y; a: x + 1e-12 y <= 1e-10; y <= 50;", ""},
      {doubleton_equation, "passes_bounds_on",
       "min: x + y + z; a: x + 2 y = 8; b: y + z >= 1; x <= 4;",
       "min: -y + z + 8; b: y + z >= 1; 2 <= y <= 4;"},
      {fixed_column, "becomes_a_constant", "min: 2 x + y; a: x + y >= 5; 3 <= x <= 3;",
       "min: y + 6; a: y >= 2;"},
      {dual_fixing, "fixes_an_unlocked_column", "min: x - y; a: x + y <= 5; x >= 1;",
       "min: -y + 1; a: y <= 4;"},
      {dual_fixing, "releases_rows", "min: x - y; a: s + x - y >= 2; b: 1 <= x + y <= 4;",
       "min: x - y; b: 1 <= x + y <= 4;"},
      {singleton_column, "is_a_slack",
       "min: 2 s + x + y; a: s + x + 3 y = 6; b: x - y >= 1; s <= 4;",
       "min: -x - 5 y + 12; a: 2 <= x + 3 y <= 6; b: x - y >= 1;"},
      {parallel_rows, "merge", "min: x; a: x + 2 y >= 1; b: -2 x - 4 y >= -6;",
       "min: x; b: -6 <= -2 x - 4 y <= -2;"},
      {parallel_columns, "merge", "min: x + 2 y; a: x + 2 y >= 3; x <= 4; y <= 2;",
       "min: x; a: x >= 3; x <= 8;"},
      {parallel_columns, "dominate", "min: x + 3 y; a: x + 2 y >= 3;", "min: x; a: x >= 3;"},
      {substitution, "uses_an_equation", "min: x + z; a: x - y - z = 0; b: x + 2 y >= 4;",
       "min: y + 2 z; b: 3 y + z >= 4;"},
      {substitution, "uses_a_tight_inequality",
       "min: x - 3 y - 2 z; a: x - y - z >= 0; b: x + 2 y <= 4;",
       "min: -2 y - z; b: 3 y + z <= 4;"},
      {dual_bounds, "fix_columns_and_a_row", "min: x + 5 y - z; a: x + 2 y - 3 z >= -3;",
       "min: -z; a: -3 z = -3;"},
      {dependent_equations, "lose_one", "min: x; a: x + y = 2; b: y + z = 3; c: x + 2 y + z = 5;",
       "min: x; a: x + y = 2; b: y + z = 3;"},
      {loose_bounds, "box_columns", "min: -x - y; a: x + 2 y <= 1000;",
       "min: -x - y; a: x + 2 y <= 1000; x <= 1001; y <= 500.5;"},
  };
}

std::vector<Example> integer_examples() {
  using enum PresolveRule;
  return {
      {singleton_row, "rounds_a_big_m", "min: y; a: 1e7 y >= 1; int y;", "min: y; y >= 1; int y;"},
      {doubleton_equation, "respects_integrality", "min: x + y; a: 2 x - 3 y = 1; int x, y;", ""},
      {integral_coefficients, "round_the_bound", "min: -x; a: 0.4 x + 0.6 y <= 1.5; int x, y;",
       "min: -x; a: 2 x + 3 y <= 7; int x, y;"},
      {bound_tightening, "rounds", "min: -x; a: 3 x + y <= 8; int x;",
       "min: -x; a: 3 x + y <= 8; x <= 2; int x;"},
      {coefficient_tightening, "shrinks_a_big_m", "min: y - x; a: x - 1e6 y <= 0; x <= 7; bin y;",
       "min: y - x; a: x - 7 y <= 0; x <= 7; bin y;"},
      {parallel_columns, "merge_only_without_gaps", "min: x + 3 y; a: x + 3 y >= 2; bin x, y;", ""},
      {dual_substitution, "ties_to_a_binary",
       "min: 3 y - x + z; a: x + z - 5 y <= 0; x <= 4; bin y; z <= 1;",
       "min: -y + z; a: z - y <= 0; z <= 1; bin y;"},
      {singleton_stuffing, "fills_and_empties",
       "min: -3 x - 2 y - z; a: x + y + z + b <= 4; x <= 2; y <= 2; bin b;",
       "min: -2 y - 6; a: y + b <= 2; y <= 2; bin b;"},
      {congruence, "counts_in_steps", "min: x; a: x + 3 y - 6 z = 5; int x, y, z;",
       "min: 3 x + 2; a: 3 x + 3 y - 6 z = 3; int x, y, z;"},
      {negligible_terms, "leave", "min: -x - z; a: 10 x + 10 y + 3 z <= 25; int x, y; bin z;",
       "min: -x - z; a: 10 x + 10 y <= 20; int x, y; bin z;"},
      {continuous_bounds, "follow_from_rows", "min: -x; a: 2 x + y <= 9; bin y;",
       "min: -x; a: 2 x + y <= 9; x <= 4.5; bin y;"},
      {nested_rows, "drop_the_smaller_packing",
       "min: -x; a: x + y <= 1; b: x + y + z <= 1; bin x, y, z;",
       "min: -x; b: x + y + z <= 1; bin x, y, z;"},
      {nested_rows, "drop_the_larger_cover",
       "min: x + z; a: x + y >= 1; b: x + y + z >= 1; bin x, y, z;",
       "min: x + z; a: x + y >= 1; bin x, y, z;"},
      {sparsification, "cancels",
       "min: x; a: x + y = 1; b: 2 x + 2 y + z + w <= 3; bin x, y, z, w;",
       "min: x; a: x + y = 1; b: z + w <= 1; bin x, y, z, w;"},
      {dominated_columns, "leave_a_cover",
       "min: x + 2 y + 0.5 z; a: x + y >= 1; b: x + z >= 1; bin x, y, z;",
       "min: x + 0.5 z; a: x >= 1; b: x + z >= 1; bin x, z;"},
      {lattice_reformulation, "counts_the_solutions",
       "min: x + y; a: 1003 x - 997 y = 1; int x, y;",
       "min: 2000 x - 333; a: 997 x >= 166; b: 1003 x >= 167; x >= 1; int x;"},
      {binary_shift, "starts_at_zero", "min: 2 x; a: x + y >= 5; 3 <= x <= 4; int x;",
       "min: 2 x + 6; a: x + y >= 2; bin x;"},
  };
}

class RuleExample : public testing::TestWithParam<Example> {};

TEST_P(RuleExample, GivesTheExpectedProblem) {
  const Example& example = GetParam();
  PresolveOptions options;
  options.switched_off.set().reset(static_cast<std::size_t>(example.rule));
  const Model before = read_model(example.before);
  const Model after = read_model(example.after.empty() ? example.before : example.after);
  const Presolved presolved = presolve(before, options);
  ASSERT_EQ(presolved.status, PresolveStatus::reduced);
  EXPECT_EQ(listing(presolved.problem, before, presolved.postsolve), listing(after, after, {}));
  EXPECT_EQ(presolve_fault(before, options, presolved), "");
}

std::string example_name(const testing::TestParamInfo<Example>& example) {
  return std::string(name_of(example.param.rule)) + "_" + example.param.title;
}

INSTANTIATE_TEST_SUITE_P(Linear, RuleExample, testing::ValuesIn(linear_examples()), example_name);
INSTANTIATE_TEST_SUITE_P(Integer, RuleExample, testing::ValuesIn(integer_examples()), example_name);

}  // namespace
}  // namespace lp_solve
