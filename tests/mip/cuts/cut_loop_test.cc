#include "mip/cuts/cut_loop.h"

#include <gtest/gtest.h>

#include <cmath>
#include <string>
#include <utility>

#include "lp/driver.h"
#include "mip/cliques/extraction.h"
#include "mip/cuts/cut_stopping_rule.h"
#include "mip/cuts/flow_network.h"
#include "support/small_models.h"
#include "support/trials.h"

namespace lp_solve {
namespace {

// A problem with all that a series of rounds needs.
struct CutBench {
  CutBench(const Problem& problem, const CutOptions& options)
      : model(problem),
        implications{extract_cliques(model.view()), extract_variable_bounds(model.view())},
        lp(problem, {}),
        rows(problem.row_count()),
        loop(model.problem, lp, rows, options) {}

  CutSources sources() const { return {model.view(), implications}; }
  LpStatus run(int max_rounds = 100) {
    CutRound last{.status = solve_lp(lp)};
    CutStoppingRule rule;
    rule.start_loop(lp.objective(), false);
    loop.start_series();
    while (last.status == LpStatus::optimal && max_rounds-- > 0) {
      last = loop.round(sources());
      rule.record_round(last, 1, lp.objective());
      if (rule.has_converged(infinity)) break;
    }
    if (last.status == LpStatus::optimal) loop.remove_weak_cuts();
    return last.status;
  }

  ViewedProblem model;
  Implications implications;
  Simplex lp;
  CutRows rows;
  CutLoop loop;
};

// The cuts of the root and of the nodes along a random dive.
std::vector<Cut> cuts_of_a_dive(const Problem& problem, CutOptions options, Random& random) {
  std::vector<Cut> cuts;
  options.on_cut = [&](const Cut& cut) { cuts.push_back(cut); };
  CutBench bench(problem, options);
  LpStatus status = bench.run();
  for (int depth = 0; depth < 3 && status == LpStatus::optimal; ++depth) {
    const Col col{random.below(problem.col_count())};
    if (!problem.is_integer[col]) continue;
    const double value = random.integer(problem.col_lower[col], problem.col_upper[col]);
    bench.lp.set_bounds(col, value, value);
    status = bench.run(2);
  }
  return cuts;
}

// Over every assignment of the integers, with an LP for the worst values of the other columns.
double worst_violation(const Problem& problem, const std::vector<Cut>& cuts) {
  double worst = -infinity;
  if (std::ranges::count(problem.is_integer, 0) == 0) {
    for (const ColVector<double>& point : feasible_points(problem)) {
      for (const Cut& cut : cuts) worst = std::max(worst, cut.violation(point));
    }
    return worst;
  }
  Simplex lp(problem, {});
  for (const ColVector<double>& point : integer_assignments(problem)) {
    for (const Col col : problem.cols()) {
      if (problem.is_integer[col]) lp.set_bounds(col, point[col], point[col]);
    }
    for (const Cut& cut : cuts) {
      ColVector<double> costs(problem.col_count());
      for (const auto [col, value] : cut.entries) costs[col] = -value;
      lp.set_costs(costs, cut.upper);
      const LpStatus status = solve_lp(lp);
      if (status == LpStatus::infeasible) break;
      worst = std::max(worst, status == LpStatus::optimal ? -lp.objective() : infinity);
    }
  }
  return worst;
}

struct Separator {
  std::string name;
  std::vector<bool CutOptions::*> switches;

