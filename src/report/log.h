// Everything that goes to standard error. Lines are written at once and whole. On a terminal one
// status line may stand below them; it is erased before anything else is written. A failed write is
// ignored, since there is nowhere left to report it.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "lp_solve/read.h"

namespace lp_solve {

// The lowest level of -v that shows each kind of line.
enum class Verbosity { errors = 0, warnings = 2, notes = 4, detail = 5, everything = 6 };

class Log {
 public:
  explicit Log(int descriptor) : descriptor_(descriptor) {}

  void set_verbosity(int level) { level_ = level; }
  bool shows(Verbosity kind) const { return level_ >= static_cast<int>(kind); }
  bool is_terminal() const;

  void write(std::string_view line, Verbosity kind = Verbosity::errors);
  void warn(std::string_view cause);
  WarningHandler warning_handler();  // for warnings that already name their place
  // All so far, shown or not.
  const std::vector<std::string>& warnings() const { return warnings_; }

  void show_status(std::string_view text);
  void erase_status();

 private:
  void warn_verbatim(std::string_view message);

  int descriptor_;
  int level_ = static_cast<int>(Verbosity::warnings);
  std::size_t status_width_ = 0;
  std::vector<std::string> warnings_;
};

}  // namespace lp_solve
