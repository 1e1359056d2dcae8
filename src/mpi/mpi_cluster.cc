#include "mpi/mpi_cluster.h"

#include <mpi.h>

#include <chrono>
#include <limits>
#include <stdexcept>
#include <utility>

#include "util/bytes.h"

namespace lp_solve {
namespace {

constexpr int leader_rank = 0;
enum Tag : int { job_tag, share_tag, shares_tag, dismissal_tag, goodbye_tag };

// A round takes tens of milliseconds, and a stop must take effect within a fifth of a second.
constexpr std::chrono::microseconds short_nap{100};
constexpr std::chrono::microseconds long_nap{10'000};

struct Message {
  int tag;
  std::string bytes;
};

void send_message(int rank, Tag tag, const std::string& bytes = {}) {
  if (bytes.size() > std::numeric_limits<int>::max()) {
    throw std::runtime_error("the model is too large to send between ranks");
  }
  MPI_Send(bytes.data(), static_cast<int>(bytes.size()), MPI_BYTE, rank, tag, MPI_COMM_WORLD);
}

std::optional<Message> await_message(int rank, int tag, const std::function<bool()>& must_stop,
                                     std::chrono::microseconds nap = short_nap) {
  MPI_Status status;
  for (int has_come = 0;; std::this_thread::sleep_for(nap)) {
    MPI_Iprobe(rank, tag, MPI_COMM_WORLD, &has_come, &status);
    if (has_come != 0) break;
    if (must_stop()) return std::nullopt;
  }
  int size = 0;
  MPI_Get_count(&status, MPI_BYTE, &size);
  Message message{status.MPI_TAG, std::string(size, '\0')};
  MPI_Recv(message.bytes.data(), size, MPI_BYTE, rank, message.tag, MPI_COMM_WORLD,
           MPI_STATUS_IGNORE);
  return message;
}

bool never() { return false; }

}  // namespace

void Leader::send_job(const std::string& job) const {
  for (int rank = 1; rank < size(); ++rank) send_message(rank, job_tag, job);
}

void Leader::dismiss() {
  if (std::exchange(is_dismissed_, true)) return;
  for (int rank = 1; rank < size(); ++rank) send_message(rank, dismissal_tag);
  for (int rank = 1; rank < size(); ++rank) {
    while (!has_left_[rank])
      has_left_[rank] = await_message(rank, MPI_ANY_TAG, never)->tag == goodbye_tag;
  }
}

std::vector<std::string> Leader::exchange(std::string message,
                                          const std::function<bool()>& must_stop) {
  if (is_dismissed_) return {};
  std::vector<std::string> shares{std::move(message)};
  for (int rank = 1; rank < size(); ++rank) {
    std::optional<Message> share = await_message(rank, MPI_ANY_TAG, must_stop);
    has_left_[rank] = share && share->tag == goodbye_tag;
    if (!share || has_left_[rank]) {
      dismiss();
      return {};
    }
    shares.push_back(std::move(share->bytes));
  }
  ByteWriter out;
  out(shares);
  const std::string all = out.take();
  for (int rank = 1; rank < size(); ++rank) send_message(rank, shares_tag, all);
  return shares;
}

Follower::Follower(int rank, int size)
    : rank_(rank), size_(size), listener_([this] {
        await_message(leader_rank, dismissal_tag, never, long_nap);
        dismissed_ = true;
      }) {}

Follower::~Follower() { send_message(leader_rank, goodbye_tag); }

std::optional<std::string> Follower::receive_job() {
  std::optional<Message> job =
      await_message(leader_rank, job_tag, [this] { return dismissed_.load(); });
  if (!job) return std::nullopt;
  return std::move(job->bytes);
}

// A follower stops only when it is dismissed.
std::vector<std::string> Follower::exchange(std::string message,
                                            const std::function<bool()>& /*must_stop*/) {
  if (dismissed_) return {};
  send_message(leader_rank, share_tag, message);
  const std::optional<Message> all =
      await_message(leader_rank, shares_tag, [this] { return dismissed_.load(); });
  if (!all) return {};
  return ByteReader(all->bytes).next<std::vector<std::string>>();
}

}  // namespace lp_solve
