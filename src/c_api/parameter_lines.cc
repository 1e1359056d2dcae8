// The classic parameters as the lines of a file, in 5.5's order and spelling.
#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>

#include "c_api/parameters.h"
#include "formats/text/messages.h"
#include "formats/text/numbers.h"
#include "formats/text/words.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

struct NamedConstant {
  std::string_view name;
  int value;
};

// clang-format off
#define NAMED(constant) {#constant, constant}
constexpr NamedConstant anti_degen_names[] = {
    NAMED(ANTIDEGEN_NONE), NAMED(ANTIDEGEN_FIXEDVARS), NAMED(ANTIDEGEN_COLUMNCHECK),
    NAMED(ANTIDEGEN_STALLING), NAMED(ANTIDEGEN_NUMFAILURE), NAMED(ANTIDEGEN_LOSTFEAS),
    NAMED(ANTIDEGEN_INFEASIBLE), NAMED(ANTIDEGEN_DYNAMIC), NAMED(ANTIDEGEN_DURINGBB),
    NAMED(ANTIDEGEN_RHSPERTURB), NAMED(ANTIDEGEN_BOUNDFLIP)};
constexpr NamedConstant crash_names[] = {
    NAMED(CRASH_NONE), NAMED(CRASH_NONBASICBOUNDS), NAMED(CRASH_MOSTFEASIBLE),
    NAMED(CRASH_LEASTDEGENERATE)};
constexpr NamedConstant improve_names[] = {
    NAMED(IMPROVE_NONE), NAMED(IMPROVE_SOLUTION), NAMED(IMPROVE_DUALFEAS), NAMED(IMPROVE_THETAGAP),
    NAMED(IMPROVE_BBSIMPLEX)};
constexpr NamedConstant pivoting_names[] = {
    NAMED(PRICER_FIRSTINDEX), NAMED(PRICER_DANTZIG), NAMED(PRICER_DEVEX),
    NAMED(PRICER_STEEPESTEDGE), NAMED(PRICE_PRIMALFALLBACK), NAMED(PRICE_MULTIPLE),
    NAMED(PRICE_PARTIAL), NAMED(PRICE_ADAPTIVE), NAMED(PRICE_HYBRID), NAMED(PRICE_RANDOMIZE),
    NAMED(PRICE_AUTOPARTIAL), NAMED(PRICE_AUTOMULTIPLE), NAMED(PRICE_LOOPLEFT),
    NAMED(PRICE_LOOPALTERNATE), NAMED(PRICE_HARRISTWOPASS), NAMED(PRICE_FORCEFULL),
    NAMED(PRICE_TRUENORMINIT)};
constexpr NamedConstant presolve_names[] = {
    NAMED(PRESOLVE_NONE), NAMED(PRESOLVE_ROWS), NAMED(PRESOLVE_COLS), NAMED(PRESOLVE_LINDEP),
    NAMED(PRESOLVE_AGGREGATE), NAMED(PRESOLVE_SPARSER), NAMED(PRESOLVE_SOS),
    NAMED(PRESOLVE_REDUCEMIP), NAMED(PRESOLVE_KNAPSACK), NAMED(PRESOLVE_ELIMEQ2),
    NAMED(PRESOLVE_IMPLIEDFREE), NAMED(PRESOLVE_REDUCEGCD), NAMED(PRESOLVE_PROBEFIX),
    NAMED(PRESOLVE_PROBEREDUCE), NAMED(PRESOLVE_ROWDOMINATE), NAMED(PRESOLVE_COLDOMINATE),
    NAMED(PRESOLVE_MERGEROWS), NAMED(PRESOLVE_IMPLIEDSLK), NAMED(PRESOLVE_COLFIXDUAL),
    NAMED(PRESOLVE_BOUNDS), NAMED(PRESOLVE_DUALS), NAMED(PRESOLVE_SENSDUALS)};
