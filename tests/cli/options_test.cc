// Every option changes the setting that it should. effects_test.py follows them to the output.

#include <gtest/gtest.h>

#include <set>

#include "cli/option_table.h"
#include "parse.h"

namespace lp_solve {
namespace {

// The condition holds with any one of the options after `base`, and not with `base` alone.
struct Effect {
  std::string_view options;  // with bars between
  bool (*holds)(const Settings&);
  std::string_view base{};
};

#define HOLDS(condition) [](const Settings& s) { return (condition); }

const SimplexOptions& simplex_of(const Settings& settings) { return settings.solver.simplex; }
const SearchOptions& search_of(const Settings& settings) { return settings.solver.search; }

bool writes(const Settings& settings, OutputFormat format) {
  const std::vector<ModelFile>& files = settings.files.written_models;
  return files.size() == 1 && files[0].format == format && files[0].path == "f";
}

constexpr Effect effects[] = {
    {"-h|--help", HOLDS(s.command == Command::help)},
    {"--version", HOLDS(s.command == Command::version)},
    {"--completion bash", HOLDS(s.command == Command::bash_completion)},
    {"--completion zsh", HOLDS(s.command == Command::zsh_completion)},
    {"--compat 4.0", HOLDS(s.dialect() == Dialect::version_4_0)},
    {"--compat 5.5", HOLDS(s.dialect() == Dialect::version_5_5)},
    {"--textbook", HOLDS(search_of(s).depth_first)},
    {"-parse_only", HOLDS(s.command == Command::parse_only)},
    {"-timeout 0.25", HOLDS(s.solver.time_limit == 0.25)},
    {"--work-limit 0.25", HOLDS(s.solver.work_limit == 250'000'000)},
    {"--node-limit 7", HOLDS(s.solver.node_limit == 7)},
    {"--threads 3001", HOLDS(s.solver.threads == 3001)},
    {"--method interior-point", HOLDS(simplex_of(s).lp_method == LpMethod::interior_point)},
    {"--seed 18446744073709551615", HOLDS(s.solver.seed == UINT64_MAX)},

    {"-AMPL", HOLDS(s.command == Command::ampl)},
    {"-lp", HOLDS(s.reading.format == Format::lp)},
    {"-mps|-fmps", HOLDS(s.reading.format == Format::mps)},
    {"-mps_ibm", HOLDS(s.reading.ibm_integer_bounds)},
    {"-mps_negobjconst", HOLDS(s.reading.negate_objective_constant)},
    {"-rxli xli_CPLEX f|-rxli ./libxli_CPLEX.so f",
     HOLDS(s.reading.format == Format::cplex_lp && s.files.model == "f")},
    {"-min", HOLDS(s.edits.sense == Sense::minimize)},
    {"-max", HOLDS(s.edits.sense == Sense::maximize)},
    {"-noint", HOLDS(s.edits.relax)},
    {"-nonames", HOLDS(s.edits.drop_row_names&& s.edits.drop_col_names)},
    {"-norownames", HOLDS(s.edits.drop_row_names && !s.edits.drop_col_names)},
    {"-nocolnames", HOLDS(!s.edits.drop_row_names && s.edits.drop_col_names)},

    {"--canonical", HOLDS(s.solver.canonical)},
    {"--solutions 3|-n 3", HOLDS(s.solver.solution_count == 3)},
    {"-n 3|-n 1.0", HOLDS(s.printing.picks_last_optimum)},
    {"--relax", HOLDS(s.relaxes)},
    {"--keep a --keep b", HOLDS(s.kept_patterns.size() == 2), "--relax"},
    {"--check f", HOLDS(s.files.checked == "f")},
    {"--exact", HOLDS(s.solver.exact&& s.reading.keep_exact_numbers)},
    {"--certificate f", HOLDS(s.files.certificate == "f" && s.solver.exact)},
    {"--verify f", HOLDS(s.files.verified == "f" && s.reading.keep_exact_numbers)},
    {"--report", HOLDS(s.printing.layout == Layout::report)},
    {"--csv", HOLDS(s.printing.layout == Layout::csv)},
    {"--nonzero", HOLDS(s.printing.only_nonzero)},

    {"-S 7", HOLDS(s.printing.detail == Detail::tableau)},
    {"-S 9", HOLDS(s.printing.detail == Detail::tableau), "--compat 5.5"},
    {"-p", HOLDS(s.printing.row_duals)},
    {"-i", HOLDS(s.printing.improvements&& s.printing.zeros == Zeros::listed)},
    {"-ia", HOLDS(s.printing.improvements&& s.printing.zeros == Zeros::left_out)},
    {"-ip", HOLDS(s.printing.precise && !s.printing.improvements)},
    {"-plp", HOLDS(s.printing.model)},
    {"-stat", HOLDS(s.printing.statistics)},
    {"--digits 17", HOLDS(s.printing.digits == 17)},
    {"--explain", HOLDS(s.printing.explanation)},
    {"--json", HOLDS(s.printing.json)},

    {"-v|-v 4", HOLDS(s.logging.verbosity == 4)},
    {"-time", HOLDS(s.logging.times)},
    {"-R", HOLDS(s.logging.improvements)},
    {"-t", HOLDS(s.logging.pivots)},
    {"-I", HOLDS(s.logging.factorizations)},
    {"-d", HOLDS(s.printing.nodes)},

    {"-wlp f", HOLDS(writes(s, OutputFormat::lp))},
    {"-wmps f", HOLDS(writes(s, OutputFormat::fixed_mps))},
    {"-wfmps f", HOLDS(writes(s, OutputFormat::free_mps))},
    {"-wxli xli_CPLEX f", HOLDS(writes(s, OutputFormat::cplex_lp))},
    {"-wxliopt -objconst", HOLDS(s.files.write_constant_as_number)},
    {"-wafter|-wafters", HOLDS(s.files.write_models_after_solve)},
    {"--start f", HOLDS(s.files.start == "f")},
    {"-rbas f", HOLDS(s.files.start_basis == "f")},
    {"-wbas f", HOLDS(s.files.written_basis == "f")},
    {"-rparopt '-H Mine'", HOLDS(s.files.parameters.header == "Mine")},
    {"-wpar f", HOLDS(s.files.written_parameters.path == "f")},
    {"-wparopt '-h Mine'", HOLDS(s.files.written_parameters.header == "Mine")},

    {"-B|-B 0", HOLDS(search_of(s).branch_rule == BranchRule::lowest_index)},
    {"-B 1", HOLDS(search_of(s).branch_rule == BranchRule::random)},
    {"-B 2", HOLDS(search_of(s).branch_rule == BranchRule::most_fractional)},
    {"-B 3", HOLDS(search_of(s).branch_rule == BranchRule::pseudocost)},
    {"-B 4", HOLDS(search_of(s).branch_rule == BranchRule::median)},
    {"-B 5", HOLDS(search_of(s).branch_rule == BranchRule::greedy)},
    {"-B 1|-B 3", HOLDS(search_of(s).branch_rule == BranchRule::most_fractional), "--compat 5.5"},
    {"-B 4|-B 6", HOLDS(search_of(s).branch_rule == BranchRule::pseudocost), "--compat 5.5"},
    {"-c|-cc", HOLDS(search_of(s).direction == BranchDirection::ceiling)},
    {"-cf", HOLDS(search_of(s).direction == BranchDirection::floor)},
    {"-ca", HOLDS(search_of(s).direction == BranchDirection::nearest)},
    {"-e 0.25", HOLDS(search_of(s).integer_tolerance == 0.25)},
    {"-b 3", HOLDS(search_of(s).objective_limit == 3)},
    {"-o 0", HOLDS(search_of(s).objective_target == 0)},
    {"-f", HOLDS(search_of(s).stop_at_first_solution)},
    {"-g 2|-ga 2", HOLDS(search_of(s).absolute_gap == 2)},
    {"-gr 0.5", HOLDS(search_of(s).relative_gap == 0.5)},
    {"--disable presolve,cuts,rins",
     HOLDS(!s.solver.presolve && !search_of(s).techniques.cuts && !search_of(s).techniques.rins)},

    {"-presolve|-presolverow|-presolvecol", HOLDS(s.solver.presolve), "--textbook"},
    {"-s|-s 0", HOLDS(simplex_of(s).scaling.method == ScalingMethod::range)},
    {"-s 1", HOLDS(simplex_of(s).scaling.method == ScalingMethod::geometric)},
    {"-s 2", HOLDS(simplex_of(s).scaling.method == ScalingMethod::curtis_reid)},
    {"-s 0|-s 0 -sp", HOLDS(simplex_of(s).scaling.method == ScalingMethod::none), "--compat 5.5"},
    {"-s|-s 4|-s 7", HOLDS(simplex_of(s).scaling.method == ScalingMethod::range), "--compat 5.5"},
    {"-s 5", HOLDS(simplex_of(s).scaling.until_settled), "--compat 5.5"},
    {"-sp|-sl|-si", HOLDS(simplex_of(s).scaling.method == ScalingMethod::range), "--textbook"},
    {"-sp", HOLDS(simplex_of(s).scaling.powers_of_two)},
    {"-sl", HOLDS(simplex_of(s).scaling.until_settled)},
    {"-si", HOLDS(simplex_of(s).scaling.integer_columns)},
    {"-prim|-simplexpp|-simplexpd", HOLDS(simplex_of(s).method == SimplexMethod::primal)},
    {"-dual|-simplexdd|-simplexdp", HOLDS(simplex_of(s).method == SimplexMethod::dual)},
    {"-piv 0", HOLDS(simplex_of(s).pricing == PricingRule::first_index)},
    {"-piv 1", HOLDS(simplex_of(s).pricing == PricingRule::dantzig)},
    {"-piv|-piv 2", HOLDS(simplex_of(s).pricing == PricingRule::devex)},
    {"-piv 3", HOLDS(simplex_of(s).pricing == PricingRule::steepest_edge)},
    {"-degen", HOLDS(simplex_of(s).perturb), "--textbook"},
    {"-improve 0", HOLDS(!simplex_of(s).refine_ftran && !simplex_of(s).refine_btran), "-improve3"},
    {"-improve 1", HOLDS(simplex_of(s).refine_ftran && !simplex_of(s).refine_btran)},
    {"-improve 2", HOLDS(!simplex_of(s).refine_ftran && simplex_of(s).refine_btran)},
    {"-improve 3", HOLDS(simplex_of(s).refine_ftran&& simplex_of(s).refine_btran)},
    {"-improve 1", HOLDS(simplex_of(s).refine_btran), "--compat 5.5 -improve14"},
    {"-r 7", HOLDS(simplex_of(s).max_updates == 7)},
    {"-trej 0.5", HOLDS(simplex_of(s).min_pivot == 0.5)},
    {"-epsb 0.5", HOLDS(simplex_of(s).primal_tolerance == 0.5)},
    {"-epsd 0.5", HOLDS(simplex_of(s).dual_tolerance == 0.5)},
    {"-epsel 0.5", HOLDS(s.solver.zero_tolerance == 0.5)},
};

std::string with_some_operands(std::string_view name, const Operand& operand) {
  if (operand.kind == Operand::Kind::none) return std::string(name);
  return std::string(name) + (operand.kind == Operand::Kind::word_and_file ? " 1 1" : " 1");
}

TEST(Options, EachHasItsEffect) {
  for (const auto& [options, holds, base] : effects) {
    EXPECT_FALSE(holds(parse(base))) << options;
    for (const std::string_view option : split(options, '|')) {
      EXPECT_TRUE(holds(parse(option, base))) << option;
    }
  }
}

TEST(Options, EachWorksOrIsAcceptedOrIsRefusedByName) {
  std::set<std::string_view> tested{"-rpar"};  // in parameters_test
  for (const Effect& effect : effects) {
    for (const std::string_view option : split(effect.options, '|'))
      tested.insert(split(option)[0]);
  }
  for (const OptionGroup& group : option_groups()) {
    for (const Option& option : group.options) {
      EXPECT_EQ(option.apply == nullptr, group.support == Support::no_effect) << option.names;
      for (const std::string_view name : split(option.names)) {
        if (group.support == Support::works) {
          EXPECT_TRUE(tested.contains(name)) << name << " has no test";
          continue;
        }
        const std::string error = usage_error(with_some_operands(name, option.operand) + " a.lp");
        EXPECT_TRUE(group.support == Support::refused ? error.starts_with(name) : error.empty())
            << name << ": " << error;
      }
    }
  }
}

TEST(Options, NoNameIsListedTwice) {
  std::set<std::string_view> names;
  for (const OptionGroup& group : option_groups()) {
    for (const Option& option : group.options) {
      for (const std::string_view name : split(option.names)) {
        EXPECT_TRUE(names.insert(name).second) << name;
      }
    }
  }
}

}  // namespace
}  // namespace lp_solve
