// The editable model against a plain one, and the solver that keeps its simplex against solve().

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "lp_solve/explain.h"
#include "lp_solve/read.h"
#include "lp_solve/solve.h"
#include "lp_solve/solver.h"
#include "lp_solve/write.h"
#include "mip/tree/node_queue.h"
#include "model/check.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

template <class Index>
std::vector<Entry<Index>> random_entries(Random& random, int count, int percent) {
  std::vector<Entry<Index>> entries;
  for (const Index index : IndexRange<Index>(count)) {
    if (random.below(100) < percent) entries.push_back({index, random.integer(-4, 9) * 1.0});
  }
  return entries;
}

// A dense table. Each row and column has a tag, which is its upper bound and its name.
class PlainModel {
 public:
  int row_count() const { return static_cast<int>(row_tags_.size()); }
  int col_count() const { return static_cast<int>(col_tags_.size()); }

  void edit_with(EditableModel& model, Random& random, int size) {
    const int tag = ++last_tag_;
    const Row row{random.below(std::max(1, row_count()))};
    const Col col{random.below(std::max(1, col_count()))};
    const int kind = random.below(7);
    if (row_count() == 0 || (kind == 0 && row_count() < size)) {
      row_tags_.push_back(tag);
      table_.emplace_back(col_count());
      model.add_row(0, tag, fill(Row{row_count() - 1}, random), std::to_string(tag));
    } else if (col_count() == 0 || (kind == 1 && col_count() < size)) {
      col_tags_.push_back(tag);
      for (std::vector<double>& line : table_) line.push_back(0);
      model.add_column(-tag, 0, tag, fill(Col{col_count() - 1}, random), std::to_string(tag));
    } else if (kind == 2 && row_count() > size / 2) {
      model.remove(row);
      row_tags_.erase(row_tags_.begin() + row);
      table_.erase(table_.begin() + row);
    } else if (kind == 3 && col_count() > size / 2) {
      model.remove(col);
      col_tags_.erase(col_tags_.begin() + col);
      for (std::vector<double>& line : table_) line.erase(line.begin() + col);
    } else if (kind == 4) {
      tag % 2 == 0 ? model.set_entries(row, fill(row, random))
                   : model.set_entries(col, fill(col, random));
    } else {
      EXPECT_EQ(model.coefficient(row, col), table_[row][col]);
      EXPECT_EQ(model.find_row(std::to_string(row_tags_[row])), row);
      EXPECT_EQ(model.find_column(std::to_string(col_tags_[col])), col);
      model.set_coefficient(row, col, table_[row][col] = random.below(3));
    }
  }

  Model built_plainly() const {
    Model model;
    for (const int tag : row_tags_) {
      model.add_row(0, tag);
      model.row_names.push_back(std::to_string(tag));
    }
    for (int col = 0; const int tag : col_tags_) {
      std::vector<Entry<Row>> entries;
      for (const Row row : model.rows()) entries.push_back({row, table_[row][col]});
      model.add_column(-tag, 0, tag, entries);
      model.col_names.push_back(std::to_string(tag));
      ++col;
    }
    return model;
  }

 private:
  std::vector<Entry<Col>> fill(Row row, Random& random) {
    std::vector<Entry<Col>> entries = random_entries<Col>(random, col_count(), 90);
    table_[row].assign(col_count(), 0);
    for (const auto [col, value] : entries) table_[row][col] = value;
    return entries;
  }
  std::vector<Entry<Row>> fill(Col col, Random& random) {
    std::vector<Entry<Row>> entries = random_entries<Row>(random, row_count(), 90);
    for (std::vector<double>& line : table_) line[col] = 0;
    for (const auto [row, value] : entries) table_[row][col] = value;
    return entries;
  }

  std::vector<std::vector<double>> table_;
  std::vector<int> row_tags_;
  std::vector<int> col_tags_;
  int last_tag_ = 0;
};

// The largest size has lines that are long enough to be searched by the hash table.
TEST(EditableModel, MatchesAPlainTable) {
  for (const int size : {2, 12, 200}) {
    Random random(size);
    EditableModel model;
    PlainModel plain;
    for (int step = 1; step <= 4000; ++step) {
      plain.edit_with(model, random, size);
      if (step % 500 != 0) continue;
      const Model expected = plain.built_plainly();
      ASSERT_EQ(model.nonzero_count(), expected.matrix.nonzero_count());
      const Model& snapshot = model.snapshot();
      ASSERT_TRUE(static_cast<const Problem&>(snapshot) == expected) << size << " " << step;
      ASSERT_TRUE(snapshot.row_names == expected.row_names);
      ASSERT_TRUE(snapshot.col_names == expected.col_names);
    }
  }
}

