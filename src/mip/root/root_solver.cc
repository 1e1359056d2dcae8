#include "mip/root/root_solver.h"

#include <algorithm>
#include <cassert>
#include <functional>
#include <utility>

#include "mip/cuts/gap_closed.h"

namespace lp_solve {
namespace {

// A problem with more rows gets no quick search, since it is worth probing before its LP is solved.
constexpr int max_quick_rows = 3000;

// Probing stops once it has removed this share of the binaries. A restart then follows.
constexpr double share_that_ends_probing = 0.3;
constexpr std::int64_t symmetry_work_per_probing_work = 3;
constexpr int min_valuable_generators = 2;

// The cut loop tests for a restart once in this many rounds.
constexpr int rounds_between_checks = 5;
// The cuts stay only if they close 20% of the capped gap for each 100% that they add to the LP's
// size, and 40% is always enough.
constexpr double gap_share_per_growth = 0.2;
constexpr double max_counted_growth = 2;

// The heuristics after the cut loop stop after this many failures. Fewer are allowed if there is an
// incumbent, because the remaining ones can then run beside the tree.
constexpr int max_failures_to_find = 6;
constexpr int max_failures_to_improve = 2;

constexpr std::int64_t work_between_checks_per_entry = 100;
// These are shares of the gap that a return to the cut loop closes.
constexpr double min_helpful_gain = 0.04;
constexpr double gain_that_outdates_the_tree = 0.15;

// Calls a function whenever a long LP solve reports its progress.
class ProgressRelay : public Observer {
 public:
  explicit ProgressRelay(std::function<void(const ProgressEvent&)> relay)
      : relay_(std::move(relay)) {}
  void on_progress(const ProgressEvent& event) override { relay_(event); }

