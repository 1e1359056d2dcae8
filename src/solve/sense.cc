#include "solve/sense.h"

#include "solve/round_off.h"

namespace lp_solve {
namespace {

// Subtracting from zero, unlike negating, never makes -0.
void negate(double& value) { value = 0 - value; }

template <class Index>
void negate(IndexedVector<Index, double>& values) {
  for (double& value : values) negate(value);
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
}

void ModelObserver::on_node(const NodeEvent& event) {
  NodeEvent own = event;
  own.objective = in_own_sense(event.objective);
  ColVector<double> values;
  if (event.values != nullptr && event.values->size() == minimised_.col_count()) {
    values = *event.values;
    clean_values(minimised_, zero_tolerance_, values);
    own.values = &values;
  }
  target_.on_node(own);
}

void ModelObserver::on_solution(const SolutionEvent& event) {
  ColVector<double> values = *event.values;
  clean_values(minimised_, zero_tolerance_, values);
  target_.on_solution(
      {in_own_sense(clean_objective(minimised_, zero_tolerance_, values)), &values});
}

void ModelObserver::on_progress(const ProgressEvent& event) {
  ProgressEvent own = event;
  own.best_objective = in_own_sense(event.best_objective);
  own.best_bound = in_own_sense(event.best_bound);
  target_.on_progress(own);
}

}  // namespace lp_solve
