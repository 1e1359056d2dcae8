// A file descriptor that closes itself.
#pragma once

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

namespace lp_solve {

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(); }

  bool is_open() const { return number_ >= 0; }
  int get() const { return number_; }

  // False if the system reports only now that a write failed.
  bool close() { return !is_open() || ::close(std::exchange(number_, -1)) == 0; }

 private:
  int number_;
};

// After a failed read or write: true if only a signal or a non-blocking pipe was in the way, in
// which case this waits for `event`.
inline bool may_retry(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd request{descriptor, event, 0};
  return poll(&request, 1, -1) >= 0 || errno == EINTR;
}

}  // namespace lp_solve
