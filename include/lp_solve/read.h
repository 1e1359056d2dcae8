// Reading a model and the files that go with one. A reader returns the whole of its result or
// throws ReadError; it never prints. Any file may be gzipped and in any common text encoding.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "lp_solve/basis.h"
#include "lp_solve/model.h"

namespace lp_solve {

// `mps` covers fixed and free files, which are told apart by content.
enum class Format { detect, lp, mps, cplex_lp };

// Which release's rules hold where they differ.
enum class Dialect { standard, version_4_0, version_5_5 };

// Receives each warning, ready to print: place, cause, source line and caret, with no final
// newline.
using WarningHandler = std::function<void(std::string_view)>;

struct ReadOptions {
  Format format = Format::detect;
  Dialect dialect = Dialect::standard;
  bool negate_objective_constant = false;  // MPS: an RHS on the objective row is minus the constant
  bool ibm_integer_bounds = false;         // MPS: a marked integer with no bounds is binary
  WarningHandler on_warning;
  std::function<void(Format)> on_format;  // told which format the model is read as
  bool keep_exact_numbers = false;        // fill Model::exact_numbers
};

// what() is ready to print, in the same form as a warning.
class ReadError : public std::runtime_error {
 public:
  explicit ReadError(const std::string& message, int line = 0, int column = 0)
      : std::runtime_error(message), line_(line), column_(column) {}

  // Both count from 1, and are 0 if the fault lies with the file as a whole.
  int line() const { return line_; }
  int column() const { return column_; }

 private:
  int line_;
  int column_;
};

// An empty path means standard input.
Model read_file(const std::string& path, const ReadOptions& options = {});

// `source_name` stands for the file in messages.
Model read_text(std::string_view text, const ReadOptions& options = {},
                std::string_view source_name = "<text>");

// A complete basis for `model`, from a file in the MPS basis format.
Basis read_basis_file(const std::string& path, const Model& model,
                      const WarningHandler& on_warning = {});

// Values for some of the model's columns, by rising column, from any form of the solver's own
// output or from `name value` lines. A line that cannot be used gets a warning.
std::vector<Entry<Col>> read_start_file(const std::string& path, const Model& model,
                                        const WarningHandler& on_warning = {});

struct Parameter {
  std::string key;  // in lower case
  std::string value;
  int line = 0;
};

// The `key=value` lines under `[section]` in a parameter file.
std::vector<Parameter> read_parameter_file(const std::string& path,
                                           std::string_view section = "Default",
                                           const WarningHandler& on_warning = {});

}  // namespace lp_solve