constexpr NamedConstant scaling_names[] = {
    NAMED(SCALE_NONE), NAMED(SCALE_EXTREME), NAMED(SCALE_RANGE), NAMED(SCALE_MEAN),
    NAMED(SCALE_GEOMETRIC), NAMED(SCALE_CURTISREID), NAMED(SCALE_QUADRATIC),
    NAMED(SCALE_LOGARITHMIC), NAMED(SCALE_USERWEIGHT), NAMED(SCALE_POWER2),
    NAMED(SCALE_EQUILIBRATE), NAMED(SCALE_INTEGERS), NAMED(SCALE_DYNUPDATE), NAMED(SCALE_ROWSONLY),
    NAMED(SCALE_COLSONLY)};
constexpr NamedConstant simplex_names[] = {
    NAMED(SIMPLEX_PRIMAL_PRIMAL), NAMED(SIMPLEX_DUAL_PRIMAL), NAMED(SIMPLEX_PRIMAL_DUAL),
    NAMED(SIMPLEX_DUAL_DUAL)};
constexpr NamedConstant branch_names[] = {
    NAMED(BRANCH_CEILING), NAMED(BRANCH_FLOOR), NAMED(BRANCH_AUTOMATIC)};
constexpr NamedConstant node_names[] = {
    NAMED(NODE_FIRSTSELECT), NAMED(NODE_GAPSELECT), NAMED(NODE_RANGESELECT),
    NAMED(NODE_FRACTIONSELECT), NAMED(NODE_PSEUDOCOSTSELECT), NAMED(NODE_PSEUDONONINTSELECT),
    NAMED(NODE_PSEUDORATIOSELECT), NAMED(NODE_USERSELECT), NAMED(NODE_WEIGHTREVERSEMODE),
    NAMED(NODE_BRANCHREVERSEMODE), NAMED(NODE_GREEDYMODE), NAMED(NODE_PSEUDOCOSTMODE),
    NAMED(NODE_DEPTHFIRSTMODE), NAMED(NODE_RANDOMIZEMODE), NAMED(NODE_GUBMODE),
    NAMED(NODE_DYNAMICMODE), NAMED(NODE_RESTARTMODE), NAMED(NODE_BREADTHFIRSTMODE),
    NAMED(NODE_AUTOORDER), NAMED(NODE_RCOSTFIXING), NAMED(NODE_STRONGINIT)};
constexpr NamedConstant verbosity_names[] = {
    NAMED(NEUTRAL), NAMED(CRITICAL), NAMED(SEVERE), NAMED(IMPORTANT), NAMED(NORMAL),
    NAMED(DETAILED), NAMED(FULL)};
constexpr NamedConstant truth_names[] = {NAMED(FALSE), NAMED(TRUE), NAMED(AUTOMATIC)};
#undef NAMED
// clang-format on

struct ParameterKey {
  std::string_view key;  // one that begins with ';' is written as a comment
  std::variant<int ClassicParameters::*, long ClassicParameters::*, double ClassicParameters::*>
      field;
  std::span<const NamedConstant> names{};
  int choice_bits = 0;  // these bits hold one of the names, and each other bit is a name
};

constexpr int all_bits = -1;
using Kept = ClassicParameters;

constexpr ParameterKey parameter_keys[] = {
    {"anti_degen", &Kept::anti_degen, anti_degen_names},
    {"basiscrash", &Kept::basiscrash, crash_names, all_bits},
    {"improve", &Kept::improve, improve_names},
    {"maxpivot", &Kept::maxpivot},
    {"negrange", &Kept::negrange},
    {"pivoting", &Kept::pivoting, pivoting_names, pricer_bits},
    {"presolve", &Kept::presolve, presolve_names},
    {"presolveloops", &Kept::presolveloops},
    {"scalelimit", &Kept::scalelimit},
    {"scaling", &Kept::scaling, scaling_names, scale_type_bits},
    {"simplextype", &Kept::simplextype, simplex_names, all_bits},
    {";obj_in_basis", &Kept::obj_in_basis},
    {"bb_depthlimit", &Kept::bb_depthlimit},
    {"bb_floorfirst", &Kept::bb_floorfirst, branch_names, all_bits},
    {"bb_rule", &Kept::bb_rule, node_names, node_rule_bits},
    {";break_at_first", &Kept::break_at_first},
    {";break_at_value", &Kept::break_at_value},
    {"mip_gap_abs", &Kept::mip_gap_abs},
    {"mip_gap_rel", &Kept::mip_gap_rel},
    {"epsint", &Kept::epsint},
    {"epsb", &Kept::epsb},
    {"epsd", &Kept::epsd},
    {"epsel", &Kept::epsel},
    {"epsperturb", &Kept::epsperturb},
    {"epspivot", &Kept::epspivot},
    {"infinite", &Kept::infinite},
    {"break_numeric_accuracy", &Kept::break_numeric_accuracy},
    {";debug", &Kept::debug},
    {";obj_bound", &Kept::obj_bound},
    {";print_sol", &Kept::print_sol},
    {";timeout", &Kept::timeout},
    {";trace", &Kept::trace},
    {";verbose", &Kept::verbose, verbosity_names, all_bits},
};

