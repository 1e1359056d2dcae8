// Times the sparse factorization on the Newton systems of models, beside CHOLMOD if that was found.
// Both get the same positive definite matrix, with the pattern that is left once the leaves are
// eliminated, and each finds its own order. Times are processor seconds on one thread.

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#ifdef LP_SOLVE_HAS_CHOLMOD
#include <cholmod.h>
#endif

#include "linalg/cholesky/ldl_factor.h"
#include "linalg/cholesky/ordering.h"
#include "lp/interior/factor_plan.h"
#include "lp/scaling.h"
#include "lp_solve/read.h"
#include "presolve/presolve.h"

namespace lp_solve {
namespace {

template <class Job>
double least_seconds(int runs, Job job) {
  double least = infinity;
  for (int run = 0; run < runs; ++run) {
    const std::clock_t start = std::clock();
    job();
    least = std::min(least, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  return least;
}

using TwoLanes [[gnu::vector_size(16)]] = double;
using FourLanes [[gnu::vector_size(32)]] = double;
using EightLanes [[gnu::vector_size(64)]] = double;

constexpr int peak_rounds = 5'000'000;
constexpr int peak_chains = 7;

// Independent multiplications and additions, all in registers. Returns their number.
template <class Register>
[[gnu::always_inline]] inline double run_at_peak() {
  constexpr int lanes = sizeof(Register) / sizeof(double);
  const volatile double one = 1;
  const Register step = Register{} + one;
  Register products[peak_chains];
  Register sums[peak_chains];
  for (int k = 0; k < peak_chains; ++k) products[k] = sums[k] = step * (k + one);
  for (int round = 0; round < peak_rounds; ++round) {
#pragma GCC unroll 8
    for (int k = 0; k < peak_chains; ++k) {
      products[k] *= step;
      sums[k] += step;
    }
  }
  double total = 0;
  for (int k = 0; k < peak_chains; ++k) {
    for (int lane = 0; lane < lanes; ++lane) total += products[k][lane] + sums[k][lane];
  }
  return total > 0 ? 2.0 * lanes * peak_chains * peak_rounds : 0;
}

#if defined(__x86_64__)
[[gnu::target("avx2")]] double run_at_avx2_peak() { return run_at_peak<FourLanes>(); }
[[gnu::target("avx512f")]] double run_at_avx512_peak() { return run_at_peak<EightLanes>(); }
#endif

double peak_flops() {
  double (*run)() = [] { return run_at_peak<TwoLanes>(); };
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2")) run = run_at_avx2_peak;
  if (__builtin_cpu_supports("avx512f")) run = run_at_avx512_peak;
#endif
  double flops = 0;
  const double seconds = least_seconds(10, [&] { flops = run(); });
  return flops / seconds;
}

struct Timing {
  double ordering = 0;
  double factorization = 0;
  double flops = 0;
};

void print(const char* name, const Timing& timing, double peak) {
  std::printf("  %-14s order %6.3f s  %9.3g flops  factor %7.4f s  %3.0f%% of peak\n", name,
              timing.ordering, timing.flops, timing.factorization,
              100 * timing.flops / timing.factorization / peak);
}

Timing time_ours(const SymmetricMatrix& matrix, const std::vector<double>& diagonal,
                 OrderingMethod method) {
  WorkBudget budget(infinity, {});
  std::optional<Supernodes> supernodes;
  Timing timing;
  timing.ordering = least_seconds(1, [&] {
    supernodes =
        find_order(matrix.graph, std::vector<bool>(diagonal.size()), method, infinity, budget);
  });
  ThreadTeam team;
  LdlFactor factor(matrix, std::move(supernodes.value()), team);
  timing.factorization = least_seconds(3, [&] { factor.factorize(diagonal); });
  timing.flops = 2 * factor.cost().multiplications;
  return timing;
}

#ifdef LP_SOLVE_HAS_CHOLMOD
Timing time_cholmod(const SymmetricMatrix& matrix, const std::vector<double>& diagonal,
                    int ordering) {
  const SymmetricGraph& graph = matrix.graph;
  cholmod_common common;
  cholmod_start(&common);
  common.nmethods = 1;
  common.method[0].ordering = ordering;
  cholmod_triplet* entries = cholmod_allocate_triplet(
      graph.size(), graph.size(), graph.entry_count() / 2 + graph.size(), 1, CHOLMOD_REAL, &common);
  const auto add = [&](int row, int col, double value) {
    static_cast<int*>(entries->i)[entries->nnz] = row;
    static_cast<int*>(entries->j)[entries->nnz] = col;
    static_cast<double*>(entries->x)[entries->nnz++] = value;
  };
  for (int node = 0; node < graph.size(); ++node) {
    add(node, node, diagonal[node]);
    for (int k = graph.starts[node]; k < graph.starts[node + 1]; ++k) {
      if (graph.neighbours[k] < node) add(graph.neighbours[k], node, matrix.values[k]);
    }
  }
  cholmod_sparse* upper = cholmod_triplet_to_sparse(entries, 0, &common);
  cholmod_factor* factor = nullptr;
  Timing timing;
  timing.ordering = least_seconds(1, [&] { factor = cholmod_analyze(upper, &common); });
  timing.factorization = least_seconds(3, [&] { cholmod_factorize(upper, factor, &common); });
  timing.flops = common.fl;
  cholmod_free_factor(&factor, &common);
  cholmod_free_sparse(&upper, &common);
  cholmod_free_triplet(&entries, &common);
  cholmod_finish(&common);
  return timing;
}
#endif

void time_model(const char* path, double peak) {
  const Problem problem = presolve(read_file(path), {.only_proposes_basis = true}).problem;
  WorkBudget budget(infinity, {});
  const StandardForm lp(problem, choose_scale_factors(problem, {}));
  const FactorPlan plan = plan_factor(lp, infinity, infinity, budget).value();
  std::vector<int> core = plan.supernodes.core;
  std::ranges::sort(core);
  SymmetricMatrix matrix{graph_among(core, plan.matrix.graph, budget).value(), {}};
  matrix.values.assign(matrix.graph.entry_count(), -1);
  std::vector<double> diagonal(core.size());
  for (int node = 0; node < matrix.graph.size(); ++node)
    diagonal[node] = matrix.graph.degree(node) + 1;

  std::printf("%s: %d rows, %d entries\n", path, matrix.graph.size(), matrix.graph.entry_count());
  print("minimum fill", time_ours(matrix, diagonal, OrderingMethod::minimum_fill), peak);
  print("dissection", time_ours(matrix, diagonal, OrderingMethod::nested_dissection), peak);
#ifdef LP_SOLVE_HAS_CHOLMOD
  print("CHOLMOD AMD", time_cholmod(matrix, diagonal, CHOLMOD_AMD), peak);
  print("CHOLMOD METIS", time_cholmod(matrix, diagonal, CHOLMOD_METIS), peak);
#endif
}

}  // namespace
}  // namespace lp_solve

int main(int count, char** arguments) {
  if (count < 2) {
    std::fputs("usage: factor_bench MODEL...\n", stderr);
    return 2;
  }
  const double peak = lp_solve::peak_flops();
  std::printf("peak without fused multiply-adds: %.0f Gflop/s\n", peak / 1e9);
  try {
    for (const char* path : std::span(arguments + 1, count - 1)) lp_solve::time_model(path, peak);
  } catch (const lp_solve::ReadError& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
