// A pipe whose far end a test can read.
#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <stdexcept>
#include <string>

namespace lp_solve {

class Pipe {
 public:
  Pipe() {
    if (pipe(ends_.data()) != 0) throw std::runtime_error("no pipe");
    for (const int end : ends_) fcntl(end, F_SETFL, O_NONBLOCK);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    for (const int end : ends_) close(end);
  }

  int descriptor() const { return ends_[1]; }

  // What has been written since the last call.
  std::string take() {
    std::string text;
    std::array<char, 4096> block{};
    for (ssize_t size = 0; (size = read(ends_[0], block.data(), block.size())) > 0;) {
      text.append(block.data(), size);
    }
    return text;
  }

 private:
  std::array<int, 2> ends_{};
};

}  // namespace lp_solve
