#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <set>

#include "mip/cliques/extraction.h"
#include "mip/cliques/merging.h"
#include "mip/cliques/row_merging.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

using Conflicts = std::set<std::pair<Literal, Literal>>;

Conflicts conflicts_of(const CliqueTable& table) {
  Conflicts conflicts;
  for (const Literal literal : IndexRange<Literal>(table.literal_count())) {
    table.for_each_conflict(literal, [&](Literal other) { conflicts.emplace(literal, other); });
  }
  return conflicts;
}

// The pairs of literals that no solution makes true together.
Conflicts conflicts_by_enumeration(const Problem& problem) {
  const std::vector<ColVector<double>> points = feasible_points(problem);
  Conflicts conflicts;
  const IndexRange<Literal> literals(2 * problem.col_count());
  for (const Literal first : literals) {
    for (const Literal second : literals) {
      const auto has_both = [&](const ColVector<double>& point) {
        return truth_of(first, point) + truth_of(second, point) == 2;
      };
      if (col_of(first) != col_of(second) && std::ranges::none_of(points, has_both)) {
        conflicts.emplace(first, second);
      }
    }
  }
  return conflicts;
}

Literal one(int col) { return literal_of(Col{col}, true); }

ViewedProblem free_binaries(int count) {
  Problem problem;
  for (int k = 0; k < count; ++k) append_integer(problem, 0, 0, 1);
  return ViewedProblem(problem);
}

TEST(CliqueTable, AnImplicationIsStoredOnceAndWorksBothWays) {
  CliqueTable table(2);
  table.add_implication(one(0), one(1));
  table.add_implication(negation(one(1)), negation(one(0)));
  EXPECT_EQ(table.clique_count(), 1);
  EXPECT_EQ(conflicts_of(table),
            (Conflicts{{one(0), negation(one(1))}, {negation(one(1)), one(0)}}));
}

TEST(CliqueTable, LookingUpAPairAgreesWithListingConflicts) {
  Random random(1);
  const ViewedProblem model(small_model(Structure::packing, random));
  const CliqueTable table = extract_cliques(model.view());
  const Conflicts conflicts = conflicts_of(table);
  for (const Literal first : IndexRange<Literal>(table.literal_count())) {
    for (const Literal second : IndexRange<Literal>(first)) {
      EXPECT_EQ(table.in_conflict(first, second), conflicts.contains({first, second}));
    }
  }
}

TEST(CliqueExtraction, FindsExactlyTheConflictsOfAKnapsackThatEachItemFits) {
  Random random(2);
  for (int trial = 0; trial < 60; ++trial) {
    Problem problem = free_binaries(6).problem;
    std::vector<Entry<Col>> entries;
    double upper = 12;
    for (const Col col : problem.cols()) {
      entries.push_back({col, random.integer(1, 12) * (random.chance(0.3) ? -1.0 : 1.0)});
      upper += std::min(0.0, entries.back().value);
    }
    append_row(problem, entries, -infinity, upper);
    EXPECT_EQ(conflicts_of(extract_cliques(ViewedProblem(problem).view())),
              conflicts_by_enumeration(problem));
  }
}

TEST(CliqueExtraction, CliquesAndVariableBoundsHoldAtEverySolution) {
  Random random(3);
  int checked = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const ViewedProblem model(small_model(Structure::general_integers, random));
    const Conflicts conflicts = conflicts_of(extract_cliques(model.view()));
    const VariableBounds bounds = extract_variable_bounds(model.view());
    for (const ColVector<double>& point : feasible_points(model.problem)) {
      for (const auto& [first, second] : conflicts) {
        ASSERT_LE(truth_of(first, point) + truth_of(second, point), 1);
      }
      const auto at_point = [&](const VariableBound& bound) {
        ++checked;
        return point[bound.binary] == 1 ? bound.if_one : bound.if_zero;
      };
      for (const Col col : model.problem.cols()) {
        for (const VariableBound& bound : bounds.lower(col)) ASSERT_GE(point[col], at_point(bound));
        for (const VariableBound& bound : bounds.upper(col)) ASSERT_LE(point[col], at_point(bound));
      }
    }
  }
  EXPECT_GT(checked, 100);
}

