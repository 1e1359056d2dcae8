// Solving, its statuses and counts, and the callbacks.
#include <algorithm>
#include <array>
#include <chrono>
#include <new>
#include <string>
#include <utility>

#include "c_api/boundary.h"
#include "c_api/classic_observer.h"
#include "c_api/guided_search.h"
#include "c_api/results.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

int classic_status(Status status) {
  switch (status) {
    case Status::optimal:
      return OPTIMAL;
    case Status::suboptimal:
      return SUBOPTIMAL;
    case Status::infeasible:
      return INFEASIBLE;
    case Status::unbounded:
      return UNBOUNDED;
    case Status::interrupted:
      return USERABORT;
    case Status::timed_out:
      return TIMEOUT;
    default:
      return NUMFAILURE;
  }
}

// The texts are 5.5's, since programs show them and compare them.
const char* status_text(int status) {
  constexpr std::array texts{"Invalid input data provided",
                             "No basis factorization package",
                             "Not enough memory available",
                             "Model has not been optimized",
                             "OPTIMAL solution",
                             "SUB-OPTIMAL solution",
                             "Model is primal INFEASIBLE",
                             "Model is primal UNBOUNDED",
                             "DEGENERATE situation",
                             "NUMERIC FAILURE encountered",
                             "User-requested termination",
                             "Termination due to timeout",
                             "lp_solve is currently running",
                             "Model solved by presolve",
                             "B&B routine failed",
                             "B&B routine terminated",
                             "Feasible B&B solution found",
                             "No feasible B&B solution found",
                             "Fathomed/pruned branch"};
  const bool is_known = status >= DATAIGNORED && status <= FATHOMED;
  return is_known ? texts[status - DATAIGNORED] : "Undefined internal error";
}

BranchingGuide guide_of(ClassicModel& classic) {
  const auto choose_column = [&classic](const Result& node) {
    show_point(classic, node.objective, node.values);
    const auto& ask = classic.callbacks.node;
    return ask ? Col{std::max(ask.function(&classic, ask.userhandle, BB_INT), 0) - 1} : no_col;
  };
  const auto takes_floor_first = [&classic](Col col) {
    const auto& ask = classic.callbacks.branch;
    return ask ? ask.function(&classic, ask.userhandle, col + 1) != FALSE
               : get_var_branch(&classic, col + 1) != BRANCH_CEILING;
  };
  return {choose_column, takes_floor_first};
}

// While it lives, the model is closed to edits.
class RunningSolve {
 public:
  explicit RunningSolve(ClassicModel& classic) : classic_(classic) {
    keep_result(classic, {});
    classic.solve_start = std::chrono::steady_clock::now();
    classic.status = RUNNING;
    classic.is_solving = true;
  }
  RunningSolve(const RunningSolve&) = delete;
  RunningSolve& operator=(const RunningSolve&) = delete;
  ~RunningSolve() {
    classic_.is_solving = false;
    if (classic_.status == RUNNING) classic_.status = NUMFAILURE;
  }

 private:
  ClassicModel& classic_;
};

void log_outcome(ClassicModel& classic) {
  if (classic.parameters.verbose < NORMAL) return;
  const Result& result = classic.solution.result;
  const std::string value =
      result.has_solution() ? " " + general_notation(result.objective, 12) : "";
  classic.log(NORMAL, concat(status_text(classic.status), value, " after ",
                             counted(result.statistics.pivots, "pivot"), " and ",
                             counted(result.statistics.nodes, "node"), "."));
}

void run_solver(ClassicModel& classic) {
  Solver& solver = classic.idle_solver();
  if (classic.columns == 0) {
    classic.status = NOTRUN;
    return;
  }
  const Model& model = classic.model().snapshot();
  const RunningSolve running(classic);
  const Options options = options_of(classic.parameters, model);
  ClassicObserver observer(classic);
  const bool is_guided = (classic.callbacks.node || classic.callbacks.branch) &&
                         std::ranges::count(model.is_integer, true) > 0;
  try {
    keep_result(classic, is_guided
                             ? guided_search(classic.model(), options, observer, guide_of(classic))
                             : solver.solve(options, observer));
  } catch (const std::bad_alloc&) {
    classic.status = NOMEMORY;  // and the model is unharmed
    return;
  }
  classic.status = classic_status(classic.solution.result.status);
  classic.has_basis = true;
  if (classic.status == OPTIMAL && model.is_linear()) observer.send(MSG_LPFEASIBLE);
  log_outcome(classic);
}

Statistics statistics_of(lprec* lp) {
  return value_or(lp, Statistics(),
                  [](ClassicModel& classic) { return classic.solution.result.statistics; });
}

}  // namespace

extern "C" {

int solve(lprec* lp) {
  succeeds(lp, run_solver);
  return get_status(lp);
}

int get_status(lprec* lp) {
  return lp == nullptr ? NOTRUN : static_cast<ClassicModel*>(lp)->status;
}

char* get_statustext(lprec* /*lp*/, int status) { return const_cast<char*>(status_text(status)); }

REAL time_elapsed(lprec* lp) {
  return value_or(lp, 0.0, [](ClassicModel& classic) {
    const auto elapsed = std::chrono::steady_clock::now() - classic.solve_start;
    return std::chrono::duration<double>(elapsed).count();
  });
}

COUNTER get_total_iter(lprec* lp) { return statistics_of(lp).pivots; }
COUNTER get_total_nodes(lprec* lp) { return statistics_of(lp).nodes; }

int get_max_level(lprec* lp) {
  return std::max(statistics_of(lp).max_depth, get_solutioncount(lp));
}

int get_solutioncount(lprec* lp) {
  return holds(lp, [](ClassicModel& classic) { return classic.solution.result.has_solution(); });
}

void put_abortfunc(lprec* lp, lphandle_intfunc* function, void* userhandle) {
  succeeds(lp, [&](ClassicModel& classic) { classic.callbacks.abort = {function, userhandle}; });
}

void put_logfunc(lprec* lp, lphandlestr_func* function, void* userhandle) {
  succeeds(lp, [&](ClassicModel& classic) { classic.callbacks.log = {function, userhandle}; });
}

void put_msgfunc(lprec* lp, lphandleint_func* function, void* userhandle, int mask) {
  succeeds(lp, [&](ClassicModel& classic) {
    classic.callbacks.message = {function, userhandle};
    classic.callbacks.message_mask = mask;
  });
}

void put_bb_nodefunc(lprec* lp, lphandleint_intfunc* function, void* userhandle) {
  succeeds(lp, [&](ClassicModel& classic) { classic.callbacks.node = {function, userhandle}; });
}

void put_bb_branchfunc(lprec* lp, lphandleint_intfunc* function, void* userhandle) {
  succeeds(lp, [&](ClassicModel& classic) { classic.callbacks.branch = {function, userhandle}; });
}

}  // extern "C"
}  // namespace lp_solve
