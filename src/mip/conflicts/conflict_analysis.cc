#include "mip/conflicts/conflict_analysis.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {
namespace {

// Returns the length beyond which a conflict is not kept. A long one seldom applies again, and is
// slow to watch.
int longest_useful_conflict(const Formulation& formulation) {
  return std::min(20 + static_cast<int>(formulation.integer_cols.size()) / 10, 200);
}

}  // namespace

ConflictAnalysis::ConflictAnalysis(const Formulation& formulation)
    : formulation_(&formulation), longest_conflict_(longest_useful_conflict(formulation)) {}

bool ConflictAnalysis::explain_failure(const Propagator& propagator) {
  const Domain& domain = propagator.domain();
  const auto [reason, column] = domain.failure();
  if (!reason.is_propagated()) return false;
  start(domain);
  if (reason.kind == Reason::Kind::clique) {
    enqueue(domain.local_change_before(opposite(column), domain.trail_size()));
  }
  enqueue_reason(reason, nullptr, domain.trail_size(), propagator);
  return resolve(propagator);
}

bool ConflictAnalysis::explain_proof(std::span<const SignedTerm> terms, double limit,
                                     const Propagator& propagator) {
  const Domain& domain = propagator.domain();
  start(domain);
  const double excess = gather_causes(terms, limit, nullptr, domain.trail_size(), domain);
  if (excess <= 0) return false;
  enqueue_needed_causes(excess, domain);
  return resolve(propagator);
}

void ConflictAnalysis::start(const Domain& domain) {
  for (const int place : queue_) is_queued_[place] = 0;
  queue_.clear();
  conflict_.clear();
  if (domain.trail_size() > std::ssize(is_queued_)) is_queued_.resize(domain.trail_size());
}

void ConflictAnalysis::enqueue(int place) {
  if (place < 0 || is_queued_[place] != 0) return;
  is_queued_[place] = 1;
  queue_.push_back(place);
  std::ranges::push_heap(queue_);
  work_ += 30;
}

// Enqueues the first change that made the bound hold.
void ConflictAnalysis::enqueue_cause_of(Bound bound, int before, const Domain& domain) {
  int place = domain.local_change_before(bound.column, before);
  while (place >= 0 && domain.change(place).previous_value >= bound.value) {
    place = domain.previous_local_change(place);
  }
  enqueue(place);
}

// Lists the changes before a place that raised the activity, and returns by how much the inequality
// is then broken. With an effect, its column is taken just beyond what the effect allows.
double ConflictAnalysis::gather_causes(std::span<const SignedTerm> terms, double limit,
                                       const BoundChange* effect, int before,
                                       const Domain& domain) {
  causes_.clear();
  double activity = 0;
  double magnitude = 0;
  for (const auto [column, reach, coefficient] : terms) {
    double value = domain.global_least(column);
    if (effect != nullptr && column == opposite(effect->bound.column)) {
      value = (formulation_->is_integer(col_of(column)) ? 1 : 0) - effect->bound.value;
    } else if (const int place = domain.local_change_before(column, before); place >= 0) {
      const double local = domain.change(place).bound.value;
      causes_.push_back({place, coefficient, coefficient * (local - value)});
      value = local;
    }
    activity += coefficient * value;
    magnitude += std::abs(coefficient * value);
  }
  work_ += 4 * std::ssize(terms) + 20 * std::ssize(causes_);
  return activity - limit - feasibility_tolerance -
         slack_error(terms.size(), magnitude + std::abs(limit));
}

// Enqueues as few and as early causes as still break the inequality. The excess goes first to
// leaving out the smallest causes, and then to weaker, earlier changes of the rest.
void ConflictAnalysis::enqueue_needed_causes(double excess, const Domain& domain) {
  std::ranges::sort(causes_, [](const Cause& left, const Cause& right) {
    return left.rise != right.rise ? left.rise < right.rise : left.place > right.place;
  });
  for (auto [place, coefficient, rise] : causes_) {
    while (place >= 0 && is_queued_[place] == 0) {
      const BoundChange& change = domain.change(place);
      const double loss = coefficient * (change.bound.value - change.previous_value);
      if (!(loss < excess)) break;
      excess -= loss;
      place = domain.previous_local_change(place);
    }
    enqueue(place);
  }
}

// Enqueues the changes that made the reason yield the effect or, with no effect, made it fail.
void ConflictAnalysis::enqueue_reason(Reason reason, const BoundChange* effect, int before,
                                      const Propagator& propagator) {
  const Domain& domain = propagator.domain();
  if (reason.kind == Reason::Kind::clique) {
    if (domain.change(reason.index).level > 0) enqueue(reason.index);
  } else if (reason.kind == Reason::Kind::conflict) {
    for (const Bound& bound : propagator.conflicts().bounds(reason.index)) {
      if (effect == nullptr || bound.column != opposite(effect->bound.column)) {
        enqueue_cause_of(bound, before, domain);
      }
    }
  } else {
    const Inequality inequality{reason.index};
    const RowPropagator& rows = propagator.rows();
    enqueue_needed_causes(
        gather_causes(rows.terms(inequality), rows.limit(inequality), effect, before, domain),
        domain);
  }
}

bool ConflictAnalysis::resolve(const Propagator& propagator) {
  const Domain& domain = propagator.domain();
  const int last_level = queue_.empty() ? 0 : domain.change(queue_.front()).level;
  while (!queue_.empty()) {
    std::ranges::pop_heap(queue_);
    const int place = queue_.back();
    queue_.pop_back();
    is_queued_[place] = 0;

    const BoundChange& change = domain.change(place);
    const bool is_integer = formulation_->is_integer(change.bound.col());
    const bool shares_last_level =
        !queue_.empty() && domain.change(queue_.front()).level == last_level;
    // Always replace what a clique deduced, because its one true member stands for all the false
    // ones.
    const bool is_worth_replacing =
        shares_last_level || !is_integer || change.reason.kind == Reason::Kind::clique;
    if (change.reason.is_propagated() && is_worth_replacing) {
      enqueue_reason(change.reason, &change, place, propagator);
    } else if (!is_integer || std::ssize(conflict_) == longest_conflict_) {
      return false;
    } else if (std::ranges::find(conflict_, change.bound.column, &Bound::column) ==
               conflict_.end()) {
      conflict_.push_back(change.bound);
    }
  }
  return true;
}

}  // namespace lp_solve
