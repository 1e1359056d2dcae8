#include "mip/relaxation/subproblem.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "mip/relaxation/reduced_cost_fixing.h"

namespace lp_solve {
namespace {

// Conflict analysis may cost this share of the LP's work, and more for each deduction that
// conflicts have yielded.
constexpr double conflict_share = 0.03;
constexpr double solves_saved_by_deduction = 0.1;
constexpr double free_conflict_work = 1e6;

}  // namespace

Subproblem::Subproblem(const Formulation& formulation, const Options& options,
                       const ObjectiveCutoff& cutoff, const DebugSolution& debug_solution,
                       const StopCondition& stop)
    : formulation_(&formulation),
      techniques_(&options.search.techniques),
      cutoff_(&cutoff),
      debug_solution_(&debug_solution),
      propagator_(formulation),
      node_lp_(formulation, options, stop),
      analysis_(formulation),
      proof_(formulation) {}

void Subproblem::load_propagation(std::span<const Cut> cuts, const CliqueTable* cliques) {
  assert(level() == 0);
  propagator_.load(cuts, cliques);
}

void Subproblem::forget_stale_conflicts() {
  assert(level() == 0);
  conflicts().forget_stale(domain());
}

void Subproblem::backtrack(int level) {
  propagator_.backtrack(level);
  while (!up_decisions_.empty() && up_decision_levels_.back() > level) {
    up_decisions_.pop_back();
    up_decision_levels_.pop_back();
  }
}

void Subproblem::decide(Bound bound) {
  assert(level() > 0);  // a decision at level 0 could never be undone
  propagator_.domain().tighten(bound, {Reason::Kind::decision});
  if (is_negated(bound.column)) return;
  up_decisions_.push_back({bound.col(), bound.value});
  up_decision_levels_.push_back(level());
}

void Subproblem::deduce(Bound bound) {
  if (domain().implies(bound)) return;
  const bool is_checked = debug_solution_->contained_in(domain());
  const int first_place = domain().trail_size();
  impose(bound);
  if (is_checked) debug_solution_->check_changes(domain(), first_place);
}

bool Subproblem::propagate() {
  if (domain().has_failed()) return false;
  const bool is_checked = debug_solution_->contained_in(domain());
  const int first_place = domain().trail_size();
  propagator_.set_cutoff(cutoff_->value());
  const bool feasible = propagator_.propagate();
  if (is_checked) debug_solution_->check_changes(domain(), first_place);
  if (!feasible && may_learn() && analysis_.explain_failure(propagator_)) keep_conflict();
  return feasible;
}

bool Subproblem::try_bound(Bound bound) {
  open_level();
  decide(bound);
  return propagate();
}

LpStatus Subproblem::solve(std::int64_t pivot_limit) {
  if (domain().has_failed()) return LpStatus::infeasible;
  sync_lp_bounds();
  ++added_.solves;
  LpStatus status = node_lp_.solve({cutoff_->value(), pivot_limit}, level() == 0);
  if (status == LpStatus::optimal && lp().objective() > cutoff_->value())
    status = LpStatus::cut_off;
  const bool is_pruned = proves_prunable(status);
  if ((is_pruned || status == LpStatus::optimal) && debug_solution_->contained_in(domain())) {
    debug_solution_->check_bound(is_pruned ? infinity : lp().objective(), "an LP's bound");
  }
  if (is_pruned && may_learn()) learn_from_lp(status);
  return status;
}

LpStatus Subproblem::solve_and_tighten() {
  while (true) {
    const LpStatus status = solve();
    if (status != LpStatus::optimal) return status;
    fetch_values();
    const int first_place = domain().trail_size();
    fix_by_reduced_costs();
    if (domain().trail_size() == first_place) return status;
    if (!propagate()) return LpStatus::cut_off;
    if (values_meet_changes_from(first_place)) return status;
  }
}

void Subproblem::fetch_values() {
  lp().copy_values(values_);
  work_ += 200 + values_.size();
}

void Subproblem::fix_by_reduced_costs() {
  const double room = gap();
  if (room == infinity || !techniques_->reduced_cost_fixing) return;
  for (const Col col : formulation_->integer_cols) {
    const double range = domain().upper(col) - domain().lower(col);
    if (range == 0 || !(std::abs(lp().reduced_cost(col)) * range > room)) continue;
    if (const auto nonbasic = nonbasic_bound(lp(), col))
      deduce(implied_opposite_bound(*nonbasic, room));
  }
  work_ += 2 * std::ssize(formulation_->integer_cols);
}

bool Subproblem::values_meet_changes_from(int place) const {
  return std::ranges::none_of(domain().changes_from(place), [&](const BoundChange& change) {
    return formulation_->is_discrete[change.bound.col()] &&
           change.bound.violation(values_) > crossing_tolerance;
  });
}

void Subproblem::checkpoint() {
  if (sync_lp_bounds()) lp().solve();
  lp().checkpoint();
}

WorkCounters Subproblem::counters() const {
  const ConflictPool& pool = conflicts();
  WorkCounters all{.work = work(),
                   .lp_work = lp().work(),
                   .conflict_work = conflict_work() + pool.work(),
                   .deductions = pool.deductions()};
  all.add(added_, 1);
  return all;
}

WorkCounters Subproblem::projected_counters() const {
  WorkCounters projected;
  projected.add(counters(), copies_);
  projected.add(counters_when_copied_, 1 - copies_);
  return projected;
}

void Subproblem::mark_as_copy(int copies) {
  counters_when_copied_ = counters();
  copies_ = copies;
}

bool Subproblem::may_learn() const {
  if (!techniques_->conflicts || level() == 0) return false;
  const WorkCounters all = projected_counters();
  const double saved_share = solves_saved_by_deduction * static_cast<double>(all.deductions) /
                             static_cast<double>(all.solves + 1);
  return static_cast<double>(all.conflict_work) <
         free_conflict_work + (conflict_share + saved_share) * static_cast<double>(all.lp_work);
}

void Subproblem::learn_from_lp(LpStatus status) {
  if (status == LpStatus::infeasible) {
    proof_.prove_infeasible(lp(), cut_rows(), domain());
  } else {
    proof_.prove_cut_off(lp(), cut_rows(), domain(), cutoff_->value());
  }
  if (analysis_.explain_proof(proof_.terms(), proof_.limit(), propagator_)) keep_conflict();
}

void Subproblem::keep_conflict() {
  debug_solution_->check_conflict(analysis_.conflict());
  conflicts().add(analysis_.conflict());
}

}  // namespace lp_solve
