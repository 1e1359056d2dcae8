// Passes the solver's events on in the model's own sense, with solutions cleaned of round-off. The
// search may report a solution twice, but it is passed on once.
#pragma once

#include "lp_solve/model.h"
#include "lp_solve/observer.h"

namespace lp_solve {

class ModelObserver : public Observer {
 public:
  // `minimised` is the problem that is solved. It may have more columns than the model.
  ModelObserver(Observer& target, const Problem& minimised, const Model& model,
                double zero_tolerance)
      : target_(target), minimised_(minimised), model_(model), zero_tolerance_(zero_tolerance) {}

  bool wants_pivots() const override { return target_.wants_pivots(); }
  bool wants_nodes() const override { return target_.wants_nodes(); }
  void on_phase(const PhaseEvent& event) override { target_.on_phase(event); }
  void on_pivot(const PivotEvent& event) override { target_.on_pivot(event); }
  void on_factorization(const FactorizationEvent& event) override {
    target_.on_factorization(event);
  }
  void on_branch(const BranchEvent& event) override { target_.on_branch(event); }
  void on_warning(std::string_view message) override { target_.on_warning(message); }
  void on_node(const NodeEvent& event) override;
  void on_solution(const SolutionEvent& event) override;
  void on_round(const RoundEvent& event) override { target_.on_round(event); }
  void on_progress(const ProgressEvent& event) override;

 private:
  double in_own_sense(double objective) const {
    return model_.sense == Sense::maximize ? 0 - objective : objective;
  }

  void on_exact_solution(const SolutionEvent& event);

  Observer& target_;
  const Problem& minimised_;
  const Model& model_;
  double zero_tolerance_;
  double best_objective_ = infinity;
  Fraction best_exact_objective_;
};

}  // namespace lp_solve
