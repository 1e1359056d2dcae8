// numerics_sweep FIRST COUNT   solves the models of these seeds in every setting, lists the faults
//                              and counts the grades. Exits with 1 on any fault.
// numerics_sweep FIRST COUNT search   does so only for the integer search with no audit.
// numerics_sweep SEED          prints that model as given, in LP format.
// numerics_sweep SEED meant    prints it as meant, with its true answer.

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string>

#include "numerics/grading.h"

namespace lp_solve {
namespace {

constexpr std::array grade_names{"right", "tolerated", "ill-posed", "failed", "hung", "wrong"};
constexpr std::array status_names{"optimal", "suboptimal",  "infeasible", "unbounded",
                                  "failed",  "interrupted", "timed-out"};

const char* name_of(Status status) { return status_names.at(static_cast<std::size_t>(status)); }

void print_problem(const Problem& problem) {
  const auto finite = [](double bound) { return std::clamp(bound, -1e30, 1e30); };
  std::printf("min:");
  for (const Col col : problem.cols()) std::printf(" %+.17g x%d", problem.cost[col], col);
  std::printf(";\n");
  const RowMatrix rows = problem.matrix_by_row();
  for (const Row row : problem.rows()) {
    std::printf("r%d: %.17g <=", row, finite(problem.row_lower[row]));
    if (rows[row].empty()) std::printf(" +0 x0");
    for (const auto [col, value] : rows[row]) std::printf(" %+.17g x%d", value, col);
    std::printf(" <= %.17g;\n", finite(problem.row_upper[row]));
  }
  for (const Col col : problem.cols()) {
    std::printf("%.17g <= x%d <= %.17g;\n", finite(problem.col_lower[col]), col,
                finite(problem.col_upper[col]));
  }
  for (const Col col : problem.cols()) {
    if (problem.is_integer[col]) std::printf("int x%d;\n", col);
  }
}

void print_model(int seed, bool as_meant) {
  const HardModel model = hard_model(seed);
  const Truth truth = solve_exactly(model.meant);
  std::printf("// %s %.17g\n", name_of(truth.status), truth.objective);
  print_problem(as_meant ? model.meant : model.given);
}

bool sweep(int first, int count, bool only_search) {
  std::vector<Setting> settings = settings_to_try();
  if (only_search) std::erase_if(settings, [](const Setting& s) { return !s.search_alone; });
  std::map<std::string, std::array<int, grade_names.size()>> tallies;
  bool faultless = true;
  for (int seed = first; seed < first + count; ++seed) {
    const HardModel model = hard_model(seed);
    if (only_search && model.meant.is_linear()) continue;
    const Truth truth = solve_exactly(model.meant);
    for (const Setting& setting : settings) {
      if (setting.search_alone && model.meant.is_linear()) continue;
      const Result result = solve_in(setting, model.given);
      const Grade grade = grade_of(model, truth, result);
      const std::string label =
          (model.meant.is_linear() ? "LP  " : "MIP ") + std::string(setting.name);
      ++tallies[label].at(static_cast<std::size_t>(grade));
      if (grade <= Grade::ill_posed) continue;
      faultless = false;
      std::printf("seed %d %s %s: %s %.12g, truly %s %.12g\n", seed, label.c_str(),
                  grade_names.at(static_cast<std::size_t>(grade)), name_of(result.status),
                  result.objective, name_of(truth.status), truth.objective);
    }
  }
  for (const auto& [label, tally] : tallies) {
    std::printf("%-22s", label.c_str());
    for (std::size_t k = 0; k < tally.size(); ++k) std::printf(" %6d %s", tally[k], grade_names[k]);
    std::printf("\n");
  }
  return faultless;
}

}  // namespace
}  // namespace lp_solve

int main(int argc, char** argv) {
  if (argc < 2 || argc > 4 || (argc == 4 && std::string(argv[3]) != "search")) {
    std::fputs("usage: numerics_sweep FIRST COUNT [search] | SEED [meant]\n", stderr);
    return 2;
  }
  const int seed = std::atoi(argv[1]);
  if (argc >= 3 && std::string(argv[2]) != "meant") {
    return lp_solve::sweep(seed, std::atoi(argv[2]), argc == 4) ? 0 : 1;
  }
  lp_solve::print_model(seed, argc == 3);
  return 0;
}
