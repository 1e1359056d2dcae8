#include "mip/propagation/row_propagator.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace lp_solve {
namespace {

// A least value below minus this counts as unbounded, since it would swamp the other terms.
constexpr double huge_bound = 1e12;

// A new bound must gain a share of the column's range, because two rows can otherwise shave bounds
// off each other without end. Only an integer with a short range takes every gain.
constexpr double short_range = 1000;
constexpr double min_integer_gain = 0.05;    // as a share of the range
constexpr double min_continuous_gain = 0.3;  // likewise
constexpr double negligible_range = 1e-3;

bool is_unbounded(double least) { return least <= -huge_bound; }
double bounded_part(double least) { return is_unbounded(least) ? 0 : least; }

}  // namespace

void RowPropagator::set_inequalities(std::shared_ptr<const Inequalities> inequalities,
                                     const Domain& domain) {
  inequalities_ = std::move(inequalities);
  states_.assign(inequalities_->count(), {});
  queue_.clear();
  queue_head_ = 0;
  trail_head_ = domain.trail_size();
  for (const Inequality inequality : states_.indices()) {
    resum(inequality, domain);
    enqueue_if_tight(inequality);
  }
}

void RowPropagator::set_cutoff(double cutoff) {
  has_new_cutoff_ = has_new_cutoff_ || cutoff != cutoff_;
  cutoff_ = cutoff;
}

bool RowPropagator::advance(Domain& domain) {
  if (!inequalities_) return false;
  catch_up(domain);
  if (std::exchange(has_new_cutoff_, false)) resum(objective_inequality, domain);
  // Look at the objective again, since the cutoff may have fallen after this level was last
  // propagated.
  if (queue_.empty()) enqueue_if_tight(objective_inequality);
  while (queue_head_ < std::ssize(queue_)) {
    const Inequality inequality = queue_[queue_head_++];
    states_[inequality].is_queued = false;
    visit(inequality, domain);
    if (domain.has_failed() || domain.trail_size() > trail_head_) return true;
  }
  queue_.clear();
  queue_head_ = 0;
  return false;
}

void RowPropagator::catch_up(const Domain& domain) {
  for (const BoundChange& change : domain.changes_from(trail_head_)) {
    const double rise = bounded_part(change.bound.value) - bounded_part(change.previous_value);
    const bool became_bounded =
        is_unbounded(change.previous_value) && !is_unbounded(change.bound.value);
    const SparseLine<Inequality> holders = inequalities_->holding(change.bound.column);
    for (const auto [inequality, coefficient] : holders) {
      states_[inequality].slack -= coefficient * rise;
      states_[inequality].unbounded_terms -= static_cast<int>(became_bounded);
      enqueue_if_tight(inequality);
    }
    work_ += 20 + 6 * holders.size();  // with their undoing
  }
  trail_head_ = domain.trail_size();
}

void RowPropagator::backtrack(const Domain& domain, int level) {
  for (const int end = domain.end_of_level(level); trail_head_ > end;) {
    const BoundChange& change = domain.change(--trail_head_);
    const double rise = bounded_part(change.bound.value) - bounded_part(change.previous_value);
    const bool became_bounded =
        is_unbounded(change.previous_value) && !is_unbounded(change.bound.value);
    for (const auto [inequality, coefficient] : inequalities_->holding(change.bound.column)) {
      states_[inequality].slack += coefficient * rise;
      states_[inequality].unbounded_terms += static_cast<int>(became_bounded);
    }
  }
  while (!saved_thresholds_.empty() && saved_thresholds_.back().level > level) {
    states_[saved_thresholds_.back().inequality].threshold = saved_thresholds_.back().threshold;
    saved_thresholds_.pop_back();
  }
  if (level == domain.level()) return;
  for (; queue_head_ < std::ssize(queue_); ++queue_head_) {
    states_[queue_[queue_head_]].is_queued = false;
  }
  queue_.clear();
  queue_head_ = 0;
}

inline void RowPropagator::enqueue_if_tight(Inequality inequality) {
  State& state = states_[inequality];
  const bool is_tight = state.unbounded_terms == 0
                            ? state.slack < state.threshold
                            : state.unbounded_terms == 1 && state.slack < infinity;
  if (!is_tight || state.is_queued) return;
  state.is_queued = true;
  queue_.push_back(inequality);
}

