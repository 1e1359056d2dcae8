#include "report/improvements.h"

namespace lp_solve {

void ImprovementPrinter::on_solution(const SolutionEvent& event) {
  log_.erase_status();  // both streams may be one terminal
  const PointFigures point{event.objective, *event.values, event.exact};
  sections_.print_objective(point.objective());
  sections_.print_variables(point);
  out_.flush();
}

void ImprovementLog::on_solution(const SolutionEvent& event) {
  Output line;
  line << Left{first_ ? "First MILP" : "Improved MILP", 14}
       << Right{fixed_notation(stopwatch_.seconds(), 1), 6} << "sec "
       << Right{numbers_.value(event.objective), 8};
  log_.write(line.pending());
  first_ = false;
}

}  // namespace lp_solve
