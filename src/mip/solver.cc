#include "mip/solver.h"

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

#include "exact/boxing.h"
#include "exact/exact_point.h"
#include "mip/branch_and_cut.h"
#include "mip/components.h"
#include "mip/exact_cutoff.h"
#include "mip/heuristics/start_completion.h"
#include "mip/objective_constant.h"
#include "mip/parallel/task_scheduler.h"
#include "mip/tree/dakin.h"
#include "model/statistics.h"
#include "presolve/binary_reformulation.h"
#include "presolve/presolve.h"

namespace lp_solve {
namespace {

// A component is searched apart if it is at most this large, and for about half a second.
constexpr int largest_component = 20'000;
constexpr std::int64_t component_work = 500'000'000;

SearchResult search_silently(const SubMip& sub_mip, const Options& outer,
                             const SearchParameters& parameters, const StopCondition& stop);

// Owns everything that outlives a restart.
class MipSolver {
 public:
  MipSolver(const Problem& given, const Options& options, const SearchParameters& parameters,
            Observer& observer, const StopCondition& stop)
      : given_(given),
        options_(options),
        parameters_(parameters),
        observer_(observer),
        stop_(stop),
        checker_(given, presolves_, stop, parameters.promise.constant),
        incumbent_(given, options.search, presolves_, observer, parameters.promise),
        debug_solution_(given, options.search.known_optimum, incumbent_.cutoff()),
        heuristics_(incumbent_, {incumbent_, options_, parameters.heuristics},
                    {incumbent_, checker_, options_, solve_sub_mip, stop}),
        restart_state_{RestartRule(parameters.restarts), RootBudget(parameters.root_budget)},
        problem_(given) {
    if (!options.presolve || !options.search.techniques.restarts) restart_state_.rule.disable();
    if (!options.exact) return;
    exact_given_ = ExactProblem(given, parameters.exact_numbers);
    checker_.make_exact(exact_given_);
    incumbent_.make_exact(exact_cutoff());
    options_.search.techniques.components = false;  // their optima would be fixed in doubles
  }

  SearchResult run(std::optional<Pseudocosts> pseudocosts = std::nullopt) {
    pseudocosts_ = std::move(pseudocosts);
    if (!options_.search.start.empty()) take_start();
    SearchOutcome outcome = search_with_restarts();
    // The gaps of components add up, even where their objectives cancel.
    const bool has_wide_gaps = incumbent_.cutoff().excludes(outcome.bound) &&
                               !incumbent_.cutoff().tolerates(gap_of_components_);
    if (has_settled_components_ && (has_wide_gaps || is_inconclusive(outcome))) {
      options_.search.techniques.components = false;
      outcome = search_again_from_the_given_problem();
    }
    // Presolve rounds outward, so it can leave a problem with solutions that the given one lacks.
    // And the boxes of an exact search may have been too narrow.
    if (is_inconclusive(outcome) && (options_.presolve || box_limit_ < infinity) &&
        !debug_solution_.is_active()) {
      options_.presolve = may_guess_boxes_ = false;
      restart_state_.rule.disable();
      outcome = search_again_from_the_given_problem();
    }
    const ObjectiveCutoff& cutoff = incumbent_.cutoff();
    const bool is_complete = cutoff.excludes(outcome.bound);
    return {.best = incumbent_.best(),
            .bound = is_complete ? cutoff.best_objective()
                                 : cutoff.rounded_bound(outcome.bound) - gap_of_components_,
            .is_complete = is_complete,
            .may_be_unbounded = outcome.kind == SearchOutcome::Kind::unbounded_relaxation,
            .statistics = progress_.statistics,
            .remaining_gap = cutoff.remaining_gap() + gap_of_components_};
  }

 private:
  SearchOutcome search_with_restarts() {
    while (true) {
      SearchOutcome outcome = presolve_and_search();
      if (box_limit_ < incumbent_.cutoff().value())
        outcome.bound = std::min(outcome.bound, box_limit_);
      restart_state_.rule.count_run();
      if (outcome.kind != SearchOutcome::Kind::restart) return outcome;
    }
  }

