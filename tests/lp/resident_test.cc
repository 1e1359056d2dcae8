// A simplex that is changed in place must answer as a new one would.

#include <gtest/gtest.h>

#include <cmath>

#include "lp/certificates.h"
#include "lp/driver.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

class Resident : public testing::Test {
 protected:
  // Runs `body` on many solved problems, some of them badly scaled.
  template <class Body>
  void for_many_problems(Body body) {
    for (int seed = 0; seed < 60 && !HasFailure(); ++seed) {
      SCOPED_TRACE(seed);
      problem_ = random_problem(random_, {.rows = 12, .cols = 20, .boxed = seed % 2 == 0});
      if (seed % 3 == 0) enlarge_first_row();
      Simplex simplex(problem_, {}, seed);
      if (solve_lp(simplex) == LpStatus::optimal) body(simplex);
    }
  }

  void enlarge_first_row() {
    problem_.matrix.transform(
        [](Col, Row row, double value) { return row == 0 ? 100 * value : value; });
    problem_.row_lower[Row{0}] *= 100;
    problem_.row_upper[Row{0}] *= 100;
  }

  void change_a_bound(Simplex& simplex) {
    const Col col{random_.below(problem_.col_count())};
    problem_.col_lower[col] = random_.integer(-3, 1);
    problem_.col_upper[col] = problem_.col_lower[col] + random_.integer(0, 6);
    if (random_.chance(0.1)) problem_.col_upper[col] = infinity;
    simplex.set_bounds(col, problem_.col_lower[col], problem_.col_upper[col]);
  }

  void expect_certified(Simplex& simplex) {
    EXPECT_TRUE(is_certified(problem_, simplex, solve_lp(simplex)));
  }

  Random random_{7};
  Problem problem_;
};

TEST_F(Resident, FollowsBoundsAndCosts) {
  for_many_problems([&](Simplex& simplex) {
    for (int change = 0; change < 30; ++change) {
      change_a_bound(simplex);
      if (change % 7 == 0) {
        problem_.cost[Col{random_.below(20)}] = random_.integer(-500, 500);
        simplex.set_costs(problem_.cost, problem_.cost_offset = change);
      }
      expect_certified(simplex);
    }
  });
}

TEST_F(Resident, FollowsRowsThatComeAndGo) {
  for_many_problems([&](Simplex& simplex) {
    for (int change = 0; change < 6; ++change) {
      const Problem extra = random_problem(random_, {.rows = 2, .cols = 20});
      simplex.add_rows(extra.matrix_by_row(), extra.row_lower, extra.row_upper);
      RowMatrix rows = problem_.matrix_by_row();
      for (const Row row : extra.rows()) {
        rows.add_line(extra.matrix_by_row()[row]);
        problem_.add_row(extra.row_lower[row], extra.row_upper[row]);
      }
      problem_.matrix = rows.transposed(20);
      expect_certified(simplex);

      RowVector<bool> removed;
      RowMatrix kept;
      const Problem before = problem_;
      problem_.row_lower = problem_.row_upper = {};
      for (const Row row : before.rows()) {
        removed.push_back(random_.chance(0.15));
        if (removed[row]) continue;
        kept.add_line(rows[row]);
        problem_.add_row(before.row_lower[row], before.row_upper[row]);
      }
      problem_.matrix = kept.transposed(20);
      simplex.remove_rows(removed);
      expect_certified(simplex);
    }
  });
}

TEST_F(Resident, RepairsAnyBasisThatItIsGiven) {
  for_many_problems([&](Simplex& simplex) {
    const Basis optimal = simplex.basis();
    for (const double basic_share : {0.0, 0.3, 0.9}) {
      Basis basis = optimal;
      const auto draw = [&] {
        return random_.chance(basic_share) ? BasisStatus::basic : BasisStatus::at_upper;
      };
      for (BasisStatus& status : basis.cols) status = draw();
      for (BasisStatus& status : basis.rows) status = draw();
      simplex.set_basis(basis);
      expect_certified(simplex);
    }
    simplex.set_basis(optimal);
    EXPECT_EQ(simplex.solve({.pivots = 0}), LpStatus::optimal);
  });
}

