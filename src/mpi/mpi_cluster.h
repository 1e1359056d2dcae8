// The ranks of an MPI run as a cluster. Every message goes to or from rank 0, the leader, which
// alone decides when the run ends: it dismisses the followers, and waits for each to say goodbye.
// Nobody waits inside MPI for a message, so a waiting rank can be stopped and leaves its core to
// others.
#pragma once

#include <atomic>
#include <optional>
#include <string>
#include <thread>
#include <vector>

#include "lp_solve/cluster.h"

namespace lp_solve {

class Leader : public Cluster {
 public:
  explicit Leader(int size) : has_left_(size) {}
  Leader(const Leader&) = delete;
  Leader& operator=(const Leader&) = delete;
  ~Leader() override { dismiss(); }

  void send_job(const std::string& job) const;
  void dismiss();

  int size() const override { return static_cast<int>(has_left_.size()); }
  int rank() const override { return 0; }
  std::vector<std::string> exchange(std::string message,
                                    const std::function<bool()>& must_stop) override;

 private:
  std::vector<bool> has_left_;  // by rank
  bool is_dismissed_ = false;
};

class Follower : public Cluster {
 public:
  Follower(int rank, int size);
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
  std::jthread listener_;  // waits for the dismissal, while the solver has the main thread
};

}  // namespace lp_solve
