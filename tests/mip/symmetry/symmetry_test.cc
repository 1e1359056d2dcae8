#include "mip/symmetry/symmetry.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "mip/symmetry/orbital_fixing.h"
#include "mip/symmetry/orbitopes.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

using Images = std::vector<int>;
using Group = std::set<Images>;

constexpr std::int64_t ample_work = 100'000'000;

std::vector<Permutation> generators_of(const Problem& problem) {
  return find_symmetry(problem, problem.matrix_by_row(), ample_work).generators;
}

Images identity(int size) {
  Images images(size);
  std::iota(images.begin(), images.end(), 0);
  return images;
}

Group generated_group(const Problem& problem) {
  const std::vector<Permutation> generators = generators_of(problem);
  Group group{identity(problem.col_count())};
  std::vector<Images> open(group.begin(), group.end());
  while (!open.empty()) {
    const Images element = open.back();
    open.pop_back();
    for (const Permutation& generator : generators) {
      Images product = element;
      for (const auto [from, to] : generator) product[from] = element[to];
      if (group.insert(product).second) open.push_back(product);
    }
  }
  return group;
}

// The costs and then the rows in sorted order, after the columns have moved.
std::vector<std::vector<double>> written_out(const Problem& problem, const Images& images) {
  std::vector<std::vector<double>> lines(problem.row_count() + 1,
                                         std::vector<double>(problem.col_count()));
  for (const Col col : problem.cols()) {
    lines[0][images[col]] = problem.cost[col];
    for (const auto [row, value] : problem.matrix[col]) lines[row + 1][images[col]] = value;
  }
  for (const Row row : problem.rows()) lines[row + 1].push_back(problem.row_upper[row]);
  std::sort(lines.begin() + 1, lines.end());
  return lines;
}

Group group_by_enumeration(const Problem& problem) {
  Images images = identity(problem.col_count());
  const auto original = written_out(problem, images);
  Group group;
  do {
    if (written_out(problem, images) == original) group.insert(images);
  } while (std::next_permutation(images.begin(), images.end()));
  return group;
}

// Random rows, each with all its images under a random permutation.
Problem symmetric_model(Random& random, int cols, int upper) {
  Problem problem;
  for (int k = 0; k < cols; ++k) append_integer(problem, -1, 0, upper);
  Images images = identity(cols);
  random.shuffle(images);
  for (int k = random.integer(1, 2); k > 0; --k) {
    std::vector<Entry<Col>> first;
    for (const Col col : problem.cols()) {
      if (random.chance(0.4)) first.push_back({col, 1.0 * random.integer(1, 2)});
    }
    const double side = random.integer(1, 3 * upper);
    std::vector<Entry<Col>> entries = first;
    do {
      append_row(problem, entries, -infinity, side);
      for (Entry<Col>& entry : entries) entry.index = Col{images[entry.index]};
    } while (entries != first);
  }
  return problem;
}

// Column `item * bins + bin` puts the item in the bin.
Problem bin_packing(int items, int bins) {
  Problem problem;
  for (int k = 0; k < items + bins; ++k) problem.add_row(-infinity, k < items ? 1 : 2 * items);
  for (int k = 0; k < items * bins; ++k) {
    const int item = k / bins;
    problem.add_column(-1, 0, 1, {{Row{item}, 1}, {Row{items + k % bins}, item + 2.0}});
  }
  problem.is_integer.assign(items * bins, true);
  return problem;
}

// Branches on random columns down to single points, and collects those that orbital fixing leaves.
void collect_leaves(OrbitalFixing& fixing, Random& random, const std::vector<Entry<Col>>& ups,
                    ColVector<double> lower, ColVector<double> upper,
                    std::set<std::vector<double>>& leaves) {
  for (const OrbitBounds& bounds : fixing.tighten(ups, lower, upper)) {
    if (bounds.lower > bounds.upper) return;
    lower[bounds.col] = bounds.lower;
    upper[bounds.col] = bounds.upper;
  }
  if (lower == upper) {
    leaves.emplace(lower.begin(), lower.end());
    return;
  }
  Col col{};
  do col = Col{random.below(lower.size())};
  while (lower[col] == upper[col]);
  const double split = lower[col] + 1 + random.below(static_cast<int>(upper[col] - lower[col]));

  ColVector<double> raised = lower;
  raised[col] = split;
  std::vector<Entry<Col>> more_ups = ups;
  more_ups.push_back({col, split});
  collect_leaves(fixing, random, more_ups, raised, upper, leaves);
  upper[col] = split - 1;
  collect_leaves(fixing, random, ups, lower, upper, leaves);
}

TEST(Symmetry, GeneratorsGenerateTheWholeGroup) {
  Random random(1);
  for (int trial = 0; trial < 40; ++trial) {
    Problem problem = symmetric_model(random, 6, 1);
    if (trial % 4 == 0) problem.cost[Col{0}] = 2;
    EXPECT_EQ(generated_group(problem), group_by_enumeration(problem)) << trial;
  }
}

TEST(Symmetry, TellsApartCyclesThatRefinementCannot) {
  Problem problem;
  for (int k = 0; k < 12; ++k) append_integer(problem, -1, 0, 1);
  for (const auto& [first, length] : {std::pair{0, 3}, {3, 3}, {6, 6}}) {
    for (int k = 0; k < length; ++k) {
      append_row(problem, {{Col{first + k}, 1}, {Col{first + (k + 1) % length}, 1}}, -infinity, 1);
    }
  }
  EXPECT_EQ(generated_group(problem).size(), 6 * 6 * 2 * 12);
}