// If any of these took linear time, the test would run for minutes.
TEST(EditableModel, EditsALargeModelFromItsFront) {
  constexpr int size = 100'000;
  EditableModel model;
  model.add_column(1, 0, 1);
  for (int k = 1; k <= size; ++k) {
    const Col col = model.add_column(k, 0, 1);
    model.add_row(0, k, {{Col{0}, 1}, {col, 2}});
  }
  for (int k = 1; k < size; ++k) {
    model.set_coefficient(Row{1}, Col{0}, k);
    model.remove(Row{0});
    model.remove(Col{1});
  }
  EXPECT_EQ(write_text(model.snapshot()), write_text([] {
              Model last;
              last.row_relations = {Relation::at_most};
              last.add_row(0, size);
              last.add_column(1, 0, 1, {{Row{0}, size - 1}});
              last.add_column(size, 0, 1, {{Row{0}, 2}});
              return last;
            }()));
}

TEST(EditableModel, KeepsSetsIndicatorsAndLaterObjectivesThroughRemovals) {
  EditableModel model;
  for (int k = 0; k < 4; ++k) model.add_column(0, 0, 1);
  for (int k = 0; k < 3; ++k) model.add_row(0, 1);
  model.remove(Col{0});
  model.add_set({.order = 2, .members = {{Col{2}, 9}, {Col{0}, 1}, {Col{1}, 5}}});
  model.add_indicator({Row{0}, Col{2}});
  model.add_indicator({Row{2}, Col{2}, false});
  model.add_objective({.terms = {{Col{1}, 3}, {Col{2}, 4}}});
  model.remove(Col{1});
  model.remove(Row{0});
  const Model& snapshot = model.snapshot();
  EXPECT_EQ(snapshot.sets[0].members, (std::vector<Entry<Col>>{{Col{0}, 1}, {Col{1}, 9}}));
  EXPECT_EQ(snapshot.indicators, (std::vector<Indicator>{{Row{1}, Col{1}, false}}));
  EXPECT_EQ(snapshot.later_objectives[0].terms, (std::vector<Entry<Col>>{{Col{1}, 4}}));
}

std::string refusal_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const ModelError& error) {
    return error.what();
  }
  return "nothing";
}

TEST(EditableModel, NamesBadInputAndStaysAsItWas) {
  EditableModel model(read_text("max: x + y; c: x + y <= 4;"));
  const std::string before = write_text(model.snapshot());
  const Col x{0};
  const double nan = std::nan("");
  const std::vector<Col> two_cols{x, Col{1}};
  const std::vector<double> one_value{1};
  const std::pair<std::function<void()>, std::string> cases[] = {
      {[&] {
         model.add_row(0, 1, {{x, 1}, {Col{2}, 1}});
       },
       "column 2 does not exist; the model has 2"},
      {[&] { model.remove(no_row); }, "row -1 does not exist; the model has 1"},
      {[&] {
         model.set_entries(Row{0}, {{x, 1}, {x, 2}});
       },
       "row 0 has two entries in column 0"},
      {[&] {
         model.add_column(1, 0, 1, {{Row{0}, nan}});
       },
       "the entry of column 2 in row 0 is NaN"},
      {[&] { model.set_cost(x, 1e30); }, "the cost of column 0 is infinite"},
      {[&] { model.set_bounds(x, 0, nan); }, "the upper bound of column 0 is NaN"},
      {[&] {
         model.add_row(0, 1, {two_cols, one_value});
       },
       "lengths differ: 2 for indices, but 1 for values"},
      {[&] {
         model.add_set({.members = {{x, 1}, {x, 2}}});
       },
       "a set has column 0 twice"},
  };
  for (const auto& [action, message] : cases) EXPECT_EQ(refusal_of(action), message);
  EXPECT_EQ(write_text(model.snapshot()), before);
}