TEST_F(Resident, RollsBackToTheSameSolution) {
  for_many_problems([&](Simplex& simplex) {
    const Problem original = problem_;
    const LpSolution before = simplex.solution();
    simplex.checkpoint();
    for (int trial = 0; trial < 8; ++trial) {
      for (int change = 0; change <= trial * trial; ++change) {
        change_a_bound(simplex);
        expect_certified(simplex);
      }
      simplex.rollback();
      problem_ = original;
      EXPECT_EQ(simplex.basis().cols, before.basis.cols);
      EXPECT_EQ(simplex.solve({.pivots = 0}), LpStatus::optimal);
      expect_certified(simplex);
    }
    simplex.release_checkpoint();
  });
}

TEST_F(Resident, CutsOffOnlyAboveTheCutoff) {
  int cut_offs = 0;
  for_many_problems([&](Simplex& simplex) {
    for (int change = 0; change < 10; ++change) {
      const double cutoff = simplex.objective() + random_.real(0, 3);
      change_a_bound(simplex);
      const bool cut_off = simplex.solve({.cutoff = cutoff}) == LpStatus::cut_off;
      const LpStatus status = solve_lp(simplex);
      cut_offs += static_cast<int>(cut_off);
      if (cut_off && status != LpStatus::infeasible) {
        EXPECT_GT(simplex.objective(), cutoff);
      }
    }
  });
  EXPECT_GT(cut_offs, 20);
}

TEST_F(Resident, ACopyGoesOnAsTheOriginalDoes) {
  for_many_problems([&](Simplex& simplex) {
    for (int change = 0; change < 4; ++change) change_a_bound(simplex);
    Simplex copy = simplex;
    EXPECT_EQ(copy.solve(), solve_lp(simplex));
    EXPECT_EQ(copy.solution().values, simplex.solution().values);
    EXPECT_EQ(copy.work(), simplex.work());
  });
}

TEST_F(Resident, InverseRowsAndEdgesDescribeOneTableau) {
  for_many_problems([&](Simplex& simplex) {
    std::vector<Entry<Row>> entries;
    std::vector<Entry<Position>> rates;
    for (const Position position : simplex.positions()) {
      simplex.inverse_row(position, entries);
      RowVector<double> multipliers(problem_.row_count());
      for (const auto [row, multiplier] : entries) multipliers[row] = multiplier;
      for (const Col col : problem_.cols()) {
        double expected = simplex.basic_variable(position).col == col ? 1 : 0;
        if (simplex.status(col) != BasisStatus::basic) {
          simplex.edge_direction({.col = col}, rates);
          for (const auto [other, rate] : rates) expected -= other == position ? rate : 0;
        }
        EXPECT_NEAR(problem_.matrix[col].dot(multipliers), expected, 1e-8);
      }
    }
  });
}

TEST(EdgeWeights, UpdatedWeightsAreTheSquaredLengthsOfTheInverseRows) {
  Random random(3);
  const Problem problem = random_problem(random, {.rows = 40, .cols = 60, .boxed = true});
  SimplexOptions options;
  options.method = SimplexMethod::dual;
  options.scaling.method = ScalingMethod::none;
  Simplex simplex(problem, options);
  ASSERT_EQ(solve_lp(simplex, {.pivots = 30}), LpStatus::pivot_limit);
  std::vector<Entry<Row>> multipliers;
  for (const Position position : simplex.positions()) {
    simplex.inverse_row(position, multipliers);
    double squared_length = 0;
    for (const auto [row, multiplier] : multipliers) squared_length += multiplier * multiplier;
    EXPECT_NEAR(simplex.edge_weight(simplex.basic_variable(position)), squared_length,
                1e-7 * squared_length);
  }
}

}  // namespace
}  // namespace lp_solve
