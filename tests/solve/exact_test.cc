// Exact solves through the public API. tests/numerics/exact_sweep.cc holds them against
// enumeration.
#include <gtest/gtest.h>

#include <atomic>
#include <cmath>
#include <string>
#include <vector>

#include "exact/exact_grid.h"
#include "lp_solve/model_error.h"
#include "lp_solve/read.h"
#include "lp_solve/solve.h"
#include "support/enumeration.h"
#include "support/random_problems.h"
#include "support/text_sink.h"
#include "support/trials.h"
#include "util/rational.h"
#include "verify/verify.h"

namespace lp_solve {
namespace {

Model exact_model(std::string_view text) {
  ReadOptions options;
  options.keep_exact_numbers = true;
  return read_text(text, options);
}

Model as_model(const Problem& problem) {
  Model model;
  static_cast<Problem&>(model) = problem;
  return model;
}

Options exactly(Options options = {}) {
  options.exact = true;
  return options;
}

ExactValues exact_values(const Result& result) { return result.exact.value_or(ExactValues()); }

// Returns the optimum, or else the status in a word.
std::string answer_to(std::string_view text, const Options& options = {}) {
  const Result result = solve(exact_model(text), exactly(options));
  if (result.status == Status::optimal) return exact_values(result).objective;
  if (result.status == Status::infeasible) return "infeasible";
  return result.status == Status::unbounded ? "unbounded" : "none";
}

// Returns the checked proof, or an empty one.
std::string proof_of(const Model& model) {
  TextSink sink;
  Options options;
  options.certificate = &sink;
  const Result result = solve(model, options);
  if (!result.is_certified) return "";
  const Verdict verdict = verify_text(model, sink.text());
  EXPECT_EQ(verdict.fault.value_or(ProofFault()).cause, "");
  EXPECT_EQ(verdict.is_infeasible, result.status == Status::infeasible);
  if (!verdict.is_infeasible) {
    EXPECT_EQ(verdict.bound.value_or(0).get_str(), exact_values(result).objective);
  }
  return sink.text();
}

TEST(Exact, NoToleranceAcceptsAPoint) {
  EXPECT_EQ(answer_to("max: x; c1: x + y <= 1; c2: x + y >= 1.00000000000000000001;"),
            "infeasible");
  EXPECT_EQ(answer_to("max: x + y; c1: x + y <= 2.9999999999; int x, y;"), "2");
  EXPECT_EQ(answer_to("max: x; c1: 1.00000000000000000001 x + y <= 3; int x;"), "2");
  EXPECT_EQ(answer_to("max: x; x <= 2.9999999999; int x;"), "2");
}

TEST(Exact, NoGapHidesABetterSolution) {
  EXPECT_EQ(answer_to("max: x + 1.00000000000000000001 y; c1: x + y <= 1; bin x, y;"),
            "100000000000000000001/100000000000000000000");
  EXPECT_EQ(answer_to("min: 1e6 + z; c1: z + 1e-12 x >= 1; c2: x + y <= 1; bin x, y;"),
            "1000000999999999999/1000000000000");
}

TEST(Exact, ARayCountsHoweverFlatItIs) {
  for (const std::string kinds : {"", " int x, y;"}) {
    const std::string rest = " y; c1: x - y <= 0; c2: x + y >= 1;" + kinds;
    EXPECT_EQ(answer_to("max: 1.00000000000000000001 x -" + rest), "unbounded");
    EXPECT_EQ(answer_to("max: x -" + rest), "0");
  }
}

TEST(Exact, IntegersMayBeTooLargeForDoubles) {
  EXPECT_EQ(answer_to("max: x + y; c1: 3 x + 3 y <= 1000000000000000000001; int x, y;"),
            "333333333333333333333");
  EXPECT_EQ(answer_to("max: x; c1: x + y <= 4503599627370496.5; int x;"), "4503599627370496");
}

TEST(Exact, AGapMayBeTooNarrowForDoubles) {
  EXPECT_EQ(answer_to("min: x; c1: x + y >= 1e-9; y <= 0; x >= 2e-9; x <= 5; sec x;"),
            "1/500000000");
}

TEST(Exact, AnOptimumMayLieFarAboveTheRelaxation) {
  EXPECT_EQ(answer_to("min: z; c1: z - 1e6 y >= 0; c2: 2 x + y = 1; c3: z - w >= 0; c4: w + y >= 0;"
                      "int x, y; y <= 1;",
                      [] {
                        Options options;
                        options.presolve = false;
                        return options;
                      }()),
            "1000000");
}

TEST(Exact, IndicatorsAndRankedObjectivesKeepTheirDigits) {
  const std::string on = "max: x - 0.1 open; x <= 10; c1: open = 0 -> 3 x + y <= 1";
  EXPECT_EQ(answer_to(on + "; c2: open = 1 -> 7 x + y <= 2; bin open;"), "1/3");
  EXPECT_EQ(answer_to(on + ".00000000000000000003; c2: open = 1 -> x + y <= 0; bin open;"),
            "100000000000000000003/300000000000000000000");
  const Result ranked =
      solve(exact_model("max: x + y; then min: 0.1 x + 1; c1: 3 x + 3 y <= 1; c2: 7 y + z <= 1;"),
            exactly());
  EXPECT_EQ(exact_values(ranked).objective, "1/3");
  EXPECT_EQ(exact_values(ranked).later_objectives, std::vector<Fraction>{"107/105"});
}

TEST(Exact, ASolutionAtTheObjectiveLimitCounts) {
  Options options;
  for (const std::string kinds : {"", " int y;"}) {
    options.search.objective_limit = 0.1;
    EXPECT_EQ(answer_to("min: x; c1: x - y >= 0.1;" + kinds, options), "1/10");
    options.search.objective_limit = 0.0999999999999;
    EXPECT_EQ(answer_to("min: x; c1: x - y >= 0.1;" + kinds, options), "infeasible");
  }
}

std::string vertex_step_of(const std::string& text) {
  const Model model = exact_model(text);
  const auto grid = ExactGrid::of_vertices(model, ExactProblem(model, model.exact_numbers));
  return grid ? grid->step.get_str() : "none";
}

TEST(Exact, OnlyANetworkPutsItsVerticesOnAGrid) {
  const std::string costs = "min: 2 x + 4 y + 6 z + 10 open; c0: x - 1.5 open <= 0;";
  const std::string kinds = " bin open;";
  EXPECT_EQ(vertex_step_of(costs + "a: x + y >= 1; b: y + z >= 1; c: x + z >= 1;" + kinds), "none");
  EXPECT_EQ(vertex_step_of(costs + "a: x + y >= 1; b: y + z >= 1; c: x - z >= 1;" + kinds), "1");
  EXPECT_EQ(vertex_step_of(costs + "a: 3 x + 3 y >= 1; b: y - z >= 0;" + kinds), "1/3");
  EXPECT_EQ(vertex_step_of(costs + "a: x + 2 y >= 1; b: y - z >= 0;" + kinds), "none");
}

void expect_near(const Interval& exact, const Interval& rounded) {
  for (const auto end : {&Interval::from, &Interval::till}) {
    if (std::isinf(exact.*end)) {
      EXPECT_EQ(exact.*end, rounded.*end);
    } else {
      EXPECT_NEAR(exact.*end, rounded.*end, 1e-7 * (1 + std::abs(exact.*end)));
    }
  }
}

TEST(Exact, DualsAndRangesAreThoseOfTheSameBasisInDoubles) {
  Options options;
  options.requests.ranging = true;
  int compared = 0;
  for (int seed = 0; seed < trials(200); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Model model = as_model(random_problem(random, {.boxed = seed % 2 == 0}));
    model.sense = seed % 3 == 0 ? Sense::maximize : Sense::minimize;
    const Result rounded = solve(model, options);
    const Result exact = solve(model, exactly(options));
    ASSERT_EQ(exact.status, rounded.status);
    if (!exact.has_solution() || exact.basis != rounded.basis) continue;
    ++compared;
    EXPECT_EQ(exact.values, rounded.values);
    for (const Row row : model.rows()) {
      EXPECT_EQ(nearest_double(Rational(exact_values(exact).duals[row])), rounded.duals[row]);
      expect_near(exact.ranging.right_hand_sides[row], rounded.ranging.right_hand_sides[row]);
    }
    for (const Col col : model.cols()) {
      expect_near(exact.ranging.active_bounds[col], rounded.ranging.active_bounds[col]);
      expect_near(exact.ranging.costs[col], rounded.ranging.costs[col]);
      expect_near({exact.ranging.entering_values[col]}, {rounded.ranging.entering_values[col]});
    }
  }
  EXPECT_GT(compared, trials(100));
}

class ExactImprovements : public Observer {
 public:
  void on_solution(const SolutionEvent& event) override {
    objectives.emplace_back(event.exact->objective);
  }
  std::vector<Rational> objectives;
};

TEST(Exact, AStoppedSearchHasAProvedBoundAndNoCertificate) {
  Random random(3);
  const Model model = as_model(multi_knapsack(5, 30, random));
  ExactImprovements improvements;
  const Rational optimum(exact_values(solve(model, exactly(), improvements)).objective);
  ASSERT_FALSE(improvements.objectives.empty());
  EXPECT_TRUE(improvements.objectives.back() == optimum);

  TextSink sink;
  Options options;
  options.certificate = &sink;
  options.node_limit = 20;
  const Result stopped = solve(model, options);
  EXPECT_EQ(stopped.status, Status::suboptimal);
  EXPECT_FALSE(stopped.is_certified);
  EXPECT_TRUE(Rational(exact_values(stopped).best_bound) <= optimum);
  EXPECT_TRUE(Rational(exact_values(stopped).objective) >= optimum);

  const std::atomic<bool> interrupt = true;
  options.interrupt = &interrupt;
  EXPECT_EQ(solve(model, options).status, Status::interrupted);
}

TEST(Exact, RefusesWhatItCannotGiveExactly) {
  Options canonical = exactly();
  canonical.canonical = true;
  EXPECT_THROW(solve(exact_model("max: x; x <= 1;"), canonical), ModelError);
  EXPECT_THROW(proof_of(exact_model("max: x; x <= 1; sec x;")), ModelError);
}

// Cuts close the first model's gap, and the tree that of the second.
TEST(Certificate, HoldsCutsPropagationAndBranches) {
  const std::string cut =
      proof_of(exact_model("max: y; c1: 3 x + 2 y <= 6; c2: -3 x + 2 y <= 0; int x, y;"));
  EXPECT_NE(cut.find("uns"), std::string::npos);
  for (int seed = 0; seed < trials(8); ++seed) {
    Random random(seed);
    Model model = as_model(multi_knapsack(3, 16, random));
    model.is_integer[Col{0}] = seed % 2 == 0;
    const std::string tree = proof_of(model);
    EXPECT_NE(tree.find("rnd"), std::string::npos);
    EXPECT_EQ(tree.find("sol") != std::string::npos, seed % 2 == 1);
  }
}

TEST(Certificate, CoversTheEdgeCases) {
  for (const char* text :
       {"max: x + 0.5; x <= 1.5;", "min: ; c1: x + y >= 1; int x;", "min: x; x >= 2; x <= 1;",
        "min: x; x >= 0.2; x <= 0.8; int x;", "min: x; c1: 2 x - 2 y = 1; int x, y; free x, y;",
        "max: z; c1: 2 x + 4 y >= 1; c2: 2 x + 4 y <= 1.5; c3: z - x >= 0; int x, y;"}) {
    EXPECT_NE(proof_of(exact_model(text)), "") << text;
  }
  EXPECT_EQ(proof_of(exact_model("max: x; c1: x - y <= 1;")), "");
}

}  // namespace
}  // namespace lp_solve
