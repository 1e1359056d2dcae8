#include "mip/branch_and_cut.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "mip/root/lattice.h"
#include "mip/statistics.h"

namespace lp_solve {
namespace {

constexpr std::int64_t quick_root_pivots = 1500;
constexpr std::int64_t quick_search_work = 3'000'000;
constexpr int quick_reliability = 1;
constexpr int full_reliability = 4;
constexpr std::int64_t probing_work_per_entry = 200;
constexpr std::int64_t least_probing_work = 5'000'000;
constexpr double probing_restart_share = 0.03;
constexpr double root_restart_share = 0.1;
constexpr double cut_restart_share = 0.3;
constexpr double tree_restart_share = 0.2;
constexpr std::int64_t least_cut_work = 300'000'000;
constexpr double cut_work_factor = 10;
constexpr double tree_cut_share = 0.05;
constexpr double heur_factor = 0.5;
constexpr std::int64_t least_nested_work = 10'000'000;
constexpr double least_open_share = 0.5;
constexpr int most_restarts = 10;
constexpr std::int64_t work_between_reports = 50'000'000;
constexpr std::int64_t nodes_before_divisibility_test = 1000;

}  // namespace

BranchAndCut::BranchAndCut(NodeSolver& solver, Incumbent& incumbent, const Judge& judge,
                           const Watchdog& watchdog, const Options& options, const Effort& effort,
                           const PastSearches& history, Observer& observer,
                           const StopCondition& stop)
    : solver_(solver),
      subproblem_(solver.subproblem()),
      formulation_(subproblem_.formulation()),
      incumbent_(incumbent),
      options_(options),
      techniques_(options.search.techniques),
      effort_(effort),
      history_(history),
      observer_(observer),
      stop_(stop),
      root_(subproblem_, techniques_, incumbent.goal(), watchdog, stop),
      heuristics_(solver, incumbent, judge, options, effort, stop) {}

Ending BranchAndCut::run() {
  for (const auto step :
       {&BranchAndCut::search_quickly, &BranchAndCut::probe, &BranchAndCut::solve_root,
        &BranchAndCut::cut, &BranchAndCut::look_for_solutions}) {
    if (const auto ending = ending_if_over()) return *ending;
    const auto ending = (this->*step)();
    if (ending) return *ending;
  }
  const Ending ending = search_tree();
  return ending;
}

std::optional<Ending> BranchAndCut::search_quickly() {
  if (!techniques_.quick_search || effort_.is_eager || history_.restarts > 0) return std::nullopt;
  if (subproblem_.solve(quick_root_pivots) == LpStatus::pivot_limit) return std::nullopt;
  if (const auto ending = solve_root()) return ending;
  if (!has_root_optimum_) return std::nullopt;

  const std::int64_t work_end = work() + quick_search_work + subproblem_.lp().work();
  if (const auto ending = run_at_root(Heuristics::rounding, quick_search_work)) return ending;
  solver_.set_reliability(quick_reliability);
  start_tree();
  while (work() < work_end) {
    run_round(work_end - work());
    if (const auto ending = ending_if_over()) return ending;
  }
  drop_tree();
  subproblem_.follow_domain();
  subproblem_.node_lp().restore_basis(basis_);
  if (is_worth_restarting(cut_restart_share)) return Ending{Ending::Kind::restart, bound()};
  return std::nullopt;
}

std::optional<Ending> BranchAndCut::probe() {
  const std::int64_t budget = least_probing_work + probing_work_per_entry * formulation_.size();
  root_.find_implications(effort_.is_nested ? budget / 10 : budget);
  if (const auto ending = ending_if_over()) return ending;
  if (is_worth_restarting(probing_restart_share)) return Ending{Ending::Kind::restart, bound()};
  heuristics_.run(Heuristics::feasibility_jump, budget);
  absorb_solutions();
  return std::nullopt;
}

std::optional<Ending> BranchAndCut::solve_root() {
  const LpStatus status = root_.solve_lp();
  if (status == LpStatus::unbounded) return Ending{Ending::Kind::unbounded_relaxation, -infinity};
  has_root_optimum_ = status == LpStatus::optimal;
  if (has_root_optimum_) {
    subproblem_.node_lp().store_basis(basis_);
    solver_.set_root_values(subproblem_.values());
  }
  report_progress();
  return ending_if_over();
}

std::optional<Ending> BranchAndCut::cut() {
  if (!techniques_.cuts || !has_root_optimum_) return std::nullopt;
  if (const auto ending = run_at_root(Heuristics::rounding, work())) return ending;
  const std::int64_t work_end =
      work() +
      (effort_.is_nested
           ? effort_.work_limit / 4
           : least_cut_work + static_cast<std::int64_t>(cut_work_factor * subproblem_.lp().work()));
  root_.start_cuts();
  for (int round = 1; has_root_optimum_; ++round) {
    const bool goes_on = root_.cut_round(CutEffort::root).worth_another;
    if (const auto ending = solve_root()) return ending;
    if (!goes_on || work() > work_end || is_worth_restarting(cut_restart_share) ||
        (effort_.is_nested && round == 5))
      break;
    if (round % 5 == 0) {
      if (const auto ending = run_at_root(Heuristics::rounding, work())) return ending;
    }
  }
  root_.finish_cuts();
  return solve_root();
}

std::optional<Ending> BranchAndCut::look_for_solutions() {
  const std::int64_t budget = static_cast<std::int64_t>(heur_factor * work());
  const std::int64_t work_end = work() + budget;
  for (const Heuristics::Kind kind :
       {Heuristics::rounding, Heuristics::largest_value_dive, Heuristics::pseudocost_dive,
        Heuristics::vector_length_dive, Heuristics::fewest_locks_dive,
        Heuristics::feasibility_pump}) {
    if (work() > work_end || is_worth_restarting(cut_restart_share)) break;
    if (const auto ending = run_at_root(kind, budget * (incumbent_.best() ? 1 : 4))) return ending;
  }
  for (const Heuristics::Kind kind : {Heuristics::rens, Heuristics::rins}) {
    if (is_worth_restarting(cut_restart_share)) break;
    if (const auto ending = run_at_root(kind, least_nested_work + budget)) return ending;
  }
  if (is_worth_restarting(root_restart_share)) return Ending{Ending::Kind::restart, bound()};
  return std::nullopt;
}

// Leaves the root's LP solved again.
std::optional<Ending> BranchAndCut::run_at_root(Heuristics::Kind kind, std::int64_t work_limit) {
  if (!has_root_optimum_ || !heuristics_.applies(kind)) return std::nullopt;
  const std::int64_t pivots = subproblem_.lp().pivots();
  heuristics_.run(kind, work_limit);
  absorb_solutions();
  if (const auto ending = ending_if_over()) return ending;
  if (subproblem_.lp().pivots() > pivots) {
    subproblem_.follow_domain();
    subproblem_.node_lp().restore_basis(basis_);
  }
  return solve_root();
}

void BranchAndCut::detect_symmetry() {
  if (is_symmetric_) return;
  is_symmetric_ = false;
  if (!techniques_.symmetry || effort_.is_nested) return;
  Symmetry symmetry =
      find_symmetry(formulation_.problem, formulation_.rows,
                    1'000'000 + 300 * std::int64_t{formulation_.size()} + work() / 10, stop_);
  subproblem_.count_work(symmetry.work);
  is_symmetric_ = !symmetry.generators.empty();
  if (*is_symmetric_) {
    solver_.set_symmetry({formulation_.problem.col_count(), std::move(symmetry.generators)});
  }
}

Problem BranchAndCut::tightened_problem() {
  // As rows, the cuts would hide a symmetry.
  if (subproblem_.node_lp().cut_count() > 0) detect_symmetry();
  return root_.tightened_problem(!is_symmetric_.value_or(false));
}

Ending BranchAndCut::search_tree() {
  detect_symmetry();
  solver_.set_reliability(effort_.is_nested ? quick_reliability : full_reliability);
  start_tree();
  bool has_tested_divisibility = false;
  int checked_trail_size = 0;
  while (true) {
    run_round(std::min(effort_.work_limit - work(), std::max(work_between_reports, work() / 10)));
    if (const auto ending = ending_if_over()) return *ending;
    if (!has_tested_divisibility && !incumbent_.best() &&
        tree_->statistics().nodes > nodes_before_divisibility_test) {
      has_tested_divisibility = true;
      if (lacks_integer_solution(formulation_.within(formulation_.box))) return {};
    }
    if (std::exchange(checked_trail_size, subproblem_.domain().trail_size()) < checked_trail_size &&
        tree_->queue().open_share() > least_open_share && is_worth_restarting(tree_restart_share)) {
      return {Ending::Kind::restart, bound()};
    }
    work_at_a_node();
    if (const auto ending = ending_if_over()) return *ending;
  }
}

void BranchAndCut::start_tree() {
  tree_.emplace(solver_, incumbent_, root_.bound(), options_.search, effort_, stop_);
}

void BranchAndCut::drop_tree() {
  history_.bound = bound();
  history_.statistics += tree_->statistics_of_copies();
  tree_.reset();
}

void BranchAndCut::run_round(std::int64_t work_limit) {
  tree_->run_round(work_limit);
  absorb_solutions();
  report_progress();
}

// Between rounds, separates cuts and runs a heuristic at an open node, as their budgets allow.
void BranchAndCut::work_at_a_node() {
  const bool cuts_are_due = techniques_.tree_cuts && !effort_.is_nested &&
                            subproblem_.node_lp().has_cut_loop() &&
                            (effort_.is_eager || tree_cut_work_ < tree_cut_share * tree_cut_merit_ *
                                                                      tree_->statistics().work);
  const std::optional<Heuristics::Kind> heuristic =
      heuristics_.due(tree_->statistics().work + work() / 4);
  if ((!cuts_are_due && !heuristic) || tree_->queue().is_depth_first()) return;

  Node node = tree_->take_node();
  const std::int64_t work_before = work();
  move_to(node, solver_);
  LpStatus status = subproblem_.propagate() ? subproblem_.solve() : LpStatus::infeasible;
  if (status == LpStatus::optimal && cuts_are_due) {
    cut_at_node();
    status = subproblem_.solve();
    tree_cut_work_ += work() - work_before;
  }
  if (status == LpStatus::optimal) {
    subproblem_.node_lp().store_basis(basis_);
    node.basis = std::make_shared<const StoredBasis>(basis_);
    subproblem_.fetch_values();
    if (heuristic) heuristics_.run(*heuristic, least_nested_work + work() / 5);
  }
  if (status != LpStatus::infeasible && status != LpStatus::cut_off) {
    tree_->put_back(std::move(node));
  }
  subproblem_.backtrack(0);
  absorb_solutions();
}

void BranchAndCut::cut_at_node() {
  NodeLp& node_lp = subproblem_.node_lp();
  node_lp.cut_loop().age_cuts(node_lp.lp());
  node_lp.cut_loop().remove_aged_cuts(node_lp.lp());
  node_lp.cut_loop().start_series();
  root_.cut_round(CutEffort::node);
}

void BranchAndCut::absorb_solutions() {
  if (absorbed_improvements_ == incumbent_.improvements()) return;
  heuristics_.polish();
  absorbed_improvements_ = incumbent_.improvements();
  root_.apply_cutoff();
  if (tree_) tree_->prune();
}

double BranchAndCut::bound() const {
  return std::max({history_.bound, root_.bound(), tree_ ? tree_->bound() : -infinity});
}

Statistics BranchAndCut::statistics() const {
  return history_.statistics + solver_.statistics() + heuristics_.statistics() +
         (tree_ ? tree_->statistics_of_copies() : Statistics());
}

bool BranchAndCut::must_stop() const {
  const Statistics spent = statistics();
  return incumbent_.goal().is_reached() || spent.work >= effort_.work_limit ||
         spent.nodes >= effort_.node_limit || stop_.reached();
}

std::optional<Ending> BranchAndCut::ending_if_over() const {
  const double lowest = bound();
  const Goal& goal = incumbent_.goal();
  if (lowest == infinity || lowest > goal.cutoff() || goal.is_close_enough(lowest) ||
      (tree_ && tree_->is_finished()) || must_stop()) {
    return Ending{.bound = lowest};
  }
  return std::nullopt;
}

bool BranchAndCut::is_worth_restarting(double share) const {
  return techniques_.restarts && options_.presolve &&
         history_.restarts < (effort_.is_nested ? 1 : most_restarts) &&
         root_.removable_share() > (effort_.is_eager ? 0 : share);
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