TEST(Symmetry, ContinuousColumnsMustMatchButAreNotListed) {
  Problem problem;
  for (int k = 0; k < 2; ++k) {
    const Col open = append_integer(problem, 5, 0, 1);
    append_row(problem, {{open, -9}, {problem.add_column(-1, 0, 20), 1}}, -infinity, 0);
  }
  EXPECT_EQ(generators_of(problem),
            (std::vector<Permutation>{{{Col{0}, Col{2}}, {Col{2}, Col{0}}}}));
  problem.col_upper[Col{1}] = 8;
  EXPECT_TRUE(generators_of(problem).empty());
}

TEST(Symmetry, SemicontinuousColumnsAndMembersOfSetsStay) {
  Problem problem = bin_packing(1, 5);
  problem.is_semicontinuous[Col{0}] = 1;
  problem.sets.push_back({.members = {{Col{1}, 1}, {Col{2}, 2}}});
  EXPECT_EQ(generated_group(problem), (Group{{0, 1, 2, 3, 4}, {0, 1, 2, 4, 3}}));
}

TEST(Symmetry, StopsNearItsWorkLimit) {
  const Problem problem = bin_packing(30, 30);
  const Symmetry complete = find_symmetry(problem, problem.matrix_by_row(), ample_work);
  const Symmetry part = find_symmetry(problem, problem.matrix_by_row(), complete.work / 2);
  EXPECT_EQ(complete.generators.size(), 29);
  EXPECT_LT(part.work, complete.work * 3 / 4);
  EXPECT_TRUE(generators_of(Problem{}).empty());
}

TEST(Orbitopes, StandForAllSwapsOfBins) {
  const Problem problem = bin_packing(3, 7);
  const OrbitopeCover cover = find_orbitopes(problem.col_count(), generators_of(problem));
  EXPECT_EQ(std::ranges::count(cover.is_covered, true), 6);
  ASSERT_EQ(cover.orbitopes.size(), 1);
  const std::vector<Block>& blocks = cover.orbitopes[0].blocks;
  ASSERT_EQ(blocks.size(), 7);
  for (const Block& block : blocks) {
    for (int place = 0; place < 3; ++place) {
      EXPECT_EQ(block[place] % 7, block[0] % 7);          // one bin
      EXPECT_EQ(block[place] / 7, blocks[0][place] / 7);  // one item
    }
  }
}

// Alike items in alike bins make orbitopes that share their columns.
TEST(Orbitopes, HoldOnlySymmetries) {
  Random random(3);
  std::size_t found = 0;
  for (int trial = 0; trial < 100; ++trial) {
    Problem problem = trial < 2 ? bin_packing(3, 3) : symmetric_model(random, 6, 1);
    if (trial == 0) problem.matrix.transform([](Col, Row, double) { return 1.0; });
    const auto original = written_out(problem, identity(problem.col_count()));
    for (const Orbitope& orbitope :
         find_orbitopes(problem.col_count(), generators_of(problem)).orbitopes) {
      ++found;
      for (const Block& block : orbitope.blocks) {
        Images images = identity(problem.col_count());
        for (std::size_t k = 0; k < block.size(); ++k)
          std::swap(images[block[k]], images[orbitope.blocks[0][k]]);
        EXPECT_EQ(written_out(problem, images), original) << trial;
      }
    }
  }
  EXPECT_GT(found, 10);
}

TEST(OrbitalFixing, KeepsAPointOfEveryClass) {
  Random random(2);
  std::size_t points = 0;
  std::size_t kept = 0;
  for (int trial = 0; trial < 40; ++trial) {
    const Problem problem =
        trial % 10 == 0 ? bin_packing(2, 4) : symmetric_model(random, 5, 1 + trial % 2);
    OrbitalFixing fixing(problem.col_count(), generators_of(problem));
    std::set<std::vector<double>> leaves;
    collect_leaves(fixing, random, {}, problem.col_lower, problem.col_upper, leaves);
    kept += leaves.size();
    const Group group = generated_group(problem);
    for (const ColVector<double>& point : integer_assignments(problem)) {
      ++points;
      ASSERT_TRUE(std::ranges::any_of(group, [&](const Images& images) {
        std::vector<double> moved;
        for (const int image : images) moved.push_back(point[Col{image}]);
        return leaves.contains(moved);
      }));
    }
  }
  EXPECT_LT(kept, points * 2 / 3);
}

TEST(OrbitalFixing, UnusedBinsStayInterchangeableWhicheverIsUsed) {
  constexpr int bins = 60;
  const Problem problem = bin_packing(2, bins);
  OrbitalFixing fixing(problem.col_count(), generators_of(problem));
  for (int used = 0; used < bins; ++used) {
    ColVector<double> lower = problem.col_lower;
    ColVector<double> upper = problem.col_upper;
    lower[Col{used}] = 1;
    upper[Col{bins + (used + 1) % bins}] = 0;
    const std::vector<Entry<Col>> ups{{Col{used}, 1}};
    EXPECT_EQ(fixing.tighten(ups, lower, upper).size(), bins - 2);
  }
}

}  // namespace
}  // namespace lp_solve
