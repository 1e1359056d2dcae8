#include "cli/parameters.h"

#include <algorithm>
#include <optional>
#include <string>

#include "cli/option_table.h"
#include "cli/words.h"
#include "formats/text/messages.h"
#include "formats/text/words.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

constexpr std::string_view idle_keys =
    "basiscrash negrange presolveloops scalelimit obj_in_basis bb_depthlimit epsperturb infinite "
    "break_numeric_accuracy";

constexpr std::string_view idle_constants =
    "IMPROVE_NONE IMPROVE_DUALFEAS IMPROVE_THETAGAP IMPROVE_BBSIMPLEX PRICE_PRIMALFALLBACK "
    "PRICE_MULTIPLE PRICE_PARTIAL PRICE_ADAPTIVE PRICE_HYBRID PRICE_RANDOMIZE PRICE_AUTOPARTIAL "
    "PRICE_AUTOMULTIPLE PRICE_LOOPLEFT PRICE_LOOPALTERNATE PRICE_HARRISTWOPASS PRICE_TRUENORMINIT "
    "SCALE_QUADRATIC SCALE_USERWEIGHT SCALE_EQUILIBRATE SCALE_DYNUPDATE SCALE_ROWSONLY "
    "SCALE_COLSONLY NODE_USERSELECT NODE_WEIGHTREVERSEMODE NODE_BRANCHREVERSEMODE NODE_GREEDYMODE "
    "NODE_PSEUDOCOSTMODE NODE_DEPTHFIRSTMODE NODE_RANDOMIZEMODE NODE_GUBMODE NODE_DYNAMICMODE "
    "NODE_RESTARTMODE NODE_BREADTHFIRSTMODE NODE_AUTOORDER NODE_RCOSTFIXING NODE_STRONGINIT";

// The functions below describe the format once, for reading and for writing:
//   constants(key, field, value, names)  any of the names gives the field this value; the first is
//                                        the one written
//   truth(key, field)                    the field is 0 or 1
//   number(key, option, value)           the number is the operand of this option
// A key that begins with ';' is written as a comment.

template <class File>
void describe_simplex(File& file, SimplexOptions& simplex) {
  file.constants("anti_degen", simplex.perturb, false, "ANTIDEGEN_NONE");
  file.constants(
      "anti_degen", simplex.perturb, true,
      "ANTIDEGEN_STALLING ANTIDEGEN_FIXEDVARS ANTIDEGEN_COLUMNCHECK ANTIDEGEN_NUMFAILURE "
      "ANTIDEGEN_LOSTFEAS ANTIDEGEN_INFEASIBLE ANTIDEGEN_DYNAMIC ANTIDEGEN_DURINGBB "
      "ANTIDEGEN_RHSPERTURB ANTIDEGEN_BOUNDFLIP");
  file.constants("improve", simplex.refine_ftran, true, "IMPROVE_SOLUTION");
  file.constants("improve", simplex.refine_btran, true, "IMPROVE_SOLUTION");
  file.constants("pivoting", simplex.pricing, PricingRule::first_index, "PRICER_FIRSTINDEX");
  file.constants("pivoting", simplex.pricing, PricingRule::dantzig, "PRICER_DANTZIG");
  file.constants("pivoting", simplex.pricing, PricingRule::devex, "PRICER_DEVEX");
  file.constants("pivoting", simplex.pricing, PricingRule::steepest_edge, "PRICER_STEEPESTEDGE");
  file.constants("simplextype", simplex.method, SimplexMethod::primal,
                 "SIMPLEX_PRIMAL_PRIMAL SIMPLEX_PRIMAL_DUAL");
  file.constants("simplextype", simplex.method, SimplexMethod::dual,
                 "SIMPLEX_DUAL_PRIMAL SIMPLEX_DUAL_DUAL");

  ScalingOptions& scaling = simplex.scaling;
  file.constants("scaling", scaling.method, ScalingMethod::none, "SCALE_NONE");
  file.constants("scaling", scaling.method, ScalingMethod::range,
                 "SCALE_RANGE SCALE_EXTREME SCALE_MEAN");
  file.constants("scaling", scaling.method, ScalingMethod::geometric, "SCALE_GEOMETRIC");
  file.constants("scaling", scaling.method, ScalingMethod::curtis_reid, "SCALE_CURTISREID");
  file.constants("scaling", scaling.until_settled, true, "SCALE_LOGARITHMIC");
  file.constants("scaling", scaling.powers_of_two, true, "SCALE_POWER2");
  file.constants("scaling", scaling.integer_columns, true, "SCALE_INTEGERS");

  file.number("maxpivot", "-r", simplex.max_updates);
  file.number("epsb", "-epsb", simplex.primal_tolerance);
  file.number("epsd", "-epsd", simplex.dual_tolerance);
  file.number("epspivot", "-trej", simplex.min_pivot);
}

