#include <array>
#include <charconv>
#include <string>
#include <string_view>

#include "formats/nl/nl_file.h"

namespace lp_solve {
namespace {

// AMPL's solve_result_num: the hundreds give the kind of outcome.
struct SolveResult {
  int number;
  std::string_view words;
};

SolveResult solve_result_of(const Result& result) {
  switch (result.status) {
    case Status::optimal:
      return {0, "optimal solution"};
    case Status::infeasible:
      return {200, "infeasible problem"};
    case Status::unbounded:
      return {300, "unbounded problem"};
    case Status::suboptimal:
      return {400, "stopped early, with a feasible solution"};
    case Status::timed_out:
      return {470, "stopped at a limit, with no solution"};
    case Status::interrupted:
      return {471, "interrupted, with no solution"};
    default:
      return {500, "no answer passed the final check"};
  }
}

// A value may be of any size, unlike a number in a model.
std::string sol_number(double value) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.begin(), digits.end(), value + 0.0).ptr};
}

}  // namespace

std::string sol_text(const NlFile& file, const Result& result, std::string_view solver_name) {
  const SolveResult outcome = solve_result_of(result);
  std::string text = std::string(solver_name) + ": " + std::string(outcome.words);
  if (result.has_solution()) text += "; objective " + sol_number(result.objective);
  text += "\n\n";

  const auto add_count = [&](std::size_t count) { text += std::to_string(count) + '\n'; };
  if (!file.options.empty()) {
    text += "Options\n";
    add_count(file.options.size() + (file.bound_tolerance ? 2 : 0));
    for (const int option : file.options) text += std::to_string(option) + '\n';
    for (const int count : {file.model.row_count(), result.duals.size(), file.model.col_count(),
                            result.values.size()}) {
      add_count(count);
    }
    if (file.bound_tolerance) text += sol_number(*file.bound_tolerance) + '\n';
  }
  for (const double dual : result.duals) text += sol_number(dual) + '\n';
  for (const double value : result.values) text += sol_number(value) + '\n';
  text += "objno 0 " + std::to_string(outcome.number) + '\n';

  if (result.reduced_costs.empty()) return text;
  // Real values for variables, under a name of three bytes with its end, and with no table.
  text += "suffix 4 " + std::to_string(result.reduced_costs.size()) + " 3 0 0\nrc\n";
  for (const Col col : result.reduced_costs.indices()) {
    text += std::to_string(col) + ' ' + sol_number(result.reduced_costs[col]) + '\n';
  }
  return text;
}

}  // namespace lp_solve