  SearchOutcome presolve_and_search() {
    PresolveStatus status =
        options_.presolve ? reduce(restart_state_.rule.is_first_run() ? "presolve" : "restart")
                          : PresolveStatus::reduced;
    if (status == PresolveStatus::reduced && may_restructure() && !waits_for_quick_search()) {
      status = add_binaries();
      if (status == PresolveStatus::reduced) status = settle_components();
    }
    if (status == PresolveStatus::reduced && options_.exact) status = add_boxes();
    if (status == PresolveStatus::infeasible) return SearchOutcome::exhausted();
    if (status != PresolveStatus::reduced) return SearchOutcome::unbounded_relaxation();
    if (stop_.reached()) return stopped();
    return options_.search.depth_first ? search_by_dakin() : search_by_branch_and_cut();
  }

  SearchOutcome stopped() const { return {.bound = progress_.bound}; }

  // Says whether the search ended with open nodes although no limit stopped it. That happens when
  // the points of those nodes failed the check against the given problem.
  bool is_inconclusive(const SearchOutcome& outcome) const {
    const ObjectiveCutoff& cutoff = incumbent_.cutoff();
    return outcome.kind == SearchOutcome::Kind::done && !cutoff.excludes(outcome.bound) &&
           !cutoff.is_within_gap(outcome.bound) && !cutoff.is_target_reached() &&
           !parameters_.limits.are_reached(progress_.statistics) && !stop_.reached();
  }

  // Keeps only the incumbent.
  SearchOutcome search_again_from_the_given_problem() {
    presolves_ = {};
    problem_ = given_;
    pseudocosts_.reset();
    progress_.bound = -infinity;
    gap_of_components_ = 0;
    box_limit_ = infinity;
    incumbent_.apply_presolve(problem_);
    if (options_.exact) incumbent_.make_exact(exact_cutoff());
    return search_with_restarts();
  }

  ExactCutoff exact_cutoff() const {
    ExactCutoff cutoff(ExactGrid::of_vertices(given_, exact_given_), options_.search);
    if (const std::optional<Solution>& best = incumbent_.best())
      cutoff.set_best_objective(best->exact->objective);
    return cutoff;
  }

  // A debug solution need not be the optimum that a component's search finds.
  bool may_restructure() const {
    return parameters_.restructures && options_.presolve && !options_.search.depth_first &&
           !debug_solution_.is_active();
  }

  // Most small problems end in the quick search, and so need no restructuring.
  bool waits_for_quick_search() const {
    const RestartRule& rule = restart_state_.rule;
    return rule.is_first_run() && rule.may_restart() &&
           suits_quick_search(problem_, options_.search.techniques, parameters_.root);
  }

  bool has_structure(const Problem& problem) const {
    const Techniques& techniques = options_.search.techniques;
    return (techniques.components && !Components(problem).lesser_parts().empty()) ||
           (techniques.binary_reformulation && reformulate_with_binaries(problem));
  }

  PresolveStatus add_binaries() {
    if (!options_.search.techniques.binary_reformulation) return PresolveStatus::reduced;
    std::optional<BinaryReformulation> reformulation = reformulate_with_binaries(problem_);
    if (!reformulation) return PresolveStatus::reduced;
    problem_ = std::move(reformulation->problem);
    presolves_.append(std::move(reformulation->binaries));
    pseudocosts_.reset();
    return reduce("reformulation");
  }

  // Cuts charge a column with no bound for round-off only at its present size, so an exact search
  // does without them if one is left.
  PresolveStatus add_boxes() {
    const Boxing boxing = box_columns(problem_, parameters_.exact_numbers,
                                      incumbent_.cutoff().value(), may_guess_boxes_, stop_);
    progress_.statistics += boxing.statistics;
    box_limit_ = std::min(box_limit_, boxing.objective_limit);
    if (!is_boxed(problem_)) options_.search.techniques.cuts = false;
    if (boxing.status == LpStatus::infeasible) return PresolveStatus::infeasible;
    return boxing.status == LpStatus::unbounded ? PresolveStatus::unbounded_or_infeasible
                                                : PresolveStatus::reduced;
  }