TEST(Validation, EveryWayInRefusesAnUnsoundModel) {
  const auto expect_refusal = [](const std::function<void(Model&)>& spoil, const char* message) {
    Model model = read_text("max: x + y; c: x + y <= 4;");
    spoil(model);
    EXPECT_EQ(refusal_of([&] { solve(model); }), message);
    EXPECT_EQ(refusal_of([&] { write_text(model); }), message);
    EXPECT_EQ(refusal_of([&] { explain(model, {}, {}); }), message);
    EXPECT_EQ(refusal_of([&] { Solver{model}; }), message);
  };
  expect_refusal(
      [](Model& model) {
        model.add_column(1, 0, 1, {{Row{7}, 1}});
      },
      "row 7, in column 2, does not exist; the model has 1");
  expect_refusal(
      [](Model& model) {
        model.add_column(1, 0, 1, {{Row{0}, 1}, {Row{0}, 1}});
      },
      "column 2 has two entries in row 0");
  expect_refusal([](Model& model) { model.row_upper[Row{0}] = std::nan(""); },
                 "the upper bound of row 0 is NaN");
  expect_refusal([](Model& model) { model.cost.push_back(1); },
                 "lengths differ: 2 for col_lower, but 3 for cost");
}

TEST(Validation, TakesAHugeBoundForInfinite) {
  Model model;
  model.add_column(-1, 0, 1e30);
  EXPECT_EQ(solve(model).status, Status::unbounded);
  EditableModel edited;
  EXPECT_EQ(edited.lower(edited.add_row(-1e30, 1e29)), -infinity);
  EXPECT_EQ(edited.upper(Row{0}), 1e29);
}

Model random_model(Random& random, const ProblemShape& shape) {
  Model model;
  static_cast<Problem&>(model) = random_problem(random, shape);
  return model;
}

void edit_at_random(EditableModel& model, Random& random) {
  const Row row{random.below(model.row_count())};
  const Col col{random.below(model.col_count())};
  const int percent = 600 / (10 + model.row_count());
  switch (random.below(10)) {
    case 0:
      model.add_row(-infinity, 30, random_entries<Col>(random, model.col_count(), percent));
      return;
    case 1:
      model.add_column(-3, 0, 2, random_entries<Row>(random, model.row_count(), percent));
      return;
    case 2:
      return model.row_count() > 1 ? model.remove(row) : void();
    case 3:
      return model.col_count() > 1 ? model.remove(col) : void();
    case 4:
      return model.set_coefficient(row, col, random.integer(-3, 3));
    case 5:
      return model.set_cost(col, random.integer(-9, 9));
    case 6:
      return model.set_sense(random.below(4) == 0 ? Sense::maximize : Sense::minimize);
    case 7:
      return model.set_bounds(row, model.lower(row) - 2, model.upper(row) + random.integer(-1, 3));
    default:
      return model.set_bounds(col, random.integer(-5, 0), random.below(30) == 0 ? infinity : 5);
  }
}

TEST(Solver, AgreesWithASolveFromScratch) {
  std::map<Status, int> counts;
  for (int seed = 0; seed < 24; ++seed) {
    Random random(seed);
    Solver solver(random_model(random, {.boxed = true, .integer_share = seed % 8 == 0 ? 0.3 : 0}));
    for (int step = 0; step < 40; ++step) {
      for (int edits = random.below(3); edits > 0; --edits) edit_at_random(solver.model(), random);
      const Result result = solver.solve();
      const Result fresh = solve(solver.model().snapshot());
      ASSERT_EQ(result.status, fresh.status) << seed << " " << step;
      ++counts[result.status];
      if (!result.has_solution()) continue;
      ASSERT_NEAR(result.objective, fresh.objective, 1e-8 * (1 + std::abs(fresh.objective)));
      ASSERT_TRUE(is_feasible(solver.model().snapshot(), result.values));
    }
  }
  EXPECT_GT(counts[Status::optimal], 300);
  EXPECT_GT(counts[Status::infeasible], 30);
}

TEST(Solver, TakesFewPivotsAfterEachKindOfEdit) {
  Random random(1);
  Solver solver(random_model(random, {.rows = 300, .cols = 500, .density = 0.02, .boxed = true}));
  const std::int64_t first = solver.solve().statistics.pivots;
  EXPECT_EQ(solver.solve().statistics.pivots, 0);
  std::int64_t later = 0;
  constexpr int solves = 20;
  for (int step = 0; step < solves; ++step) {
    edit_at_random(solver.model(), random);
    solver.model().set_sense(Sense::minimize);
    later += solver.solve().statistics.pivots;
  }
  EXPECT_LT(later / solves, first / 10);

  solver.set_basis({});
  EXPECT_GT(solver.solve().statistics.pivots, first / 2);
}

