// The steps of branch and cut that work at the root.
#include <bit>
#include <functional>
#include <utility>

#include "mip/branch_and_cut.h"

namespace lp_solve {
namespace {

constexpr double share_that_ends_probing = 0.3;  // of the binaries, once they are gone
constexpr int rounds_between_checks = 5;         // for solutions, and for a restart

// Of the heuristics, after the cuts. With a solution in hand, the rest can run beside the tree.
constexpr int max_root_failures = 6;
constexpr int max_failures_to_improve = 2;

// Lets the search report its progress during a long LP.
class PivotRelay : public Observer {
 public:
  explicit PivotRelay(std::function<void()> report) : report_(std::move(report)) {}
  void on_progress(const ProgressEvent& /*event*/) override { report_(); }

 private:
  std::function<void()> report_;
};

}  // namespace

BranchAndCut::Step BranchAndCut::probe() {
  const std::int64_t work_limit = pacing_.probing_work(formulation_.size());
  root_.find_implications({work_limit, may_restart() ? share_that_ends_probing : infinity});
  if (const Step ending = ending_if_over()) return ending;
  if (const Step ending =
          restart_if(pacing_.pays_to_restart_after_probing(root_.removable_share()))) {
    return ending;
  }
  run_heuristic(Heuristic::feasibility_jump, work_limit);
  return std::nullopt;
}

BranchAndCut::Step BranchAndCut::solve_root() {
  const bool is_first = root_.bound() == -infinity;
  PivotRelay relay([this] { report_progress(); });
  subproblem_.node_lp().lp().set_observer(&relay);
  const LpStatus status = root_.solve_lp();
  subproblem_.node_lp().lp().set_observer(nullptr);
  if (status == LpStatus::unbounded)
    return SearchOutcome{SearchOutcome::Kind::unbounded_relaxation, -infinity};
  if (is_first) pacing_.count_first_lp(subproblem_.lp().work());
  has_root_optimum_ = status == LpStatus::optimal;
  if (has_root_optimum_) subproblem_.node_lp().store_basis(root_basis_);
  report_progress();
  return ending_if_over();
}

// Before any cuts, since they make a dive dearer and are wasted if it meets the bound.
BranchAndCut::Step BranchAndCut::look_for_a_first_solution() {
  if (!heuristics_.has_run(Heuristic::rounding)) {
    if (const Step ending = round_at_root()) return ending;
  }
  if (heuristics_.has_run(Heuristic::largest_value_dive)) return std::nullopt;
  if (const Step ending = run_at_root(Heuristic::largest_value_dive)) return ending;
  return run_at_root(Heuristic::rapid_learning);
}

BranchAndCut::Step BranchAndCut::round_at_root() {
  const int improvements = incumbent_.improvements();
  if (const Step ending = run_at_root(Heuristic::rounding)) return ending;
  if (incumbent_.improvements() > improvements) return std::nullopt;
  return run_at_root(Heuristic::safe_rounding);
}

BranchAndCut::Step BranchAndCut::cut() {
  if (!techniques_.cuts || !has_root_optimum_) return std::nullopt;
  CutProgress& progress = experience_.cut_progress;
  if (!root_.is_cutting()) bound_before_cuts_ = subproblem_.lp().objective();
  root_.start_cuts(effort_.is_nested ? JobRunner()
                                     : std::bind_front(&TaskScheduler::run_jobs, &crew_));
  progress.record(subproblem_.lp().objective());
  for (int round = 1; has_root_optimum_; ++round) {
    const double cutoff = incumbent_.cutoff().value();
    if (!pacing_.may_cut_at_root(progress.recent_gain_share(cutoff))) break;
    const std::int64_t work_before = work();
    const CutRound result = root_.cut_round();
    if (const Step ending = solve_root()) return ending;
    pacing_.count_cuts(work() - work_before);
    progress.record(subproblem_.lp().objective());
    const bool has_stalled = !progress.is_closing_fast(cutoff) &&
                             (!result.worth_another || progress.has_stalled(cutoff));
    if (result.added == 0 || (has_stalled && round >= pacing_.patience_in_rounds())) break;
    if (round % rounds_between_checks != 0) continue;
    if (std::has_single_bit(static_cast<unsigned>(round / rounds_between_checks))) {
      if (const Step ending = round_at_root()) return ending;
    }
    if (restart_if(pacing_.pays_to_restart(root_.removable_share() / 2, 0))) break;
  }
  root_.finish_cuts();
  return solve_root();
}

BranchAndCut::Step BranchAndCut::look_for_solutions() {
  const auto restart = [&] {
    return restart_if(pacing_.pays_to_restart(root_.removable_share(), 0));
  };
  // Across a wide gap there will be a tree in any case, and the heuristics can run beside it.
  for (int failures = 0; !restart() && !is_gap_wide();) {
    if (failures >= (incumbent_.best() ? max_failures_to_improve : max_root_failures)) break;
    const std::optional<Heuristic> heuristic = heuristics_.due_at_root(work());
    if (!heuristic) break;
    const int improvements = incumbent_.improvements();
    if (const Step ending = run_at_root(*heuristic)) return ending;
    if (incumbent_.improvements() == improvements) ++failures;
  }
  if (const Step ending = drop_weak_cuts()) return ending;
  return restart();
}

BranchAndCut::Step BranchAndCut::drop_weak_cuts() {
  if (root_.cut_count() == 0 || effort_.is_eager) return std::nullopt;
  const bool are_worth_keeping = experience_.cut_progress.are_worth_keeping(
      bound_before_cuts_, incumbent_.cutoff().value(), root_.growth_by_cuts());
  if (are_worth_keeping && has_root_optimum_) return std::nullopt;
  root_.drop_cuts();
  return solve_root();
}

// Leaves the root's LP solved again.
BranchAndCut::Step BranchAndCut::run_at_root(Heuristic heuristic) {
  if (!has_root_optimum_ || !heuristics_.applies(heuristic)) return std::nullopt;
  const std::int64_t pivots = subproblem_.lp().pivots();
  run_heuristic(heuristic, heuristics_.work_limit_for(heuristic, work()));
  if (const Step ending = ending_if_over()) return ending;
  if (subproblem_.lp().pivots() > pivots) subproblem_.restore_basis(root_basis_);
  return solve_root();
}

void BranchAndCut::run_heuristic(Heuristic heuristic, std::int64_t work_limit) {
  if (!heuristics_.applies(heuristic)) return;
  const std::int64_t work_before = work();
  HeuristicCall call = heuristics_.call(heuristic, work_limit);
  std::optional<Solution> solution = finder_.run(call, solver_);
  heuristics_.settle(call, work() - work_before,
                     solution && incumbent_.offer(std::move(*solution)));
  absorb_solutions();
}

}  // namespace lp_solve
