// The ranks of an MPI run as a cluster. Every message goes to or from rank 0, the leader. Either
// side may say goodbye at any time, and then drops what the other sends until that says goodbye
// too. When one follower leaves, the leader dismisses them all.
#pragma once

#include <mpi.h>

#include <atomic>
#include <optional>
#include <string>
#include <thread>
#include <vector>

#include "lp_solve/cluster.h"

namespace lp_solve {

class Leader : public Cluster {
 public:
  explicit Leader(int size) : goodbyes_(size, MPI_REQUEST_NULL) {}
  Leader(const Leader&) = delete;
  Leader& operator=(const Leader&) = delete;
  ~Leader() override { dismiss(); }

  // `on_loss` is told the rank of a follower that leaves while it is still needed.
  void send_job(const std::string& job, std::function<void(int)> on_loss);
  void dismiss();

  int size() const override { return static_cast<int>(goodbyes_.size()); }
  int rank() const override { return 0; }
  std::vector<std::string> exchange(std::string message,
                                    const std::function<bool()>& must_stop) override;

 private:
  std::vector<MPI_Request> goodbyes_;  // by rank, and made early since memory may run out
  std::function<void(int)> on_loss_;
  bool is_dismissed_ = false;
};

class Follower : public Cluster {
 public:
  Follower(int rank, int size) : rank_(rank), size_(size) {}
  Follower(const Follower&) = delete;
  Follower& operator=(const Follower&) = delete;
  // Says goodbye, and waits to be dismissed.
  ~Follower() override;

  // Nothing if the leader has no work for the others.
  std::optional<std::string> receive_job();
  const std::atomic<bool>& dismissed() const { return dismissed_; }

  int size() const override { return size_; }
  int rank() const override { return rank_; }
  std::vector<std::string> exchange(std::string message,
                                    const std::function<bool()>& must_stop) override;

 private:
  int rank_;
  int size_;
  std::atomic<bool> dismissed_ = false;
  std::jthread listener_;  // watches for the dismissal, while the solver has the main thread
};

}  // namespace lp_solve
