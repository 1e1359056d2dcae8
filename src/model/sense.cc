#include "model/sense.h"

#include <utility>

namespace lp_solve {
namespace {

// Subtracting from zero, unlike negating, never makes -0.
void negate(double& value) { value = 0 - value; }

template <class Index>
void negate(IndexedVector<Index, double>& values) {
  for (double& value : values) negate(value);
}

void negate_objective(ExactValues& exact) {
  using lp_solve::negate;
  negate(exact.objective);
  negate(exact.best_bound);
  for (Fraction& dual : exact.duals) negate(dual);
  for (Fraction& reduced_cost : exact.reduced_costs) negate(reduced_cost);
  for (ExactInterval& costs : exact.costs) {
    std::swap(costs.from, costs.till);
    negate(costs.from);
    negate(costs.till);
  }
}

}  // namespace

Problem with_negated_objective(Problem problem) {
  negate(problem.cost);
  negate(problem.cost_offset);
  return problem;
}

Options with_negated_objective(Options options) {
  if (options.search.objective_limit) negate(*options.search.objective_limit);
  if (options.search.objective_target) negate(*options.search.objective_target);
  return options;
}

void negate_objective(Result& result) {
  negate(result.objective);
  negate(result.best_bound);
  negate(result.duals);
  negate(result.reduced_costs);
  for (Interval& costs : result.ranging.costs) costs = {0 - costs.till, 0 - costs.from};
  for (Result& next : result.next_best) negate_objective(next);
  if (result.exact) negate_objective(*result.exact);
}

void negate(Fraction& fraction) {
  if (fraction.starts_with('-')) {
    fraction.erase(0, 1);
  } else if (!fraction.empty() && fraction != "0") {
    fraction = '-' + fraction;
  }
}

}  // namespace lp_solve
