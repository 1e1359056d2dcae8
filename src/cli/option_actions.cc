#include "cli/option_actions.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>

#include "cli/words.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

bool speaks_5_5(const Use& use) { return use.settings.dialect() == Dialect::version_5_5; }

// 5.5 reads a level that is too high as the highest.
int open_ended_level(const Use& use, int highest, int if_left_out) {
  const int most = speaks_5_5(use) ? std::numeric_limits<int>::max() : highest;
  return std::min(use.argument.level(most, if_left_out), highest);
}

template <class Choice, std::size_t Count>
Choice choice_by_level(const Use& use, const std::array<Choice, Count>& choices, int if_left_out) {
  return choices[use.argument.level(Count - 1, if_left_out)];
}

void expect_cplex_xli(const Argument& argument) {
  std::string_view library = argument.operand;
  for (const std::string_view extension : {".so", ".dll"}) {
    if (library.ends_with(extension)) library.remove_suffix(extension.size());
  }
  if (!library.ends_with("xli_CPLEX")) argument.needs("xli_CPLEX, the only XLI that is built in");
}

}  // namespace

void choose_dialect(const Use& use) {
  const std::string& name = use.argument.operand;
  if (name != "4.0" && name != "5.5" && name != "none") use.argument.needs("4.0, 5.5 or none");
  use.settings.reading.dialect = Dialect::standard;
  if (name == "4.0") use.settings.reading.dialect = Dialect::version_4_0;
  if (name == "5.5") use.settings.reading.dialect = Dialect::version_5_5;
}

void choose_completion(const Use& use) {
  const std::string& shell = use.argument.operand;
  if (shell != "bash" && shell != "zsh") use.argument.needs("bash or zsh");
  use.settings.command = shell == "bash" ? Command::bash_completion : Command::zsh_completion;
}

void choose_detail(const Use& use) {
  use.settings.printing.detail = static_cast<Detail>(open_ended_level(use, 7, 2));
}

void choose_verbosity(const Use& use) {
  use.settings.logging.verbosity = open_ended_level(use, 6, 4);
}

void read_through_xli(const Use& use) {
  expect_cplex_xli(use.argument);
  use.settings.reading.format = Format::cplex_lp;
  name_model_file(use.settings, use.argument.second_operand);
}

void name_model_file(Settings& settings, const std::string& path) {
  if (!settings.files.model.empty()) {
    throw UsageError(concat("two models are named, ", in_quotes(settings.files.model), " and ",
                            in_quotes(path)));
  }
  settings.files.model = path;
}

void write_through_xli(const Use& use) {
  expect_cplex_xli(use.argument);
  use.settings.files.written_models.push_back(
      {OutputFormat::cplex_lp, use.argument.second_operand});
}

void choose_xli_writing(const Use& use) {
  for (const std::string& word : split_as_shell(use.argument.operand)) {
    if (word == "-objconst" || word == "-noobjconst") {
      use.settings.files.write_constant_as_number = word == "-objconst";
    } else {
      use.settings.files.unknown_xli_option = word;
    }
  }
}

std::string parameter_header(const Argument& argument) {
  const std::vector<std::string> words = split_as_shell(argument.operand);
  if (words.empty()) return ParameterFile{}.header;
  if (words.size() != 2 || (words[0] != "-H" && words[0] != "-h")) argument.needs("\"-H HEADER\"");
  return words[1];
}

void choose_scaling(const Use& use) {
  using enum ScalingMethod;
  ScalingOptions& scaling = use.simplex.scaling;
  use.settings.scaling_chosen = true;
  if (!speaks_5_5(use)) {
    scaling.method = choice_by_level(use, std::array{range, geometric, curtis_reid}, 0);
    return;
  }
  scaling.method = choice_by_level(
      use, std::array{none, geometric, curtis_reid, range, range, range, range, range}, 4);
  scaling.until_settled |= use.argument.operand == "5";
  scaling.integer_columns = true;
}

// -sp, -sl and -si switch scaling on, unless -s has already said otherwise.
ScalingOptions& scaling_to_modify(const Use& use) {
  ScalingOptions& scaling = use.simplex.scaling;
  if (scaling.method == ScalingMethod::none && !use.settings.scaling_chosen) {
    scaling.method = ScalingMethod::range;
  }
  return scaling;
}

