#include "mip/objective_constant.h"

#include <cmath>

#include "model/check.h"

namespace lp_solve {

Options without_constant(Options options, double constant) {
  for (std::optional<double>* value :
       {&options.search.objective_limit, &options.search.objective_target}) {
    if (*value && std::isfinite(**value))
      *value = (Enclosure(**value) - Enclosure(constant)).upper();
  }
  return options;
}

SearchResult with_constant(SearchResult result, const Problem& problem) {
  result.bound += problem.cost_offset;
  if (!result.best) return result;
  result.best->objective = objective_value(problem, result.best->values);
  if (result.is_complete) result.bound = result.best->objective;
  return result;
}

void ConstantRestorer::on_solution(const SolutionEvent& event) {
  target_.on_solution({event.objective + constant_, event.values});
}

void ConstantRestorer::on_progress(const ProgressEvent& event) {
  ProgressEvent restored = event;
  restored.best_objective += constant_;
  restored.best_bound += constant_;
  target_.on_progress(restored);
}

}  // namespace lp_solve
