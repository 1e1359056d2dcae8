// Passes each event to several observers, in the order in which they were added.
#pragma once

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "lp_solve/observer.h"

namespace lp_solve {

class ObserverList : public Observer {
 public:
  template <class Kind, class... Arguments>
  Kind& add(Arguments&&... arguments) {
    observers_.push_back(std::make_unique<Kind>(std::forward<Arguments>(arguments)...));
    return static_cast<Kind&>(*observers_.back());
  }

  bool wants_pivots() const override {
    return std::ranges::any_of(observers_, &Observer::wants_pivots);
  }
  bool wants_nodes() const override {
    return std::ranges::any_of(observers_, &Observer::wants_nodes);
  }

  void on_phase(const PhaseEvent& event) override { tell(&Observer::on_phase, event); }
  void on_pivot(const PivotEvent& event) override { tell(&Observer::on_pivot, event); }
  void on_factorization(const FactorizationEvent& event) override {
    tell(&Observer::on_factorization, event);
  }
  void on_node(const NodeEvent& event) override { tell(&Observer::on_node, event); }
  void on_branch(const BranchEvent& event) override { tell(&Observer::on_branch, event); }
  void on_solution(const SolutionEvent& event) override { tell(&Observer::on_solution, event); }
  void on_round(const RoundEvent& event) override { tell(&Observer::on_round, event); }
  void on_progress(const ProgressEvent& event) override { tell(&Observer::on_progress, event); }
  void on_warning(std::string_view message) override { tell(&Observer::on_warning, message); }

 private:
  template <class Handler, class Event>
  void tell(Handler handler, const Event& event) {
    for (const auto& observer : observers_) ((*observer).*handler)(event);
  }

  std::vector<std::unique_ptr<Observer>> observers_;
};

}  // namespace lp_solve