void choose_lp_method(const Use& use) {
  const std::string& name = use.argument.operand;
  use.simplex.lp_method = LpMethod::automatic;
  if (name == "simplex") use.simplex.lp_method = LpMethod::simplex;
  if (name == "interior-point") use.simplex.lp_method = LpMethod::interior_point;
  if (name == "first-order") use.simplex.lp_method = LpMethod::first_order;
  if (name != "auto" && use.simplex.lp_method == LpMethod::automatic)
    use.argument.needs("auto, simplex, interior-point or first-order");
}

void choose_pricing(const Use& use) {
  using enum PricingRule;
  use.simplex.pricing =
      choice_by_level(use, std::array{first_index, dantzig, devex, steepest_edge}, 2);
}

// The level is a set of bits. In 5.5 the lowest asks for accurate solves of both kinds, and the
// others for checks that we always make.
void choose_refinement(const Use& use) {
  const int bits = use.argument.level(speaks_5_5(use) ? 15 : 3, 0);
  use.simplex.refine_ftran = (bits & 1) != 0;
  use.simplex.refine_btran = (bits & (speaks_5_5(use) ? 1 : 2)) != 0;
}

void choose_branch_rule(const Use& use) {
  using enum BranchRule;
  constexpr std::array manual{lowest_index, BranchRule::random, most_fractional, pseudocost, median,
                              greedy};
  constexpr std::array version_5_5{lowest_index, most_fractional, most_fractional, most_fractional,
                                   pseudocost,   pseudocost,      pseudocost};
  use.search.branch_rule =
      speaks_5_5(use) ? choice_by_level(use, version_5_5, 0) : choice_by_level(use, manual, 0);
}

void choose_time_limit(const Use& use) {
  const double seconds = use.argument.number_from(0);
  use.settings.solver.time_limit = seconds == 0 ? infinity : seconds;
}

void choose_work_limit(const Use& use) {
  constexpr double work_per_unit = 1e9;
  const double units = use.argument.number_from(0);
  const bool is_limited = units > 0 && units < 1e9;  // more would take decades, and overflow
  use.settings.solver.work_limit =
      is_limited ? static_cast<std::int64_t>(std::ceil(units * work_per_unit)) : no_count_limit;
}

std::vector<std::string_view> switchable_techniques() {
  std::vector<std::string_view> names{"presolve"};
  for (const TechniqueName& technique : technique_names) names.push_back(technique.name);
  return names;
}

void disable_techniques(const Use& use) {
  const std::vector<std::string_view> names = split(use.argument.operand, ',');
  if (names.empty()) use.argument.needs("the name of a technique");
  for (const std::string_view name : names) {
    const auto* const technique = std::ranges::find(technique_names, name, &TechniqueName::name);
    if (technique != technique_names.end()) {
      use.search.techniques.*technique->enabled = false;
    } else if (name == "presolve") {
      use.settings.solver.presolve = false;
    } else {
      throw UsageError(concat(use.argument.name, " knows no technique ", in_quotes(name),
                              "; the nearest is ", nearest_word(name, switchable_techniques())));
    }
  }
}

void choose_solutions(const Use& use) {
  const bool picks_one = use.argument.name == "-n";
  // 5.5 reads the operand of -n as any number.
  const bool is_first = picks_one && use.argument.number() == 1;
  use.settings.solver.solution_count =
      is_first ? 1 : use.argument.count(1, std::numeric_limits<int>::max());
  use.settings.printing.picks_last_optimum = picks_one;
}

void choose_checked_file(const Use& use) {
  if (use.argument.operand.empty()) use.argument.needs("the name of a file");
  use.settings.files.checked = use.argument.operand;
}

void choose_exactness(const Use& use) {
  use.settings.solver.exact = true;
  use.settings.reading.keep_exact_numbers = true;
}

void choose_certificate(const Use& use) {
  if (use.argument.operand.empty()) use.argument.needs("the name of a file");
  use.settings.files.certificate = use.argument.operand;
  choose_exactness(use);
}

void choose_verified_file(const Use& use) {
  if (use.argument.operand.empty()) use.argument.needs("the name of a file");
  use.settings.files.verified = use.argument.operand;
  use.settings.reading.keep_exact_numbers = true;
}

void refuse(const Use& use) {
  throw UsageError(
      concat(use.argument.name, " is an option of lp_solve 5.5 that is not supported"));
}

}  // namespace lp_solve
