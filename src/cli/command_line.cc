#include "cli/command_line.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "cli/argument_scanner.h"
#include "cli/certificates.h"
#include "cli/cores.h"
#include "cli/option_actions.h"
#include "cli/parameters.h"
#include "cli/words.h"
#include "formats/destination.h"
#include "formats/text/messages.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

// Each source is scanned alone, so that an option never takes its operand from the other.
ScannedWords scan_both(std::span<const std::string> words, std::string_view environment) {
  ScannedWords scanned = scan_words(split_as_shell(environment));
  for (const std::string& file : scanned.files) {
    scanned.errors.push_back(concat(in_quotes(file), " is not an option"));
  }
  for (std::string& error : scanned.errors) error += " (in LP_SOLVE_OPTIONS)";

  ScannedWords line = scan_words(words);
  scanned.options.insert(scanned.options.end(), line.options.begin(), line.options.end());
  scanned.errors.insert(scanned.errors.end(), line.errors.begin(), line.errors.end());
  scanned.files = std::move(line.files);
  return scanned;
}

// Goes on after an error, which may come before the --json that says how to report it.
void apply_stage(Stage stage, ScannedWords& scanned, Settings& settings) {
  for (const auto& [option, argument] : scanned.options) {
    if (option->stage != stage || option->apply == nullptr) continue;
    try {
      option->apply({argument, settings});
    } catch (const UsageError& error) {
      scanned.errors.emplace_back(error.what());
    }
  }
  if (!scanned.errors.empty()) throw UsageError(scanned.errors.front());
}

// A trace is of the user's own model only if nothing is presolved or cut.
bool wants_textbook(const Settings& settings) {
  return settings.textbook || settings.printing.nodes || settings.logging.pivots ||
         settings.logging.factorizations;
}

void set_defaults(Settings& settings, Log& log) {
  const ParameterFile& file = settings.files.parameters;
  std::vector<Parameter> parameters;
  if (!file.path.empty()) {
    parameters = read_parameter_file(file.path, file.header, log.warning_handler());
  }

  apply_parameters(parameters, file.path, settings);  // they may ask for a trace
  if (wants_textbook(settings)) {
    settings.solver = Options::textbook();
    apply_parameters(parameters, file.path, settings);
  } else {
    settings.solver.threads = most_threads;
    settings.solver.usable_cores = usable_cores;
  }
}

void name_model(const std::vector<std::string>& files, Settings& settings) {
  for (const std::string& file : files) {
    if (file.empty()) throw UsageError("the model's file name is empty");
    // A program that starts us without a shell may still pass "<model.lp", which 5.5 takes.
    name_model_file(settings, file.starts_with('<') ? file.substr(1) : file);
  }
  if (settings.files.model == "-") settings.files.model.clear();
}

void expect_xli_options_to_be_known(const Files& files) {
  const bool uses_xli =
      std::ranges::count(files.written_models, OutputFormat::cplex_lp, &ModelFile::format) > 0;
  if (uses_xli && !files.unknown_xli_option.empty()) {
    throw UsageError(concat("-wxliopt needs -objconst or -noobjconst, not ",
                            in_quotes(files.unknown_xli_option)));
  }
}

// A document in JSON or CSV must be all that standard output holds.
void expect_output_to_suit_document(const Settings& settings) {
  const Printing& printing = settings.printing;
  if (!printing.json && printing.layout != Layout::csv) return;
  const auto refuse_if = [&](bool given, std::string_view option) {
    if (!given) return;
    throw UsageError(concat(option, " prints text that ", printing.json ? "--json" : "--csv",
                            " has no place for"));
  };
  if (!printing.json) {
    refuse_if(printing.improvements, "-i");
    refuse_if(printing.explanation, "--explain");
    refuse_if(!settings.files.checked.empty(), "--check");
    refuse_if(!settings.files.verified.empty(), "--verify");
  }
  refuse_if(printing.nodes, "-d");
  refuse_if(printing.model, "-plp");
  refuse_if(printing.statistics, "-stat");

  const Files& files = settings.files;
  std::vector<std::string> paths{files.written_basis, files.written_parameters.path,
                                 files.certificate};
  for (const ModelFile& file : files.written_models) paths.emplace_back(file.path);
  for (const std::string& path : paths) {
    refuse_if(leads_to_standard_output(path), concat("writing to ", escaped(path)));
  }
}

}  // namespace

void read_settings(std::span<const std::string> words, std::string_view environment,
                   Settings& settings, Log& log) {
  ScannedWords scanned = scan_both(words, environment);
  apply_stage(Stage::early, scanned, settings);
  set_defaults(settings, log);
  apply_stage(Stage::ordinary, scanned, settings);
  name_model(scanned.files, settings);
  expect_xli_options_to_be_known(settings.files);
  expect_output_to_suit_document(settings);
  expect_options_to_suit_exactness(settings);
  if (!settings.kept_patterns.empty() && !settings.relaxes) {
    throw UsageError("--keep names rows for --relax, which is not given");
  }

  log.set_verbosity(settings.logging.verbosity);
  for (const auto& [option, argument] : scanned.options) {
    if (option->apply != nullptr) continue;
    log.write(concat("lp_solve: note: ", argument.name, " has no effect"), Verbosity::notes);
  }
}

}  // namespace lp_solve
