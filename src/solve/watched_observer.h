// Passes every event on, and then asks the observer whether the solve should stop.
#pragma once

#include <atomic>
#include <string_view>

#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "util/stop_condition.h"

namespace lp_solve {

class WatchedObserver : public Observer {
 public:
  explicit WatchedObserver(Observer& target) : target_(target) {}

  // Starts the clock. The condition is also reached once the observer has asked for it.
  StopCondition stop_condition(const Options& options) const {
    return StopCondition(options.time_limit, options.interrupt, options.dispose).linked_to(own_);
  }

  bool wants_pivots() const override { return target_.wants_pivots(); }
  bool wants_nodes() const override { return target_.wants_nodes(); }
  void on_phase(const PhaseEvent& event) override { pass(&Observer::on_phase, event); }
  void on_pivot(const PivotEvent& event) override { pass(&Observer::on_pivot, event); }
  void on_factorization(const FactorizationEvent& event) override {
    pass(&Observer::on_factorization, event);
  }
  void on_node(const NodeEvent& event) override { pass(&Observer::on_node, event); }
  void on_branch(const BranchEvent& event) override { pass(&Observer::on_branch, event); }
  void on_solution(const SolutionEvent& event) override { pass(&Observer::on_solution, event); }
  void on_progress(const ProgressEvent& event) override { pass(&Observer::on_progress, event); }
  void on_warning(std::string_view message) override { pass(&Observer::on_warning, message); }
  void on_round(const RoundEvent& event) override { pass(&Observer::on_round, event); }

 private:
  template <class Handler, class Event>
  void pass(Handler handler, const Event& event) {
    (target_.*handler)(event);
    if (!has_asked_ && target_.wants_stop()) has_asked_ = true;
  }

  Observer& target_;
  std::atomic<bool> has_asked_ = false;
  StopCondition own_{infinity, &has_asked_};
};

}  // namespace lp_solve
