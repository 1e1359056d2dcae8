// numerics_sweep FIRST COUNT   solves the models of these seeds in every setting, lists the faults
//                              and counts the grades. Exits with 1 on any fault.
// numerics_sweep FIRST COUNT large   does so for the large models.
// numerics_sweep SEED          prints that model as given, in LP format.
// numerics_sweep SEED meant    prints it as meant, with its true answer.
// numerics_sweep SEED large    prints that large model.

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string>

#include "lp_solve/solve.h"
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

class Tallies {
 public:
  // Solves the model in every setting, and lists each fault.
  template <class GradeOf>
  void add(int seed, std::string_view kind, const Model& model, const Truth& truth,
           GradeOf grade_of_result) {
    for (const Setting& setting : settings_) {
      const Result result = solve(model, setting.options);
      const Grade grade = grade_of_result(result);
      const std::string label = std::string(kind) + " " + std::string(setting.name);
      ++counts_[label].at(static_cast<std::size_t>(grade));
      if (grade <= Grade::ill_posed) continue;
      is_faultless_ = false;
      std::printf("seed %d %s %s: %s %.15g, truly %s %.15g\n", seed, label.c_str(),
                  grade_names.at(static_cast<std::size_t>(grade)), name_of(result.status),
                  result.objective, name_of(truth.status), truth.objective);
    }
  }

  // Returns whether there was no fault.
  bool print() const {
    for (const auto& [label, tally] : counts_) {
      std::printf("%-22s", label.c_str());
      for (std::size_t k = 0; k < tally.size(); ++k)
        std::printf(" %6d %s", tally[k], grade_names[k]);
      std::printf("\n");
    }
    return is_faultless_;
  }

 private:
  std::vector<Setting> settings_ = settings_to_try();
  std::map<std::string, std::array<int, grade_names.size()>> counts_;
  bool is_faultless_ = true;
};

bool sweep(int first, int count, bool is_large) {
  Tallies tallies;
  for (int seed = first; seed < first + count; ++seed) {
    if (is_large) {
      const LargeModel large = large_model(seed);
      tallies.add(seed, large.kind, large.model, large.truth,
                  [&](const Result& result) { return grade_of(large, result); });
    } else {
      const HardModel model = hard_model(seed);
      const Truth truth = solve_exactly(model.meant);
      tallies.add(seed, model.meant.is_linear() ? "LP " : "MIP", model.given, truth,
                  [&](const Result& result) { return grade_of(model, truth, result); });
    }
  }
  return tallies.print();
}

}  // namespace
}  // namespace lp_solve

int main(int argc, char** argv) {
  if (argc < 2 || argc > 4 || (argc == 4 && std::string(argv[3]) != "large")) {
    std::fputs("usage: numerics_sweep FIRST COUNT [large] | SEED [meant | large]\n", stderr);
    return 2;
  }
  const int seed = std::atoi(argv[1]);
  if (argc == 3 && std::string(argv[2]) == "large") {
    lp_solve::print_problem(lp_solve::large_model(seed).model);
    return 0;
  }
  if (argc >= 3 && std::string(argv[2]) != "meant") {
    return lp_solve::sweep(seed, std::atoi(argv[2]), argc == 4) ? 0 : 1;
  }
  lp_solve::print_model(seed, argc == 3);
  return 0;
}
