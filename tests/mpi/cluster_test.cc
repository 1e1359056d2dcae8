// Every rank runs these tests at once. In most, one rank has no memory for a large message; a
// failure then shows as a hang.
#include <gtest/gtest.h>
#include <mpi.h>

#include <cstdlib>
#include <new>

#include "mpi/mpi_cluster.h"

namespace {
constexpr std::size_t large = 5'000'000;  // several pieces
thread_local bool is_short_of_memory = false;
}  // namespace

void* operator new(std::size_t size) {
  void* const memory = is_short_of_memory && size > large / 2 ? nullptr : std::malloc(size);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }

namespace lp_solve {
namespace {

bool never() { return false; }

class MpiCluster : public testing::Test {
 protected:
  MpiCluster() {
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &size_);
  }
  void TearDown() override { is_short_of_memory = false; }

  // Each rank sends `message` in two rounds, and this returns what the last one gave.
  std::vector<std::string> run_rounds(const std::string& job, const std::string& message) {
    const auto exchange_twice = [&](Cluster& cluster) {
      cluster.exchange(message, never);
      return cluster.exchange(message, never);
    };
    if (rank_ == 0) {
      Leader leader(size_);
      leader.send_job(job, [this](int rank) { lost_.push_back(rank); });
      return exchange_twice(leader);
    }
    Follower follower(rank_, size_);
    EXPECT_TRUE(follower.receive_job() == job);
    return exchange_twice(follower);
  }

  void expect_only_one_to_fail(int poor_rank, const std::string& job, const std::string& message) {
    if (rank_ == poor_rank) {
      is_short_of_memory = true;
      EXPECT_THROW(run_rounds(job, message), std::bad_alloc);
    } else {
      EXPECT_TRUE(run_rounds(job, message).empty());
      EXPECT_EQ(lost_, rank_ == 0 ? std::vector{poor_rank} : std::vector<int>());
    }
  }

  int rank_ = 0;
  int size_ = 0;
  std::vector<int> lost_;
};

TEST_F(MpiCluster, CarriesMessagesOfAnySize) {
  const auto message_of = [](int rank) {
    std::string text(rank == 0 ? 0 : (std::size_t{rank == 1 ? 1U : 3U} << 20) + rank - 1, ' ');
    for (std::size_t k = 0; k < text.size(); k += 1000) text[k] = static_cast<char>(k % 101 + rank);
    return text;
  };
  const std::vector<std::string> shares = run_rounds(message_of(2), message_of(rank_));
  ASSERT_EQ(std::ssize(shares), size_);
  for (int rank = 0; rank < size_; ++rank) EXPECT_TRUE(shares[rank] == message_of(rank));
}

TEST_F(MpiCluster, OutlivesAFollowerWithNoRoomForTheJob) {
  expect_only_one_to_fail(1, std::string(large, 'j'), "share");
}

TEST_F(MpiCluster, OutlivesAFollowerWithNoRoomForTheShares) {
  expect_only_one_to_fail(2, "job", std::string(rank_ == 2 ? 1 : large, 's'));
}

TEST_F(MpiCluster, ReleasesTheFollowersOfALeaderWithNoRoom) {
  expect_only_one_to_fail(0, "job", std::string(rank_ == 0 ? 1 : large, 's'));
}

}  // namespace
}  // namespace lp_solve

int main(int argc, char** argv) {
  int thread_support = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_MULTIPLE, &thread_support);
  testing::InitGoogleTest(&argc, argv);
  const int status = RUN_ALL_TESTS();
  MPI_Finalize();
  return status;
}