template <class File>
void describe_search(File& file, SearchOptions& search) {
  file.constants("bb_floorfirst", search.direction, BranchDirection::ceiling, "BRANCH_CEILING");
  file.constants("bb_floorfirst", search.direction, BranchDirection::floor, "BRANCH_FLOOR");
  file.constants("bb_floorfirst", search.direction, BranchDirection::nearest, "BRANCH_AUTOMATIC");
  file.constants("bb_rule", search.branch_rule, BranchRule::lowest_index, "NODE_FIRSTSELECT");
  file.constants("bb_rule", search.branch_rule, BranchRule::most_fractional,
                 "NODE_FRACTIONSELECT NODE_GAPSELECT NODE_RANGESELECT");
  file.constants("bb_rule", search.branch_rule, BranchRule::pseudocost,
                 "NODE_PSEUDOCOSTSELECT NODE_PSEUDONONINTSELECT NODE_PSEUDORATIOSELECT");
  file.number("mip_gap_abs", "-ga", search.absolute_gap);
  file.number("mip_gap_rel", "-gr", search.relative_gap);
  file.number("epsint", "-e", search.integer_tolerance);
  file.truth(";break_at_first", search.stop_at_first_solution);
  file.number(";break_at_value", "-o", search.objective_target);
  file.number(";obj_bound", "-b", search.objective_limit);
}

template <class File>
void describe_settings(File& file, Settings& settings) {
  Options& solver = settings.solver;
  file.constants("presolve", solver.presolve, false, "PRESOLVE_NONE");
  file.constants("presolve", solver.presolve, true,
                 "PRESOLVE_ROWS PRESOLVE_COLS PRESOLVE_LINDEP PRESOLVE_AGGREGATE PRESOLVE_SPARSER "
                 "PRESOLVE_SOS PRESOLVE_REDUCEMIP PRESOLVE_KNAPSACK PRESOLVE_ELIMEQ2 "
                 "PRESOLVE_IMPLIEDFREE PRESOLVE_REDUCEGCD PRESOLVE_PROBEFIX PRESOLVE_PROBEREDUCE "
                 "PRESOLVE_ROWDOMINATE PRESOLVE_COLDOMINATE PRESOLVE_MERGEROWS PRESOLVE_IMPLIEDSLK "
                 "PRESOLVE_COLFIXDUAL PRESOLVE_BOUNDS PRESOLVE_DUALS PRESOLVE_SENSDUALS");
  describe_simplex(file, solver.simplex);
  file.number("epsel", "-epsel", solver.zero_tolerance);
  describe_search(file, solver.search);
  file.number(";timeout", "-timeout", solver.time_limit);
  file.truth(";debug", settings.printing.nodes);
  file.truth(";trace", settings.logging.pivots);

  file.constants(";print_sol", settings.printing.improvements, false, "0 FALSE");
  file.constants(";print_sol", settings.printing.improvements, true, "1 TRUE 2 AUTOMATIC");
  file.constants(";print_sol", settings.printing.precise, true, "PRECISION");
  int level = 0;
  for (const std::string_view names :
       {"NEUTRAL 0", "CRITICAL 1", "SEVERE 2", "IMPORTANT 3", "NORMAL 4", "DETAILED 5", "FULL 6"}) {
    file.constants(";verbose", settings.logging.verbosity, level++, names);
  }
}

