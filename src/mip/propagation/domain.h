// The bounds of the current node, with the trail of changes that led to them and a reason for each.
// The trail is cut into levels that can be undone. Level 0 cannot: its bounds are global, and hold
// for every improving solution.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "mip/propagation/bound.h"
#include "model/column_bounds.h"
#include "model/tolerances.h"

namespace lp_solve {

// Bounds of a continuous column that cross by no more than this are taken to meet.
constexpr double crossing_tolerance = feasibility_tolerance;

struct Reason {
  enum class Kind : std::uint8_t {
    decision,    // a branch
    deduction,   // follows from the node in a way that propagation cannot repeat or explain
    inequality,  // `index` is its number
    conflict,    // `index` is its number
    clique,      // `index` is the place on the trail of the member that is true
  };

  bool is_propagated() const { return kind > Kind::deduction; }

  Kind kind = Kind::decision;
  int index = 0;
};

struct BoundChange {
  Bound bound;
  double previous_value;
  int previous_place;  // of the change before it to the same bound, or -1
  int level;
  Reason reason;
};

// Says why the domain is empty. The reason asked for a bound that the opposite one excludes or, if
// there is no column, cannot be met at all.
struct Contradiction {
  Reason reason;
  SignedCol column = no_signed_col;
};

class Domain {
 public:
  explicit Domain(const ColumnBounds& bounds);

  double least(SignedCol column) const { return least_[column]; }
  double greatest(SignedCol column) const { return 0.0 - least_[opposite(column)]; }
  double global_least(SignedCol column) const { return global_least_[column]; }
  double lower(Col col) const { return least(plus(col)); }
  double upper(Col col) const { return greatest(plus(col)); }
  bool is_fixed(Col col) const { return lower(col) == upper(col); }
  // Returns the value within the column's bounds that is nearest to `value`.
  double clamp(Col col, double value) const {
    return value < lower(col) ? lower(col) : (value > upper(col) ? upper(col) : value);
  }
  bool implies(Bound bound) const { return least(bound.column) >= bound.value; }
  bool excludes(Bound bound) const { return greatest(bound.column) < bound.value; }
  void copy_bounds(ColumnBounds& bounds) const;
  ColumnBounds global_bounds() const;

  // Applies a bound, or fails the domain if it is excluded. Does nothing if it is implied, or once
  // the domain has failed.
  void tighten(Bound bound, Reason reason);
  void fail(Contradiction failure);
  bool has_failed() const { return failed_level_ >= 0; }
  const Contradiction& failure() const { return failure_; }

  int level() const { return static_cast<int>(level_starts_.size()); }
  void open_level() { level_starts_.push_back(trail_size()); }
  void backtrack(int level);

  int trail_size() const { return static_cast<int>(trail_.size()); }
  const BoundChange& change(int place) const { return trail_[place]; }
  std::span<const BoundChange> changes_from(int place) const {
    return std::span(trail_).subspan(place);
  }
  // Returns the size that the trail had when `level` was the last level.
  int end_of_level(int level) const {
    return level < this->level() ? level_starts_[level] : trail_size();
  }
  // Returns the last change to a bound before a place on the trail, or -1 if there is none.
  int change_before(SignedCol column, int place) const;
  // Also returns -1 if the bound was global there.
  int local_change_before(SignedCol column, int place) const;
  // Does the same, in constant time, for the bound that was changed at this place.
  int previous_local_change(int place) const {
    const int previous = trail_[place].previous_place;
    return previous >= end_of_level(0) ? previous : -1;
  }

  // Returns the columns whose bounds may differ from what they were at the last forget_touched().
  std::span<const Col> touched() const { return touched_; }
  void forget_touched();

 private:
  void touch(Col col);

  SignedVector<double> least_;
  SignedVector<double> global_least_;
  SignedVector<int> last_change_;
  std::vector<BoundChange> trail_;
  std::vector<int> level_starts_;
  Contradiction failure_;
  int failed_level_ = -1;
  std::vector<Col> touched_;
  ColVector<bool> is_touched_;
};

}  // namespace lp_solve
