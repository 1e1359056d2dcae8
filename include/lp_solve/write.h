// Writing a model. What is written reads back as the same model, with every digit that the format
// holds.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "lp_solve/model.h"

namespace lp_solve {

enum class OutputFormat { lp, fixed_mps, free_mps, cplex_lp };

struct WriteOptions {
  OutputFormat format = OutputFormat::lp;
  bool negate_objective_constant = false;  // as in ReadOptions
  std::function<void(std::string_view)> on_warning;
};

class WriteError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

std::string write_text(const Model& model, const WriteOptions& options = {});

// Replaces the file whole, or leaves it alone and throws WriteError.
void write_file(const Model& model, const std::string& path, const WriteOptions& options = {});

}  // namespace lp_solve
