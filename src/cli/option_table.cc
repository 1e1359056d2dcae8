#include "cli/option_table.h"

#include <algorithm>
#include <cstdint>
#include <limits>

#include "cli/cores.h"
#include "cli/option_actions.h"
#include "cli/words.h"

namespace lp_solve {
namespace {

constexpr int largest_count = std::numeric_limits<int>::max();

constexpr Operand flag{};
constexpr Operand a_file{Operand::Kind::file, "FILE"};
constexpr Operand a_value{Operand::Kind::word, "VALUE"};
constexpr Operand a_count{Operand::Kind::word, "N"};
constexpr Operand a_text{Operand::Kind::word, "TEXT"};
constexpr Operand xli_and_file{Operand::Kind::word_and_file, "XLI FILE", "xli_CPLEX"};

constexpr Operand a_level(std::string_view choices) { return {Operand::Kind::level, "N", choices}; }
constexpr Operand one_of(std::string_view placeholder, std::string_view choices) {
  return {Operand::Kind::word, placeholder, choices};
}

template <OutputFormat Kind>
void write_model_as(const Use& use) {
  use.settings.files.written_models.push_back({Kind, use.argument.operand});
}

constexpr Option general_options[] = {
    {"-h --help", flag, "print this text",
     [](const Use& use) { use.settings.command = Command::help; }},
    {"--version", flag, "print the version",
     [](const Use& use) { use.settings.command = Command::version; }},
    {"--completion", one_of("SHELL", "bash zsh"), "print a completion script for bash or zsh",
     choose_completion},
    {"--compat", one_of("VERSION", "4.0 5.5 none"), "read and print as lp_solve 4.0 or 5.5 does",
     choose_dialect, Stage::early},
    {"--textbook", flag,
     "start from the plain methods: no presolve, scaling, perturbation, cuts or heuristics",
     [](const Use& use) { use.settings.textbook = true; }, Stage::early},
    {"-parse_only", flag, "read the model and write any files, but do not solve",
     [](const Use& use) {
       if (use.settings.command == Command::solve) use.settings.command = Command::parse_only;
     }},
    {"-timeout", one_of("SECONDS", ""), "stop after this long with the best solution so far",
     choose_time_limit},
    {"--work-limit", one_of("WORK", ""),
     "stop after this much counted work, at the same point on any machine; 1 is about a second",
     choose_work_limit},
    {"--node-limit", a_count, "stop after N nodes, at the same point on any machine",
     [](const Use& use) {
       use.settings.solver.node_limit = use.argument.whole_number(1, no_count_limit);
     }},
    {"--threads", a_count, "use at most N threads (default: all cores)",
     [](const Use& use) {
       use.settings.solver.threads = use.argument.count(1, most_threads);
       use.settings.solver.usable_cores = nullptr;
     }},
    {"--seed", a_count, "seed the random choices",
     [](const Use& use) { use.settings.solver.seed = use.argument.whole_number(0, UINT64_MAX); }},
};

constexpr Option input_options[] = {
    {"-lp", flag, "read LP format (default: tell the format by content)",
     [](const Use& use) { use.settings.reading.format = Format::lp; }},
    {"-mps -fmps", flag, "read MPS format, fixed or free",
     [](const Use& use) { use.settings.reading.format = Format::mps; }},
    {"-mps_ibm", flag, "in MPS, a marked integer with no bounds is binary",
     [](const Use& use) { use.settings.reading.ibm_integer_bounds = true; }},
    {"-mps_negobjconst", flag, "in MPS, an RHS on the objective is minus its constant",
     [](const Use& use) { use.settings.reading.negate_objective_constant = true; }},
    {"-rxli", xli_and_file, "read CPLEX LP format; XLI must end in xli_CPLEX", read_through_xli},
    {"-AMPL", flag, "solve the .nl file named before it and write a .sol file; keywords may follow",
     [](const Use& use) { use.settings.command = Command::ampl; }},
    {"-min", flag, "minimize, whatever the model says",
     [](const Use& use) { use.settings.edits.sense = Sense::minimize; }},
    {"-max", flag, "maximize, whatever the model says",
     [](const Use& use) { use.settings.edits.sense = Sense::maximize; }},
    {"-noint", flag, "drop integrality and semi-continuity",
     [](const Use& use) { use.settings.edits.relax = true; }},
    {"-nonames", flag, "drop all names",
     [](const Use& use) {
       use.settings.edits.drop_row_names = true;
       use.settings.edits.drop_col_names = true;
     }},
    {"-norownames", flag, "drop the names of the rows",
     [](const Use& use) { use.settings.edits.drop_row_names = true; }},
    {"-nocolnames", flag, "drop the names of the variables",
     [](const Use& use) { use.settings.edits.drop_col_names = true; }},
};

constexpr Option output_options[] = {
    {"-S", a_level("0 1 2 3 4 5 6 7"),
     "print up to: 0 nothing, 1 objective, 2 variables (default), 3 constraints, 4 duals, "
     "5 model, 6 scale factors, 7 tableau",
     choose_detail},
    {"-p", flag, "print the dual values of the rows of a pure LP",
     [](const Use& use) { use.settings.printing.row_duals = true; }},
    {"-i", flag, "print each improved solution",
     [](const Use& use) { use.settings.printing.improvements = true; }},
    {"-ia", flag, "as -i, and leave out values that are zero",
     [](const Use& use) {
       use.settings.printing.improvements = true;
       use.settings.printing.zeros = Zeros::left_out;
     }},
    {"-ip", flag, "print values with 17 digits and no padding",
     [](const Use& use) { use.settings.printing.precise = true; }},
    {"-plp", flag, "print the model as a table",
     [](const Use& use) { use.settings.printing.model = true; }},
    {"-stat", flag, "print the size of the model and its extreme numbers",
     [](const Use& use) { use.settings.printing.statistics = true; }},
    {"--digits", a_count, "print N significant digits, from 1 to 17",
     [](const Use& use) { use.settings.printing.digits = use.argument.count(1, 17); }},
    {"--explain", flag, "say why a model is infeasible or unbounded",
     [](const Use& use) { use.settings.printing.explanation = true; }},
    {"--report", flag,
     "print tables with headings, slacks, duals and ranges in place of the sections",
     [](const Use& use) { use.settings.printing.layout = Layout::report; }},
    {"--csv", flag, "print those tables as one CSV table",
     [](const Use& use) { use.settings.printing.layout = Layout::csv; }},
    {"--nonzero", flag, "leave out variables that are zero",
     [](const Use& use) { use.settings.printing.only_nonzero = true; }},
    {"--json", flag, "print one JSON document in place of the sections",
     [](const Use& use) { use.settings.printing.json = true; }, Stage::early},
};

constexpr Option answer_options[] = {
    {"--canonical", flag,
     "of several optima, always print the one that is nearest to zero, in order",
     [](const Use& use) { use.settings.solver.canonical = true; }},
    {"--solutions", a_count, "print the N best solutions that differ in an integer variable",
     choose_solutions},
    {"-n", a_count, "of the optima that differ in an integer variable, print the Nth, or the last",
     choose_solutions},
    {"--relax", flag, "if the model is infeasible, print the least violation of its rows",
     [](const Use& use) { use.settings.relaxes = true; }},
    {"--keep", one_of("PATTERN", ""),
     "the rows whose names match, with * and ?, hold under --relax",
     [](const Use& use) { use.settings.kept_patterns.push_back(use.argument.operand); }},
    {"--check", a_file, "do not solve, but say whether the solution in FILE is feasible",
     choose_checked_file},
};

constexpr Option exact_options[] = {
    {"--exact", flag, "solve with no tolerances, and print whole numbers and fractions",
     choose_exactness},
    {"--certificate", a_file, "solve exactly, and write a proof of the answer in the VIPR format",
     choose_certificate},
    {"--verify", a_file, "do not solve, but check the VIPR proof in FILE against the model",
     choose_verified_file},
};

constexpr Option log_options[] = {
    {"-v", a_level("0 1 2 3 4 5 6"),
     "log: 0-1 errors, 2-3 warnings (default), 4 progress (as -v alone), 5-6 detail",
     choose_verbosity},
    {"-time", flag, "log the CPU time of reading and of solving",
     [](const Use& use) { use.settings.logging.times = true; }},
    {"-R", flag, "log the time and objective of each improved solution",
     [](const Use& use) { use.settings.logging.improvements = true; }},
    {"-t", flag, "log each pivot; implies --textbook",
     [](const Use& use) { use.settings.logging.pivots = true; }, Stage::early},
    {"-I", flag, "log each factorization; implies --textbook",
     [](const Use& use) { use.settings.logging.factorizations = true; }, Stage::early},
    {"-d", flag, "print each node and branch; implies --textbook",
     [](const Use& use) { use.settings.printing.nodes = true; }, Stage::early},
};

constexpr Option file_options[] = {
    {"-wlp", a_file, "write the model in LP format", write_model_as<OutputFormat::lp>},
    {"-wmps", a_file, "write the model in fixed MPS", write_model_as<OutputFormat::fixed_mps>},
    {"-wfmps", a_file, "write the model in free MPS", write_model_as<OutputFormat::free_mps>},
    {"-wxli", xli_and_file, "write CPLEX LP format; XLI must end in xli_CPLEX", write_through_xli},
    {"-wxliopt", a_text, "with -objconst, -wxli writes the objective's constant as a number",
     choose_xli_writing},
    {"-wafter -wafters", flag, "write the model after the solve",
     [](const Use& use) { use.settings.files.write_models_after_solve = true; }},
    {"--start", a_file, "read a first solution, and complete or repair it",
     [](const Use& use) { use.settings.files.start = use.argument.operand; }},
    {"-rbas", a_file, "read a first basis",
     [](const Use& use) { use.settings.files.start_basis = use.argument.operand; }},
    {"-wbas", a_file, "write the final basis",
     [](const Use& use) { use.settings.files.written_basis = use.argument.operand; }},
    {"-rpar", a_file, "read parameters, which other options override",
     [](const Use& use) { use.settings.files.parameters.path = use.argument.operand; },
     Stage::early},
    {"-rparopt", a_text, "\"-H HEADER\" names the part that -rpar reads",
     [](const Use& use) { use.settings.files.parameters.header = parameter_header(use.argument); },
     Stage::early},
    {"-wpar", a_file, "write the parameters",
     [](const Use& use) { use.settings.files.written_parameters.path = use.argument.operand; }},
    {"-wparopt", a_text, "\"-H HEADER\" names the part that -wpar writes",
     [](const Use& use) {
       use.settings.files.written_parameters.header = parameter_header(use.argument);
     }},
};

constexpr Option search_options[] = {
    {"-B", a_level("0 1 2 3 4 5"),
     "branch on: 0 the lowest index, 1 a random one, 2 the most fractional, 3 the best "
     "pseudocost, 4 the median fraction, 5 the best cost",
     choose_branch_rule},
    {"-c -cc", flag, "take the ceiling branch first",
     [](const Use& use) { use.search.direction = BranchDirection::ceiling; }},
    {"-cf", flag, "take the floor branch first",
     [](const Use& use) { use.search.direction = BranchDirection::floor; }},
    {"-ca", flag, "take the nearer branch first",
     [](const Use& use) { use.search.direction = BranchDirection::nearest; }},
    {"-e", a_value, "count a value this near an integer as whole (default: 1e-6)",
     [](const Use& use) { use.search.integer_tolerance = use.argument.number_between(0, 0.5); }},
    {"-b", a_value, "accept only solutions at least this good",
     [](const Use& use) { use.search.objective_limit = use.argument.objective_value(); }},
    {"-o", a_value, "stop at a solution at least this good",
     [](const Use& use) { use.search.objective_target = use.argument.objective_value(); }},
    {"-f", flag, "stop at the first solution",
     [](const Use& use) { use.search.stop_at_first_solution = true; }},
    {"-g -ga", a_value, "stop within this distance of the best bound",
     [](const Use& use) { use.search.absolute_gap = use.argument.number_from(0); }},
    {"-gr", a_value, "stop within this share of the best bound (default: 1e-9)",
     [](const Use& use) { use.search.relative_gap = use.argument.number_from(0); }},
    {"--disable",
     {Operand::Kind::techniques, "NAMES"},
     "switch off techniques, such as presolve,cuts,probing",
     disable_techniques},
};

constexpr Option simplex_options[] = {
    {"-presolve -presolverow -presolvecol", flag, "presolve (default, but for --textbook)",
     [](const Use& use) { use.settings.solver.presolve = true; }},
    {"-s",
     {Operand::Kind::level_and_count, "N", "0 1 2"},
     "scale by: 0 range, 1 geometric mean, 2 Curtis-Reid",
     choose_scaling},
    {"-sp", flag, "round the scale factors to powers of two",
     [](const Use& use) { scaling_to_modify(use).powers_of_two = true; }},
    {"-sl", flag, "iterate the logarithmic mean until the factors settle",
     [](const Use& use) { scaling_to_modify(use).until_settled = true; }},
    {"-si", flag, "scale integer columns too",
     [](const Use& use) { scaling_to_modify(use).integer_columns = true; }},
    {"--method", one_of("METHOD", "auto simplex interior-point first-order"),
     "solve an LP or a root by auto (default), simplex, interior-point or first-order",
     choose_lp_method},
    {"-prim -simplexpp -simplexpd", flag, "start with the primal simplex",
     [](const Use& use) { use.simplex.method = SimplexMethod::primal; }},
    {"-dual -simplexdd -simplexdp", flag, "start with the dual simplex",
     [](const Use& use) { use.simplex.method = SimplexMethod::dual; }},
    {"-piv", a_level("0 1 2 3"), "price by: 0 first index, 1 Dantzig, 2 Devex, 3 steepest edge",
     choose_pricing},
    {"-degen", flag, "perturb against degeneracy (default, but for --textbook)",
     [](const Use& use) { use.simplex.perturb = true; }},
    {"-improve", a_level("0 1 2 3"), "refine after: 0 no solve (default), 1 FTRAN, 2 BTRAN, 3 both",
     choose_refinement},
    {"-r", a_count, "factorize after at most N pivots; 0 leaves it to the solver",
     [](const Use& use) { use.simplex.max_updates = use.argument.count(0, largest_count); }},
    {"-trej", a_value, "reject smaller pivots",
     [](const Use& use) { use.simplex.min_pivot = use.argument.number_from(0); }},
    {"-epsb", a_value, "set the tolerance on bounds",
     [](const Use& use) { use.simplex.primal_tolerance = use.argument.number_between(0, 1); }},
    {"-epsd", a_value, "set the tolerance on reduced costs",
     [](const Use& use) { use.simplex.dual_tolerance = use.argument.number_between(0, 1); }},
    {"-epsel", a_value, "set how small a result counts as round-off",
     [](const Use& use) { use.settings.solver.zero_tolerance = use.argument.number_from(0); }},
};

constexpr Option idle_options[] = {
    {"-pivf -pivm -piva -pivr -pivll -pivla -pivh -pivt -o0 -o1 -se -sq -sd -sr -sc "
     "-presolvel -presolves -presolver -presolvek -presolveq -presolvem -presolvefd -presolvebnd "
     "-presolved -presolvef -presolveslk -presolveg -presolveb -presolvec -presolverowd "
     "-presolvecold -degenc -degend -degenf -degens -degenn -degenl -degeni -degenb -degenr "
     "-degenp -Bw -Bb -Bg -Bp -BR -Bf -Br -BG -Bd -Bs -BB -Bo -Bc -Bi "
     "-mps_free -timeoutok -Si",
     flag, "", nullptr},
    {"-C", a_level(""), "", nullptr},
    {"-depth -epsp -ac", a_value, "", nullptr},
    {"-bfp -gbas", a_file, "", nullptr},
};

constexpr Option refused_options[] = {
    {"-rxlidata -Db -Da", a_file, "", refuse},
    {"-rxliopt -wxlisolopt", a_text, "", refuse},
    {"-wxlisol", xli_and_file, "", refuse},
    {"-relax -relaxnotighten", flag, "", refuse},
    {"-relaxexclude", one_of("NAME", ""), "", refuse},
    {"-checkmultiplesolutions", {Operand::Kind::word_and_file, "A B"}, "", refuse},
};

constexpr OptionGroup all_groups[] = {
    {"General", general_options},
    {"Input", input_options},
    {"Output", output_options},
    {"Other answers", answer_options},
    {"Exact answers", exact_options},
    {"Logs and traces", log_options},
    {"Files", file_options},
    {"Integer search", search_options},
    {"Simplex", simplex_options},
    {"Options of lp_solve 5.5 that have no effect", idle_options, Support::no_effect},
    {"Options of lp_solve 5.5 that are refused", refused_options, Support::refused},
};

// Allocates nothing, since every run looks its options up.
bool lists_name(std::string_view names, std::string_view name) {
  for (std::size_t start = 0; start < names.size();) {
    const std::size_t end = std::min(names.find(' ', start), names.size());
    if (names.substr(start, end - start) == name) return true;
    start = end + 1;
  }
  return false;
}

}  // namespace

std::span<const OptionGroup> option_groups() { return all_groups; }

const Option* find_option(std::string_view name) {
  for (const OptionGroup& group : all_groups) {
    for (const Option& option : group.options) {
      if (lists_name(option.names, name)) return &option;
    }
  }
  return nullptr;
}

std::vector<std::string_view> accepted_option_names() {
  std::vector<std::string_view> names;
  for (const OptionGroup& group : all_groups) {
    if (group.support == Support::refused) continue;
    for (const Option& option : group.options) {
      for (const std::string_view name : split(option.names)) names.push_back(name);
    }
  }
  return names;
}

}  // namespace lp_solve