 private:
  std::function<void(const ProgressEvent&)> relay_;
};

}  // namespace

bool suits_quick_search(const Problem& problem, const Techniques& techniques,
                        const RootParameters& parameters) {
  return techniques.quick_search && parameters.searches_quickly &&
         problem.row_count() <= max_quick_rows;
}

RootSolver::RootSolver(RootNode& node, NodeSolver& solver, SearchState& state,
                       PrimalHeuristics& heuristics, RestartState& restart_state,
                       const RootParameters& parameters)
    : node_(node),
      solver_(solver),
      state_(state),
      heuristics_(heuristics),
      restart_rule_(restart_state.rule),
      budget_(restart_state.budget),
      cut_stopping_rule_(restart_state.cut_stopping_rule),
      parameters_(parameters),
      techniques_(solver.options().techniques) {}

bool RootSolver::suits_quick_search() const {
  return restart_rule_.is_first_run() &&
         lp_solve::suits_quick_search(solver_.formulation().problem, techniques_, parameters_);
}

std::int64_t RootSolver::quick_search_work() const {
  return has_optimum() ? budget_.quick_search_work() : 0;
}

// Probes, and then tries the feasibility jump, which needs no LP either.
bool RootSolver::probe() {
  const std::int64_t work_limit = budget_.probing_work(solver_.formulation().size());
  node_.find_implications(
      {work_limit, restart_rule_.may_restart() ? share_that_ends_probing : infinity});
  if (!goes_on() || !restart_if(restart_rule_.should_restart_after_probing(node_.reductions())))
    return false;
  HeuristicSelector& selector = heuristics_.selector();
  if (!heuristics_.has_incumbent() && selector.applies(Heuristic::feasibility_jump)) {
    heuristics_.run(selector.make_call(Heuristic::feasibility_jump, work_limit), solver_, false);
    apply_new_incumbent();
  }
  return goes_on();
}

bool RootSolver::solve_lp() {
  const bool is_first = state_.root_bound() == -infinity;
  const int improvements = heuristics_.improvements();
  ProgressRelay relay([&](const ProgressEvent& event) {
    if (is_first) run_heuristics_beside_lp();
    state_.report_progress(event.iterations, event.error);
  });
  const LpStatus status = node_.solve_lp(&relay);
  if (status == LpStatus::unbounded) {
    state_.end_with(SearchOutcome::unbounded_relaxation());
    return false;
  }
  if (is_first) budget_.count_first_lp(node_.lp().work());
  if (status == LpStatus::optimal || status == LpStatus::stopped)
    state_.raise_root_bound(solver_.subproblem().bound());
  if (status == LpStatus::optimal) heuristics_.runner().start_from_optimum_of(solver_.subproblem());
  state_.report_progress();
  if (!goes_on() || heuristics_.improvements() == improvements) return goes_on();
  return follow_heuristics();
}

// Runs the heuristics that need no LP, in a pause of a solve that has turned out to be long.
void RootSolver::run_heuristics_beside_lp() {
  if (state_.work() < parameters_.work_before_pauses) return;
  heuristics_.selector().earn({state_.work()});
  if (!heuristics_.selector().has_credit()) return;
  heuristics_.runner().start_from_approximation_in(node_.lp());
  heuristics_.run_beside(solver_, node_.job_runner(), [&] { return state_.is_over(); });
  if (state_.is_over()) solver_.subproblem().lp().stop_after(0);
}

// Rounds to the nearest integers, and if that brings nothing, tries simple rounding.
bool RootSolver::round_lp_point() {
  const int improvements = heuristics_.improvements();
  if (!run_at_lp_optimum(Heuristic::rounding)) return false;
  return heuristics_.improvements() > improvements || run_at_lp_optimum(Heuristic::simple_rounding);
}

// Rounds, unless that has been done in this search. Then dives and tries rapid learning, unless the
// dive has been done. This comes before the cuts, which make a dive more expensive and are wasted
// if it meets the bound.
bool RootSolver::find_first_solution() {
  const HeuristicSelector& selector = heuristics_.selector();
  if (!selector.has_run(Heuristic::rounding) && !round_lp_point()) return false;
  if (selector.has_run(Heuristic::largest_value_dive)) return true;
  return run_at_lp_optimum(Heuristic::largest_value_dive) &&
         (heuristics_.has_incumbent() || run_at_lp_optimum(Heuristic::rapid_learning));
}

// Runs the cut loop, and makes the cuts that stay part of every node's LP.
bool RootSolver::cut() {
  if (!techniques_.cuts || !has_optimum()) return true;
  if (!node_.is_cutting()) bound_before_cuts_ = node_.lp().objective();
  node_.start_cuts();
  if (!run_cut_rounds()) return false;
  node_.finish_cuts();
  return solve_lp();
}

bool RootSolver::run_cut_rounds() {
  cut_stopping_rule_.start_loop(node_.lp().objective(), budget_.take_patience());
  // Round the LP's point after 5, 10, 20, 40 ... rounds. A solution lets reduced costs fix more.
  for (int next_rounding = rounds_between_checks; true;) {
    const bool has_ended = !cut_beside_heuristics();
    if (!follow_heuristics() || has_ended) return goes_on();
    if (cut_stopping_rule_.rounds() >= next_rounding) {
      next_rounding *= 2;
      if (is_rounding_cheap(cut_stopping_rule_.last_round_work()) && !round_lp_point())
        return false;
    }
    if (!improve_while_it_succeeds()) return false;
  }
}

// Runs a round of cuts, and says whether another is to follow.
bool RootSolver::run_cut_round() {
  CutStoppingRule& rule = cut_stopping_rule_;
  const double cutoff = solver_.cutoff().value();
  if (!has_optimum() || rule.is_out_of_work(budget_.cut_work_limit(state_.work()), cutoff))
    return false;
  if (rule.rounds() > 0 && rule.rounds() % rounds_between_checks == 0 &&
      restart_rule_.should_restart_during_cuts(node_.reductions()))
    return false;
  const std::int64_t work_before = state_.work();
  const CutRound result = node_.cut_round(work_before);
  if (!solve_lp()) return false;
  const std::int64_t round_work = state_.work() - work_before;
  budget_.count_cuts(round_work);
  rule.record_round(result, round_work, node_.lp().objective());
  return !rule.has_converged(cutoff);
}

// Runs the heuristics that a long search has earned, and beside them rounds of cuts that take about
// as long. With none due it runs one round. It says whether another round is to follow.
bool RootSolver::cut_beside_heuristics() {
  std::vector<HeuristicCall> calls = calls_due_in_cut_loop(heuristics_.selector().useful_width());
  if (calls.empty()) return run_cut_round();
  const std::int64_t work_end = state_.work() + heuristics_.selector().total_work_of(calls);
  bool goes_on_cutting = true;
  heuristics_.run_on_copies(std::move(calls), solver_, node_.job_runner(), [&] {
    do {
      goes_on_cutting = run_cut_round();
    } while (goes_on_cutting &&
             state_.work() + cut_stopping_rule_.last_round_work() / 2 < work_end);
  });
  return goes_on_cutting;
}

std::vector<HeuristicCall> RootSolver::calls_due_in_cut_loop(int max_calls) {
  if (state_.work() < parameters_.work_before_pauses || !has_optimum()) return {};
  heuristics_.selector().earn({state_.work(), state_.root_bound()});
  return heuristics_.selector().due_calls(max_calls, LpAccess::optimum);
}

// Makes use of a solution that was found beside the first LP or the cuts.
bool RootSolver::follow_heuristics() {
  if (applied_improvements_ == heuristics_.improvements()) return goes_on();
  apply_new_incumbent();
  return goes_on() && solve_lp();
}

// While the calls succeed they run in turn, so that each starts from the last one's solution.
bool RootSolver::improve_while_it_succeeds() {
  while (heuristics_.selector().has_just_succeeded()) {
    const std::vector<HeuristicCall> calls = calls_due_in_cut_loop(1);
    if (calls.empty()) break;
    if (!run_at_lp_optimum(calls.front(), true)) return false;
  }
  return true;
}

// Says whether a rounding has so far cost less than this round of cuts.
bool RootSolver::is_rounding_cheap(std::int64_t round_work) const {
  return heuristics_.selector().mean_work({Heuristic::rounding}) < static_cast<double>(round_work);
}

// Runs heuristics while their budget lasts and they keep succeeding. It stops early for a restart,
// and when the gap is wide: there will then be a tree in any case, and they can run beside it.
bool RootSolver::run_heuristics() {
  HeuristicSelector& selector = heuristics_.selector();
  int failures = 0;
  while (!restart_rule_.should_restart(node_.reductions(), 0) && !state_.is_gap_wide() &&
         failures <
             (heuristics_.has_incumbent() ? max_failures_to_improve : max_failures_to_find)) {
    selector.earn({state_.work(), state_.root_bound()});
    const std::optional<Heuristic> heuristic = selector.most_promising();
    if (!heuristic || !selector.has_credit() || !has_optimum()) break;
    const int improvements = heuristics_.improvements();
    if (!run_at_lp_optimum(call_at_root(*heuristic), true)) return false;
    if (heuristics_.improvements() == improvements) ++failures;
  }
  return true;
}

// Drops all cuts if they close too little of the gap for what they add to every node's LP, or if
// the LP cannot be solved with them.
bool RootSolver::drop_weak_cuts() {
  if (node_.cut_count() == 0 || !parameters_.drops_weak_cuts) return true;
  const double required_gain = gap_share_per_growth *
                               std::min(node_.growth_by_cuts(), max_counted_growth) *
                               capped_gap(bound_before_cuts_, solver_.cutoff().value());
  const double gain = cut_stopping_rule_.latest_bound() - bound_before_cuts_;
  if (gain > required_gain && has_optimum()) return true;
  node_.drop_cuts();
  return solve_lp();
}

bool RootSolver::consider_restart() {
  const double progress = state_.has_tree() ? state_.tree().progress() : 0;
  return restart_if(restart_rule_.should_restart(node_.reductions(), progress));
}

bool RootSolver::restart_if(bool pays) {
  if (pays) state_.end_with({SearchOutcome::Kind::restart, state_.bound()});
  return !pays;
}

void RootSolver::prepare_nodes() {
  detect_symmetry();
  if (techniques_.cuts && techniques_.tree_cuts) {
    solver_.set_separator(node_.node_separator(parameters_.node_cuts));
  }
}

bool RootSolver::follow_round(std::int64_t tree_work) {
  budget_.count_tree(tree_work);
  apply_new_incumbent();
  state_.report_progress();
  return goes_on();
}

bool RootSolver::return_from_tree() {
  node_.restore_basis();
  return solve_lp();
}

bool RootSolver::is_root_check_due() {
  if (state_.work() < next_root_check_) return false;
  next_root_check_ = state_.work() + work_between_checks_per_entry * solver_.formulation().size();
  return true;
}

RootSolver::NewCuts RootSolver::cut_again_if_due() {
  const Tree& tree = state_.tree();
  const double old_bound = state_.root_bound();
  const bool has_cut = techniques_.cuts &&
                       budget_.grant_return_to_root(tree.progress(), last_return_helped_) &&
                       return_from_tree() && cut() && drop_weak_cuts();
  if (!has_cut) return NewCuts::leave_tree_valid;

  const double gain = gap_share_closed(old_bound, state_.root_bound(), solver_.cutoff().value());
  last_return_helped_ = gain > min_helpful_gain;
  const bool is_outdated = state_.root_bound() > tree.bound() && gain > gain_that_outdates_the_tree;
  return is_outdated ? NewCuts::outdate_tree : NewCuts::leave_tree_valid;
}

// The cuts become rows of the next problem, unless the problem is symmetric. As rows they would
// hide the symmetry, so it is then better to find them again. An exact search does so too, since
// presolve may round their long coefficients.
Problem RootSolver::problem_to_restart_with() {
  restart_rule_.note_restart(node_.reductions());
  const bool drops_cuts = node_.cut_count() > 0 && (solver_.cutoff().exact() != nullptr ||
                                                    detect_symmetry() >= min_valuable_generators);
  if (drops_cuts) budget_.refund_cuts();
  return node_.tightened_problem(!drops_cuts);
}

HeuristicCall RootSolver::call_at_root(Heuristic heuristic) {
  HeuristicSelector& selector = heuristics_.selector();
  return selector.make_call(heuristic, selector.work_limit_for(heuristic, state_.work()));
}

// Runs one of the heuristics that every search gets, if it applies.
bool RootSolver::run_at_lp_optimum(Heuristic heuristic) {
  if (!has_optimum() || !heuristics_.selector().applies(heuristic)) return true;
  return run_at_lp_optimum(call_at_root(heuristic), false);
}

// Runs a heuristic from the LP's optimum, and then solves the LP again.
bool RootSolver::run_at_lp_optimum(const HeuristicCall& call, bool is_charged) {
  const std::int64_t pivots = node_.lp().pivots();
  heuristics_.run(call, solver_, is_charged);
  apply_new_incumbent();
  if (!goes_on()) return false;
  if (node_.lp().pivots() > pivots) node_.restore_basis();
  return solve_lp();
}

// Polishes an incumbent that is new, and then fixes columns and prunes nodes by the new cutoff.
void RootSolver::apply_new_incumbent() {
  assert(applied_improvements_ <= heuristics_.improvements());
  if (applied_improvements_ == heuristics_.improvements()) return;
  heuristics_.polish_incumbent(solver_);
  applied_improvements_ = heuristics_.improvements();
  if (state_.root_bound() < infinity) node_.fix_by_reduced_costs();
  if (state_.has_tree()) state_.tree().prune();
}

// Looks for symmetry on the first call, and returns the number of generators that it found.
int RootSolver::detect_symmetry() {
  if (symmetry_generators_) return *symmetry_generators_;
  if (!techniques_.symmetry || !parameters_.detects_symmetry) return 0;
  const Formulation& formulation = solver_.formulation();
  const Symmetry symmetry = node_.detect_symmetry(symmetry_work_per_probing_work *
                                                  budget_.probing_work(formulation.size()));
  const auto count = static_cast<int>(symmetry.generators.size());
  if (count > 0) {
    solver_.set_symmetry({formulation.problem.col_count(), symmetry.generators});
  }
  symmetry_generators_ = count;
  return count;
}

}  // namespace lp_solve