TEST(Solver, NoticesThatItsModelIsReplaced) {
  Solver first(read_text("max: x + y; c: x + 2 y <= 4; d: 3 x + y <= 6;"));
  Solver second(read_text("max: x + y; c: 2 x + 4 y <= 4; d: x - y <= 6;"));
  for (Solver* solver : {&first, &second, &first, &second}) solver->solve();
  first.model() = second.model();
  EXPECT_EQ(first.solve().objective, 2);
}

TEST(Solver, AddsRangingAfterwards) {
  for (const std::string declaration : {"", "int y;"}) {
    const Model model = read_text("max: 3 x + 2 y; c: x + y <= 4.5; d: x - y <= 1;" + declaration);
    Options ranging;
    ranging.requests.ranging = true;
    Solver solver(model);
    const Result later = solver.analyse(solver.solve(), ranging);
    const Result at_once = solve(model, ranging);
    EXPECT_EQ(later.objective, at_once.objective);
    EXPECT_EQ(later.duals, at_once.duals);
    EXPECT_EQ(later.ranging.costs[Col{0}].from, at_once.ranging.costs[Col{0}].from);
  }
}

struct StopsAtFirstSolution : Observer {
  void on_solution(const SolutionEvent& /*event*/) override { has_one = true; }
  bool wants_stop() override { return has_one; }
  bool has_one = false;
};

TEST(Observer, StopsASolveWhichCanThenGoOn) {
  Random random(3);
  const Model model =
      random_model(random, {.rows = 10, .cols = 20, .boxed = true, .integer_share = 0.5});
  StopsAtFirstSolution observer;
  const Result stopped = solve(model, {}, observer);
  EXPECT_EQ(stopped.status, Status::suboptimal);
  EXPECT_EQ(stopped.stop_reason, StopReason::interrupt);

  Solver solver(random_model(random, {.boxed = true}));
  for (int round = 0; round < 3; ++round) {
    solver.model().set_sense(round % 2 == 0 ? Sense::maximize : Sense::minimize);
    EXPECT_EQ(solver.solve({}, observer).status, Status::interrupted);
    EXPECT_EQ(solver.solve().status, Status::optimal);
  }
}

TEST(NodeQueue, StartsNoThreadToFreeItsNodes) {
  const auto thread_count = [] {
    const std::filesystem::directory_iterator tasks("/proc/self/task");
    return std::distance(begin(tasks), end(tasks));
  };
  static std::shared_ptr<void> handed_over;
  const auto fill_and_drop = [](StopCondition::Disposer dispose) {
    NodeQueue queue(std::int64_t{1} << 30, StopCondition(0, nullptr, dispose));
    for (int k = 0; k < 20'000; ++k) queue.push({});
  };
  const auto before = thread_count();
  fill_and_drop(nullptr);
  EXPECT_EQ(thread_count(), before);
  fill_and_drop([](std::shared_ptr<void> nodes) { handed_over = std::move(nodes); });
  EXPECT_NE(std::exchange(handed_over, nullptr), nullptr);
}

TEST(EditableModel, KeepsExactNumbersTrue) {
  ReadOptions exactly;
  exactly.keep_exact_numbers = true;
  EditableModel model(read_text(
      "min: 1e-40 x + 1e-40 y + 1e-40; x + y >= 1e-40; 1e-40 x + 1e-40 y >= 1e-40; 3 y >= 1;",
      exactly));
  const auto listed = [&] {
    validate(model.snapshot());
    return model.snapshot().exact_numbers;
  };
  EXPECT_EQ(listed().size(), 8);
  model.remove(Row{0});
  model.remove(Col{0});
  EXPECT_EQ(listed().size(), 5);
  model.set_cost(Col{0}, 2);
  model.set_cost_offset(0);
  model.set_bounds(Row{0}, 1, 2);
  EXPECT_EQ(listed().size(), 2);
  EditableModel copy = model;
  copy.set_entries(Row{0}, {});
  EXPECT_EQ(copy.snapshot().exact_numbers.size(), 1);
  model.set_coefficient(Row{0}, Col{0}, 3);
  model.set_bounds(Col{0}, model.lower(Col{0}), 5);
  const ExactNumber third{ExactNumber::Place::col_lower, no_row, Col{0}, "1/3"};
  EXPECT_EQ(listed(), std::vector{third});
  model.set_bounds(Col{0}, 0, 5);
  EXPECT_TRUE(listed().empty());
}

}  // namespace
}  // namespace lp_solve
