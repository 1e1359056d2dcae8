#include "mip/relaxation/subproblem.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "lp/driver.h"
#include "lp/ray.h"
#include "model/check.h"

namespace lp_solve {
namespace {

// Conflict analysis may cost this share of the LP's work, and more for each deduction that
// conflicts have yielded.
constexpr double conflict_share = 0.03;
constexpr double solves_saved_by_deduction = 0.1;
constexpr double free_conflict_work = 1e6;

// The kept dual proofs are read at every node, which may add this share to its work.
constexpr double proof_terms_per_node_work = 0.07;

constexpr std::int64_t min_trial_passes_to_prove = 20;

constexpr double min_reduced_cost = 1e-6;  // a smaller one seldom fixes anything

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
      proof_(formulation, options.exact),
      proofs_(formulation),
      is_exact_(options.exact),
      may_have_ray_(may_have_ray(formulation.problem)) {}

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

bool Subproblem::propagate_with_proofs() {
  if (!propagate()) return false;
  if (!proofs_.read(domain(), cutoff_->value())) {
    if (debug_solution_->contained_in(domain()))
      debug_solution_->check_bound(infinity, "a kept dual proof");
    declare_infeasible();
    return false;
  }
  for (const Bound bound : proofs_.implied_bounds()) deduce(bound);
  return proofs_.implied_bounds().empty() || propagate();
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
  const std::int64_t work_before = lp().work();
  lp_status_ = solve_lp(lp(), {cutoff_->value(), pivot_limit});
  // A short trial that prunes nothing goes without a bound, whose proof would cost about as much.
  if (pivot_limit != no_pivot_limit && lp_status_ == LpStatus::optimal && gap() >= 0 &&
      lp().work() - work_before < min_trial_passes_to_prove * formulation_->size()) {
    bound_ = -infinity;
    return lp_status_;
  }
  LpStatus status = prove_claim();

  // A reduced cost within the tolerance may belong to a column that can move far.
  const bool has_duals = lp_status_ == LpStatus::optimal || lp_status_ == LpStatus::cut_off;
  const bool is_weak =
      status == LpStatus::failed ||
      (status == LpStatus::optimal && !lies_within(bound_, lp().objective(), infinity));
  if (has_duals && is_weak && pivot_limit == no_pivot_limit) {
    lp_status_ = lp().solve_with_tight_dual_tolerance();
    status = prove_claim();
  }
  // An exact search has ruled out a ray, and settles an unproved root as it does any node.
  if (level() == 0 && !is_exact_) status = prove_root(status);

  const bool is_pruned = proves_prunable(status);
  if ((is_pruned || status == LpStatus::optimal) && debug_solution_->contained_in(domain())) {
    debug_solution_->check_bound(is_pruned ? infinity : bound_, "an LP's bound");
  }
  if (is_pruned && level() > 0) learn_from_lp(status);
  return status;
}

// Returns as much of the simplex's claim as its multipliers prove.
LpStatus Subproblem::prove_claim() {
  bound_ = -infinity;
  if (lp_status_ == LpStatus::infeasible) {
    return proof_.prove_infeasible(lp(), cut_rows(), domain()) ? lp_status_ : LpStatus::failed;
  }
  if (lp_status_ == LpStatus::unbounded) return LpStatus::failed;
  // Any duals prove some bound, and at the root it is the only one that a stopped run will have.
  if (lp_status_ == LpStatus::stopped && level() == 0)
    bound_ = proof_.prove_unfinished_bound(lp(), cut_rows(), domain());
  if (lp_status_ != LpStatus::optimal && lp_status_ != LpStatus::cut_off) return lp_status_;

  const double objective = lp().objective();
  bound_ = proof_.prove_bound(lp(), cut_rows(), domain());
  if (lp_status_ == LpStatus::cut_off || objective > cutoff_->value()) {
    return cutoff_->excludes(bound_) ? LpStatus::cut_off : LpStatus::failed;
  }
  // Nodes with equal objectives get equal bounds, so that round-off does not decide their order.
  bound_ = std::min(bound_, objective - cutoff_->negligible_gap(objective));
  return LpStatus::optimal;
}

// Settles a root LP whose claim is unproved, and one that may hide a ray. Once the root has no ray,
// no node has one.
LpStatus Subproblem::prove_root(LpStatus status) {
  if (status != LpStatus::failed &&
      !(may_have_ray_ && lp_status_ != LpStatus::infeasible && status != LpStatus::stopped))
    return status;
  const ProvedLp proved = node_lp_.prove(domain(), lp_status_, true);
  may_have_ray_ = proved.status == LpStatus::unbounded;
  if (proved.status == LpStatus::optimal)
    return cutoff_->excludes(proved.bound) ? LpStatus::cut_off : status;
  // A point that meets the rows within the tolerance may still lead to a solution.
  const bool is_open = proved.status == LpStatus::failed ||
                       (proved.status == LpStatus::infeasible && status == LpStatus::optimal);
  return is_open ? status : proved.status;
}

std::optional<NonbasicBound> Subproblem::nonbasic_bound(Col col) const {
  const BasisStatus status = lp().status(col);
  if (status != BasisStatus::at_lower && status != BasisStatus::at_upper) return std::nullopt;
  const SignedCol column = status == BasisStatus::at_lower ? plus(col) : minus(col);
  const double rate = proof_.sure_rate(column);
  if (rate < min_reduced_cost) return std::nullopt;
  return NonbasicBound{{column, domain().least(column)}, rate};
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
  const double room = cutoff_->value() - bound_;
  if (room == infinity || !techniques_->reduced_cost_fixing) return;
  for (const Col col : formulation_->integer_cols) {
    const double range = domain().upper(col) - domain().lower(col);
    if (range == 0 || !(std::abs(lp().reduced_cost(col)) * range > room)) continue;
    if (const auto nonbasic = nonbasic_bound(col)) deduce(implied_opposite_bound(*nonbasic, room));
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
                   .conflict_work = analysis_.work() + pool.work(),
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

// Keeps the proof that has just pruned a node, as a constraint and as a conflict.
void Subproblem::learn_from_lp(LpStatus status) {
  const bool learns_conflict = may_learn();
  const double mean_node_work =
      static_cast<double>(added_.node_work) / static_cast<double>(added_.nodes + 1);
  const auto max_terms = static_cast<std::int64_t>(proof_terms_per_node_work * mean_node_work);
  const bool keeps_proof = techniques_->dual_proofs && max_terms > 0;
  if (!learns_conflict && !keeps_proof) return;

  const double cutoff = status == LpStatus::infeasible ? infinity : cutoff_->value();
  const double limit = proof_.write_inequality(lp(), domain(), cutoff == infinity ? 0 : cutoff);
  if (limit == infinity) return;
  if (keeps_proof) proofs_.add({proof_.terms(), limit, cutoff}, domain(), max_terms);
  if (learns_conflict && analysis_.explain_proof(proof_.terms(), limit, propagator_))
    keep_conflict();
}

void Subproblem::keep_conflict() {
  debug_solution_->check_conflict(analysis_.conflict());
  conflicts().add(analysis_.conflict());
}

}  // namespace lp_solve
