// Exact solves with a matrix of integers, against multiplying back.
#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <vector>

#include "lp/exact/lifting_solver.h"
#include "util/random.h"

namespace lp_solve {
namespace {

constexpr std::int64_t no_work_limit = std::numeric_limits<std::int64_t>::max();

Integer random_integer(Random& random, int words) {
  Integer number = random.integer(1, 9);
  for (int k = 0; k < words; ++k) number = (number << 64) + random.bits();
  return random.chance(0.5) ? number : Integer(-number);
}

std::vector<const IntegerColumn*> pointers_to(const std::vector<IntegerColumn>& columns) {
  std::vector<const IntegerColumn*> pointers;
  pointers.reserve(columns.size());
  for (const IntegerColumn& column : columns) pointers.push_back(&column);
  return pointers;
}

std::vector<IntegerColumn> random_columns(Random& random, int size, int words) {
  std::vector<IntegerColumn> columns(size);
  for (int position = 0; position < size; ++position) {
    for (const Row row : IndexRange<Row>(size)) {
      if (row == position || random.chance(3.0 / size))
        columns[position].push_back({row, random_integer(random, words)});
    }
  }
  return columns;
}

TEST(LiftingSolver, SolutionsMultiplyBackToTheRightHandSide) {
  int solved_count = 0;
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const int size = random.integer(1, 60);
    const std::vector<IntegerColumn> columns = random_columns(random, size, seed % 3);
    LiftingSolver solver(no_work_limit, {});
    if (!solver.factorize(pointers_to(columns)).empty()) continue;
    ++solved_count;
    std::vector<Integer> sides(size);
    for (Integer& side : sides) side = random.chance(0.5) ? random_integer(random, seed % 4) : 0;

    const RationalVector primal = solver.ftran(sides);
    const RationalVector dual = solver.btran(sides);
    std::vector<Rational> by_row(size);
    for (int position = 0; position < size; ++position) {
      Rational by_position;
      for (const auto& [row, value] : columns[position]) {
        by_row[row] += value * primal[position];
        by_position += value * dual[row];
      }
      EXPECT_TRUE(by_position == sides[position]) << seed;
    }
    for (int row = 0; row < size; ++row) EXPECT_TRUE(by_row[row] == sides[row]) << seed;
  }
  EXPECT_GT(solved_count, 50);
}

TEST(LiftingSolver, ADeterminantThatItsPrimeDividesIsNotTakenForZero) {
  const Integer prime(Modulus().prime());
  const std::vector<IntegerColumn> columns{{{Row{0}, prime + 1}, {Row{1}, 1}},
                                           {{Row{0}, 1}, {Row{1}, 1}}};
  LiftingSolver solver(no_work_limit, {});
  ASSERT_TRUE(solver.factorize(pointers_to(columns)).empty());
  EXPECT_TRUE(solver.ftran({1, 0})[0] == Rational(1, prime));
}

TEST(LiftingSolver, NamesADependentColumnAndAnUncoveredRow) {
  const std::vector<IntegerColumn> columns{
      {{Row{0}, 2}, {Row{1}, 4}}, {{Row{0}, -3}, {Row{1}, -6}}, {{Row{2}, 1}}};
  LiftingSolver solver(no_work_limit, {});
  const auto deficiencies = solver.factorize(pointers_to(columns));
  ASSERT_EQ(deficiencies.size(), 1);
  EXPECT_LT(deficiencies[0].position, 2);
  EXPECT_LT(deficiencies[0].row, 2);
}

// The nearest double is the one that no neighbour beats.
TEST(Rational, RoundsToTheNearestDouble) {
  Random random(1);
  for (int count = 0; count < 2000; ++count) {
    Rational value =
        in_lowest_terms(random_integer(random, count % 3), abs(random_integer(random, count % 2)));
    if (count % 5 == 0) value >>= random.integer(1000, 1200);
    const double nearest = nearest_double(value);
    for (const double way : {-infinity, infinity})
      EXPECT_TRUE(abs(value - nearest) <= abs(value - std::nextafter(nearest, way))) << count;
    EXPECT_TRUE(double_below(value) <= value && value <= double_above(value));
  }
  const Rational odd_tie = (Rational(1) << 53) + 1;
  EXPECT_EQ(nearest_double(odd_tie), 0x1p53);
  EXPECT_EQ(nearest_double(odd_tie + 2), 0x1p53 + 4);
  EXPECT_EQ(nearest_double(Rational(1) << 1024), infinity);
}

}  // namespace
}  // namespace lp_solve
