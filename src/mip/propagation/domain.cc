#include "mip/propagation/domain.h"

#include <cassert>
#include <cmath>

namespace lp_solve {
namespace {

void unpack_bounds(const SignedVector<double>& least, ColumnBounds& bounds) {
  bounds.lower.resize(least.size() / 2);
  bounds.upper.resize(least.size() / 2);
  for (const Col col : bounds.lower.indices()) {
    bounds.lower[col] = least[plus(col)];
    bounds.upper[col] = 0.0 - least[minus(col)];
  }
}

}  // namespace

Domain::Domain(const ColumnBounds& bounds)
    : least_(2 * bounds.lower.size()),
      last_change_(2 * bounds.lower.size(), -1),
      is_touched_(bounds.lower.size()) {
  for (const Col col : bounds.lower.indices()) {
    least_[plus(col)] = bounds.lower[col];
    least_[minus(col)] = -bounds.upper[col];
    if (bounds.lower[col] > bounds.upper[col] || bounds.lower[col] == infinity ||
        bounds.upper[col] == -infinity) {
      fail({});
    }
    touch(col);
  }
  global_least_ = least_;
}

void Domain::copy_bounds(ColumnBounds& bounds) const { unpack_bounds(least_, bounds); }

ColumnBounds Domain::global_bounds() const {
  ColumnBounds bounds;
  unpack_bounds(global_least_, bounds);
  return bounds;
}

void Domain::tighten(Bound bound, Reason reason) {
  assert(!std::isnan(bound.value));
  if (has_failed()) return;
  if (excludes(bound)) {
    if (bound.value - greatest(bound.column) > crossing_tolerance) {
      fail({reason, bound.column});
      return;
    }
    bound.value = greatest(bound.column);
  }
  if (implies(bound)) return;
  trail_.push_back({bound, least_[bound.column], last_change_[bound.column], level(), reason});
  last_change_[bound.column] = trail_size() - 1;
  least_[bound.column] = bound.value;
  if (level() == 0) global_least_[bound.column] = bound.value;
  touch(bound.col());
  assert(lower(bound.col()) <= upper(bound.col()));
}

void Domain::fail(Contradiction failure) {
  if (has_failed()) return;
  failure_ = failure;
  failed_level_ = level();
}

void Domain::backtrack(int level) {
  assert(level >= 0 && level <= this->level());
  for (const int end = end_of_level(level); trail_size() > end; trail_.pop_back()) {
    const BoundChange& last = trail_.back();
    least_[last.bound.column] = last.previous_value;
    last_change_[last.bound.column] = last.previous_place;
    touch(last.bound.col());
  }
  level_starts_.resize(level);
  if (failed_level_ > level) failed_level_ = -1;
}

int Domain::change_before(SignedCol column, int place) const {
  int found = last_change_[column];
  while (found >= place) found = trail_[found].previous_place;
  return found;
}

int Domain::local_change_before(SignedCol column, int place) const {
  const int found = change_before(column, place);
  return found >= end_of_level(0) ? found : -1;
}

void Domain::touch(Col col) {
  if (is_touched_[col]) return;
  is_touched_[col] = true;
  touched_.push_back(col);
}

void Domain::forget_touched() {
  for (const Col col : touched_) is_touched_[col] = false;
  touched_.clear();
}

}  // namespace lp_solve
