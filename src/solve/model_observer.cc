#include "solve/model_observer.h"

#include "model/sense.h"
#include "solve/round_off.h"
#include "util/rational.h"

namespace lp_solve {

void ModelObserver::on_node(const NodeEvent& event) {
  NodeEvent own = event;
  own.objective = in_own_sense(event.objective);
  ColVector<double> values;
  if (event.values != nullptr && event.values->size() == minimised_.col_count()) {
    values = *event.values;
    clean_values(minimised_, zero_tolerance_, values);
    values.resize(model_.col_count());
    own.values = &values;
  }
  target_.on_node(own);
}

void ModelObserver::on_solution(const SolutionEvent& event) {
  if (event.exact != nullptr) return on_exact_solution(event);
  if (event.objective >= best_objective_) return;
  best_objective_ = event.objective;
  ColVector<double> values = *event.values;
  clean_values(minimised_, zero_tolerance_, values);
  const double objective = clean_objective(minimised_, zero_tolerance_, values);
  values.resize(model_.col_count());
  target_.on_solution({in_own_sense(objective), &values});
}

void ModelObserver::on_exact_solution(const SolutionEvent& event) {
  ExactValues exact = *event.exact;
  if (!best_exact_objective_.empty() &&
      Rational(exact.objective) >= Rational(best_exact_objective_))
    return;
  best_exact_objective_ = exact.objective;
  if (model_.sense == Sense::maximize) negate(exact.objective);
  exact.values.resize(model_.col_count());
  ColVector<double> values = *event.values;
  values.resize(model_.col_count());
  target_.on_solution({in_own_sense(event.objective), &values, &exact});
}

void ModelObserver::on_progress(const ProgressEvent& event) {
  ProgressEvent own = event;
  own.best_objective = in_own_sense(event.best_objective);
  own.best_bound = in_own_sense(event.best_bound);
  target_.on_progress(own);
}

}  // namespace lp_solve
