// Settings from a command line written as one string.
#pragma once

#include <string>
#include <string_view>

#include "cli/argument.h"
#include "cli/command_line.h"
#include "cli/words.h"

namespace lp_solve {

inline Settings parse(std::string_view line, std::string_view environment = "") {
  Settings settings;
  Log nowhere(-1);
  read_settings(split_as_shell(line), environment, settings, nowhere);
  return settings;
}

// Empty if the line is accepted.
inline std::string usage_error(std::string_view line, std::string_view environment = "") {
  try {
    parse(line, environment);
  } catch (const UsageError& error) {
    return error.what();
  }
  return "";
}

}  // namespace lp_solve
