#include "linalg/cholesky/ldl_factor.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>
#include <vector>

#include "linalg/cholesky/minimum_fill.h"
#include "linalg/cholesky/ordering.h"
#include "util/random.h"

namespace lp_solve {
namespace {

constexpr double no_work_limit = std::numeric_limits<double>::infinity();

using EdgeLists = std::vector<std::map<int, double>>;

SymmetricMatrix matrix_of_edges(const EdgeLists& edges) {
  SymmetricMatrix matrix;
  for (const auto& own : edges) {
    for (const auto& [other, value] : own) {
      matrix.graph.neighbours.push_back(other);
      matrix.values.push_back(value);
    }
    matrix.graph.finish_node();
  }
  return matrix;
}

// The first nodes are columns with up to `length` entries, but for a few dense ones.
struct QuasiDefinite {
  QuasiDefinite(Random& random, int rows, int cols, int length) : is_column(rows + cols) {
    EdgeLists edges(rows + cols);
    for (int col = 0; col < cols; ++col) {
      is_column[col] = true;
      for (int k = col % 97 == 96 ? rows : random.integer(0, length); k > 0; --k) {
        const int row = cols + random.below(rows);
        edges[col][row] = edges[row][col] = random.real(-1, 1);
      }
    }
    matrix = matrix_of_edges(edges);
    for (const bool column : is_column) diagonal.push_back((column ? -1 : 1) * random.real(0.1, 3));
  }

  std::vector<double> times(const std::vector<double>& x) const {
    std::vector<double> product(x.size());
    for (int node = 0; node < matrix.graph.size(); ++node) {
      product[node] = diagonal[node] * x[node];
      for (int k = matrix.graph.starts[node]; k < matrix.graph.starts[node + 1]; ++k)
        product[node] += matrix.values[k] * x[matrix.graph.neighbours[k]];
    }
    return product;
  }

  SymmetricMatrix matrix;
  std::vector<double> diagonal;
  std::vector<bool> is_column;
};

Supernodes supernodes_of(const SymmetricGraph& graph, std::vector<bool> goes_first = {},
                         OrderingMethod method = OrderingMethod::minimum_fill) {
  goes_first.resize(graph.size());
  WorkBudget budget(no_work_limit, {});
  return find_order(graph, goes_first, method, no_work_limit, budget).value();
}

std::vector<double> solved_with(const QuasiDefinite& system, const Supernodes& supernodes,
                                std::vector<double> vector, int threads = 1,
                                const PanelKernels& kernels = panel_kernels()) {
  ThreadTeam team(threads);
  LdlFactor factor(system.matrix, supernodes, team, kernels);
  EXPECT_TRUE(factor.factorize(std::vector<double>(vector.size(), 1000)));
  EXPECT_TRUE(factor.factorize(system.diagonal));
  factor.solve(vector);
  return vector;
}

double largest_difference(const std::vector<double>& a, const std::vector<double>& b) {
  double largest = 0;
  for (std::size_t k = 0; k < a.size(); ++k) {
    if (!(std::abs(a[k] - b[k]) <= largest)) largest = std::abs(a[k] - b[k]);
  }
  return largest;
}

// The nodes are numbered at random, as a regular numbering breaks ties luckily.
struct CubicGrid {
  explicit CubicGrid(int side) : by_layers(side * side * side) {
    std::iota(by_layers.begin(), by_layers.end(), 0);
    Random(1).shuffle(by_layers);
    EdgeLists edges(by_layers.size());
    for (int k = 0; k < side * side * side; ++k) {
      for (const int step : {1, side, side * side}) {
        if (k / step % side == 0) continue;
        edges[by_layers[k]][by_layers[k - step]] = edges[by_layers[k - step]][by_layers[k]] = 1;
      }
    }
    graph = matrix_of_edges(edges).graph;
  }

