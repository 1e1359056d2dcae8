#include "mip/heuristics/one_opt.h"

#include <gtest/gtest.h>

#include "support/small_models.h"

namespace lp_solve {
namespace {

TEST(OneOpt, ShiftsTheMostProfitableColumnFirst) {
  Problem problem;
  const Col x = append_integer(problem, -1, 0, 9);
  const Col y = append_integer(problem, -5, 0, 9);
  append_row(problem, {{x, 1}, {y, 3}}, -infinity, 8);
  const Formulation formulation(problem);
  EXPECT_EQ(improve_by_shifting(formulation, {0, 0}), (ColVector<double>{2, 2}));
  EXPECT_FALSE(improve_by_shifting(formulation, {2, 2}));
}

}  // namespace
}  // namespace lp_solve
