#include "mip/solver.h"

#include <algorithm>
#include <string_view>
#include <utility>

#include "mip/branch_and_cut.h"
#include "mip/heuristics/start_completion.h"
#include "mip/tree/dakin.h"
#include "model/statistics.h"
#include "presolve/presolve.h"

namespace lp_solve {
namespace {

class Search {
 public:
  Search(const Problem& given, const Options& options, const Effort& effort, Observer& observer,
         const StopCondition& stop)
      : given_(given),
        options_(options),
        effort_(effort),
        observer_(observer),
        stop_(stop),
        checker_(given, presolves_, stop),
        incumbent_(given, options.search, presolves_, observer),
        debug_solution_(given, options.search.known_optimum, incumbent_.cutoff()),
        problem_(given),
        experience_(incumbent_, options_, effort) {}

  SearchResult run() {
    if (!options_.search.start.empty()) take_start();
    SearchOutcome ending = search_with_restarts();
    if (is_inconclusive(ending) && options_.presolve && !debug_solution_.is_active()) {
      undo_presolves();
      ending = search_with_restarts();
    }
    const ObjectiveCutoff& cutoff = incumbent_.cutoff();
    const bool is_complete = ending.bound == infinity || ending.bound > cutoff.value();
    return {.best = incumbent_.best(),
            .bound = is_complete ? cutoff.best_objective() : ending.bound,
            .is_complete = is_complete,
            .may_be_unbounded = ending.kind == SearchOutcome::Kind::unbounded_relaxation,
            .statistics = experience_.statistics};
  }

 private:
  SearchOutcome search_with_restarts() {
    SearchOutcome ending{SearchOutcome::Kind::restart};
    for (; ending.kind == SearchOutcome::Kind::restart; experience_.pacing.count_restart()) {
      const PresolveStatus status = options_.presolve ? reduce() : PresolveStatus::reduced;
      if (status == PresolveStatus::reduced) {
        if (stop_.reached()) return stopped();
        ending = options_.search.depth_first ? search_by_dakin() : branch_and_cut();
      } else if (status == PresolveStatus::infeasible) {
        ending = SearchOutcome::exhausted();
      } else {
        ending = {SearchOutcome::Kind::unbounded_relaxation, -infinity};
      }
    }
    return ending;
  }

  SearchOutcome stopped() const { return {.bound = experience_.bound}; }

  // Nothing stopped the search, and yet nodes are left: their points did not pass the judge.
  bool is_inconclusive(const SearchOutcome& ending) const {
    const ObjectiveCutoff& cutoff = incumbent_.cutoff();
    const Statistics& spent = experience_.statistics;
    return ending.kind == SearchOutcome::Kind::done && ending.bound < infinity &&
           ending.bound <= cutoff.value() && !cutoff.is_within_gap(ending.bound) &&
           !cutoff.is_target_reached() && !effort_.is_spent(spent) && !stop_.reached();
  }

  // Presolve's tolerances can leave a problem whose solutions are not quite the given one's.
  void undo_presolves() {
    options_.presolve = false;
    presolves_ = {};
    problem_ = given_;
    pseudocosts_.reset();
    experience_.bound = -infinity;
    incumbent_.apply_presolve(problem_);
  }

  void take_start() {
    SearchResult start = complete_start(problem_, options_, stop_);
    experience_.statistics += {.pivots = start.statistics.pivots, .work = start.statistics.work};
    if (start.best) {
      incumbent_.offer(std::move(*start.best));
    } else if (!stop_.reached() && !start.may_be_unbounded) {
      observer_.on_warning("the start values lead to no solution, and are ignored");
    }
  }

  PresolveStatus reduce() {
    report_phase(experience_.pacing.restarts() == 0 ? "presolve" : "restart");
    Presolved presolved = presolve(
        problem_, {.thorough = !effort_.is_nested, .dual_reductions = !debug_solution_.is_active()},
        stop_);
    experience_.statistics.work += presolved.work;
    debug_solution_.apply_presolve(presolved);
    if (presolved.status != PresolveStatus::reduced) return presolved.status;

    problem_ = std::move(presolved.problem);
    ColVector<Col> origins;
    for (const Col col : problem_.cols()) {
      origins.push_back(presolved.postsolve.original_col(col));
      // The known optimum need not be one of those in which such a column is whole.
      if (presolved.is_implied_integer[col] && !debug_solution_.is_active()) {
        problem_.is_integer[col] = true;
      }
    }
    if (pseudocosts_) pseudocosts_ = pseudocosts_->carried_over(origins);
    presolves_.append(std::move(presolved.postsolve));
    incumbent_.apply_presolve(problem_);
    return presolved.status;
  }

  SearchOutcome search_by_dakin() {
    report_phase("branch and bound");
    Options plain = options_;
    plain.search.techniques = dakin_techniques();
    const Formulation formulation(std::move(problem_));
    NodeSolver solver(formulation, plain, incumbent_.cutoff(), checker_, debug_solution_, stop_);
    const SearchOutcome ending = search_depth_first(solver, incumbent_, observer_, stop_);
    experience_.statistics += solver.statistics();
    return ending;
  }

  SearchOutcome branch_and_cut() {
    report_phase("branch and cut");
    const Formulation formulation(std::move(problem_));
    if (stop_.reached()) return stopped();
    NodeSolver solver(formulation, options_, incumbent_.cutoff(), checker_, debug_solution_, stop_);
    if (stop_.reached()) return stopped();
    if (pseudocosts_) solver.pseudocosts() = std::move(*pseudocosts_);
    BranchAndCut call(solver, incumbent_, experience_, checker_, debug_solution_, options_, effort_,
                      observer_, stop_);
    const SearchOutcome ending = call.run();
    if (ending.kind == SearchOutcome::Kind::restart) {
      problem_ = call.prepare_restart();
      pseudocosts_ = std::move(solver.pseudocosts());
    }
    experience_.bound = ending.bound;
    experience_.statistics = call.statistics();
    return ending;
  }

  void report_phase(std::string_view name) const {
    observer_.on_phase(
        {name, problem_.row_count(), problem_.col_count(), problem_.matrix.nonzero_count()});
  }

  const Problem& given_;
  Options options_;
  const Effort& effort_;
  Observer& observer_;
  StopCondition stop_;
  PresolveChain presolves_;
  SolutionChecker checker_;
  Incumbent incumbent_;
  DebugSolution debug_solution_;
  Problem problem_;  // the one to search next
  std::optional<Pseudocosts> pseudocosts_;
  RestartState experience_;
};

}  // namespace

SearchResult search(const Problem& problem, const Options& options, const Effort& effort,
                    Observer& observer, const StopCondition& stop) {
  return Search(problem, options, effort, observer, stop).run();
}

}  // namespace lp_solve