  std::vector<int> by_layers;
  SymmetricGraph graph;
};

TEST(LdlFactor, SolvesInEveryOrderAtEverySize) {
  for (int seed = 0; seed < 42; ++seed) {
    Random random(seed);
    const int rows = 1 + (seed < 40 ? 3 * seed : 450);
    const QuasiDefinite system(random, rows, random.integer(seed < 40 ? 0 : rows, 2 * rows),
                               2 + seed % 7);
    std::vector<double> x(system.diagonal.size());
    for (double& value : x) value = random.real(-1, 1);
    const SymmetricGraph& graph = system.matrix.graph;
    for (const Supernodes& supernodes :
         {supernodes_of(graph), supernodes_of(graph, system.is_column),
          supernodes_of(graph, {}, OrderingMethod::nested_dissection)}) {
      EXPECT_LT(largest_difference(solved_with(system, supernodes, system.times(x)), x), 1e-9)
          << seed;
    }
  }
}

TEST(LdlFactor, GivesTheSameBitsWithAnyKernelsAndThreads) {
  Random random(1);
  const QuasiDefinite system(random, 1800, 3600, 6);
  const Supernodes supernodes = supernodes_of(system.matrix.graph);
  ASSERT_GT(supernodes.starts.back() - supernodes.starts.end()[-2], 5 * widest_panel);
  const std::vector<double> expected = solved_with(system, supernodes, system.diagonal);
  EXPECT_LT(largest_difference(system.times(expected), system.diagonal), 1e-9);
  int threads = 1;
  for (const PanelKernels* kernels : supported_panel_kernels())
    EXPECT_EQ(solved_with(system, supernodes, system.diagonal, ++threads, *kernels), expected);
}

TEST(LdlFactor, MeetsConsistentEquationsWhoseRowsAreDependent) {
  Random random(1);
  QuasiDefinite system(random, 60, 40, 8);
  std::fill(system.diagonal.begin() + 40, system.diagonal.end(), 1e-30);
  const std::vector<double> sides = system.times(std::vector<double>(100, 1));
  const Supernodes supernodes = supernodes_of(system.matrix.graph, system.is_column);
  EXPECT_LT(largest_difference(system.times(solved_with(system, supernodes, sides)), sides), 1e-6);
}

TEST(LdlFactor, HeedsAStopOnAnyNumberOfThreads) {
  Random random(1);
  const QuasiDefinite system(random, 900, 1300, 12);
  const Supernodes supernodes = supernodes_of(system.matrix.graph);
  const std::atomic<bool> interrupt = true;
  for (const int threads : {1, 2}) {
    ThreadTeam team(threads);
    EXPECT_FALSE(LdlFactor(system.matrix, supernodes, team)
                     .factorize(system.diagonal, {no_work_limit, &interrupt}));
  }
}

TEST(Ordering, PredictsTheEntriesThatTheLayoutHolds) {
  for (int seed = 0; seed < 10; ++seed) {
    Random random(seed);
    const QuasiDefinite system(random, 40 * seed + 1, 300, 4);
    const Supernodes supernodes = supernodes_of(system.matrix.graph);
    const FactorLayout layout(system.matrix, supernodes);
    double entries = layout.leaf_columns.line_count() + layout.leaf_columns.nonzero_count();
    for (const FactorLayout::Panel& panel : layout.panels)
      entries += panel.width * (panel.height - (panel.width - 1) / 2.0);
    EXPECT_EQ(supernodes.cost.entries, entries) << seed;
  }
}

TEST(Ordering, LeavesATreeWithoutFill) {
  Random random(1);
  EdgeLists edges(500);
  for (int node = 1; node < 500; ++node) {
    const int parent = random.below(node);
    edges[node][parent] = edges[parent][node] = 1;
  }
  WorkBudget budget(no_work_limit, {});
  const std::vector<int> order =
      order_by_minimum_fill(matrix_of_edges(edges).graph, {}, no_work_limit, budget).value();
  ASSERT_EQ(order.size(), edges.size());
  for (const int node : order) {
    ASSERT_LE(edges[node].size(), 1U);
    for (const auto& [other, value] : edges[node]) edges[other].erase(node);
  }
}

TEST(Ordering, OnAGridDissectionBeatsTheGreedyOrderWhichBeatsTheBand) {
  const auto [band, grid] = CubicGrid(24);
  WorkBudget budget(no_work_limit, {});
  const double greedy = supernodes_of(grid).cost.multiplications;
  EXPECT_LT(greedy, 0.5 * find_supernodes(grid, band, budget).cost.multiplications);
  EXPECT_LT(supernodes_of(grid, {}, OrderingMethod::nested_dissection).cost.multiplications,
            0.9 * greedy);
}

TEST(Ordering, GivesUpAtItsLimitsAndOnAStop) {
  const SymmetricGraph grid = CubicGrid(18).graph;
  const std::vector<bool> none(grid.size());
  const std::atomic<bool> interrupt = true;
  for (const auto method : {OrderingMethod::minimum_fill, OrderingMethod::nested_dissection}) {
    WorkBudget ample(no_work_limit, {});
    EXPECT_FALSE(find_order(grid, none, method, 1000, ample));
    WorkBudget tight(300'000, {});
    EXPECT_FALSE(find_order(grid, none, method, no_work_limit, tight));
    EXPECT_LT(tight.spent(), 2'000'000);
    WorkBudget stopped(no_work_limit, {no_work_limit, &interrupt});
    EXPECT_FALSE(find_order(grid, none, method, no_work_limit, stopped));
  }
}

}  // namespace
}  // namespace lp_solve
