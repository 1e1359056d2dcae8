#include "c_api/classic_observer.h"

#include <cmath>
#include <utility>

#include "c_api/results.h"
#include "report/concat.h"

namespace lp_solve {

ClassicObserver::ClassicObserver(ClassicModel& classic) : classic_(classic) {}

const Style& ClassicObserver::style() {
  constexpr Dialect dialect = Dialect::version_5_5;
  if (!style_) {
    style_.emplace(
        Style{dialect, Labels(classic_.model().snapshot(), dialect), NumberFormat(dialect)});
  }
  return *style_;
}

bool ClassicObserver::wants_stop() {
  const auto& abort = classic_.callbacks.abort;
  return abort && abort.function(&classic_, abort.userhandle) != FALSE;
}

void ClassicObserver::send(int message) {
  const Callbacks& callbacks = classic_.callbacks;
  if (!callbacks.message || (callbacks.message_mask & message) == 0) return;
  callbacks.message.function(&classic_, callbacks.message.userhandle, message);
}

void ClassicObserver::on_phase(const PhaseEvent& event) {
  if (std::exchange(is_presolving_, event.name == "presolve")) send(MSG_PRESOLVE);
  if (classic_.parameters.verbose < DETAILED) return;
  classic_.log(DETAILED,
               concat(event.name, ": ", counted(event.rows, "row"), ", ",
                      counted(event.cols, "column"), ", ", counted(event.nonzeros, "nonzero")));
}

void ClassicObserver::on_pivot(const PivotEvent& event) {
  const Labels& labels = style().labels;
  classic_.print(concat("Pivot ", event.number, ": ", labels(event.entering), " enters, ",
                        labels(event.leaving), " leaves\n"));
}

void ClassicObserver::on_node(const NodeEvent& event) {
  Output out;
  NodeTrace(out, style()).on_node(event);
  classic_.print(out.pending());
}

void ClassicObserver::on_branch(const BranchEvent& event) {
  Output out;
  NodeTrace(out, style()).on_branch(event);
  classic_.print(out.pending());
}

// A search may find a solution before it has reported any bound.
void ClassicObserver::announce_relaxation(double bound) {
  if (std::exchange(has_announced_relaxation_, true)) return;
  classic_.working_objective = bound;
  send(MSG_LPFEASIBLE);
  send(MSG_LPOPTIMAL);
}

void ClassicObserver::on_solution(const SolutionEvent& event) {
  announce_relaxation(event.objective);
  show_point(classic_, event.objective, *event.values);
  classic_.log(DETAILED, concat("Improved solution ", event.objective));
  if (classic_.parameters.print_sol != FALSE) {
    print_objective(&classic_);
    print_solution(&classic_, 1);
  }
  send(std::exchange(has_solution_, true) ? MSG_MILPBETTER : MSG_MILPFEASIBLE);
}

void ClassicObserver::on_progress(const ProgressEvent& event) {
  Statistics& statistics = classic_.solution.result.statistics;
  statistics.pivots = event.pivots;
  statistics.nodes = event.nodes;
  if (std::isfinite(event.best_bound)) announce_relaxation(event.best_bound);
  send(MSG_ITERATION);
}

void ClassicObserver::on_warning(std::string_view message) {
  classic_.log(NORMAL, std::string(message));
}

}  // namespace lp_solve