void RowPropagator::visit(Inequality inequality, Domain& domain) {
  const State& state = states_[inequality];
  if (state.unbounded_terms == 1) {
    tighten_unbounded(inequality, resum(inequality, domain), domain);
    return;
  }
  lower_threshold(inequality, domain);
  if (state.slack >= state.threshold) return;
  const double error = resum(inequality, domain);
  if (state.slack < -(feasibility_tolerance + error)) {
    domain.fail({{Reason::Kind::inequality, inequality}});
    return;
  }
  tighten_all(inequality, error, domain);
  lower_threshold(inequality, domain);
}

// Sums the inequality's slack from scratch, and returns how far rounding may have moved it.
double RowPropagator::resum(Inequality inequality, const Domain& domain) {
  double activity = 0;
  double magnitude = 0;
  int unbounded_terms = 0;
  for (const SignedTerm& term : terms(inequality)) {
    const double least = domain.least(term.column);
    const double product = term.coefficient * bounded_part(least);
    unbounded_terms += static_cast<int>(is_unbounded(least));
    activity += product;
    magnitude += std::abs(product);
  }
  work_ += 10 + 2 * std::ssize(terms(inequality));
  states_[inequality].slack = limit(inequality) - activity;
  states_[inequality].unbounded_terms = unbounded_terms;
  // With no cutoff, the objective has no limit.
  const double side = std::isinf(limit(inequality)) ? 0 : limit(inequality);
  return slack_error(terms(inequality).size(), magnitude + std::abs(side));
}

// Returns the slack below which the term's column gains enough to be tightened.
inline double RowPropagator::trigger(const SignedTerm& term, const Domain& domain) const {
  const double range = domain.greatest(term.column) - domain.least(term.column);
  if (formulation_->is_integer(col_of(term.column))) {
    return term.coefficient * (range <= short_range ? range : range * (1 - min_integer_gain));
  }
  return range <= negligible_range ? 0 : term.coefficient * range * (1 - min_continuous_gain);
}

void RowPropagator::lower_threshold(Inequality inequality, const Domain& domain) {
  double threshold = 0;
  for (const SignedTerm& term : terms(inequality)) {
    if (term.reach <= threshold * (1 + 1e-5)) break;
    threshold = std::max(threshold, trigger(term, domain));
    work_ += 3;
  }
  threshold -= feasibility_tolerance;
  double& current = states_[inequality].threshold;
  if (threshold == current) return;
  if (domain.level() > 0) saved_thresholds_.push_back({inequality, domain.level(), current});
  current = threshold;
}

void RowPropagator::tighten_all(Inequality inequality, double error, Domain& domain) {
  const double tolerance = feasibility_tolerance + error;
  const double slack = std::max(states_[inequality].slack, 0.0);
  for (const SignedTerm& term : terms(inequality)) {
    if (term.reach <= slack) break;
    work_ += 3;
    if (trigger(term, domain) <= slack + tolerance) continue;
    const double room = formulation_->is_integer(col_of(term.column))
                            ? std::floor((slack + tolerance) / term.coefficient)
                            : (slack + error) / term.coefficient;
    const double greatest = domain.least(term.column) + room;
    if (std::abs(greatest) > largest_derived_bound) continue;
    domain.tighten({opposite(term.column), -greatest}, {Reason::Kind::inequality, inequality});
  }
}

// Bounds the one term that has no least value by the other terms.
void RowPropagator::tighten_unbounded(Inequality inequality, double error, Domain& domain) {
  const SignedTerm& term = *std::ranges::find_if(
      terms(inequality),
      [&](const SignedTerm& candidate) { return is_unbounded(domain.least(candidate.column)); });
  const bool is_integer = formulation_->is_integer(col_of(term.column));
  const double slack = states_[inequality].slack + error;
  const double greatest = is_integer
                              ? std::floor((slack + feasibility_tolerance) / term.coefficient)
                              : slack / term.coefficient;
  const double size = std::abs(greatest);
  const double least_gain = is_integer ? (size <= short_range ? 0 : min_integer_gain * size)
                                       : min_continuous_gain * std::max(size, 0.1);
  if (size > largest_derived_bound || domain.greatest(term.column) - greatest <= least_gain) return;
  domain.tighten({opposite(term.column), -greatest}, {Reason::Kind::inequality, inequality});
}

}  // namespace lp_solve
