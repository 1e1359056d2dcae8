#include "mip/propagation/conflict_pool.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace lp_solve {
namespace {

constexpr int conflict_capacity = 2000;    // more would prune more, and slow every node
constexpr double activity_growth = 1.02;   // each conflict counts this much more than the last
constexpr double largest_activity = 1e50;  // beyond it, all are scaled down

}  // namespace

void ConflictPool::add(std::span<const Bound> bounds) {
  if (watches_.empty()) watches_.resize(activity_.size());
  waiting_.push_back(count());
  must_read_waiting_ = true;
  conflicts_.push_back(
      {static_cast<int>(bounds_.size()), static_cast<int>(bounds.size()), ++clock_});
  bounds_.insert(bounds_.end(), bounds.begin(), bounds.end());
  raise_activity(bounds);
}

void ConflictPool::raise_activity(std::span<const Bound> bounds) {
  for (const Bound& bound : bounds) activity_[bound.column] += activity_step_;
  total_activity_ += activity_step_ * static_cast<double>(bounds.size());
  activity_step_ *= activity_growth;
  if (activity_step_ < largest_activity) return;
  for (double& activity : activity_) activity = activity < 1 ? 0 : activity / activity_step_;
  total_activity_ /= activity_step_;
  activity_step_ = 1;
}

void ConflictPool::forget_stale(const Domain& domain) {
  assert(domain.level() == 0);  // no reason on the trail may name a conflict that moves
  if (count() <= conflict_capacity) return;
  std::ranges::sort(conflicts_, std::greater(), &Conflict::last_use);
  conflicts_.resize(conflict_capacity / 2);
  for (const Bound& bound : bounds_) watches_[bound.column].clear();
  work_ += 4 * std::ssize(bounds_);

  std::vector<Bound> kept;
  waiting_.clear();
  for (int conflict = 0; conflict < count(); ++conflict) {
    const int start = static_cast<int>(kept.size());
    for (const Bound& bound : bounds(conflict)) {
      if (!domain.implies(bound)) kept.push_back(bound);
    }
    conflicts_[conflict].start = start;
    conflicts_[conflict].size = static_cast<int>(kept.size()) - start;
    waiting_.push_back(conflict);
  }
  bounds_ = std::move(kept);
  must_read_waiting_ = true;
}

bool ConflictPool::advance(Domain& domain) {
  const int trail_size = domain.trail_size();
  if (conflicts_.empty()) trail_head_ = trail_size;
  if (std::exchange(must_read_waiting_, false)) read_waiting(domain);
  while (trail_head_ < domain.trail_size() && !domain.has_failed()) {
    read_watchers(domain.change(trail_head_++).bound.column, domain);
  }
  return domain.has_failed() || domain.trail_size() > trail_size;
}

void ConflictPool::backtrack(const Domain& domain, int level) {
  trail_head_ = std::min(trail_head_, domain.end_of_level(level));
  must_read_waiting_ = true;
}

std::span<Bound> ConflictPool::bounds_to_reorder(int conflict) {
  return std::span(bounds_).subspan(conflicts_[conflict].start, conflicts_[conflict].size);
}

void ConflictPool::read_waiting(Domain& domain) {
  std::erase_if(waiting_, [&](int conflict) {
    // Stop waiting on a conflict that can be watched, or that has deduced at level 0, which is
    // never undone.
    return !domain.has_failed() && (try_to_watch(conflict, domain) || domain.level() == 0);
  });
}

bool ConflictPool::try_to_watch(int conflict, Domain& domain) {
  const std::span<Bound> bounds = bounds_to_reorder(conflict);
  int open = 0;
  for (Bound& bound : bounds) {
    ++work_;
    if (domain.implies(bound)) continue;
    std::swap(bound, bounds[open]);
    if (++open == 2) break;
  }
  if (open == 2) {
    watches_[bounds[0].column].push_back({bounds[1], conflict});
    watches_[bounds[1].column].push_back({bounds[0], conflict});
  } else if (bounds.empty()) {
    domain.fail({{Reason::Kind::conflict, conflict}});
  } else {
    deduce(conflict, bounds[0], domain);
  }
  return open == 2;
}

void ConflictPool::read_watchers(SignedCol column, Domain& domain) {
  std::vector<Watch>& watches = watches_[column];
  work_ += 2 + 3 * std::ssize(watches);
  auto kept = watches.begin();
  for (Watch& watch : watches) {
    if (domain.has_failed() || domain.excludes(watch.other) || keeps_watch(watch, column, domain)) {
      *kept++ = watch;
    }
  }
  watches.erase(kept, watches.end());
}

bool ConflictPool::keeps_watch(Watch& watch, SignedCol column, Domain& domain) {
  const std::span<Bound> bounds = bounds_to_reorder(watch.conflict);
  if (bounds[0].column == column) std::swap(bounds[0], bounds[1]);
  watch.other = bounds[0];
  work_ += 15;
  if (!domain.implies(bounds[1]) || domain.excludes(bounds[0])) return true;
  for (Bound& bound : bounds.subspan(2)) {
    work_ += 2;
    if (domain.implies(bound)) continue;
    std::swap(bound, bounds[1]);
    watches_[bounds[1].column].push_back(watch);
    return false;
  }
  deduce(watch.conflict, bounds[0], domain);
  return true;
}

// Applies a conflict whose bounds all hold, except perhaps `last`.
void ConflictPool::deduce(int conflict, Bound last, Domain& domain) {
  if (domain.excludes(last)) return;
  note_use(conflict);
  ++deductions_;
  if (domain.implies(last)) {
    domain.fail({{Reason::Kind::conflict, conflict}});
  } else {
    domain.tighten(negation(last), {Reason::Kind::conflict, conflict});
  }
}

}  // namespace lp_solve