// A sum of names, or the number itself if they cannot make it.
std::string spelling_of(const ParameterKey& key, long value) {
  std::string text;
  long spelt = 0;
  for (const auto& [name, constant] : key.names) {
    const bool is_choice = constant == 0 || (constant & key.choice_bits) != 0;
    const long choice = key.choice_bits == 0 ? value : value & key.choice_bits;
    if (is_choice ? constant != choice : (value & constant) == 0) continue;
    text += concat(text.empty() ? "" : " + ", name);
    spelt |= constant;
  }
  return spelt == value && !text.empty() ? text : std::to_string(value);
}

[[noreturn]] void refuse_line(const Parameter& line, std::string_view cause) {
  throw std::invalid_argument(concat("line ", line.line, ": ", escaped(cause)));
}

int value_of_term(const ParameterKey& key, const Parameter& line, std::string_view term) {
  const std::span<const NamedConstant> truths = truth_names;
  for (const auto names : {key.names, truths}) {
    for (const auto& [name, constant] : names) {
      if (same_word(name, term)) return constant;
    }
  }
  const std::optional<double> number = parse_number(term);
  if (!number || *number != std::trunc(*number) ||
      std::abs(*number) > std::numeric_limits<int>::max()) {
    refuse_line(line, concat("'", term, "' is not a value of ", line.key));
  }
  return static_cast<int>(*number);
}

void read_line(const ParameterKey& key, const Parameter& line, double& field) {
  const std::optional<double> number = parse_number(line.value);
  if (!number || (key.key == "infinite" && *number <= 0)) {
    refuse_line(line, concat("'", line.value, "' is not a value of ", line.key));
  }
  field = std::clamp(*number, -DEF_INFINITE, DEF_INFINITE);
}

template <class Whole>
void read_line(const ParameterKey& key, const Parameter& line, Whole& field) {
  field = 0;
  const std::string_view sum = line.value;
  for (std::size_t start = 0; start <= sum.size();) {
    const std::size_t end = std::min(sum.find('+', start), sum.size());
    field |= value_of_term(key, line, trimmed(sum.substr(start, end - start)));
    start = end + 1;
  }
}

}  // namespace

std::vector<Parameter> parameter_lines(const ClassicParameters& parameters) {
  std::vector<Parameter> lines;
  for (const ParameterKey& key : parameter_keys) {
    const auto text_of = [&](auto field) {
      if constexpr (std::is_same_v<decltype(field), double ClassicParameters::*>) {
        return exact_number(parameters.*field);
      } else {
        return spelling_of(key, parameters.*field);
      }
    };
    lines.push_back({std::string(key.key), std::visit(text_of, key.field)});
  }
  return lines;
}

ClassicParameters with_lines(ClassicParameters parameters, const std::vector<Parameter>& lines) {
  for (const Parameter& line : lines) {
    const auto* const key = std::ranges::find_if(parameter_keys, [&](const ParameterKey& known) {
      return known.key.substr(known.key.starts_with(';') ? 1 : 0) == line.key;
    });
    if (key == std::end(parameter_keys)) {
      refuse_line(line, concat("unknown parameter '", line.key, "'"));
    }
    std::visit([&](auto field) { read_line(*key, line, parameters.*field); }, key->field);
  }
  return parameters;
}

}  // namespace lp_solve
