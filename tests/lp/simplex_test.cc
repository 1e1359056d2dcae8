#include "lp/driver.h"

#include <gtest/gtest.h>

#include <map>

#include "lp/certificates.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

void expect_certified_on_random_problems(const SimplexOptions& options) {
  std::map<LpStatus, int> seen;
  for (int seed = 0; seed < 400; ++seed) {
    Random random(seed);
    const int size = seed % 20 == 0 ? 60 : 12;
    const Problem problem = random_problem(random, {.rows = random.integer(0, size),
                                                    .cols = random.integer(0, size),
                                                    .density = random.real(0.1, 0.7),
                                                    .feasible = seed % 3 != 0,
                                                    .boxed = seed % 5 == 0});
    Simplex simplex(problem, options, seed);
    const LpStatus status = solve_lp(simplex);
    ASSERT_TRUE(is_certified(problem, simplex, status)) << "seed " << seed;
    ++seen[status];
  }
  EXPECT_EQ(seen.size(), 3U);
}

TEST(Simplex, EveryMethodAndPricingRuleCertifiesItsAnswers) {
  for (const SimplexMethod method :
       {SimplexMethod::automatic, SimplexMethod::dual, SimplexMethod::primal}) {
    for (const PricingRule pricing : {PricingRule::first_index, PricingRule::dantzig,
                                      PricingRule::devex, PricingRule::steepest_edge}) {
      SimplexOptions options;
      options.method = method;
      options.pricing = pricing;
      SCOPED_TRACE(10 * static_cast<int>(method) + static_cast<int>(pricing));
      expect_certified_on_random_problems(options);
    }
  }
}

TEST(Simplex, EveryScalingCertifiesItsAnswers) {
  for (const ScalingMethod method : {ScalingMethod::none, ScalingMethod::range,
                                     ScalingMethod::geometric, ScalingMethod::curtis_reid}) {
    SimplexOptions options;
    options.scaling = {.method = method, .until_settled = method == ScalingMethod::range};
    SCOPED_TRACE(static_cast<int>(method));
    expect_certified_on_random_problems(options);
  }
}

TEST(Simplex, RefinementAndFrequentFactorizationKeepTheAnswers) {
  SimplexOptions options;
  options.refine_ftran = options.refine_btran = true;
  options.max_updates = 2;
  options.perturb = false;
  expect_certified_on_random_problems(options);
}

TEST(Simplex, RejectingMostPivotsKeepsTheAnswers) {
  SimplexOptions options;
  options.min_pivot = 1e-2;
  expect_certified_on_random_problems(options);
}

// Beale's (1955) example, on which the textbook rules go round six bases for ever.
TEST(Simplex, DoesNotCycle) {
  Problem problem;
  const Row first = problem.add_row(-infinity, 0);
  const Row second = problem.add_row(-infinity, 0);
  problem.add_column(-0.75, 0, infinity, {{first, 0.25}, {second, 0.5}});
  problem.add_column(150, 0, infinity, {{first, -60}, {second, -90}});
  problem.add_column(-0.02, 0, 1, {{first, -0.04}, {second, -0.02}});
  problem.add_column(6, 0, infinity, {{first, 9}, {second, 3}});
  SimplexOptions options = Options::textbook().simplex;
  options.method = SimplexMethod::primal;
  options.pricing = PricingRule::dantzig;
  Simplex simplex(problem, options);
  ASSERT_EQ(solve_lp(simplex), LpStatus::optimal);
  EXPECT_NEAR(simplex.objective(), -0.05, 1e-12);
}

TEST(Simplex, SolvesASmallScaledProblemToItsOwnScale) {
  Problem problem;
  const Row need = problem.add_row(3e-12, infinity);
  const Col cheap = problem.add_column(1e-9, 0, 1e-12, {{need, 1}});
  const Col dear = problem.add_column(2e-9, 0, infinity, {{need, 1}});
  Simplex simplex(problem, {});
  ASSERT_EQ(solve_lp(simplex), LpStatus::optimal);
  EXPECT_DOUBLE_EQ(simplex.value(cheap), 1e-12);
  EXPECT_DOUBLE_EQ(simplex.value(dear), 2e-12);
}

TEST(Simplex, AStopOrALimitIsNoProof) {
  Random random(5);
  const Problem problem = random_problem(random, {.rows = 30, .cols = 40, .boxed = true});
  const std::atomic<bool> interrupt = true;
  Simplex stopped(problem, {}, 0, {infinity, &interrupt});
  EXPECT_EQ(solve_lp(stopped), LpStatus::stopped);

  Simplex simplex(problem, {});
  EXPECT_EQ(solve_lp(simplex, {.pivots = 3}), LpStatus::pivot_limit);
  EXPECT_EQ(simplex.pivots(), 3);
  EXPECT_TRUE(is_certified(problem, simplex, solve_lp(simplex)));
}

}  // namespace
}  // namespace lp_solve
