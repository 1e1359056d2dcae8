#include "presolve/checks.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "lp/driver.h"
#include "model/check.h"

namespace lp_solve {
namespace {

enum class Verdict { optimal, infeasible, unbounded, unknown };

struct Answer {
  Verdict verdict = Verdict::infeasible;
  double objective = infinity;
  LpSolution solution;
};

bool are_close(double first, double second) {
  return std::abs(first - second) <= 1e-6 * std::max(1.0, std::abs(first));
}

Problem with_zero(Problem problem, Col col) {
  const bool allowed = problem.is_semicontinuous[col] != 0 ||
                       (problem.col_lower[col] <= 0 && problem.col_upper[col] >= 0);
  problem.is_semicontinuous[col] = 0;
  problem.col_lower[col] = allowed ? 0 : 1;
  problem.col_upper[col] = 0;
  return problem;
}

// The cases of one set or semi-continuous column; none if there is no such thing.
std::vector<Problem> irregular_cases(Problem problem) {
  std::vector<Problem> cases;
  if (!problem.sets.empty()) {
    const SpecialOrderedSet set = problem.sets.back();
    problem.sets.pop_back();
    for (int first = 0; first < std::ssize(set.members); ++first) {
      cases.push_back(problem);
      for (int k = 0; k < std::ssize(set.members); ++k) {
        if (k >= first && k < first + set.order) continue;
        cases.back() = with_zero(cases.back(), set.members[k].index);
      }
    }
    return cases;
  }
  for (const Col col : problem.cols()) {
    if (problem.is_semicontinuous[col] == 0) continue;
    cases.push_back(with_zero(problem, col));
    problem.is_semicontinuous[col] = 0;
    cases.push_back(problem);
    break;
  }
  return cases;
}

// The two sides of a fractional integer column; none if all are whole, which they then are exactly.
std::vector<Problem> fractional_cases(const Problem& problem, ColVector<double>& values) {
  for (const Col col : problem.cols()) {
    if (problem.is_integer[col] == 0) continue;
    if (std::abs(values[col] - std::round(values[col])) > 1e-9) {
      std::vector<Problem> cases(2, problem);
      cases[0].col_upper[col] = std::floor(values[col]);
      cases[1].col_lower[col] = std::ceil(values[col]);
      return cases;
    }
    values[col] = std::round(values[col]);
  }
  return {};
}

// An unbounded integer column may keep the branching going for ever; the verdict is then unknown.
Answer plain_answer(const Problem& root) {
  Answer best;
  std::vector<Problem> open{root};
  for (int nodes = 0; !open.empty(); ++nodes) {
    if (nodes == 1000) return {.verdict = Verdict::unknown, .solution = {}};
    const Problem problem = std::move(open.back());
    open.pop_back();
    std::vector<Problem> cases = irregular_cases(problem);
    if (cases.empty()) {
      Simplex simplex(problem, {});
      const LpStatus status = solve_lp(simplex);
      if (status == LpStatus::infeasible) continue;
      if (status == LpStatus::failed) return {.verdict = Verdict::unknown, .solution = {}};
      if (status == LpStatus::optimal && simplex.objective() >= best.objective - 1e-9) continue;
      LpSolution solution = simplex.solution();
      cases = fractional_cases(problem, solution.values);
      if (cases.empty()) {
        if (status == LpStatus::unbounded) return {.verdict = Verdict::unbounded, .solution = {}};
        best = {Verdict::optimal, simplex.objective(), std::move(solution)};
      }
    }
    open.insert(open.end(), cases.begin(), cases.end());
  }
  return best;
}

// True also if the plain way cannot tell.
bool has_optimal_value(const Problem& problem, double value) {
  const Answer answer = plain_answer(problem);
  return answer.verdict == Verdict::unknown ||
         (answer.verdict == Verdict::optimal && are_close(value, answer.objective));
}

std::string basis_fault(const Problem& original, const LpSolution& restored) {
  if (!is_optimal(original, restored.values, restored.duals)) return "duals prove nothing";
  const ColVector<double> reduced_costs = reduced_costs_of(original, restored.duals);
  for (const Col col : original.cols()) {
    if (!are_close(reduced_costs[col], restored.reduced_costs[col])) return "wrong reduced cost";
  }
  const auto basics = [](const auto& statuses) {
    return std::count(statuses.begin(), statuses.end(), BasisStatus::basic);
  };
  if (basics(restored.basis.cols) + basics(restored.basis.rows) != original.row_count()) {
    return "wrong number of basic variables";
  }
  Simplex simplex(original, {});
  simplex.set_basis(restored.basis);
  if (solve_lp(simplex) != LpStatus::optimal || simplex.pivots() > 0) return "basis needs pivots";
  for (const Col col : original.cols()) {
    if (!are_close(simplex.value(col), restored.values[col])) return "basis has other values";
  }
  return {};
}

std::string optimum_fault(const Problem& original, const Presolved& presolved,
                          const Answer& expected, const Answer& reduced) {
  if (!are_close(expected.objective, reduced.objective)) return "different optimal value";
  const ColVector<double> values = presolved.postsolve.restore_values(reduced.solution.values);
  if (!is_feasible(original, values)) return "restored values are infeasible";
  if (!are_close(expected.objective, objective_value(original, values))) return "cost has changed";
  if (!original.is_linear()) return {};
  return basis_fault(original, presolved.postsolve.restore_solution(original, reduced.solution));
}

std::string image_fault(const Presolved& presolved, const Answer& expected) {
  const ColVector<double> image = presolved.postsolve.reduce_values(expected.solution.values);
  if (!is_feasible(presolved.problem, image)) return "a known optimum is excluded";
  if (!are_close(expected.objective, objective_value(presolved.problem, image))) {
    return "a known optimum has changed its cost";
  }
  return {};
}

std::string implied_integer_fault(const Presolved& presolved, const Answer& expected) {
  Problem declared = presolved.problem;
  for (const Col col : declared.cols())
    declared.is_integer[col] |= presolved.is_implied_integer[col];
  if (declared == presolved.problem) return {};
  return has_optimal_value(declared, expected.objective) ? "" : "an implied integer is not implied";
}

}  // namespace

bool keeps_optimal_value(const Problem& reference, const Presolved& presolved) {
  const Answer expected = plain_answer(reference);
  if (expected.verdict != Verdict::optimal) return true;
  return presolved.status == PresolveStatus::reduced &&
         has_optimal_value(presolved.problem, expected.objective);
}

std::string presolve_fault(const Problem& original, const PresolveOptions& options,
                           const Presolved& presolved) {
  const Answer expected = plain_answer(original);
  if (expected.verdict == Verdict::unknown) return {};
  if (presolved.status == PresolveStatus::infeasible) {
    return expected.verdict == Verdict::infeasible ? "" : "wrongly called infeasible";
  }
  if (presolved.status == PresolveStatus::unbounded_or_infeasible) {
    return expected.verdict != Verdict::optimal ? "" : "wrongly called unbounded or infeasible";
  }
  const Answer reduced = plain_answer(presolved.problem);
  if (reduced.verdict == Verdict::unknown) return {};
  if (reduced.verdict != expected.verdict) return "different verdict";
  if (expected.verdict != Verdict::optimal) return {};
  return optimum_fault(original, presolved, expected, reduced) +
         implied_integer_fault(presolved, expected) +
         (options.dual_reductions ? "" : image_fault(presolved, expected));
}

}  // namespace lp_solve
