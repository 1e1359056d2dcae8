#include "mip/parallel/round_shape.h"

#include <gtest/gtest.h>

namespace lp_solve {
namespace {

RoundInputs inputs_after(std::int64_t work, std::int64_t open_nodes) {
  return {.tree = {.nodes = work / 10'000, .work = work}, .open_nodes = open_nodes, .size = 1000};
}

std::int64_t work_of_round(const RoundShape& shape) {
  std::int64_t work = 0;
  for (int task = 0; task < shape.width; ++task) work += shape.work_of(task);
  return work;
}

TEST(RoundShape, WidensWithTheSearchButNeverPastItsOpenNodes) {
  EXPECT_FALSE(choose_round_shape(inputs_after(4'000'000, 1000)).is_shareable());
  EXPECT_EQ(choose_round_shape(inputs_after(100'000'000, 1000)).width, 24);
  EXPECT_EQ(choose_round_shape(inputs_after(100'000'000, 3)).width, 3);
  const RoundShape late = choose_round_shape(inputs_after(10'000'000'000, 1000));
  EXPECT_GE(late.width, 64);
  EXPECT_LE(work_of_round(late), 10'000'000'000 / 8);
  EXPECT_GT(late.work_of(0), late.work_of(late.width - 1));
}

TEST(RoundShape, StretchesAroundALongHeuristicWithSpeculativeTasksOnly) {
  constexpr std::int64_t work = 1'000'000'000;
  RoundInputs inputs = inputs_after(work, 1000);
  const std::int64_t usual = work_of_round(choose_round_shape(inputs));
  inputs.heuristic_work = work / 20;
  const RoundShape stretched = choose_round_shape(inputs);
  EXPECT_GT(work_of_round(stretched), usual);
  EXPECT_NEAR(work_of_round(stretched), 7 * inputs.heuristic_work, 1000);
  EXPECT_LE((stretched.width - stretched.speculative_tasks - 1) * stretched.task_work, work / 8);
  inputs.heuristic_work = work;
  EXPECT_LT(work_of_round(choose_round_shape(inputs)), work / 2);
}

}  // namespace
}  // namespace lp_solve
