// Turns the solver's events into the classic callbacks, messages and traces.
#pragma once

#include <optional>

#include "c_api/classic_model.h"
#include "report/output.h"
#include "report/style.h"
#include "report/traces.h"

namespace lp_solve {

class ClassicObserver : public Observer {
 public:
  explicit ClassicObserver(ClassicModel& classic);

  bool wants_stop() override;
  bool wants_pivots() const override { return classic_.parameters.trace != FALSE; }
  bool wants_nodes() const override { return classic_.parameters.debug != FALSE; }
  void on_phase(const PhaseEvent& event) override;
  void on_pivot(const PivotEvent& event) override;
  void on_node(const NodeEvent& event) override;
  void on_branch(const BranchEvent& event) override;
  void on_solution(const SolutionEvent& event) override;
  void on_progress(const ProgressEvent& event) override;
  void on_warning(std::string_view message) override;

  // Calls the message function, if its mask has this message.
  void send(int message);

 private:
  void announce_relaxation(double bound);
  const Style& style();

  ClassicModel& classic_;
  std::optional<Style> style_;
  bool is_presolving_ = false;
  bool has_announced_relaxation_ = false;
  bool has_solution_ = false;
};

}  // namespace lp_solve
