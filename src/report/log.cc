#include "report/log.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>

#include "formats/text/descriptor.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

std::size_t terminal_width(int descriptor) {
  winsize size{};
  return ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

bool Log::is_terminal() const { return isatty(descriptor_) != 0; }

void Log::write(std::string_view line, Verbosity kind) {
  if (!shows(kind)) return;
  erase_status();
  write_all(descriptor_, concat(line, "\n"));
}

void Log::warn(std::string_view cause) { warn_verbatim(concat("lp_solve: warning: ", cause)); }

WarningHandler Log::warning_handler() {
  return [this](std::string_view message) { warn_verbatim(message); };
}

void Log::warn_verbatim(std::string_view message) {
  warnings_.emplace_back(message);
  write(message, Verbosity::warnings);
}

// Only carriage returns and blanks are used, which every terminal knows. A line that wrapped could
// not be erased, so the text stops short of the last column.
void Log::show_status(std::string_view text) {
  std::string line(text);
  line.resize(std::min(std::max(text.size(), status_width_), terminal_width(descriptor_) - 1), ' ');
  status_width_ = line.size();
  write_all(descriptor_, concat("\r", line));
}

void Log::erase_status() {
  if (status_width_ == 0) return;
  status_width_ += 2;  // the ^C that a terminal echoes
  show_status("");
  write_all(descriptor_, "\r");
  status_width_ = 0;
}

}  // namespace lp_solve