TEST(CliqueExtraction, ASharedCapacityBoundsEachOfItsFlows) {
  Problem problem = free_binaries(1).problem;
  const Col small = problem.add_column(0, 0, 4);
  const Col large = problem.add_column(0, 0, infinity);
  append_row(problem, {{Col{0}, -20}, {small, 1}, {large, 2}}, -infinity, 0);
  const VariableBounds bounds = extract_variable_bounds(ViewedProblem(problem).view());
  ASSERT_EQ(bounds.upper(small).size(), 1);
  ASSERT_EQ(bounds.upper(large).size(), 1);
  EXPECT_EQ(bounds.upper(small)[0].if_zero, 0);
  EXPECT_EQ(bounds.upper(small)[0].if_one, infinity);
  EXPECT_EQ(bounds.upper(large)[0].if_one, 10);
}

TEST(CliqueMerging, PairsBecomeOneClique) {
  CliqueTable table(5);
  for (int first = 0; first < 5; ++first) {
    for (int second = 0; second < first; ++second) table.add(std::array{one(first), one(second)});
  }
  const MergedCliques merged = merge_cliques(table, free_binaries(5).view(), 100'000);
  ASSERT_EQ(merged.table.clique_count(), 1);
  EXPECT_EQ(merged.table.entry_count(), 5);
}

TEST(CliqueMerging, KeepsTheConflictsOfFreeColumnsUnderAnyWorkLimit) {
  Random random(4);
  int false_literals = 0;
  for (int trial = 0; trial < 200; ++trial) {
    ViewedProblem model(small_model(Structure::packing, random));
    const CliqueTable table = extract_cliques(model.view());
    model.problem.col_upper[Col{0}] = 0;
    Conflicts expected = conflicts_of(table);
    std::erase_if(expected,
                  [](auto pair) { return col_of(pair.first) == 0 || col_of(pair.second) == 0; });
    const MergedCliques merged = merge_cliques(table, model.view(), random.below(2000));
    EXPECT_EQ(conflicts_of(merged.table), expected);
    for (const Literal literal : merged.false_literals) {
      ++false_literals;
      for (const auto& point : feasible_points(model.problem))
        ASSERT_EQ(truth_of(literal, point), 0);
    }
  }
  EXPECT_GT(false_literals, 0);
}

MergedRows merged_rows_of(const Problem& problem) {
  const ViewedProblem model(problem);
  return merge_packing_rows(model.view(), extract_cliques(model.view()), 1'000'000);
}

Problem with_rows_merged(Problem problem, const MergedRows& merged) {
  for (const Row row : merged.replaced) {
    problem.row_lower[row] = -infinity;
    problem.row_upper[row] = infinity;
  }
  for (const std::vector<Literal>& clique : merged.cliques) {
    std::vector<Entry<Col>> entries;
    double upper = 1;
    for (const Literal literal : clique) {
      entries.push_back({col_of(literal), value_of(literal) ? 1.0 : -1.0});
      upper -= value_of(literal) ? 0 : 1;
    }
    append_row(problem, entries, -infinity, upper);
  }
  return problem;
}

TEST(RowMerging, TheEdgesOfACompleteGraphBecomeOneRow) {
  Problem problem;
  for (int k = 0; k < 5; ++k) append_integer(problem, -1, 0, 1);
  for (int first = 0; first < 5; ++first) {
    for (int second = 0; second < first; ++second) {
      append_row(problem, {{Col{first}, 1}, {Col{second}, 1}}, -infinity, 1);
    }
  }
  const MergedRows merged = merged_rows_of(problem);
  EXPECT_EQ(merged.replaced.size(), 10);
  EXPECT_EQ(merged.cliques.size(), 1);
}

TEST(RowMerging, KeepsTheSameSolutions) {
  Random random(6);
  int rows_saved = 0;
  for (int trial = 0; trial < 100; ++trial) {
    Problem problem;
    for (int k = 0; k < 7; ++k) append_integer(problem, 0, 0, 1);
    for (int row = 0; row < 14; ++row) {
      const int first = random.below(7);
      const Col second{(first + 1 + random.below(6)) % 7};
      const double sign = random.chance(0.2) ? -1 : 1;
      append_row(problem, {{Col{first}, 1}, {second, sign}}, -infinity, sign > 0 ? 1 : 0);
    }
    const MergedRows merged = merged_rows_of(problem);
    rows_saved += merged.rows_saved();
    EXPECT_EQ(feasible_points(with_rows_merged(problem, merged)), feasible_points(problem));
  }
  EXPECT_GT(rows_saved, 200);
}

}  // namespace
}  // namespace lp_solve
