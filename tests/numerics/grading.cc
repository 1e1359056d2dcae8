#include "numerics/grading.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "model/check.h"
#include "util/random.h"

namespace lp_solve {
namespace {

// The sanitizers make a solve about twelve times slower.
#ifdef SANITIZED
constexpr double seconds_until_hung = 120;
#else
constexpr double seconds_until_hung = 10;
#endif
constexpr double last_bits = 1e-15;
constexpr int neighbours = 300;

Problem widened(Problem problem) {
  const auto widen = [](double& lower, double& upper) {
    lower -= feasibility_tolerance * std::max(1.0, std::abs(lower));
    upper += feasibility_tolerance * std::max(1.0, std::abs(upper));
  };
  for (const Row row : problem.rows()) widen(problem.row_lower[row], problem.row_upper[row]);
  for (const Col col : problem.cols()) widen(problem.col_lower[col], problem.col_upper[col]);
  return problem;
}

Problem with_last_bits_changed(Problem problem, Random& random) {
  const double share = std::ldexp(1.0, -random.below(5));
  problem.matrix.transform([&](Col, Row, double value) {
    if (!random.chance(share)) return value;
    return value * (1 + (random.chance(0.5) ? last_bits : -last_bits));
  });
  return problem;
}

Grade compare(const Problem& problem, const Truth& truth, const Result& result) {
  if (result.status == Status::optimal && truth.status == Status::optimal) {
    const double allowed =
        1e-6 * std::max(1.0, std::abs(truth.objective)) + 1e-12 * truth.objective_terms;
    if (result.objective > truth.objective + allowed) return Grade::wrong;
    return result.objective < truth.objective - allowed ? Grade::tolerated : Grade::right;
  }
  if (result.status == truth.status) return Grade::right;
  if (truth.status != Status::infeasible) return Grade::wrong;
  const bool nearly_feasible = result.status == Status::optimal ||
                               solve_exactly(widened(problem)).status != Status::infeasible;
  return nearly_feasible ? Grade::tolerated : Grade::wrong;
}

std::optional<Grade> fault_in_itself(const Problem& problem, const Result& result) {
  if (result.status == Status::timed_out) return Grade::hung;
  if (result.status == Status::failed || result.status == Status::suboptimal) return Grade::failed;
  if (result.has_solution() && !is_feasible(problem, result.values)) return Grade::wrong;
  return std::nullopt;
}

// Changed bits can make a degenerate model just infeasible, which must excuse nothing.
bool suits_a_neighbour(const Problem& meant, const Result& result) {
  Random random(0);
  for (int count = 0; count < neighbours; ++count) {
    const Problem neighbour = with_last_bits_changed(meant, random);
    const Truth truth =
        solve_exactly(result.status == Status::infeasible ? widened(neighbour) : neighbour);
    if (truth.status == result.status && compare(neighbour, truth, result) != Grade::wrong) {
      return true;
    }
  }
  return false;
}

}  // namespace

Grade grade_of(const HardModel& model, const Truth& truth, const Result& result) {
  if (const std::optional<Grade> fault = fault_in_itself(model.given, result)) return *fault;
  const Grade grade = compare(model.given, truth, result);
  if (grade == Grade::wrong && suits_a_neighbour(model.meant, result)) return Grade::ill_posed;
  return grade;
}

Grade grade_of(const LargeModel& large, const Result& result) {
  if (const std::optional<Grade> fault = fault_in_itself(large.model, result)) return *fault;
  if (large.kind == "huge" && result.objective != large.truth.objective) return Grade::wrong;
  return compare(large.model, large.truth, result);
}

std::vector<Setting> settings_to_try() {
  std::vector<Setting> settings{{"default", {}}, {"textbook", Options::textbook()}, {"primal", {}}};
  settings.back().options.simplex.method = SimplexMethod::primal;
  for (const auto& [name, method] : {std::pair{"unscaled", ScalingMethod::none},
                                     {"range", ScalingMethod::range},
                                     {"geometric", ScalingMethod::geometric},
                                     {"curtis-reid", ScalingMethod::curtis_reid}}) {
    settings.push_back({name, {}});
    settings.back().options.simplex.scaling.method = method;
  }
  settings.push_back({"unpresolved", {}});
  settings.back().options.presolve = false;
  settings.push_back({"tree", {}});
  Techniques& techniques = settings.back().options.search.techniques;
  techniques.quick_search = techniques.heuristics = false;
  for (Setting& setting : settings) setting.options.time_limit = seconds_until_hung;
  return settings;
}

}  // namespace lp_solve
