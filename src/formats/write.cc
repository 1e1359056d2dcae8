#include "lp_solve/write.h"

#include "formats/writing/writers.h"

namespace lp_solve {
namespace {

std::string text_in_format(const Model& model, const WriteOptions& options,
                           WriteWarnings& warnings) {
  if (options.format == OutputFormat::lp) return lp_text(model, options, warnings);
  if (options.format == OutputFormat::cplex_lp) return cplex_lp_text(model, warnings);
  return mps_text(model, options, warnings);
}

std::string text_for(std::string_view destination, const Model& model,
                     const WriteOptions& options) {
  WriteWarnings warnings(destination, options.on_warning);
  std::string text = text_in_format(model, options, warnings);
  warnings.report_rest();
  return text;
}

}  // namespace

std::string write_text(const Model& model, const WriteOptions& options) {
  return text_for("<text>", model, options);
}

void write_file(const Model& model, const std::string& path, const WriteOptions& options) {
  replace_file(path, text_for(path, model, options));
}

}  // namespace lp_solve
