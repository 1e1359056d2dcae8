// Groups the words of a command line into options with their operands, and file names.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "cli/option_table.h"

namespace lp_solve {

struct GivenOption {
  const Option* option;
  Argument argument;
};

struct ScannedWords {
  std::vector<GivenOption> options;
  std::vector<std::string> files;
  std::vector<std::string> errors;  // scanning goes on after each
};

ScannedWords scan_words(std::span<const std::string> words);

}  // namespace lp_solve
