// Observers that tell a waiting user how the solve is going.
#pragma once

#include <string>
#include <string_view>

#include "lp_solve/model.h"
#include "lp_solve/observer.h"
#include "lp_solve/result.h"
#include "model/thread_limit.h"
#include "report/log.h"
#include "report/stopwatch.h"

namespace lp_solve {

// Such as "1200 nodes (31 open), best 85.875, bound 87.5, gap 1.86%". What is unknown is left out.
std::string describe_progress(const ProgressEvent& event);

// Such as "lp_solve: stopped at the time limit, best 85.875, bound 87.5, gap 1.86%".
std::string closing_line(const Result& result);

// One line on a terminal. It appears after a second, and is erased with this object.
class ProgressLine : public Observer {
 public:
  explicit ProgressLine(Log& log) : log_(log) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() override { log_.erase_status(); }

  void on_progress(const ProgressEvent& event) override;
  void on_solution(const SolutionEvent& event) override;

 private:
  void show();

  Log& log_;
  Stopwatch stopwatch_;
  ProgressEvent latest_;
  double next_update_ = 0;
};

// The solver's warnings, and from -v4 up a timed line for each step.
class SolveLog : public Observer {
 public:
  SolveLog(Log& log, const Stopwatch& stopwatch) : log_(log), stopwatch_(stopwatch) {}

  void note_model(const Model& model, ThreadLimit threads);
  void note_result(const Result& result);

  bool wants_pivots() const override { return log_.shows(Verbosity::everything); }
  void on_phase(const PhaseEvent& event) override;
  void on_factorization(const FactorizationEvent& event) override;
  void on_solution(const SolutionEvent& event) override;
  void on_progress(const ProgressEvent& event) override;
  void on_round(const RoundEvent& event) override;
  void on_warning(std::string_view message) override { log_.warn(message); }

 private:
  void note(std::string_view text, Verbosity kind = Verbosity::notes);

  Log& log_;
  const Stopwatch& stopwatch_;
  double last_progress_ = 0;
};

}  // namespace lp_solve
