// Everything that the command line asks for.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lp_solve/options.h"
#include "lp_solve/read.h"
#include "lp_solve/write.h"
#include "report/sections.h"
#include "report/style.h"

namespace lp_solve {

enum class Command { solve, parse_only, ampl, help, version, bash_completion, zsh_completion };

// Changes to the model as it was read.
struct ModelEdits {
  std::optional<Sense> sense;
  bool relax = false;
  bool drop_row_names = false;
  bool drop_col_names = false;
};

struct ModelFile {
  OutputFormat format;
  std::string path;
};

struct ParameterFile {
  std::string path;
  std::string header = "Default";
};

// An empty path means no file, and for the model it means standard input.
struct Files {
  std::string model;
  std::string start;
  std::string checked;   // the solution to judge, in place of a solve
  std::string verified;  // the proof to check, likewise
  std::string start_basis;
  ParameterFile parameters;

  std::vector<ModelFile> written_models;
  bool write_models_after_solve = false;
  bool write_constant_as_number = false;  // in CPLEX LP
  std::string unknown_xli_option;         // an error only if an XLI is to write
  std::string written_basis;
  std::string certificate;
  ParameterFile written_parameters;
};

// How a solution is printed, if not as JSON. With JSON, the last two add their lines to it.
enum class Layout { sections, report, csv };

// What goes to standard output.
struct Printing {
  Detail detail = Detail::variables;
  std::optional<int> digits;
  bool precise = false;
  Zeros zeros = Zeros::listed;
  bool only_nonzero = false;  // of the variables
  Layout layout = Layout::sections;
  bool picks_last_optimum = false;  // -n prints only one of the solutions
  bool json = false;
  bool explanation = false;
  bool row_duals = false;
  bool model = false;
  bool statistics = false;
  bool improvements = false;
  bool nodes = false;
};

// What goes to standard error.
struct Logging {
  int verbosity = 3;
  bool times = false;
  bool pivots = false;
  bool factorizations = false;
  bool improvements = false;
};

struct Settings {
  Command command = Command::solve;
  const Model* given_model = nullptr;  // if set, no model is read
  ReadOptions reading;
  ModelEdits edits;
  Files files;
  Printing printing;
  Logging logging;

  Options solver;
  bool relaxes = false;
  std::vector<std::string> kept_patterns;
  bool textbook = false;
  bool scaling_chosen = false;  // by -s

  Dialect dialect() const { return reading.dialect; }
  bool solves() const {
    return command == Command::solve && files.checked.empty() && files.verified.empty();
  }
};

}  // namespace lp_solve