  // Solves the lesser components and takes them out, until one proves too hard.
  PresolveStatus settle_components() {
    if (!options_.search.techniques.components) return PresolveStatus::reduced;
    const Components components(problem_);
    bool has_settled = false;
    for (const Component& part : components.lesser_parts()) {
      if (part.size > largest_component_ || stop_.reached()) break;
      const std::int64_t work_left = parameters_.limits.work - progress_.statistics.work;
      const SearchLimits limits{.work = std::min(component_work, work_left),
                                .nodes = parameters_.limits.nodes - progress_.statistics.nodes};
      const SearchResult found = search_silently({components.problem_of(part), limits}, options_,
                                                 SearchParameters::component(limits), stop_);
      progress_.statistics += found.statistics;
      if (found.may_be_unbounded) continue;
      if (!found.is_complete) {
        largest_component_ = part.size / 2;
        break;
      }
      if (!found.best) return PresolveStatus::infeasible;
      settle(part, found.best->values, problem_);
      gap_of_components_ += found.remaining_gap;
      has_settled = has_settled_components_ = true;
    }
    if (!has_settled) return PresolveStatus::reduced;
    std::erase_if(problem_.sets, [](const SpecialOrderedSet& set) { return set.members.empty(); });
    return reduce("components");
  }

  // Completes the user's start values to a first incumbent, or warns that they lead to none.
  void take_start() {
    const std::optional<SubMip> completion = start_completion(problem_, options_.search.start);
    SearchResult start = completion ? solve_sub_mip(*completion, options_, stop_) : SearchResult();
    progress_.statistics += {.pivots = start.statistics.pivots, .work = start.statistics.work};
    if (start.best && options_.exact)
      start.best = checker_.check(start.best->values, progress_.statistics);
    if (start.best) {
      incumbent_.offer(std::move(*start.best));
    } else if (!stop_.reached() && !start.may_be_unbounded) {
      observer_.on_warning("the start values lead to no solution, and are ignored");
    }
  }

