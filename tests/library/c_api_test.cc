// What the random sequences of calls cannot show: text, files, callbacks, threads, and the places
// where we differ from lp_solve 5.5 on purpose.

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <cstdio>
#include <memory>
#include <string>
#include <thread>
#include <vector>

#include "formats/text/source.h"
#include "lp_solve/write.h"
#include "lpsolve/lp_lib.h"
#include "support/scratch_folder.h"

namespace lp_solve {
namespace {

using Lp = std::unique_ptr<lprec, void (*)(lprec*)>;

Lp classic_from(std::string text) {
  std::FILE* const stream = fmemopen(text.data(), text.size(), "r");
  Lp lp(read_lp(stream, NEUTRAL, "test"), delete_lp);
  std::fclose(stream);
  return lp;
}

constexpr const char* mix =
    "max: 3 x + 2 y - z + 5; c: x + y + z <= 4.5; d: x + 3 y >= 2; e: x - y + z = 1; x <= 2;";
constexpr const char* knapsack =
    "max: 10 a + 13 b + 7 c + 8 d + 9 e; w: 11 a + 15 b + 8 c + 9 d + 10 e <= 47;"
    "v: 3 a + 2 b + 5 c + 4 d + 7 e <= 21; int a, b, c, d, e;";
constexpr double knapsack_optimum = 42;

// The expected text is what 5.5.2.5 prints.
TEST(CApi, PrintsAsTheOldLibraryDoes) {
  const ScratchFolder folder;
  const std::string path = folder.path() + "/out";
  const Lp lp = classic_from(mix);
  ASSERT_TRUE(set_outputfile(lp.get(), path.c_str()));
  ASSERT_EQ(::solve(lp.get()), OPTIMAL);
  print_objective(lp.get());
  print_solution(lp.get(), 2);
  print_duals(lp.get());
  EXPECT_EQ(read_bytes(path).view(), R"(
Value of objective function: 13.75000000

Actual values of the variables:
x                               2       y                            1.75
z                            0.75       
Objective function limits:
                                 From            Till       FromValue
x                                  -1           1e+30          -1e+30
y                                   1           1e+30          -1e+30
z                                  -2               3          -1e+30

Dual values with from - till limits:
                           Dual value            From            Till
c                                 0.5               3           1e+30
d                                   0          -1e+30           1e+30
e                                -1.5            -0.5             4.5
x                                   4           -3.25            2.75
y                                   0          -1e+30           1e+30
z                                   0          -1e+30           1e+30
)");
}

TEST(CApi, KeepsItsPublicFieldsCurrent) {
  const Lp lp = classic_from(mix);
  ::solve(lp.get());
  str_add_constraint(lp.get(), "1 1 0", LE, 40);
  del_column(lp.get(), 1);
  EXPECT_EQ(lp->rows, 4);
  EXPECT_EQ(lp->columns, 2);
  EXPECT_EQ(lp->best_solution[lp->rows + 1], 1.75);
}

TEST(CApi, FindsAnEqualColumn) {
  const Lp lp = classic_from(mix);
  EXPECT_EQ(column_in_lp(lp.get(), std::array{-1.0, 1.0, 0.0, 1.0}.data()), 3);
  EXPECT_EQ(column_in_lp(lp.get(), std::array{-1.0, 1.0, 1.0, 1.0}.data()), 0);
}

TEST(CApi, NamesTheObjectiveAsRow0) {
  const Lp lp = classic_from(mix);
  ASSERT_TRUE(set_row_name(lp.get(), 0, "net"));
  EXPECT_EQ(get_nameindex(lp.get(), "net", TRUE), 0);
  EXPECT_EQ(get_nameindex(lp.get(), "d", TRUE), 2);
}

TEST(CApi, RangesOnDemandButNotAfterAnEdit) {
  const Lp lp = classic_from(mix);
  ::solve(lp.get());
  std::array<double, 3> from{};
  std::array<double, 3> till{};
  ASSERT_TRUE(get_sensitivity_obj(lp.get(), from.data(), till.data()));
  EXPECT_EQ(from, (std::array<double, 3>{-1, 1, -2}));
  EXPECT_EQ(till, (std::array<double, 3>{1e30, 1e30, 3}));
  ::solve(lp.get());
  set_obj(lp.get(), 1, 7);
  EXPECT_FALSE(get_sensitivity_obj(lp.get(), from.data(), till.data()));
  EXPECT_EQ(get_var_dualresult(lp.get(), 1), 0.5);
}

TEST(CApi, AvoidsTheOldTraps) {
  const Lp lp(make_lp(0, 2), delete_lp);
  set_verbose(lp.get(), NEUTRAL);
  set_presolve(lp.get(), PRESOLVE_ROWS | PRESOLVE_COLS, 0);
  set_add_rowmode(lp.get(), TRUE);
  const std::array columns{2, 1};
  const std::array values{1.0, 0.0};
  add_constraintex(lp.get(), 2, values.data(), columns.data(), GE, 3);
  str_set_obj_fn(lp.get(), "0 2");
  EXPECT_EQ(::solve(lp.get()), OPTIMAL);
  EXPECT_EQ(get_objective(lp.get()), 6);
  EXPECT_EQ(get_Nrows(lp.get()), 1);

  const char* const first = get_col_name(lp.get(), 1);
  EXPECT_STREQ(get_col_name(lp.get(), 2), "C2");
  EXPECT_STREQ(first, "C1");

  set_obj(lp.get(), 1, -1);
  EXPECT_EQ(::solve(lp.get()), UNBOUNDED);
  set_upbo(lp.get(), 1, -1);
  EXPECT_EQ(::solve(lp.get()), INFEASIBLE);
  EXPECT_EQ(get_objective(lp.get()), 1e30);
  EXPECT_FALSE(set_BFP(lp.get(), "bfp_LUSOL"));
  EXPECT_FALSE(add_lag_con(lp.get(), values.data(), LE, 1));
  EXPECT_EQ(::solve(nullptr), NOTRUN);
}

TEST(CApi, WritesWhatItReadsBack) {
  const ScratchFolder folder;
  const std::string file = folder.path() + "/model";
  const char* const path = file.c_str();
  const Lp lp = classic_from(knapsack);
  const auto expect_optimum = [](lprec* read) {
    const Lp back(read, delete_lp);
    EXPECT_EQ(::solve(back.get()), OPTIMAL);
    EXPECT_EQ(get_objective(back.get()), knapsack_optimum);
  };
  ASSERT_TRUE(write_lp(lp.get(), path));
  expect_optimum(read_LP(path, NEUTRAL, nullptr));
  std::string streamed;
  write_lpex(lp.get(), &streamed, [](void* text, char* part) {
    *static_cast<std::string*>(text) += part;
    return 0;
  });
  EXPECT_EQ(streamed, read_bytes(file).view());
  ASSERT_TRUE(write_freemps(lp.get(), path));
  expect_optimum(read_freeMPS(path, NEUTRAL));
  ASSERT_TRUE(set_XLI(lp.get(), "xli_CPLEX") && write_XLI(lp.get(), path, "", FALSE));
  expect_optimum(read_XLI("xli_CPLEX", path, nullptr, "", NEUTRAL));
  EXPECT_EQ(read_MPS(path, NEUTRAL), nullptr);
}

TEST(CApi, KeepsParametersInAFile) {
  const ScratchFolder folder;
  const std::string path = folder.path() + "/parameters";
  const Lp lp = classic_from(mix);
  set_scaling(lp.get(), SCALE_CURTISREID + SCALE_POWER2);
  set_epsint(lp.get(), 0.001);
  ASSERT_TRUE(write_params(lp.get(), path.c_str(), "-h Mine"));
  EXPECT_NE(read_bytes(path).view().find("\nscaling=SCALE_CURTISREID + SCALE_POWER2\n"),
            std::string::npos);
  const Lp other = classic_from(mix);
  ASSERT_TRUE(read_params(other.get(), path.c_str(), "-h Mine"));
  EXPECT_EQ(get_scaling(other.get()), SCALE_CURTISREID + SCALE_POWER2);
  EXPECT_EQ(get_epsint(other.get()), 0.001);
  EXPECT_EQ(get_infinite(other.get()), 1e30);

  replace_file(path, "[Default]\nepsint=0.2\nscaling=SCALE_WRONG\n");
  EXPECT_FALSE(read_params(other.get(), path.c_str(), nullptr));
  EXPECT_EQ(get_epsint(other.get()), 0.001);
}

TEST(CApi, StartsFromAGivenOrGuessedBasis) {
  const Lp lp = classic_from(mix);
  ::solve(lp.get());
  std::array<int, 7> basis{};
  ASSERT_TRUE(get_basis(lp.get(), basis.data(), TRUE));
  EXPECT_EQ(basis, (std::array{0, -5, -2, -6, -1, -3, 4}));
  std::array<int, 7> guessed{};
  ASSERT_TRUE(guess_basis(lp.get(), lp->best_solution + lp->rows, guessed.data()));
  EXPECT_EQ(guessed, basis);

  const Lp other = classic_from(mix);
  ASSERT_TRUE(set_basis(other.get(), basis.data(), TRUE));
  EXPECT_EQ(::solve(other.get()), OPTIMAL);
  EXPECT_EQ(get_total_iter(other.get()), 0);
  basis[1] = basis[2];
  EXPECT_FALSE(set_basis(other.get(), basis.data(), TRUE));
}

TEST(CApi, TheDualHasTheDualsForItsValues) {
  const Lp lp = classic_from(
      "max: 3 x + 2 y - z + 5; c: x + y + z <= 4; d: x - 3 y >= -2; e: x - y + z = 1; free z;");
  ASSERT_TRUE(str_add_constraint(lp.get(), "1 0 0", LE, 9));
  ASSERT_EQ(::solve(lp.get()), OPTIMAL);
  const double optimum = get_objective(lp.get());
  const double dual = get_var_dualresult(lp.get(), 1);
  ASSERT_TRUE(dualize_lp(lp.get()));
  ASSERT_EQ(::solve(lp.get()), OPTIMAL);
  EXPECT_EQ(get_objective(lp.get()), optimum);
  EXPECT_EQ(lp->best_solution[lp->rows + 1], dual);
}

TEST(CApi, ObeysTheLimitsOfASearch) {
  const Lp lp = classic_from(knapsack);
  set_obj_bound(lp.get(), knapsack_optimum + 1);
  EXPECT_EQ(::solve(lp.get()), INFEASIBLE);
  set_obj_bound(lp.get(), -1e30);
  set_break_at_first(lp.get(), TRUE);
  EXPECT_EQ(::solve(lp.get()), SUBOPTIMAL);
  set_break_at_first(lp.get(), FALSE);
  set_epslevel(lp.get(), EPS_BAGGY);
  EXPECT_EQ(::solve(lp.get()), OPTIMAL);
  put_abortfunc(
      lp.get(), [](lprec*, void*) { return TRUE; }, nullptr);
  EXPECT_EQ(::solve(lp.get()), USERABORT);
}

TEST(CApi, TellsItsCallbacksAndLetsThemOnlyLook) {
  const Lp lp = classic_from(knapsack);
  std::vector<double> objectives;
  const auto note_solution = [](lprec* model, void* notes, int /*message*/) {
    static_cast<std::vector<double>*>(notes)->push_back(get_objective(model));
    EXPECT_FALSE(del_column(model, 1));
  };
  put_msgfunc(lp.get(), note_solution, &objectives, MSG_MILPFEASIBLE | MSG_MILPBETTER);
  std::string log;
  put_logfunc(
      lp.get(), [](lprec*, void* all, char* text) { *static_cast<std::string*>(all) += text; },
      &log);
  set_outputfile(lp.get(), "");
  set_verbose(lp.get(), IMPORTANT);
  EXPECT_EQ(::solve(lp.get()), OPTIMAL);
  EXPECT_EQ(objectives.back(), knapsack_optimum);
  EXPECT_TRUE(log.starts_with("del_column: a callback cannot change the model\n"));

  put_msgfunc(
      lp.get(), [](lprec*, void*, int) { throw 1; }, nullptr, MSG_MILPFEASIBLE);
  EXPECT_EQ(::solve(lp.get()), NUMFAILURE);
  EXPECT_TRUE(del_column(lp.get(), 1));
}

TEST(CApi, BranchesAsItsCallbacksSay) {
  const auto last_fractional = [](lprec* model, void* /*unused*/, int /*kind*/) {
    int column = model->columns;
    const double* const values = model->best_solution + model->rows;
    while (values[column] == std::floor(values[column])) --column;
    return column;
  };
  const auto first_solution = [&](lphandleint_intfunc* node, int floor_first) {
    const Lp lp = classic_from("max: x + y; c: 2 x <= 3; d: 2 y <= 3; e: x + y >= 1; int x, y;");
    std::vector<int> asked{floor_first};
    const auto branch = [](lprec*, void* notes, int column) {
      auto& columns = *static_cast<std::vector<int>*>(notes);
      columns.push_back(column);
      return columns.front();
    };
    put_bb_nodefunc(lp.get(), node, nullptr);
    put_bb_branchfunc(lp.get(), branch, &asked);
    set_break_at_first(lp.get(), TRUE);
    ::solve(lp.get());
    EXPECT_EQ(get_objective(lp.get()), 2);
    return std::vector<long long>{asked[1], asked[2], get_total_nodes(lp.get())};
  };
  EXPECT_EQ(first_solution(nullptr, TRUE), (std::vector<long long>{1, 2, 3}));
  EXPECT_EQ(first_solution(last_fractional, FALSE), (std::vector<long long>{2, 1, 5}));
}

TEST(CApi, ServesSeparateModelsOnSeparateThreads) {
  std::array<double, 4> optima{};
  std::vector<std::thread> threads;
  threads.reserve(optima.size());
  for (double& optimum : optima) {
    threads.emplace_back([&optimum] {
      for (int round = 0; round < 10; ++round) {
        const Lp lp = classic_from(knapsack);
        if (::solve(lp.get()) == OPTIMAL) optimum += get_objective(lp.get());
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  for (const double optimum : optima) EXPECT_EQ(optimum, 10 * knapsack_optimum);
}

}  // namespace
}  // namespace lp_solve
