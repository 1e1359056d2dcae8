#include "solve/doubt.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "lp/precise/precise_simplex.h"
#include "model/check.h"

namespace lp_solve {
namespace {

constexpr int largest_tiny_tableau = 1000;
constexpr double accepted_gap = 1e-9;
constexpr double dust_share = 1e-12;

bool is_tiny(const Problem& problem) { return tableau_size(problem) <= largest_tiny_tableau; }

// A larger LP has more round-off, and a second opinion on it costs more.
double cancellation_for(const Problem& problem) {
  if (is_tiny(problem)) return 1e-15;
  return tableau_size(problem) <= largest_precise_tableau ? 1e-11 : 1e-9;
}

// A multiplier that should be zero often comes out as dust, which nothing cancels.
RowVector<double> without_dust(RowVector<double> multipliers) {
  double largest = 0;
  for (const double multiplier : multipliers) largest = std::max(largest, std::abs(multiplier));
  for (double& multiplier : multipliers) {
    if (std::abs(multiplier) <= dust_share * largest) multiplier = 0;
  }
  return multipliers;
}

}  // namespace

bool is_surely_optimal(const Problem& problem, const LpSolution& solution) {
  const double cancellation = cancellation_for(problem);
  const double allowed =
      accepted_gap * std::max(1.0, std::abs(objective_value(problem, solution.values)));
  const auto closes_gap = [&](const RowVector<double>& duals) {
    return duality_gap(problem, solution.values, duals, cancellation) <= allowed;
  };
  return closes_gap(without_dust(solution.duals)) || closes_gap(solution.duals);
}

bool is_surely_infeasible(const Problem& problem, const Simplex& simplex) {
  std::vector<Entry<Row>> proof;
  simplex.infeasibility_proof(proof);
  if (proof.empty()) return true;  // bounds cross
  RowVector<double> multipliers(problem.row_count());
  for (const auto [row, multiplier] : proof) multipliers[row] = multiplier;
  return proves_infeasible(problem, multipliers, cancellation_for(problem)) ||
         proves_infeasible(problem, without_dust(multipliers), cancellation_for(problem));
}

bool is_surely_unbounded(const Problem& problem, const Simplex& simplex) {
  return !is_tiny(problem) &&
         is_improving_ray(problem, simplex.unbounded_ray(), cancellation_for(problem));
}

}  // namespace lp_solve
