// Presolved against not presolved, on seeded problems.
#include <gtest/gtest.h>

#include "presolve/checks.h"
#include "presolve/trial_problems.h"
#include "support/trials.h"
#include "util/random.h"

namespace lp_solve {
namespace {

using TrialMaker = Problem (*)(std::uint64_t);

// Half the trials have every rule. The others have a random choice, which hands each rule problems
// that the others would have reduced first.
void judge_trials(TrialMaker make_trial, bool dual_reductions) {
  for (std::uint64_t seed = 0; seed < trials(2000); ++seed) {
    PresolveOptions options{.dual_reductions = dual_reductions};
    options.only_proposes_basis = make_trial == linear_trial && seed % 4 < 2;
    if (seed % 2 == 1) options.switched_off = scramble(seed);
    const Problem problem = make_trial(seed);
    ASSERT_EQ(presolve_fault(problem, options, presolve(problem, options)), "") << "seed " << seed;
  }
}

TEST(RandomPresolve, KeepsTheOptimumDualsAndBasisOfAnLp) { judge_trials(linear_trial, true); }

TEST(RandomPresolve, KeepsTheIntegerOptimum) { judge_trials(integer_trial, true); }

TEST(RandomPresolve, ExcludesNoKnownOptimumWithoutDualReductions) {
  judge_trials(linear_trial, false);
  judge_trials(integer_trial, false);
}

TEST(RandomPresolve, KeepsTheOptimalValueWhenBadlyScaled) {
  for (std::uint64_t seed = 0; seed < trials(1500); ++seed) {
    for (const Problem& problem : {linear_trial(seed), integer_trial(seed)}) {
      ASSERT_TRUE(keeps_optimal_value(problem, presolve(badly_scaled(problem, 24, seed))))
          << "seed " << seed;
    }
  }
}

Problem trial_for(PresolveRule rule, std::uint64_t seed) {
  if (rule == PresolveRule::lattice_reformulation) return lattice_trial(seed);
  return seed % 2 == 0 ? linear_trial(seed / 2) : integer_trial(seed / 2);
}

class EachRule : public testing::TestWithParam<int> {};

TEST_P(EachRule, IsRightOnItsOwn) {
  PresolveOptions options;
  options.switched_off.set().reset(GetParam());
  constexpr int wanted = trials(60);
  int judged = 0;
  for (std::uint64_t seed = 0; seed < 20'000 && judged < wanted; ++seed) {
    const Problem problem = trial_for(static_cast<PresolveRule>(GetParam()), seed);
    const Presolved presolved = presolve(problem, options);
    if (presolved.reductions[GetParam()] == 0) continue;
    ASSERT_EQ(presolve_fault(problem, options, presolved), "") << "seed " << seed;
    ++judged;
  }
  EXPECT_EQ(judged, wanted) << "the trials seldom call for this rule";
}

INSTANTIATE_TEST_SUITE_P(RandomPresolve, EachRule, testing::Range(0, presolve_rule_count),
                         [](const testing::TestParamInfo<int>& rule) {
                           return std::string(name_of(static_cast<PresolveRule>(rule.param)));
                         });

}  // namespace
}  // namespace lp_solve
