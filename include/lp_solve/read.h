// Reading a model. A reader returns the whole model or throws ReadError; it never prints.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "lp_solve/model.h"

namespace lp_solve {

// `mps` covers fixed and free files, which are told apart by content.
enum class Format { detect, lp, mps, cplex_lp };

// Which release's rules hold where they differ.
enum class Dialect { standard, version_4_0, version_5_5 };

struct ReadOptions {
  Format format = Format::detect;
  Dialect dialect = Dialect::standard;
  bool negate_objective_constant = false;  // MPS: an RHS on the objective row is minus the constant
  bool ibm_integer_bounds = false;         // MPS: a marked integer with no bounds is binary
  // Receives each warning, ready to print: place, cause, source line and caret, with no final
  // newline.
  std::function<void(std::string_view)> on_warning;
};

// what() is ready to print, in the same form as a warning.
class ReadError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// An empty path means standard input.
Model read_file(const std::string& path, const ReadOptions& options = {});

// `source_name` stands for the file in messages.
Model read_text(std::string_view text, const ReadOptions& options = {},
                std::string_view source_name = "<text>");

}  // namespace lp_solve
