#include "mpi/mpi_cluster.h"

#include <chrono>
#include <utility>

#include "mpi/messages.h"
#include "util/bytes.h"

namespace lp_solve {
namespace {

constexpr int leader_rank = 0;

// A stop must take effect within a fifth of a second.
constexpr std::chrono::milliseconds listener_nap{10};

}  // namespace

void Leader::send_job(const std::string& job, std::function<void(int)> on_loss) {
  on_loss_ = std::move(on_loss);
  for (int rank = 1; rank < size(); ++rank) send_message(rank, job);
}

void Leader::dismiss() {
  if (std::exchange(is_dismissed_, true)) return;
  for (int rank = 1; rank < size(); ++rank) say_goodbye(rank, goodbyes_[rank]);
  for (int rank = 1; rank < size(); ++rank) discard_until_goodbye(rank);
  MPI_Waitall(size(), goodbyes_.data(), MPI_STATUSES_IGNORE);
}

std::vector<std::string> Leader::exchange(std::string message,
                                          const std::function<bool()>& must_stop) {
  if (is_dismissed_) return {};
  std::vector<std::string> shares{std::move(message)};
  for (int rank = 1; rank < size(); ++rank) {
    std::optional<std::string> share = receive_message(rank, must_stop);
    if (!share) {
      if (has_said_goodbye(rank)) on_loss_(rank);
      dismiss();
      return {};
    }
    shares.push_back(std::move(*share));
  }
  ByteWriter out;
  out(shares);
  const std::string all = out.take();
  for (int rank = 1; rank < size(); ++rank) send_message(rank, all);
  return shares;
}

Follower::~Follower() {
  listener_ = {};
  MPI_Request goodbye = MPI_REQUEST_NULL;
  say_goodbye(leader_rank, goodbye);
  discard_until_goodbye(leader_rank);
  MPI_Wait(&goodbye, MPI_STATUS_IGNORE);
}

std::optional<std::string> Follower::receive_job() {
  std::optional<std::string> job = receive_message(leader_rank);
  if (!job) return std::nullopt;
  listener_ = std::jthread([this](const std::stop_token& stop) {
    while (!stop.stop_requested() && !has_said_goodbye(leader_rank)) {
      std::this_thread::sleep_for(listener_nap);
    }
    dismissed_ = true;
  });
  return job;
}

// A follower stops only when it is dismissed.
std::vector<std::string> Follower::exchange(std::string message,
                                            const std::function<bool()>& /*must_stop*/) {
  if (dismissed_) return {};
  send_message(leader_rank, message);
  const std::optional<std::string> all = receive_message(leader_rank);
  if (all) return ByteReader(*all).next<std::vector<std::string>>();
  dismissed_ = true;
  return {};
}

}  // namespace lp_solve
