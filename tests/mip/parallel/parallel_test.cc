// A search gives the same result, to the last counted operation, whoever runs its tasks.

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <barrier>
#include <stdexcept>
#include <thread>

#include "lp/driver.h"
#include "lp_solve/cluster.h"
#include "mip/cliques/extraction.h"
#include "mip/cuts/separators.h"
#include "mip/solver.h"
#include "support/enumeration.h"
#include "support/small_models.h"
#include "support/trials.h"
#include "util/parallel_for.h"

namespace lp_solve {
namespace {

// Threads that stand in for processes. The cluster breaks up after `lifetime` exchanges.
struct Meeting {
  Meeting(int size, int exchanges) : messages(size), barrier(size), lifetime(exchanges) {}

  std::vector<std::string> messages;
  std::barrier<> barrier;
  int lifetime;
};

class Member : public Cluster {
 public:
  Member(Meeting& meeting, int rank) : meeting_(meeting), rank_(rank) {}

  int size() const override { return static_cast<int>(meeting_.messages.size()); }
  int rank() const override { return rank_; }
  int exchanges() const { return exchanges_; }

  std::vector<std::string> exchange(std::string message,
                                    const std::function<bool()>& /*must_stop*/) override {
    if (exchanges_ == meeting_.lifetime) return {};
    ++exchanges_;
    meeting_.messages[rank_] = std::move(message);
    meeting_.barrier.arrive_and_wait();
    std::vector<std::string> messages = meeting_.messages;
    meeting_.barrier.arrive_and_wait();
    return messages;
  }

 private:
  Meeting& meeting_;
  int rank_;
  int exchanges_ = 0;
};

SearchResult search_a_knapsack(int seed, int threads, Cluster* cluster) {
  Random random(seed);
  Options options;
  options.threads = threads;
  options.cluster = cluster;
  options.search.techniques.heuristics = seed % 2 == 0;
  Observer silent;
  return search(multi_knapsack(5, 22, random), options, SearchParameters::stress_test(), silent,
                {});
}

void expect_identical(const SearchResult& found, const SearchResult& expected) {
  ASSERT_TRUE(found.is_complete && found.best && expected.best);
  EXPECT_EQ(found.best->values, expected.best->values);
  EXPECT_EQ(found.statistics.nodes, expected.statistics.nodes);
  EXPECT_EQ(found.statistics.work, expected.statistics.work);
}

TEST(Parallel, AnyNumberOfThreadsSearchesAlike) {
  for (int seed = 0; seed < trials(3); ++seed) {
    const SearchResult alone = search_a_knapsack(seed, 1, nullptr);
    for (const int threads : {2, 5})
      expect_identical(search_a_knapsack(seed, threads, nullptr), alone);
  }
}

TEST(Parallel, HeuristicsBesideTheCutsChangeNoOptimumAndSearchAlike) {
  for (int seed = 0; seed < trials(3); ++seed) {
    const auto search_with = [&](int threads, std::int64_t work_before_pauses) {
      Random random(seed);
      Options options;
      options.threads = threads;
      Observer silent;
      return search(multi_knapsack(5, 22, random), options,
                    {.root = {.searches_quickly = false, .work_before_pauses = work_before_pauses}},
                    silent, {});
    };
    const SearchResult alone = search_with(1, 0);
    for (const int threads : {2, 5}) expect_identical(search_with(threads, 0), alone);
    const SearchResult plain = search_with(1, unlimited);
    EXPECT_EQ(alone.best->objective, plain.best->objective);
    EXPECT_NE(alone.statistics.work, plain.statistics.work);
  }
}

TEST(Parallel, EveryMemberOfAClusterSearchesAlikeEvenIfItBreaksUp) {
  constexpr int size = 3;
  const SearchResult alone = search_a_knapsack(1, 1, nullptr);
  for (const int lifetime : {2, 1'000'000}) {
    Meeting meeting(size, lifetime);
    std::vector<std::jthread> members;
    members.reserve(size);
    for (int rank = 0; rank < size; ++rank) {
      members.emplace_back([&, rank] {
        Member member(meeting, rank);
        expect_identical(search_a_knapsack(1, 1 + rank, &member), alone);
        EXPECT_GE(member.exchanges(), std::min(lifetime, 3));
      });
    }
  }
}

using CutNumbers = std::vector<double>;

struct Separation {
  std::vector<CutNumbers> cuts;
  std::int64_t work = 0;
  int jobs = 0;
};

// With no threads, no separator is sliced.
Separation separate_a_knapsack(int threads) {
  Random random(1);
  const ViewedProblem model(multi_knapsack(12, 40, random));
  const Implications implications{CliqueTable(model.problem.col_count()),
                                  extract_variable_bounds(model.view())};
  Simplex lp(model.problem, {});
  EXPECT_EQ(solve_lp(lp), LpStatus::optimal);
  ColVector<double> values;
  lp.copy_values(values);

  Separation result;
  const JobRunner run_jobs = [&](int count, const auto& job) {
    result.jobs = count;
    parallel_for(count, threads, [&](int index, int /*worker*/) { job(index); });
  };
  Separators separators({}, {}, threads > 0 ? run_jobs : JobRunner());
  for (const Cut& cut :
       separators.separate({model.view(), implications}, lp, CutRows(model.problem.row_count()),
                           values, {.work = 50'000'000, .cut_size = 100, .path_rows = 6})) {
    CutNumbers numbers(model.problem.col_count());
    for (const auto [col, value] : cut.entries) numbers[col] = value;
    numbers.push_back(cut.upper);
    result.cuts.push_back(std::move(numbers));
  }
  result.work = separators.work();
  return result;
}

TEST(Parallel, SlicedSeparatorsFindTheCutsOfWholeOnesOnAnyNumberOfThreads) {
  const Separation alone = separate_a_knapsack(1);
  const Separation shared = separate_a_knapsack(4);
  EXPECT_GT(alone.jobs, separator_count);
  EXPECT_EQ(shared.cuts, alone.cuts);
  EXPECT_EQ(shared.work, alone.work);

  const Separation unsliced = separate_a_knapsack(0);
  EXPECT_GT(unsliced.cuts.size(), 8);
  EXPECT_TRUE(std::ranges::is_permutation(alone.cuts, unsliced.cuts));
}

TEST(Parallel, EachJobRunsOnceOnAWorkerWithinTheLimit) {
  std::vector<std::atomic<int>> runs(100);
  parallel_for(100, 4, [&](int index, int worker) { runs[index] += worker < 4 ? 1 : 100; });
  for (const std::atomic<int>& count : runs) EXPECT_EQ(count, 1);
}

TEST(Parallel, TheCallingThreadTakesTheFirstJob) {
  for (int round = 0; round < 20; ++round) {
    std::thread::id first;
    parallel_for(8, 4, [&](int index, int /*worker*/) {
      if (index == 0) first = std::this_thread::get_id();
    });
    EXPECT_EQ(first, std::this_thread::get_id());
  }
}

TEST(Parallel, AJobsExceptionReachesTheCaller) {
  const auto job = [](int index, int /*worker*/) {
    if (index == 7) throw std::range_error("seven");
  };
  EXPECT_THROW(parallel_for(20, 3, job), std::range_error);
}

}  // namespace
}  // namespace lp_solve
