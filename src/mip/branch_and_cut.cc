#include "mip/branch_and_cut.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include "mip/root/lattice.h"
#include "mip/statistics.h"

namespace lp_solve {
namespace {

// An LP with more rows is worth probing before it is solved.
constexpr int most_quick_rows = 3000;
// The quick and the nested searches are too short to repay much strong branching.
constexpr int quick_samples = 1;
constexpr int full_samples = 4;
constexpr std::int64_t quick_head_start = 1'000'000;
constexpr std::int64_t full_head_start = 15'000'000;

constexpr int fewest_valuable_symmetries = 2;
constexpr int rounds_between_roundings = 5;
constexpr int most_root_heuristics = 6;
constexpr std::int64_t least_heuristic_work = 5'000'000;
constexpr std::int64_t work_per_heuristic_work = 8;  // one run may add an eighth to the work so far

constexpr std::int64_t work_between_reports = 50'000'000;
constexpr std::int64_t nodes_before_divisibility_test = 1000;

}  // namespace

BranchAndCut::BranchAndCut(NodeSolver& solver, Incumbent& incumbent, Experience& experience,
                           const Judge& judge, const Watchdog& watchdog, const Options& options,
                           const Effort& effort, Observer& observer, const StopCondition& stop)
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
      root_(subproblem_, techniques_, incumbent.goal(), watchdog, stop),
      heuristics_(experience.heuristics, solver, incumbent, judge, options, effort, stop) {}

Ending BranchAndCut::run() {
  for (const auto step :
       {&BranchAndCut::search_quickly, &BranchAndCut::probe, &BranchAndCut::solve_root,
        &BranchAndCut::cut, &BranchAndCut::look_for_solutions}) {
    if (const Step ending = ending_if_over()) return *ending;
    if (const Step ending = (this->*step)()) return *ending;
  }
  return search_tree();
}

BranchAndCut::Step BranchAndCut::search_quickly() {
  if (!techniques_.quick_search || effort_.is_eager || pacing_.restarts() > 0) return std::nullopt;
  if (formulation_.problem.row_count() > most_quick_rows) return std::nullopt;
  if (const Step ending = solve_root()) return ending;
  if (const Step ending = run_at_root(Heuristics::rounding)) return ending;

  if (has_root_optimum_ && pacing_.quick_search_work() > 0) {
    const std::int64_t work_end = work() + pacing_.quick_search_work();
    solver_.set_reliability({quick_samples, quick_head_start});
    start_tree();
    while (work() < work_end) {
      run_round(work_end - work());
      if (const Step ending = ending_if_over()) return ending;
    }
    drop_tree();
    subproblem_.restore_basis(root_basis_);
    if (const Step ending = solve_root()) return ending;
  }
  if (const Step ending = run_at_root(Heuristics::largest_value_dive)) return ending;
  return restart_if(pacing_.pays_to_restart(root_.removable_share(), 0));
}

BranchAndCut::Step BranchAndCut::probe() {
  const std::int64_t work_limit = pacing_.probing_work(formulation_.size());
  root_.find_implications(work_limit);
  if (const Step ending = ending_if_over()) return ending;
  if (const Step ending =
          restart_if(pacing_.pays_to_restart_after_probing(root_.removable_share()))) {
    return ending;
  }
  heuristics_.run(Heuristics::feasibility_jump, work_limit);
  absorb_solutions();
  return std::nullopt;
}

BranchAndCut::Step BranchAndCut::solve_root() {
  const bool is_first = root_.bound() == -infinity;
  const LpStatus status = root_.solve_lp();
  if (status == LpStatus::unbounded) return Ending{Ending::Kind::unbounded_relaxation, -infinity};
  if (is_first) pacing_.count_first_lp(subproblem_.lp().work());
  has_root_optimum_ = status == LpStatus::optimal;
  if (has_root_optimum_) subproblem_.node_lp().store_basis(root_basis_);
  report_progress();
  return ending_if_over();
}

BranchAndCut::Step BranchAndCut::cut() {
  if (!techniques_.cuts || !has_root_optimum_) return std::nullopt;
  CutProgress& progress = experience_.cut_progress;
  if (!subproblem_.node_lp().has_cut_loop()) bound_before_cuts_ = subproblem_.lp().objective();
  progress.record(subproblem_.lp().objective());
  root_.start_cuts();
  for (int round = 1; has_root_optimum_; ++round) {
    const double cutoff = incumbent_.goal().cutoff();
    has_cuts_to_spare_ = !pacing_.may_cut_at_root(progress.is_closing_fast(cutoff));
    if (has_cuts_to_spare_) break;
    const std::int64_t work_before = work();
    const CutRound result = root_.cut_round();
    if (const Step ending = solve_root()) return ending;
    pacing_.count_cuts(work() - work_before);
    progress.record(subproblem_.lp().objective());
    const bool has_stalled = !result.worth_another || progress.has_stalled(cutoff);
    if (result.added == 0 || (has_stalled && round >= pacing_.patience_in_rounds())) break;
    if (round % rounds_between_roundings != 0) continue;
    if (const Step ending = run_at_root(Heuristics::rounding)) return ending;
    if (restart_if(pacing_.pays_to_restart(root_.removable_share() / 2, 0))) break;
  }
  root_.finish_cuts();
  return solve_root();
}

BranchAndCut::Step BranchAndCut::look_for_solutions() {
  const auto restart = [&] {
    return restart_if(pacing_.pays_to_restart(root_.removable_share(), 0));
  };
  for (int turn = 0; turn < most_root_heuristics && !restart(); ++turn) {
    const auto kind = heuristics_.due_at_root(work());
    if (!kind) break;
    if (const Step ending = run_at_root(*kind)) return ending;
  }
  if (const Step ending = drop_weak_cuts()) return ending;
  return restart();
}

BranchAndCut::Step BranchAndCut::drop_weak_cuts() {
  if (subproblem_.node_lp().cut_count() == 0 || effort_.is_eager) return std::nullopt;
  const bool are_worth_keeping = experience_.cut_progress.are_worth_keeping(
      bound_before_cuts_, incumbent_.goal().cutoff(), root_.growth_by_cuts());
  if (are_worth_keeping && has_root_optimum_) return std::nullopt;
  subproblem_.node_lp().disable_cuts();
  has_cuts_to_spare_ = false;
  return solve_root();
}

// Leaves the root's LP solved again.
BranchAndCut::Step BranchAndCut::run_at_root(Heuristics::Kind kind) {
  if (!has_root_optimum_ || !heuristics_.applies(kind)) return std::nullopt;
  const std::int64_t pivots = subproblem_.lp().pivots();
  // With no solution yet, a dive that is cut short is wasted.
  heuristics_.run(kind, least_heuristic_work + (incumbent_.best() ? work() / 3 : work()));
  absorb_solutions();
  if (const Step ending = ending_if_over()) return ending;
  if (subproblem_.lp().pivots() > pivots) subproblem_.restore_basis(root_basis_);
  return solve_root();
}

Ending BranchAndCut::search_tree() {
  detect_symmetry();
  solver_.set_reliability(effort_.is_nested ? Reliability{quick_samples, quick_head_start}
                                            : Reliability{full_samples, full_head_start});
  start_tree();
  while (true) {
    const std::int64_t nodes = tree_->statistics().nodes;
    run_round(std::min(effort_.work_limit - work(), std::max(work_between_reports, work() / 3)));
    if (const Step ending = ending_if_over()) return *ending;
    if (!incumbent_.best() && nodes < nodes_before_divisibility_test &&
        tree_->statistics().nodes >= nodes_before_divisibility_test &&
        lacks_integer_solution(formulation_.within(formulation_.box))) {
      return {};
    }
    if (const Step ending = reconsider_root()) return *ending;
    work_at_a_node();
    if (const Step ending = ending_if_over()) return *ending;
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

Problem BranchAndCut::tightened_problem() {
  // As rows, the cuts would hide a symmetry, so they are then better found again.
  const bool has_cuts = subproblem_.node_lp().cut_count() > 0;
  if (has_cuts) detect_symmetry();
  const bool drops_cuts = has_cuts && symmetry_count_ >= fewest_valuable_symmetries;
  if (drops_cuts) pacing_.refund_cuts();
  return root_.tightened_problem(!drops_cuts);
}

void BranchAndCut::start_tree() {
  tree_.emplace(solver_, incumbent_, root_.bound(), options_, effort_, stop_);
}

void BranchAndCut::drop_tree() {
  experience_.statistics += tree_->statistics_of_copies();
  tree_.reset();
}

void BranchAndCut::run_round(std::int64_t work_limit) {
  const std::int64_t work_before = work();
  tree_->run_round(work_limit);
  pacing_.count_tree(work() - work_before);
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
  if (!techniques_.cuts || !pacing_.take_turn_to_cut_again(progress, has_cuts_to_spare_)) {
    return std::nullopt;
  }

  const double old_bound = root_.bound();
  subproblem_.restore_basis(root_basis_);
  for (const auto step :
       {&BranchAndCut::solve_root, &BranchAndCut::cut, &BranchAndCut::drop_weak_cuts}) {
    if (const Step ending = (this->*step)()) return ending;
  }
  // The branches so far were chosen for a weaker LP.
  if (root_.bound() > tree_->bound() &&
      CutProgress::is_a_leap(old_bound, root_.bound(), incumbent_.goal().cutoff())) {
    drop_tree();
    start_tree();
  }
  return std::nullopt;
}

// Between rounds, separates cuts and runs a heuristic at an open node, as their budgets allow.
void BranchAndCut::work_at_a_node() {
  const bool cuts_are_due =
      techniques_.tree_cuts && subproblem_.node_lp().has_cut_loop() && pacing_.may_cut_at_node();
  const std::optional<Heuristics::Kind> heuristic = heuristics_.due(work());
  if ((!cuts_are_due && !heuristic) || tree_->queue().is_depth_first()) return;

  Node node = tree_->take_node();
  move_to(node, solver_);
  LpStatus status = subproblem_.propagate() ? subproblem_.solve() : LpStatus::infeasible;
  if (status == LpStatus::optimal && cuts_are_due) {
    cut_at_node();
    status = subproblem_.solve();
  }
  if (status == LpStatus::optimal) {
    const auto basis = std::make_shared<StoredBasis>();
    subproblem_.node_lp().store_basis(*basis);
    node.basis = basis;
    subproblem_.fetch_values();
    if (heuristic) {
      heuristics_.run(*heuristic, least_heuristic_work + work() / work_per_heuristic_work);
    }
  }
  if (status != LpStatus::infeasible && status != LpStatus::cut_off) {
    tree_->put_back(std::move(node));
  }
  subproblem_.backtrack(0);
  absorb_solutions();
}

void BranchAndCut::cut_at_node() {
  const std::int64_t work_before = work();
  const double before = subproblem_.lp().objective();
  const bool is_open = root_.cut_at_node() == LpStatus::optimal;
  const double gap = std::min(incumbent_.goal().cutoff() - before, 1 + std::abs(before));
  pacing_.count_node_cuts(work() - work_before,
                          is_open ? (subproblem_.lp().objective() - before) / (gap + 1e-9) : 0.2);
}

void BranchAndCut::absorb_solutions() {
  if (absorbed_improvements_ == incumbent_.improvements()) return;
  heuristics_.polish();
  absorbed_improvements_ = incumbent_.improvements();
  root_.apply_cutoff();
  if (tree_) tree_->prune();
}

double BranchAndCut::bound() const {
  return std::max({experience_.bound, root_.bound(), tree_ ? tree_->bound() : -infinity});
}

Statistics BranchAndCut::statistics() const {
  return experience_.statistics + solver_.statistics() + heuristics_.statistics() +
         (tree_ ? tree_->statistics_of_copies() : Statistics());
}

BranchAndCut::Step BranchAndCut::ending_if_over() const {
  const double lowest = bound();
  const Goal& goal = incumbent_.goal();
  const bool is_finished = lowest == infinity || lowest > goal.cutoff() ||
                           goal.is_close_enough(lowest) || (tree_ && tree_->is_finished());
  const bool must_stop = goal.is_reached() || effort_.is_spent(statistics()) || stop_.reached();
  return is_finished || must_stop ? Step(Ending{.bound = lowest}) : std::nullopt;
}

BranchAndCut::Step BranchAndCut::restart_if(bool pays) const {
  if (!pays || !techniques_.restarts || !options_.presolve) return std::nullopt;
  return Ending{Ending::Kind::restart, bound()};
}

void BranchAndCut::report_progress() {
  const Statistics spent = statistics();
  if (spent.work < next_report_) return;
  next_report_ = spent.work + work_between_reports;
  const double best = incumbent_.goal().best_objective();
  observer_.on_progress({spent.pivots, spent.nodes, tree_ ? tree_->queue().size() : 0, best,
                         std::min(bound(), best)});
}

}  // namespace lp_solve
