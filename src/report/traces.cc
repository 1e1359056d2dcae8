#include "report/traces.h"

#include <cstddef>
#include <string>

#include "report/concat.h"

namespace lp_solve {

void PivotTrace::on_pivot(const PivotEvent& event) {
  const std::string step = concat(event.dual ? "Dual" : "Primal", " pivot ", event.number, ": ",
                                  style_.labels(event.entering));
  if (event.entering.col == event.leaving.col && event.entering.row == event.leaving.row) {
    log_.write(concat(step, " moves to its other bound"));
  } else {
    log_.write(concat(step, " enters, ", style_.labels(event.leaving), " leaves, pivot element ",
                      style_.numbers.value(event.pivot)));
  }
}

void log_trace_totals(Log& log, const Statistics& statistics) {
  log.write(concat("Branch & Bound depth: ", statistics.max_depth));
  log.write(concat("Nodes processed: ", statistics.nodes));
  log.write(concat("Simplex pivots: ", statistics.pivots));
}

void FactorizationTrace::on_factorization(const FactorizationEvent& event) {
  log_.write(concat("Factorization after ", counted(event.pivots, "pivot"), ": ",
                    counted(event.rows, "row"), ", ", counted(event.basis_nonzeros, "nonzero"),
                    " in the basis, ", event.factor_nonzeros, " in its factors"));
}

Output& NodeTrace::begin_line(int depth) {
  return out_ << Right{concat(depth), 2} << std::string(2 * static_cast<std::size_t>(depth), '-')
              << "> ";
}

void NodeTrace::on_node(const NodeEvent& event) {
  if (event.values != nullptr) {
    begin_line(event.depth) << "objective " << style_.numbers.value(event.objective) << '\n';
    for (const Col col : event.values->indices()) {
      begin_line(event.depth) << Left{style_.labels(col), 20} << ' '
                              << style_.numbers.value((*event.values)[col]) << '\n';
    }
  }
  print_verdict(event);
  out_.flush();
}

void NodeTrace::print_verdict(const NodeEvent& event) {
  begin_line(event.depth);
  switch (event.outcome) {
    case NodeEvent::Outcome::infeasible:
      out_ << "no solution within these bounds\n";
      break;
    case NodeEvent::Outcome::no_better:
      out_ << "cannot beat the best solution so far\n";
      break;
    case NodeEvent::Outcome::improved:
      out_ << "improved solution\n";
      break;
    case NodeEvent::Outcome::branched:
      out_ << "branching on "
           << (event.branch_col == no_col ? "a set" : style_.labels(event.branch_col)) << '\n';
      break;
  }
}

void NodeTrace::on_branch(const BranchEvent& event) {
  begin_line(event.depth) << "new bounds: " << style_.numbers.value(event.lower)
                          << " <= " << style_.labels(event.col)
                          << " <= " << style_.numbers.value(event.upper) << '\n';
}

}  // namespace lp_solve
