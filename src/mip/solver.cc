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
        judge_(given, presolves_, stop),
        incumbent_(given, options.search, presolves_, observer),
        watchdog_(given, options.search.known_optimum, incumbent_.goal()),
        problem_(given),
        experience_(incumbent_, options_, effort) {}

  SearchResult run() {
    if (!options_.search.start.empty()) take_start();
    Ending ending = search_with_restarts();
    if (is_inconclusive(ending) && options_.presolve && !watchdog_.is_awake()) {
      undo_presolves();
      ending = search_with_restarts();
    }
    const Goal& goal = incumbent_.goal();
    const bool is_complete = ending.bound == infinity || ending.bound > goal.cutoff();
    return {.best = incumbent_.best(),
            .bound = is_complete ? goal.best_objective() : ending.bound,
            .is_complete = is_complete,
            .may_be_unbounded = ending.kind == Ending::Kind::unbounded_relaxation,
            .statistics = experience_.statistics};
  }

 private:
  Ending search_with_restarts() {
    Ending ending{Ending::Kind::restart};
    for (; ending.kind == Ending::Kind::restart; experience_.pacing.count_restart()) {
      const PresolveStatus status = options_.presolve ? reduce() : PresolveStatus::reduced;
      if (status == PresolveStatus::reduced) {
        if (stop_.reached()) return stopped();
        ending = options_.search.depth_first ? search_by_dakin() : branch_and_cut();
      } else if (status == PresolveStatus::infeasible) {
        ending = Ending::exhausted();
      } else {
        ending = {Ending::Kind::unbounded_relaxation, -infinity};
      }
    }
    return ending;
  }

  Ending stopped() const { return {.bound = experience_.bound}; }

  // Nothing stopped the search, and yet nodes are left: their points did not pass the judge.
  bool is_inconclusive(const Ending& ending) const {
    const Goal& goal = incumbent_.goal();
    const Statistics& spent = experience_.statistics;
    return ending.kind == Ending::Kind::done && ending.bound < infinity &&
           ending.bound <= goal.cutoff() && !goal.is_close_enough(ending.bound) &&
           !goal.is_reached() && !effort_.is_spent(spent) && !stop_.reached();
  }

  // Presolve's tolerances can leave a problem whose solutions are not quite the given one's.
  void undo_presolves() {
    options_.presolve = false;
    presolves_ = {};
    problem_ = given_;
    pseudocosts_.reset();
    experience_.bound = -infinity;
    incumbent_.follow_presolve(problem_);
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
    Presolved presolved =
        presolve(problem_,
                 {.thorough = !effort_.is_nested, .dual_reductions = !watchdog_.is_awake()}, stop_);
    experience_.statistics.work += presolved.work;
    watchdog_.follow_presolve(presolved);
    if (presolved.status != PresolveStatus::reduced) return presolved.status;

    problem_ = std::move(presolved.problem);
    ColVector<Col> origins;
    for (const Col col : problem_.cols()) {
      origins.push_back(presolved.postsolve.original_col(col));
      // The known optimum need not be one of those in which such a column is whole.
      if (presolved.is_implied_integer[col] && !watchdog_.is_awake()) {
        problem_.is_integer[col] = true;
      }
    }
    if (pseudocosts_) pseudocosts_ = pseudocosts_->carried_over(origins);
    presolves_.append(std::move(presolved.postsolve));
    incumbent_.follow_presolve(problem_);
    return presolved.status;
  }

  Ending search_by_dakin() {
    report_phase("branch and bound");
    Options plain = options_;
    plain.search.techniques = dakin_techniques();
    const Formulation formulation(std::move(problem_));
    NodeSolver solver(formulation, plain, incumbent_.goal(), judge_, watchdog_, stop_);
    const Ending ending = search_depth_first(solver, incumbent_, observer_, stop_);
    experience_.statistics += solver.statistics();
    return ending;
  }

  Ending branch_and_cut() {
    report_phase("branch and cut");
    const Formulation formulation(std::move(problem_));
    if (stop_.reached()) return stopped();
    NodeSolver solver(formulation, options_, incumbent_.goal(), judge_, watchdog_, stop_);
    if (stop_.reached()) return stopped();
    if (pseudocosts_) solver.pseudocosts() = std::move(*pseudocosts_);
    BranchAndCut attempt(solver, incumbent_, experience_, judge_, watchdog_, options_, effort_,
                         observer_, stop_);
    const Ending ending = attempt.run();
    if (ending.kind == Ending::Kind::restart) {
      problem_ = attempt.prepare_restart();
      pseudocosts_ = std::move(solver.pseudocosts());
    }
    experience_.bound = ending.bound;
    experience_.statistics = attempt.statistics();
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
  Judge judge_;
  Incumbent incumbent_;
  Watchdog watchdog_;
  Problem problem_;  // the one to search next
  std::optional<Pseudocosts> pseudocosts_;
  Experience experience_;
};

}  // namespace

SearchResult search(const Problem& problem, const Options& options, const Effort& effort,
                    Observer& observer, const StopCondition& stop) {
  return Search(problem, options, effort, observer, stop).run();
}

}  // namespace lp_solve
