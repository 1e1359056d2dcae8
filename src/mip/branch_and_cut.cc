#include "mip/branch_and_cut.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mip/root/lattice.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

// An LP with more rows is worth probing before it is solved.
constexpr int max_quick_rows = 3000;
// The quick and the nested searches are too short to repay much strong branching.
constexpr int quick_samples = 1;
constexpr int full_samples = 4;
constexpr std::int64_t quick_head_start = 1'000'000;
constexpr std::int64_t full_head_start = 15'000'000;

// Shares of the gap that a return to the root's cuts may close.
constexpr double min_helpful_gain = 0.04;
constexpr double gain_that_outdates_the_tree = 0.15;

constexpr double wide_gap_share = 0.1;  // of the objective
constexpr double likely_tree_growth = 2;

constexpr int min_valuable_symmetries = 2;
constexpr std::int64_t work_per_plunge_work = 8;  // so that the heuristics get their turns

constexpr std::int64_t work_between_reports = 50'000'000;
constexpr std::int64_t nodes_before_divisibility_test = 1000;

}  // namespace

BranchAndCut::BranchAndCut(NodeSolver& solver, Incumbent& incumbent, RestartState& experience,
                           const SolutionChecker& checker, const DebugSolution& debug_solution,
                           const Options& options, const Effort& effort, Observer& observer,
                           const StopCondition& stop)
    : solver_(solver),
      subproblem_(solver.subproblem()),
      formulation_(subproblem_.formulation()),
      incumbent_(incumbent),
      experience_(experience),
      pacing_(experience.pacing),
      options_(options),
      techniques_(options.search.techniques),
      effort_(effort),
      observer_(observer),
      stop_(stop),
      root_(subproblem_, options, incumbent.cutoff(), debug_solution, stop),
      heuristics_(experience.heuristics),
      finder_(incumbent, checker, options, stop),
      crew_(options, TaskRunner(incumbent.cutoff(), finder_, stop), observer, stop) {}

SearchOutcome BranchAndCut::run() {
  for (const auto step : {&BranchAndCut::search_quickly, &BranchAndCut::probe,
                          &BranchAndCut::solve_root, &BranchAndCut::look_for_a_first_solution,
                          &BranchAndCut::cut, &BranchAndCut::look_for_solutions}) {
    if (const Step ending = ending_if_over()) return *ending;
    if (const Step ending = (this->*step)()) return *ending;
  }
  return search_tree();
}

BranchAndCut::Step BranchAndCut::search_quickly() {
  if (!techniques_.quick_search || effort_.is_eager || pacing_.restarts() > 0) return std::nullopt;
  if (formulation_.problem.row_count() > max_quick_rows) return std::nullopt;
  if (const Step ending = solve_root()) return ending;
  if (const Step ending = round_at_root()) return ending;

  if (has_root_optimum_ && pacing_.quick_search_work() > 0) {
    const std::int64_t work_end = work() + pacing_.quick_search_work();
    solver_.set_reliability({quick_samples, quick_head_start});
    start_tree();
    while (work() < work_end) {
      run_round(work_end - work());
      if (const Step ending = ending_if_over()) return ending;
    }
    tree_.reset();
    subproblem_.restore_basis(root_basis_);
    if (const Step ending = solve_root()) return ending;
  }
  if (const Step ending = look_for_a_first_solution()) return ending;
  return restart_if(pacing_.pays_to_restart(root_.removable_share(), 0));
}

SearchOutcome BranchAndCut::search_tree() {
  prepare_tree();
  for (std::int64_t nodes = 0;;) {
    if (const Step ending = ending_if_over()) return *ending;
    tree_->expect_work(foreseen_tree_work());
    // An eager search would otherwise run nothing but heuristics.
    const bool is_time_to_explore = effort_.is_eager && tree_->statistics().nodes == nodes;
    nodes = tree_->statistics().nodes;
    run_round(std::min(effort_.work_limit - work(),
                       std::max(work_between_reports, work() / work_per_plunge_work)),
              is_time_to_explore ? std::vector<HeuristicCall>() : due_attempts());
    if (const Step ending = ending_if_over()) return *ending;
    if (!incumbent_.best() && nodes < nodes_before_divisibility_test &&
        tree_->statistics().nodes >= nodes_before_divisibility_test &&
        lacks_integer_solution(formulation_.within(formulation_.bounds))) {
      return SearchOutcome::exhausted();
    }
    if (const Step ending = reconsider_root()) return *ending;
  }
}

// Across a narrow gap the tree may be tiny, so it must first show that heuristics could save much.
std::vector<HeuristicCall> BranchAndCut::due_attempts() {
  double work_left = tree_->work_left();
  if (incumbent_.best() && !effort_.is_nested && !is_gap_wide()) {
    const Statistics& explored = tree_->statistics();
    if (explored.nodes == 0) return {};
    work_left = std::min(work_left, likely_tree_growth * static_cast<double>(explored.work));
  }
  return heuristics_.due_in_tree(work(), work_left, tree_->most_attempts());
}

void BranchAndCut::prepare_tree() {
  detect_symmetry();
  // The top of a large tree is branched on first and all at once, before it has earned any trials.
  const std::int64_t extra_head_start = foreseen_tree_work() / 2;
  solver_.set_reliability(effort_.is_nested
                              ? Reliability{quick_samples, quick_head_start}
                              : Reliability{full_samples, full_head_start + extra_head_start});
  if (techniques_.cuts && techniques_.tree_cuts && !effort_.is_nested) {
    solver_.cutter().enable(root_.implications(), root_.cut_options(), effort_.is_eager, stop_);
  }
  start_tree();
  if (has_root_optimum_ && techniques_.strong_branching &&
      pacing_.pays_to_share_trials(work(), is_gap_wide())) {
    tree_->allow_rivals();
  }
}