bool lists_word(std::string_view list, std::string_view word) {
  return std::ranges::any_of(split(list),
                             [&](std::string_view item) { return same_word(item, word); });
}

// Applies one term of one line. A number is the whole value, since it may hold a plus sign.
class TermReader {
 public:
  TermReader(const Parameter& parameter, std::string_view term, Settings& settings)
      : parameter_(parameter), term_(term), settings_(settings) {}

  template <class Field>
  void constants(std::string_view key, Field& field, Field value, std::string_view names) {
    if (!matches(key) || !lists_word(names, term_)) return;
    field = value;
    knows_term_ = true;
  }

  void truth(std::string_view key, bool& field) {
    constants(key, field, false, "0 FALSE");
    constants(key, field, true, "1 TRUE");
  }

  void number(std::string_view key, std::string_view option, std::optional<double> /*value*/) {
    if (!matches(key)) return;
    find_option(option)->apply({Argument{parameter_.key, parameter_.value, ""}, settings_});
    knows_term_ = true;
  }

  void expect_known() const {
    if (!knows_key_) throw UsageError(concat("unknown parameter ", in_quotes(parameter_.key)));
    if (!knows_term_ && !lists_word(idle_constants, term_)) {
      throw UsageError(concat(in_quotes(term_), " is not a value of ", parameter_.key));
    }
  }

 private:
  bool matches(std::string_view key) {
    const bool same = key.substr(key.starts_with(';') ? 1 : 0) == parameter_.key;
    knows_key_ |= same;
    return same;
  }

  const Parameter& parameter_;
  std::string_view term_;
  Settings& settings_;
  bool knows_key_ = false;
  bool knows_term_ = false;
};

class ParameterWriter {
 public:
  template <class Field>
  void constants(std::string_view key, const Field& field, Field value, std::string_view names) {
    if (field != value) return;
    const std::string_view name = split(names).front();
    if (lines_.empty() || lines_.back().key != key) {
      lines_.push_back({std::string(key), std::string(name)});
    } else if (!lines_.back().value.ends_with(name)) {
      lines_.back().value += concat(" + ", name);
    }
  }

  void truth(std::string_view key, bool field) { constants(key, field, true, "1"); }

  void number(std::string_view key, std::string_view /*option*/, std::optional<double> value) {
    if (!value || *value == infinity || (*value == 0 && key == "maxpivot")) return;
    lines_.push_back({std::string(key), shortest_notation(*value)});
  }

  const std::vector<Parameter>& lines() const { return lines_; }

 private:
  std::vector<Parameter> lines_;
};

void apply_parameter(const Parameter& parameter, Settings& settings) {
  if (lists_word(idle_keys, parameter.key)) return;
  std::vector<std::string_view> terms = split(parameter.value, '+');
  if (terms.empty()) terms = {parameter.value};
  for (const std::string_view term : terms) {
    TermReader reader(parameter, trimmed(term), settings);
    describe_settings(reader, settings);
    reader.expect_known();
  }
}

}  // namespace

void apply_parameters(const std::vector<Parameter>& parameters, std::string_view path,
                      Settings& settings) {
  for (const Parameter& parameter : parameters) {
    try {
      apply_parameter(parameter, settings);
    } catch (const UsageError& error) {
      throw ReadError(concat(escaped(path), ":", parameter.line, ":1: error: ", error.what()),
                      parameter.line, 1);
    }
  }
}

std::vector<Parameter> parameters_of(Settings settings) {
  ParameterWriter writer;
  describe_settings(writer, settings);
  return writer.lines();
}

}  // namespace lp_solve
