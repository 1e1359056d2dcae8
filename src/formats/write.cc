#include "lp_solve/write.h"

#include "formats/exact_decimal.h"
#include "formats/writing/writers.h"
#include "model/validation.h"

namespace lp_solve {
namespace {

void expect_format_to_hold(const Model& model, const WriteOptions& options,
                           const WriteWarnings& warnings) {
  if (options.format == OutputFormat::cplex_lp) return;
  const bool is_ranked = !model.later_objectives.empty();
  if (options.dialect == Dialect::version_5_5 && (is_ranked || !model.indicators.empty())) {
    warnings.fail({"the formats of lp_solve 5.5 cannot hold ",
                   is_ranked ? "ranked objectives" : "indicator constraints",
                   "; write CPLEX LP, or use another dialect"});
  }
  if (is_ranked && options.format != OutputFormat::lp) {
    warnings.fail({"MPS cannot hold ranked objectives; write LP or CPLEX LP"});
  }
}

// The writers print the shortest decimal that reads back as a double.
void expect_doubles_to_tell_numbers(const Model& model, const WriteWarnings& warnings) {
  for (const ExactNumber& number : model.exact_numbers) {
    const Rational value(number.value, 10);
    if (ExactDecimal(nearest_double(value)).fraction() == value) continue;
    warnings.fail(
        {"the model's exact number ", number.value, " cannot be written with every digit"});
  }
}

std::string text_in_format(const Model& model, const WriteOptions& options,
                           WriteWarnings& warnings) {
  expect_format_to_hold(model, options, warnings);
  expect_doubles_to_tell_numbers(model, warnings);
  if (options.format == OutputFormat::lp) return lp_text(model, options, warnings);
  if (options.format == OutputFormat::cplex_lp) return cplex_lp_text(model, options, warnings);
  return mps_text(model, options, warnings);
}

}  // namespace

std::string write_text(const Model& model, const WriteOptions& options) {
  return write_text_for(model, "<text>", options);
}

std::string write_text_for(const Model& model, const std::string& path,
                           const WriteOptions& options) {
  WriteWarnings warnings(path, options.on_warning);
  std::string text = text_in_format(*ValidModel(model), options, warnings);
  warnings.report_rest();
  return text;
}

void write_file(const Model& model, const std::string& path, const WriteOptions& options) {
  replace_file(path, write_text_for(model, path, options));
}

}  // namespace lp_solve