void BranchAndCut::detect_symmetry() {
  if (symmetry_count_ >= 0) return;
  symmetry_count_ = 0;
  if (!techniques_.symmetry || effort_.is_nested) return;
  Symmetry symmetry = find_symmetry(formulation_.problem, formulation_.rows,
                                    3 * pacing_.probing_work(formulation_.size()), stop_);
  subproblem_.count_work(symmetry.work);
  symmetry_count_ = static_cast<int>(symmetry.generators.size());
  if (symmetry_count_ > 0) {
    solver_.set_symmetry({formulation_.problem.col_count(), std::move(symmetry.generators)});
  }
}

Problem BranchAndCut::prepare_restart() {
  // As rows, the cuts would hide a symmetry, so they are then better found again.
  const bool has_cuts = root_.cut_count() > 0;
  if (has_cuts) detect_symmetry();
  const bool drops_cuts = has_cuts && symmetry_count_ >= min_valuable_symmetries;
  if (drops_cuts) pacing_.refund_cuts();
  return root_.tightened_problem(!drops_cuts);
}

void BranchAndCut::start_tree() {
  tree_.emplace(solver_, crew_, incumbent_, heuristics_, root_.bound(), options_.search, effort_,
                stop_);
}

void BranchAndCut::run_round(std::int64_t work_limit, const std::vector<HeuristicCall>& calls) {
  const std::int64_t work_before = tree_->statistics().work;
  tree_->run_round(work_limit, calls);
  pacing_.count_tree(tree_->statistics().work - work_before);
  absorb_solutions();
  report_progress();
}

// Now and then, asks whether the tree is so far from done that the root deserves more.
BranchAndCut::Step BranchAndCut::reconsider_root() {
  if (work() < next_reconsideration_) return std::nullopt;
  next_reconsideration_ = work() + 100 * std::int64_t{formulation_.size()};
  const double progress = tree_->progress();
  if (const Step ending = restart_if(pacing_.pays_to_restart(root_.removable_share(), progress))) {
    return ending;
  }
  if (!techniques_.cuts || !pacing_.take_turn_to_cut_again(progress, have_cuts_helped_)) {
    return std::nullopt;
  }

  const double old_bound = root_.bound();
  subproblem_.restore_basis(root_basis_);
  for (const auto step :
       {&BranchAndCut::solve_root, &BranchAndCut::cut, &BranchAndCut::drop_weak_cuts}) {
    if (const Step ending = (this->*step)()) return ending;
  }
  const double gain =
      CutProgress::share_closed(old_bound, root_.bound(), incumbent_.cutoff().value());
  have_cuts_helped_ = gain > min_helpful_gain;
  // The branches so far were chosen for a weaker LP.
  if (root_.bound() > tree_->bound() && gain > gain_that_outdates_the_tree) start_tree();
  return std::nullopt;
}

void BranchAndCut::absorb_solutions() {
  if (absorbed_improvements_ == incumbent_.improvements()) return;
  if (techniques_.heuristics && techniques_.one_opt) {
    if (auto polished = finder_.polish(solver_)) incumbent_.offer(std::move(*polished));
  }
  absorbed_improvements_ = incumbent_.improvements();
  root_.apply_cutoff();
  if (tree_) tree_->prune();
}

double BranchAndCut::bound() const {
  return std::max({experience_.bound, root_.bound(), tree_ ? tree_->bound() : -infinity});
}

// Then no heuristic is likely to end the search, and the tree will cost more than the root did.
bool BranchAndCut::is_gap_wide() const {
  if (effort_.is_nested || !incumbent_.best()) return false;
  const double cutoff = incumbent_.cutoff().value();
  const double lowest = root_.bound();
  return cutoff - lowest > wide_gap_share * std::max(std::abs(cutoff), std::abs(lowest));
}

Statistics BranchAndCut::statistics() const {
  return experience_.statistics + solver_.statistics();
}

BranchAndCut::Step BranchAndCut::ending_if_over() const {
  const double lowest = bound();
  const ObjectiveCutoff& cutoff = incumbent_.cutoff();
  const bool is_finished = lowest == infinity || lowest > cutoff.value() ||
                           cutoff.is_within_gap(lowest) || (tree_ && tree_->is_finished());
  const bool must_stop =
      cutoff.is_target_reached() || effort_.is_spent(statistics()) || stop_.reached();
  return is_finished || must_stop ? Step(SearchOutcome{.bound = lowest}) : std::nullopt;
}

bool BranchAndCut::may_restart() const {
  return techniques_.restarts && options_.presolve && pacing_.may_restart();
}

BranchAndCut::Step BranchAndCut::restart_if(bool pays) const {
  if (!pays || !may_restart()) return std::nullopt;
  return SearchOutcome{SearchOutcome::Kind::restart, bound()};
}

void BranchAndCut::report_progress() {
  const Statistics spent = statistics();
  if (spent.work < next_report_) return;
  next_report_ = spent.work + work_between_reports;
  const double best = incumbent_.cutoff().best_objective();
  observer_.on_progress({spent.pivots, spent.nodes, tree_ ? tree_->queue().size() : 0, best,
                         std::min(bound(), best)});
}

}  // namespace lp_solve
