#include <gtest/gtest.h>

#include <algorithm>

#include "mip/cuts/cleanup.h"
#include "mip/cuts/covers.h"
#include "mip/cuts/mir.h"
#include "mip/cuts/substitution.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

// Variable k of these knapsacks is column k. The continuous term, if any, has the weight -1.
KnapsackTerm knapsack_term(int col, double weight, double value, double range = 1) {
  return {weight, value, range, Var{col}, Anchor::lower};
}

// The least continuous term that lets the integers have these values.
double shortfall(const MixedKnapsack& knapsack, const ColVector<double>& point) {
  double activity = 0;
  for (const KnapsackTerm& term : knapsack.integers) {
    const double value = point[LpView::col_of(term.var)];
    activity += term.weight * (term.anchor == Anchor::lower ? value : term.range - value);
  }
  return activity - knapsack.capacity;
}

std::vector<double> weights_by_column(MixedKnapsack knapsack) {
  std::ranges::sort(knapsack.integers, {}, &KnapsackTerm::var);
  std::vector<double> weights;
  for (const KnapsackTerm& term : knapsack.integers) weights.push_back(term.weight);
  return weights;
}

// Returns how many random knapsacks, each tight at its point, `cut` found a cut for.
template <class CutFunction>
int count_valid_knapsack_cuts(CutFunction cut) {
  Random random(1);
  int count = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    MixedKnapsack row;
    Problem box;
    for (int k = 0; k < 6; ++k) {
      const int range = random.chance(0.9) ? 1 : 3;
      const double value = std::clamp(random.real(-0.5, 1.7), 0.0, 1.0) * range;
      append_integer(box, 0, 0, range);
      row.integers.push_back(knapsack_term(k, random.integer(-10, 40) / 2.0, value, range));
    }
    const bool is_mixed = trial % 2 == 0;
    if (is_mixed) row.continuous.push_back(knapsack_term(6, -1, random.below(2), infinity));
    row.capacity = std::ceil(row.violation());

    MixedKnapsack result = row;
    if (!cut(result)) continue;
    ++count;
    EXPECT_GT(result.violation(), 0);
    std::erase_if(result.continuous, [](const KnapsackTerm& term) { return term.var == 6; });
    result.integers.insert(result.integers.end(), result.continuous.begin(),
                           result.continuous.end());
    for (const ColVector<double>& point : integer_assignments(box)) {
      const double needed = std::max(0.0, shortfall(row, point));
      if (is_mixed || needed == 0) {
        EXPECT_LE(shortfall(result, point), needed + 1e-9) << trial;
      }
    }
  }
  return count;
}

TEST(Covers, HoldAtEveryPointOfTheirKnapsack) {
  EXPECT_GT(count_valid_knapsack_cuts([](MixedKnapsack& row) { return CoverLifter().cut(row); }),
            300);
}

TEST(Covers, LiftAHeavyItemExactly) {
  MixedKnapsack row{.integers = {}, .continuous = {}, .capacity = 14};
  for (int k = 0; k < 4; ++k) row.integers.push_back(knapsack_term(k, 4, 0.875));
  row.integers.push_back(knapsack_term(4, 9, 0));
  row.integers.push_back(knapsack_term(5, 2, 0));
  ASSERT_TRUE(CoverLifter().cut(row));
  EXPECT_EQ(weights_by_column(row), (std::vector<double>{1, 1, 1, 1, 2, 0}));
  EXPECT_EQ(row.capacity, 3);
}

TEST(Mir, HoldsAtEveryPointOfItsKnapsack) {
  EXPECT_GT(count_valid_knapsack_cuts([](MixedKnapsack& row) { return MirRounder().round(row); }),
            300);
}

TEST(Mir, RefusesACapacityWithTooFewDigitsAfterThePoint) {
  MixedKnapsack row{{knapsack_term(0, 1, 0.5, 9)}, {}, 0.5, 0};
  MixedKnapsack cancelled = row;
  cancelled.magnitude = 1e15;
  EXPECT_TRUE(MirRounder().round(row));
  EXPECT_FALSE(MirRounder().round(cancelled));
}

// The slack of a row with huge coefficients has such a weight, and can be as large as they are.
TEST(Mir, LeavesATinyNegativeWeightAsItIs) {
  MixedKnapsack row{
      {knapsack_term(0, 3e12, 0.4), knapsack_term(1, -1, 0, infinity)}, {}, 1.2e12, 0};
  ASSERT_TRUE(MirRounder().round(row));
  EXPECT_EQ(weights_by_column(row), (std::vector<double>{1.8e12, -1}));
}

TEST(Substitution, RefusesACutOfWhichOnlyRoundOffIsLeft) {
  Problem problem;
  const Col col = append_integer(problem, 0, 0, 9);
  append_row(problem, {{col, 0.1}}, -infinity, 0.55);
  const ViewedProblem model(problem);
  const ColVector<double> values{5.5};
  const LpView lp(model.view(), VariableBounds(1), {}, values);
  const KnapsackTerm slack{-3, 0, infinity, lp.var_of(Row{0}), Anchor::upper};
  Cut cut;
  EXPECT_FALSE(Substitution(lp).to_columns({{knapsack_term(0, -0.3, 5.5)}, {slack}, 0, 0}, cut));
  EXPECT_TRUE(Substitution(lp).to_columns({{knapsack_term(0, -0.2, 5.5)}, {slack}, 0, 0}, cut));
  EXPECT_NEAR(cut.entries.at(0).value, 0.1, 1e-15);
  EXPECT_GT(cut.upper, 1.65);  // rounded outward
  EXPECT_LT(cut.upper, 1.65 + 1e-13);
}

// Two integers in [0, 3], a column in [-2, 5], and a free one.
bool clean_up_in_box(Cut& cut) {
  Problem problem;
  append_integer(problem, 0, 0, 3);
  append_integer(problem, 0, 0, 3);
  problem.add_column(0, -2, 5);
  problem.add_column(0, -infinity, infinity);
  return clean_up(ViewedProblem(problem).view(), cut);
}

TEST(CutCleanup, ScalesToWholeNumbersAndRoundsTheSide) {
  Cut cut{{{Col{0}, 2.0 / 7}, {Col{1}, 3.0 / 7}}, 0.8};
  ASSERT_TRUE(clean_up_in_box(cut));
  EXPECT_EQ(cut.entries, (std::vector<Entry<Col>>{{Col{0}, 2}, {Col{1}, 3}}));
  EXPECT_EQ(cut.upper, 5);
}

TEST(CutCleanup, RelaxesATinyCoefficientAgainstItsBound) {
  Cut cut{{{Col{3}, 1}, {Col{2}, 0x1p-30}}, 1};
  ASSERT_TRUE(clean_up_in_box(cut));
  EXPECT_EQ(cut.size(), 1);
  EXPECT_EQ(cut.upper, 1 + 0x1p-29);

  for (const double tiny : {0x1p-30, 0x1p-60}) {
    Cut unbounded{{{Col{2}, 1}, {Col{3}, tiny}}, 1};
    EXPECT_FALSE(clean_up_in_box(unbounded));
  }
}

TEST(CutCleanup, TightensABigCoefficient) {
  Cut cut{{{Col{0}, -1000}, {Col{2}, 1}}, 3.5};
  ASSERT_TRUE(clean_up_in_box(cut));
  EXPECT_EQ(cut.entries, (std::vector<Entry<Col>>{{Col{0}, -1.5}, {Col{2}, 1}}));
  EXPECT_EQ(cut.upper, 3.5);
}

}  // namespace
}  // namespace lp_solve
