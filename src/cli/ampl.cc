#include "cli/ampl.h"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <span>
#include <string_view>
#include <utility>

#include "cli/option_table.h"
#include "cli/usage_error.h"
#include "cli/words.h"
#include "formats/nl/nl_file.h"
#include "formats/text/words.h"
#include "lp_solve/write.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

constexpr std::string_view name_and_version = "lp_solve " LP_SOLVE_VERSION;

// The names that these settings have in other solvers for AMPL.
constexpr std::pair<std::string_view, std::string_view> keyword_aliases[] = {
    {"timelim", "-timeout"}, {"timelimit", "-timeout"}, {"time-limit", "-timeout"},
    {"mipgap", "-gr"},       {"mipgapabs", "-ga"},      {"outlev", "-v"},
    {"verbose", "-v"}};

std::string option_named_by(std::string_view keyword) {
  std::string name(keyword);
  if (find_option("-" + name) != nullptr) return "-" + name;
  std::ranges::replace(name, '_', '-');
  if (find_option("--" + name) != nullptr) return "--" + name;
  for (const auto& [alias, option] : keyword_aliases) {
    if (same_word(alias, name)) return std::string(option);
  }
  throw UsageError(concat("unknown keyword ", in_quotes(keyword),
                          " for -AMPL; a keyword is an option without its dashes"));
}

bool turns_flag_on(std::string_view keyword, std::string_view value) {
  if (value.empty() || value == "1" || same_word(value, "true")) return true;
  if (value == "0" || same_word(value, "false")) return false;
  throw UsageError(concat("the keyword ", keyword, " needs 0 or 1, not ", in_quotes(value)));
}

// A keyword's value follows an equals sign, or is the next word.
void add_keywords(std::span<const std::string> words, std::vector<std::string>& options) {
  for (std::size_t k = 0; k < words.size(); ++k) {
    const std::size_t equals = words[k].find('=');
    const std::string keyword = words[k].substr(0, equals);
    std::string value = equals == std::string::npos ? "" : words[k].substr(equals + 1);
    if (keyword == "wantsol") continue;  // the .sol file is always written
    const std::string option = option_named_by(keyword);
    const Operand& operand = find_option(option)->operand;
    if (operand.kind == Operand::Kind::none) {
      if (turns_flag_on(keyword, value)) options.push_back(option);
      continue;
    }
    const bool has_next = equals == std::string::npos && k + 1 < words.size();
    if (has_next && (!operand.is_level() || is_digit(words[k + 1][0]))) value = words[++k];
    if (value.empty() && !operand.is_level()) {
      throw UsageError(concat("the keyword ", keyword, " needs a value"));
    }
    options.push_back(option);
    if (!value.empty()) options.push_back(value);
  }
}

}  // namespace

std::vector<std::string> with_ampl_keywords_as_options(std::vector<std::string> words) {
  const auto marker = std::ranges::find(words, "-AMPL");
  if (marker == words.end()) return words;
  std::vector<std::string> options{"-S1"};
  if (const char* const environment = std::getenv("lp_solve_options")) {
    add_keywords(split_as_shell(environment), options);
  }
  options.insert(options.end(), words.begin(), marker + 1);
  add_keywords({marker + 1, words.end()}, options);
  return options;
}

int run_for_ampl(Settings settings, const SolveFunction& solve, Output& out, Log& log) {
  std::string stub = settings.files.model;
  if (stub.empty()) throw UsageError("-AMPL needs the name of an .nl file before it");
  if (stub.ends_with(".nl")) stub.resize(stub.size() - 3);
  const NlFile file =
      read_nl_file(stub, log.warning_handler(), settings.reading.keep_exact_numbers);
  settings.command = Command::solve;
  settings.given_model = &file.model;

  bool has_answered = false;
  const auto solve_and_answer = [&](const Model& model, Options options, Observer& observer,
                                    Log& solve_log) {
    options.requests.duals = true;
    if (options.search.start.empty() && !model.is_linear()) options.search.start = file.start;
    Result result = solve(model, options, observer, solve_log);
    replace_file(stub + ".sol", sol_text(file, result, name_and_version));
    has_answered = true;
    return result;
  };
  const int status = run_model(settings, solve_and_answer, out, log);
  return has_answered ? 0 : status;
}

bool answers_version_query(const std::vector<std::string>& words, Log& log) {
  if (words.size() != 1 || words.front() != "-v") return false;
  log.write(name_and_version);
  // Somebody who is about to type a model would see the answer, or at least the log.
  return isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) == 0 && isatty(STDERR_FILENO) == 0;
}

}  // namespace lp_solve