  // Presolves `problem_` in place, and maps the incumbent and the pseudocosts to its new columns.
  PresolveStatus reduce(std::string_view phase) {
    report_phase(phase);
    Presolved presolved = presolve(problem_,
                                   {.thorough = parameters_.presolves_thoroughly,
                                    .dual_reductions = !debug_solution_.is_active()},
                                   stop_);
    progress_.statistics.work += presolved.work;
    debug_solution_.apply_presolve(presolved);
    if (presolved.status != PresolveStatus::reduced) return presolved.status;

    problem_ = std::move(presolved.problem);
    ColVector<Col> origins;
    for (const Col col : problem_.cols()) {
      origins.push_back(presolved.postsolve.original_col(col));
      // Treat an implied integer as an integer, unless a debug solution is being followed: that
      // optimum need not be one in which the column is integral.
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
    give_exact_numbers(solver);
    const SearchOutcome outcome = search_depth_first(
        solver, incumbent_, parameters_.limits.after(progress_.statistics), observer_, stop_);
    progress_.statistics += solver.statistics();
    return outcome;
  }

  // Builds the parts that live for one presolved problem, and runs them.
  SearchOutcome search_by_branch_and_cut() {
    report_phase("branch and cut");
    const ObjectiveCutoff& cutoff = incumbent_.cutoff();
    const bool has_waited = may_restructure() && waits_for_quick_search();
    const Formulation formulation(std::move(problem_));
    if (stop_.reached()) return stopped();
    NodeSolver solver(formulation, options_, cutoff, checker_, debug_solution_, stop_);
    if (stop_.reached()) return stopped();
    give_exact_numbers(solver);
    if (pseudocosts_) solver.pseudocosts() = std::move(*pseudocosts_);
    solver.subproblem().lp().stop_after(parameters_.limits.work - progress_.statistics.work);
    heuristics_.runner().starting_points() = {};

    SearchState state(solver, progress_, parameters_.limits, parameters_.wide_gap_share, observer_,
                      stop_);
    TaskScheduler scheduler(options_, parameters_.parallel_rounds,
                            {cutoff, heuristics_.runner(), stop_}, observer_, stop_);
    RootNode root_node(solver.subproblem(), options_, debug_solution_, stop_,
                       scheduler.job_runner());
    RootSolver root(root_node, solver, state, heuristics_, restart_state_, parameters_.root);
    TreeSearch tree(solver, state, heuristics_, scheduler, parameters_.tree);
    branch_and_cut(root, tree, state,
                   [&] { return has_waited && has_structure(formulation.problem); });

    const SearchOutcome outcome = state.outcome();
    if (outcome.kind == SearchOutcome::Kind::restart) {
      assert(options_.presolve);
      problem_ = root.problem_to_restart_with();
      pseudocosts_ = std::move(solver.pseudocosts());
    }
    progress_ = {outcome.bound, state.statistics()};
    return outcome;
  }

  void give_exact_numbers(NodeSolver& solver) {
    if (!options_.exact) return;
    exact_searched_ = ExactProblem(solver.formulation().problem, parameters_.exact_numbers);
    solver.make_exact(exact_searched_, stop_);
  }

  void report_phase(std::string_view name) const {
    observer_.on_phase(
        {name, problem_.row_count(), problem_.col_count(), problem_.matrix.nonzero_count()});
  }

  const Problem& given_;
  Options options_;
  const SearchParameters& parameters_;
  Observer& observer_;
  StopCondition stop_;
  PresolveChain presolves_;
  SolutionChecker checker_;
  Incumbent incumbent_;
  DebugSolution debug_solution_;
  PrimalHeuristics heuristics_;
  RestartState restart_state_;
  Problem problem_;  // the one to search next
  std::optional<Pseudocosts> pseudocosts_;
  SearchProgress progress_;
  int largest_component_ = largest_component;
  bool has_settled_components_ = false;
  double gap_of_components_ = 0;  // by which their solutions together may miss their optima

  // These serve an exact search.
  ExactProblem exact_given_;
  ExactProblem exact_searched_;
  bool may_guess_boxes_ = true;
  double box_limit_ = infinity;  // a solution with a higher objective may lie outside the boxes
};

// Of the outer search's options, an inner one keeps the simplex settings, the seed and the
// techniques.
SearchResult search_silently(const SubMip& sub_mip, const Options& outer,
                             const SearchParameters& parameters, const StopCondition& stop) {
  Options options;
  options.simplex = outer.simplex;
  options.seed = outer.seed;
  options.search.techniques = outer.search.techniques;
  options.search.objective_limit = sub_mip.objective_limit;
  Observer silent;
  return MipSolver(sub_mip.problem, options, parameters, silent, stop).run(sub_mip.pseudocosts);
}

}  // namespace

SearchResult search(const Problem& problem, const Options& options,
                    const SearchParameters& parameters, Observer& observer,
                    const StopCondition& stop) {
  // The plain search has no rule that the constant could steer, and its trace shows objectives. An
  // exact one needs every digit of the constant.
  if (problem.cost_offset == 0 || options.search.depth_first || options.exact)
    return MipSolver(problem, options, parameters, observer, stop).run();
  Problem bare = problem;
  SearchParameters bare_parameters = parameters;
  bare_parameters.promise.constant = std::exchange(bare.cost_offset, 0);
  ConstantRestorer restorer(observer, problem.cost_offset);
  const Options bare_options = without_constant(options, problem.cost_offset);
  return with_constant(MipSolver(bare, bare_options, bare_parameters, restorer, stop).run(),
                       problem);
}

SearchResult solve_sub_mip(const SubMip& sub_mip, const Options& outer, const StopCondition& stop) {
  return search_silently(sub_mip, outer, SearchParameters::sub_mip(sub_mip.limits), stop);
}

}  // namespace lp_solve
