// Writing a model. What is written reads back as the same model, with every digit that the format
// holds.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "lp_solve/basis.h"
#include "lp_solve/model.h"
#include "lp_solve/read.h"

namespace lp_solve {

enum class OutputFormat { lp, fixed_mps, free_mps, cplex_lp };

struct WriteOptions {
  OutputFormat format = OutputFormat::lp;
  Dialect dialect = Dialect::standard;  // the one that will read the file; 5.5's gets 5.5's layout
  bool negate_objective_constant = false;  // as in ReadOptions
  WarningHandler on_warning;
  bool constant_as_number = false;  // CPLEX LP: no variable stands in for the objective's constant
};

class WriteError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

std::string write_text(const Model& model, const WriteOptions& options = {});
// The same text, with messages that name the file which it is meant for.
std::string write_text_for(const Model& model, const std::string& path,
                           const WriteOptions& options = {});

// Replaces the file whole, or leaves it alone and throws WriteError; so do all that follow. A
// device or pipe is written in place, and /dev/stdout and /dev/fd/N are the process's own streams.
// Links, the owner and permissions are kept.
void replace_file(const std::string& path, std::string_view text);

void write_file(const Model& model, const std::string& path, const WriteOptions& options = {});

void write_basis_file(const Model& model, const Basis& basis, const std::string& path);

// The file's other sections are kept. A key that starts with ';' is written as a comment.
void write_parameter_file(const std::vector<Parameter>& parameters, const std::string& path,
                          std::string_view section = "Default");

}  // namespace lp_solve
