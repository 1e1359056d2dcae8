// Buffered text for a file descriptor. Every byte is either written or reported as an OutputError.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace lp_solve {

class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Text padded with blanks to a width in bytes. Longer text is never cut.
struct Left {
  std::string_view text;
  std::size_t width;
};
struct Right {
  std::string_view text;
  std::size_t width;
};

class Output {
 public:
  Output() = default;  // keeps all its text in pending()
  explicit Output(int descriptor) : descriptor_(descriptor) {}

  Output& operator<<(std::string_view text);
  Output& operator<<(char character);
  Output& operator<<(Left padded);
  Output& operator<<(Right padded);

  void flush();  // what is never flushed is dropped
  const std::string& pending() const { return pending_; }

 private:
  static constexpr int no_descriptor = -1;

  void pad(std::string_view text, std::size_t width);

  int descriptor_ = no_descriptor;
  std::string pending_;
};

}  // namespace lp_solve
