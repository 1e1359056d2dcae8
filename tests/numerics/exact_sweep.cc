// exact_sweep FIRST COUNT         holds exact solves of these seeds' models against enumeration,
//                                 and has each certificate checked. Exits with 1 on any fault.
// exact_sweep FIRST COUNT large   does so for the large models, whose only truth is their
//                                 certificates.
//
// There is no tolerance: an answer is right only if it is the very fraction.

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string>
#include <utility>

#include "exact/exact_point.h"
#include "lp_solve/solve.h"
#include "numerics/grading.h"
#include "support/enumeration.h"
#include "support/text_sink.h"
#include "verify/verify.h"

namespace lp_solve {
namespace {

Model model_of(Problem problem) {
  Model model;
  static_cast<Problem&>(model) = std::move(problem);
  return model;
}

// Moves some numbers by so little that their doubles stay the same. Ties are then broken, and rows
// missed, by amounts that no double shows.
Model with_hidden_digits(Model model, Random& random) {
  const auto hide = [&](double number, ExactNumber::Place place, Row row, Col col) {
    if (!std::isnormal(number) || !random.chance(0.2)) return;
    const Rational moved = rational_of(number) * (1 + Rational(random.integer(-3, 3)) / 1e25);
    if (nearest_double(moved) == number)
      model.exact_numbers.push_back({place, row, col, moved.get_str()});
  };
  using Place = ExactNumber::Place;
  for (const Row row : model.rows()) {
    if (model.row_lower[row] == model.row_upper[row]) continue;
    hide(model.row_lower[row], Place::row_lower, row, no_col);
    hide(model.row_upper[row], Place::row_upper, row, no_col);
  }
  for (const Col col : model.cols()) {
    hide(model.cost[col], Place::cost, no_row, col);
    hide(model.col_lower[col], Place::col_lower, no_row, col);
    hide(model.col_upper[col], Place::col_upper, no_row, col);
    for (const auto [row, value] : model.matrix[col]) hide(value, Place::entry, row, col);
  }
  return model;
}

// Moves some sides and costs by less than any tolerance, but keeps them short, so that presolve
// runs.
Model with_tiny_changes(Model model, Random& random) {
  const auto change = [&](double& number) {
    if (!std::isfinite(number) || !random.chance(0.3)) return;
    const Rational step = Rational(random.integer(-2, 2)) / (random.chance(0.5) ? 1e7 : 1e11);
    number = nearest_double(rational_of(number) + step);
  };
  for (const Row row : model.rows()) {
    const bool is_equation = model.row_lower[row] == model.row_upper[row];
    change(model.row_lower[row]);
    change(model.row_upper[row]);
    if (is_equation) model.row_upper[row] = model.row_lower[row];
  }
  for (double& cost : model.cost) change(cost);
  return model;
}

// Returns what is wrong with the result, or nothing.
std::string fault_of(const Model& model, const Result& result, const Truth& truth) {
  if (result.status != truth.status || !result.exact) return "the status";
  if (result.status != Status::optimal) return "";
  const ExactProblem problem(model, model.exact_numbers);
  ColVector<Rational> values;
  for (const Fraction& value : result.exact->values) values.push_back(Rational(value));
  if (!is_feasible(model, problem, values)) return "the point";
  const bool is_optimum = point_at(problem, values).objective == truth.exact_objective &&
                          result.exact->objective == truth.exact_objective.get_str();
  return is_optimum ? "" : "the objective " + result.exact->objective;
}

class ExactSweep {
 public:
  void add(int seed, const std::string& kind, const Model& model) {
    const Truth truth = solve_exactly(model, ExactProblem(model, model.exact_numbers));
    for (auto [name, options] : settings_) {
      options.exact = true;
      record(seed, kind + " " + std::string(name), fault_of(model, solve(model, options), truth));
    }
    if (truth.status != Status::unbounded && part_beyond_vipr(model).empty())
      certify(seed, kind, model);
  }

  void certify(int seed, const std::string& kind, const Model& model) {
    TextSink proof;
    Options options = settings_.front().options;
    options.certificate = &proof;
    const bool is_certified = solve(model, options).is_certified;
    record(seed, kind + " certificate",
           is_certified ? fault_in(verify_text(model, proof.text())) : "there is none");
  }

  // Returns whether there was no fault.
  bool print() const {
    for (const auto& [label, count] : right_counts_)
      std::printf("%-28s %6d right\n", label.c_str(), count);
    return is_faultless_;
  }

 private:
  static std::string fault_in(const Verdict& verdict) {
    return verdict.fault ? verdict.fault->step + ": " + verdict.fault->cause : "";
  }

  void record(int seed, const std::string& label, const std::string& fault) {
    right_counts_[label] += fault.empty() ? 1 : 0;
    is_faultless_ = is_faultless_ && fault.empty();
    if (!fault.empty()) std::printf("seed %d %s: %s\n", seed, label.c_str(), fault.c_str());
  }

  static std::vector<Setting> exact_settings() {
    std::vector<Setting> settings = settings_to_try();
    std::erase_if(settings, [](const Setting& setting) {
      return setting.name != "default" && setting.name != "textbook" && setting.name != "tree";
    });
    return settings;
  }

  std::vector<Setting> settings_ = exact_settings();
  std::map<std::string, int> right_counts_;
  bool is_faultless_ = true;
};

bool sweep_exactly(int first, int count, bool is_large) {
  ExactSweep sweep;
  for (int seed = first; seed < first + count; ++seed) {
    if (is_large) {
      const LargeModel large = large_model(seed);
      sweep.certify(seed, std::string(large.kind), large.model);
      continue;
    }
    const HardModel hard = hard_model(seed);
    sweep.add(seed, "meant", model_of(hard.meant));
    sweep.add(seed, "given", hard.given);
    if (seed % 4 != 0) continue;
    Random random(seed);
    const Model discrete = model_of(random_discrete_model(seed / 4));
    sweep.add(seed, "discrete", discrete);
    sweep.add(seed, "tiny changes", with_tiny_changes(discrete, random));
    sweep.add(seed, "hidden digits", with_hidden_digits(discrete, random));
  }
  return sweep.print();
}

}  // namespace
}  // namespace lp_solve

int main(int argc, char** argv) {
  if (argc < 3 || argc > 4 || (argc == 4 && std::string(argv[3]) != "large")) {
    std::fputs("usage: exact_sweep FIRST COUNT [large]\n", stderr);
    return 2;
  }
  return lp_solve::sweep_exactly(std::atoi(argv[1]), std::atoi(argv[2]), argc == 4) ? 0 : 1;
}