  CutOptions alone() const {
    CutOptions options{false, false, false, false, false, false,
                       false, false, false, false, false, {}};
    for (bool CutOptions::*enabled : switches) options.*enabled = true;
    return options;
  }
};

void PrintTo(const Separator& separator, std::ostream* out) { *out << separator.name; }

std::size_t count_valid_cuts(const CutOptions& options, int trials) {
  Random random(1);
  std::size_t count = 0;
  for (int trial = 0; trial < trials; ++trial) {
    for (const Structure structure : all_structures) {
      const Problem problem = small_model(structure, random);
      const std::vector<Cut> cuts = cuts_of_a_dive(problem, options, random);
      if (cuts.empty()) continue;
      count += cuts.size();
      EXPECT_LE(worst_violation(problem, cuts), 1e-6)
          << "trial " << trial << ", structure " << static_cast<int>(structure);
    }
  }
  return count;
}

class EachSeparator : public testing::TestWithParam<Separator> {};

TEST_P(EachSeparator, CutsOffPointsButNoSolution) {
  EXPECT_GE(count_valid_cuts(GetParam().alone(), 60), 3);
}

INSTANTIATE_TEST_SUITE_P(
    Cuts, EachSeparator,
    testing::Values(Separator{"gomory", {&CutOptions::gomory, &CutOptions::mir}},
                    Separator{"mir", {&CutOptions::aggregation, &CutOptions::mir}},
                    Separator{"covers", {&CutOptions::aggregation, &CutOptions::knapsack_covers}},
                    Separator{"flow_covers", {&CutOptions::aggregation, &CutOptions::flow_covers}},
                    Separator{"zero_half", {&CutOptions::zero_half, &CutOptions::mir}},
                    Separator{"cliques", {&CutOptions::cliques}},
                    Separator{"implied_bounds", {&CutOptions::implied_bounds}}),
    testing::PrintToStringParamName());

TEST(CutLoop, AllSeparatorsTogetherKeepEverySolution) {
  EXPECT_GT(count_valid_cuts({}, trials(100)), trials(1000));
}

// Rows and continuous columns are scaled by up to 10^4 either way, and the cuts are then judged in
// the model as it was.
TEST(CutLoop, KeepsEverySolutionOfABadlyScaledModel) {
  Random random(3);
  const auto some_factor = [&] { return std::ldexp(random.real(1, 2), random.integer(-13, 12)); };
  for (int trial = 0; trial < 200; ++trial) {
    const Problem problem = small_model(all_structures[trial % std::size(all_structures)], random);
    Problem scaled = problem;
    RowVector<double> row_factors;
    for (const Row row : problem.rows()) {
      row_factors.push_back(some_factor());
      scaled.row_lower[row] *= row_factors[row];
      scaled.row_upper[row] *= row_factors[row];
    }
    ColVector<double> units;
    for (const Col col : problem.cols()) {
      units.push_back(problem.is_integer[col] ? 1 : some_factor());
      scaled.cost[col] *= units[col];
      scaled.col_lower[col] /= units[col];
      scaled.col_upper[col] /= units[col];
    }
    scaled.matrix.transform(
        [&](Col col, Row row, double value) { return value * units[col] * row_factors[row]; });

    std::vector<Cut> cuts = cuts_of_a_dive(scaled, {}, random);
    for (Cut& cut : cuts) {
      for (auto& [col, value] : cut.entries) value /= units[col];
    }
    EXPECT_LE(worst_violation(problem, cuts), 1e-6) << "trial " << trial;
  }
}

TEST(CutLoop, WithEverySwitchOffThereAreNoCuts) {
  EXPECT_EQ(count_valid_cuts(Separator{}.alone(), 5), 0);
}

// The most vertices of a cycle that share no edge.
Problem stable_set_of_cycle(int length) {
  Problem problem;
  for (int k = 0; k < length; ++k) append_integer(problem, -1, 0, 1);
  for (int k = 0; k < length; ++k) {
    append_row(problem, {{Col{k}, 1}, {Col{(k + 1) % length}, 1}}, -infinity, 1);
  }
  return problem;
}

TEST(CutLoop, AZeroHalfCutClosesAnOddCycle) {
  CutBench bench(stable_set_of_cycle(11),
                 Separator{"", {&CutOptions::zero_half, &CutOptions::mir}}.alone());
  ASSERT_EQ(bench.run(), LpStatus::optimal);
  EXPECT_NEAR(bench.lp.objective(), -5, 1e-9);
  ASSERT_EQ(bench.rows.count(), 1);
  EXPECT_EQ(bench.rows[0].upper, 5);
}

TEST(CutLoop, ALongCutThatGainsNothingDoesNotStay) {
  Problem problem = stable_set_of_cycle(11);
  CutBench bench(problem, {});
  ASSERT_EQ(solve_lp(bench.lp), LpStatus::optimal);
  ASSERT_GT(bench.loop.round(bench.sources()).added, 0);
  bench.lp.set_costs(ColVector<double>(problem.col_count()), 0);
  ASSERT_EQ(solve_lp(bench.lp), LpStatus::optimal);
  bench.loop.remove_weak_cuts();
  EXPECT_EQ(bench.rows.count(), 0);
  EXPECT_EQ(bench.lp.row_count(), problem.row_count());
}

TEST(CutLoop, ARoundOfALongSearchAddsMoreCuts) {
  const auto cuts_after = [](std::int64_t search_work) {
    Random random(1);
    Problem knapsacks;
    for (int row = 0; row < 400; ++row) {
      std::vector<Entry<Col>> weights(16);
      for (Entry<Col>& item : weights)
        item = {append_integer(knapsacks, -random.real(1, 2), 0, 1), 1.0 * random.integer(1, 99)};
      append_row(knapsacks, weights, -infinity, 400);
    }
    CutBench bench(knapsacks, {});
    EXPECT_EQ(solve_lp(bench.lp), LpStatus::optimal);
    return bench.loop.round(bench.sources(), {}, search_work).added;
  };
  EXPECT_GT(cuts_after(10'000'000'000), cuts_after(0));
}

TEST(CutLoop, ItsCutsAreTheLastRowsOfTheLp) {
  Random random(2);
  int checked = 0;
  for (int trial = 0; trial < 30; ++trial) {
    CutBench bench(small_model(Structure::knapsacks, random), {});
    ASSERT_EQ(bench.run(), LpStatus::optimal);
    const int first = bench.model.problem.row_count();
    ASSERT_EQ(bench.lp.row_count(), first + bench.rows.count());
    ColVector<double> values;
    bench.lp.copy_values(values);
    for (int k = 0; k < bench.rows.count(); ++k, ++checked) {
      const Cut& cut = bench.rows[k];
      EXPECT_NEAR(cut.violation(values) + cut.upper, bench.lp.activity(Row{first + k}), 1e-7);
    }
  }
  EXPECT_GT(checked, 20);
}

// A source sends a unit to each other node, over arcs that cost something to open.
Problem network_design(int nodes, Random& random) {
  Problem problem;
  std::vector<std::vector<Entry<Col>>> balances(nodes);
  std::vector<std::pair<Col, Col>> arcs;
  for (int head = 1; head < nodes; ++head) {
    for (const int tail : {head - 1, (head + 1 + random.below(nodes - 1)) % nodes}) {
      const Col open = append_integer(problem, random.integer(1, 9), 0, 1);
      const Col flow = append_integer(problem, 0, 0, nodes);
      problem.is_integer[flow] = false;
      arcs.emplace_back(flow, open);
      balances[head].push_back({flow, 1});
      balances[tail].push_back({flow, -1});
    }
  }
  for (const auto& [flow, open] : arcs)
    append_row(problem, {{flow, 1}, {open, -nodes * 1.0}}, -infinity, 0);
  for (int node = 1; node < nodes; ++node) append_row(problem, balances[node], 1, 1);
  return problem;
}

TEST(CutLoop, CutSetsAloneCutANetworkButNoSolution) {
  const CutOptions options = Separator{"", {&CutOptions::cut_sets, &CutOptions::mir}}.alone();
  Random random(4);
  std::size_t count = 0;
  for (int trial = 0; trial < 20; ++trial) {
    const Problem problem = network_design(5, random);
    const std::vector<Cut> cuts = cuts_of_a_dive(problem, options, random);
    count += cuts.size();
    EXPECT_LE(worst_violation(problem, cuts), 1e-6) << "trial " << trial;
  }
  EXPECT_GT(count, 20);
}

Col append_flow(Problem& problem, double cost, double upper) {
  const Col flow = append_integer(problem, cost, 0, upper);
  problem.is_integer[flow] = false;
  return flow;
}

// One item is made in runs that cost a setup, and is stored. A twisted plan may also deliver late,
// lose stock, get some for nothing, and have a small capacity.
Problem lot_sizing(int periods, bool is_twisted, Random& random) {
  Problem problem;
  const double capacity = is_twisted ? random.integer(8, 20) : 9.0 * periods;
  std::vector<Entry<Col>> carried;
  for (int period = 0; period < periods; ++period) {
    const Col setup = append_integer(problem, random.integer(10, 40), 0, 1);
    const Col made = append_flow(problem, 0, capacity);
    const Col stock = append_flow(problem, 1, 100);
    append_row(problem, {{made, 1}, {setup, -capacity}}, -infinity, 0);
    std::vector<Entry<Col>> balance = std::exchange(carried, {});
    balance.insert(balance.end(), {{made, 1}, {stock, -1}});
    carried.push_back({stock, is_twisted && random.chance(0.3) ? 0.9 : 1});
    if (is_twisted && random.chance(0.5)) {
      const Col backlog = append_flow(problem, 3, 4);
      balance.push_back({backlog, 1});
      carried.push_back({backlog, -1});
    }
    const double demand = random.integer(is_twisted ? -2 : 1, 9);
    append_row(problem, balance, demand, is_twisted && random.chance(0.3) ? infinity : demand);
  }
  return problem;
}

// The flow path cuts describe the convex hull of this problem (Barany, Van Roy and Wolsey 1984).
TEST(CutLoop, FlowPathsAndRoundingSolveLotSizing) {
  Random random(5);
  for (int trial = 0; trial < 10; ++trial) {
    const Problem problem = lot_sizing(20, false, random);
    CutBench bench(
        problem,
        Separator{"", {&CutOptions::flow_paths, &CutOptions::aggregation, &CutOptions::mir}}
            .alone());
    ASSERT_EQ(solve_lp(bench.lp), LpStatus::optimal);
    while (bench.loop.round(bench.sources()).added > 0) {
    }
    for (const Col col : problem.cols()) {
      if (problem.is_integer[col]) {
        EXPECT_LT(distance_to_integer(bench.lp.value(col)), 1e-4) << "trial " << trial;
      }
    }
  }
}

TEST(CutLoop, FlowPathsCutATwistedPlanButNoSolution) {
  const CutOptions options = Separator{"", {&CutOptions::flow_paths}}.alone();
  Random random(6);
  std::size_t count = 0;
  for (int trial = 0; trial < 120; ++trial) {
    const Problem problem = lot_sizing(5, true, random);
    const std::vector<Cut> cuts = cuts_of_a_dive(problem, options, random);
    count += cuts.size();
    EXPECT_LE(worst_violation(problem, cuts), 1e-6) << "trial " << trial;
  }
  EXPECT_GT(count, 60);
}

// Each node of a ring sends a commodity to the node opposite. An edge carries them all both ways,
// in modules of 10. Some balances are written negated, and each commodity has its own unit.
Problem ring_design(int nodes, Random& random) {
  Problem problem;
  std::vector<std::vector<Entry<Col>>> edges(nodes);
  for (auto& edge : edges) edge = {{append_integer(problem, random.integer(3, 9), 0, 3), -10}};
  for (int source = 0; source < nodes; ++source) {
    const double unit = random.integer(1, 3);
    const double demand = random.integer(1, 5) / unit;
    std::vector<std::vector<Entry<Col>>> balances(nodes);
    for (int edge = 0; edge < nodes; ++edge) {
      for (const double way : {1.0, -1.0}) {
        const Col flow = append_flow(problem, 0, infinity);
        edges[edge].push_back({flow, unit});
        balances[edge].push_back({flow, way});
        balances[(edge + 1) % nodes].push_back({flow, -way});
      }
    }
    for (int node = 0; node < nodes; ++node) {
      const double sign = random.chance(0.5) ? 1 : -1;
      for (Entry<Col>& entry : balances[node]) entry.value *= sign;
      const bool is_sink = node == (source + nodes / 2) % nodes;
      const double supply = sign * (node == source ? demand : is_sink ? -demand : 0);
      append_row(problem, balances[node], supply, supply);
    }
  }
  for (const auto& edge : edges) append_row(problem, edge, -infinity, 0);
  return problem;
}

TEST(FlowNetwork, FindsEachCommodityAndCapacity) {
  Random random(7);
  const ViewedProblem model(ring_design(6, random));
  const FlowNetwork network = find_flow_network(model.view());
  EXPECT_EQ(network.commodities.size(), 6);
  EXPECT_EQ(network.capacities.size(), 6);
  ASSERT_EQ(network.arcs.size(), 6 * 12);
  for (const auto [tail, head] : network.arcs) {
    EXPECT_NE(network.nodes[tail].row.index, no_row);
    EXPECT_NE(network.nodes[head].row.index, no_row);
  }
  EXPECT_TRUE(find_flow_network(ViewedProblem(network_design(5, random)).view()).empty());
}

TEST(CutLoop, MultiCommodityCutsAloneCutARingButNoSolution) {
  const CutOptions options =
      Separator{"", {&CutOptions::multi_commodity, &CutOptions::mir}}.alone();
  Random random(8);
  std::size_t count = 0;
  for (int trial = 0; trial < 10; ++trial) {
    const Problem problem = ring_design(4, random);
    const std::vector<Cut> cuts = cuts_of_a_dive(problem, options, random);
    count += cuts.size();
    EXPECT_LE(worst_violation(problem, cuts), 1e-6) << "trial " << trial;
  }
  EXPECT_GT(count, 20);
}

TEST(CutRows, AListIsAdoptedAlikeWhetherSharedOrCopied) {
  Problem problem;
  const Col first = problem.add_column(-1, 0, 1);
  const Col second = problem.add_column(-1, 0, 1);
  Simplex lp(problem, {});
  CutRows rows(0);
  rows.exchange(lp, {}, {Cut{{{second, 2}, {first, 1}}, 2}, Cut{{{first, 1}, {second, 2}}, 2}});
  EXPECT_EQ(rows[0].entries, rows[1].entries);

  const std::vector<Row> shared = rows.adopt(lp, *rows.list());
  EXPECT_EQ(rows.adopt(lp, CutList(*rows.list())), shared);
  EXPECT_EQ(lp.row_count(), 2);
}

TEST(CutRows, AdoptingAListGivesTheLpItsCutsAndNoOthers) {
  const Problem problem = stable_set_of_cycle(5);
  Simplex lp(problem, {});
  CutRows rows(problem.row_count());
  const auto cap = [](int col, double upper) { return Cut{{{Col{col}, 1}}, upper}; };
  rows.exchange(lp, RowVector<bool>(lp.row_count()), {cap(0, 0.1), cap(1, 0.2)});
  const auto stored = rows.list();
  ASSERT_EQ(solve_lp(lp), LpStatus::optimal);
  const double objective = lp.objective();

  RowVector<bool> removed(lp.row_count());
  removed[rows.row_of(0)] = true;
  rows.exchange(lp, removed, {cap(2, 0), cap(3, 0)});
  EXPECT_EQ(rows.adopt(lp, *stored), (std::vector{rows.row_of(1), rows.row_of(0)}));
  ASSERT_EQ(solve_lp(lp), LpStatus::optimal);
  EXPECT_EQ(lp.row_count(), problem.row_count() + 2);
  EXPECT_NEAR(lp.objective(), objective, 1e-9);

  rows.exchange(lp, RowVector<bool>(lp.row_count()), {cap(4, 0)});
  rows.make_root();
  rows.adopt(lp, *stored);
  EXPECT_EQ(rows.count(), 3);  // the root's newer cut has joined
}

}  // namespace
}  // namespace lp_solve
