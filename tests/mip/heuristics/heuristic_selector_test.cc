#include "mip/heuristics/heuristic_selector.h"

#include <gtest/gtest.h>

#include <map>
#include <vector>

#include "mip/search_fixture.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

constexpr std::int64_t call_work = 10'000'000;

struct SelectorFixture : SearchFixture {
  SelectorFixture() : SearchFixture(one_integer()) { incumbent.offer({100, {100}}); }

  static Problem one_integer() {
    Problem problem;
    append_integer(problem, 1, 0, 100);
    return problem;
  }

  // Returns how many failing calls the credit pays for.
  int calls_earned_at(const SearchStage& stage) {
    selector.earn(stage);
    int calls = 0;
    for (; selector.has_credit(); ++calls) selector.charge(call_work, 0);
    return calls;
  }

  HeuristicSelector selector{incumbent, options, {}};
};

TEST(HeuristicSelector, FavoursWhatIsRewardedAndStillTriesTheRest) {
  SelectorFixture search;
  search.selector.earn({.work = call_work, .bound = 0});
  std::map<Heuristic, int> calls;
  for (int turn = 0; turn < 300; ++turn) {
    const Heuristic heuristic = search.selector.most_promising().value_or(Heuristic::repair);
    ++calls[heuristic];
    search.selector.record({heuristic, call_work}, call_work,
                           heuristic == Heuristic::proximity ? 1 : 0);
  }
  EXPECT_GT(calls[Heuristic::proximity], 2 * calls[Heuristic::rins]);
  EXPECT_GT(calls[Heuristic::rins], calls[Heuristic::rens]);
  EXPECT_GT(calls[Heuristic::local_search], 0);
  EXPECT_EQ(calls[Heuristic::repair], 0);  // it needs no incumbent, and there is one
}

TEST(HeuristicSelector, AWideGapWithSlowNodesEarnsMostOfTheWork) {
  constexpr std::int64_t work = 1000 * call_work;
  EXPECT_GT(SelectorFixture().calls_earned_at({work, 50, 1e8}), 1000);
  EXPECT_LT(SelectorFixture().calls_earned_at({work, 50, 1e4}), 300);
  EXPECT_LT(SelectorFixture().calls_earned_at({work, 99.99, 1e8}), 300);
}

TEST(HeuristicSelector, TheRateFadesAsTheIncumbentGrowsOld) {
  SelectorFixture search;
  search.calls_earned_at({call_work, 50, 1e8});
  EXPECT_LT(search.calls_earned_at({1000 * call_work, 50, 1e8}), 100);
}

TEST(HeuristicSelector, AFreeCallEarnsNoCreditForOthers) {
  SelectorFixture search;
  constexpr std::int64_t work = 1000 * call_work;
  search.selector.record({Heuristic::largest_value_dive, work}, work, 0);
  EXPECT_EQ(search.calls_earned_at({work, 50, 1e8}), 0);
}

TEST(HeuristicSelector, OffersOnlyWhatTheLpAllows) {
  SelectorFixture search;
  search.selector.earn({.work = 10'000 * call_work});
  const std::vector<HeuristicCall> calls = search.selector.due_calls(8, LpAccess::none);
  EXPECT_EQ(calls.size(), 8);
  for (const HeuristicCall& call : calls) EXPECT_FALSE(needs_lp(call.heuristic));
}

// Its own rounding would start the next one, and so on without end.
TEST(HeuristicSelector, ASubMipCompletesNoRoundingInASubMip) {
  SelectorFixture search;
  HeuristicSelector inner(search.incumbent, search.options,
                          SearchParameters::sub_mip({}).heuristics);
  EXPECT_TRUE(search.selector.make_call(Heuristic::rounding, unlimited).completes_in_sub_mip);
  EXPECT_FALSE(inner.make_call(Heuristic::rounding, unlimited).completes_in_sub_mip);
}

}  // namespace
}  // namespace lp_solve
