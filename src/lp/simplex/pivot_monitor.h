// Counts pivots, tells the observer of them, and says when a run must end.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>

#include "lp/lp_status.h"
#include "lp/simplex/vertex.h"
#include "lp_solve/observer.h"
#include "util/stop_condition.h"

namespace lp_solve {

// How one attempt at a pivot ends.
enum class PivotOutcome {
  gained,
  degenerate,
  retry,       // no pivot was made
  impossible,  // nothing limits the step, which settles the LP
};

class RunWatcher {
 public:
  virtual ~RunWatcher() = default;
  // Is asked now and then whether the run should end for another method.
  virtual bool should_give_way() = 0;
};

class PivotMonitor {
 public:
  explicit PivotMonitor(StopCondition stop) : stop_(stop) {}

  void set_observer(Observer* observer);
  const StopCondition& stop() const { return stop_; }
  // Once it has seen this much work in all, every run ends as if it were stopped.
  void set_work_limit(std::int64_t work) { work_limit_ = work; }
  std::int64_t work_limit() const { return work_limit_; }
  std::int64_t work_left() const {
    return work_limit_ - vertex_work_ - dual_work_ - primal_work_ - charged_work_;
  }
  bool must_stop() const { return work_left() < 0 || stop_.reached(); }
  bool is_tracing() const { return tracing_; }

  void start_solve(std::int64_t pivot_limit, const Vertex& vertex);
  // While one is set, a run also ends as at its pivot limit once the watcher says so.
  void set_watcher(RunWatcher* watcher);
  std::optional<LpStatus> reason_to_end() const;
  // Says whether round-off is leading the solve in circles.
  bool is_hopeless() const;

  void count_pivot(const Vertex& vertex, bool dual, Var entering, Var leaving, double pivot);
  // For what another engine or method has done on this one's behalf.
  void charge(std::int64_t pivots, std::int64_t work);
  // Each simplex tells of all that its pricing and ratio tests have taken so far.
  void note_dual_work(std::int64_t work) { dual_work_ = work; }
  void note_primal_work(std::int64_t work) { primal_work_ = work; }
  std::int64_t charged_work() const { return charged_work_; }
  // A method that has no basis also reports its iterations and its error.
  void report_progress(std::int64_t iterations = 0, double error = 0) const;
  void report_phase(std::string_view name, const StandardForm& lp) const;
  // Reports the latest factorization if that has not been done, and asks the watcher if it is time.
  void note_factorization(const Vertex& vertex);

  std::int64_t pivots() const { return pivots_; }
  std::int64_t pivots_in_solve() const { return pivots_ - solve_start_; }

 private:
  StopCondition stop_;
  Observer* observer_ = nullptr;
  bool tracing_ = false;
  std::int64_t pivots_ = 0;
  std::int64_t charged_work_ = 0;
  std::int64_t vertex_work_ = 0;  // at the last pivot
  std::int64_t dual_work_ = 0;
  std::int64_t primal_work_ = 0;
  std::int64_t work_limit_ = std::numeric_limits<std::int64_t>::max();
  std::int64_t solve_start_ = 0;
  std::int64_t pivot_limit_ = 0;
  std::int64_t hopeless_pivots_ = 0;
  int factorizations_noted_ = 0;
  int repairs_noted_ = 0;
  int repairs_before_solve_ = 0;
  RunWatcher* watcher_ = nullptr;
  std::int64_t next_question_ = 0;  // in the vertex's work
  bool gives_way_ = false;
};

}  // namespace lp_solve
