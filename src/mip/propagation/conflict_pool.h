// A conflict is a set of bounds on integer columns that no improving solution meets all at once.
// When all but one of them hold, the last one's negation follows. Two bounds that do not hold yet
// are watched, and the conflict is not read until one of them does (Moskewicz et al. 2001). A
// conflict that has no two such bounds, as a new one never has, waits and is read after each
// backtrack.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "mip/propagation/domain.h"

namespace lp_solve {

class ConflictPool {
 public:
  explicit ConflictPool(int col_count) : activity_(2 * col_count) {}

  // Adds a conflict. No signed column may appear in it twice.
  void add(std::span<const Bound> bounds);
  // If the pool is full, keeps the half that was last of use. The domain must be at level 0.
  void forget_stale(const Domain& domain);

  // Propagates the conflicts over the trail's new changes, and says whether that tightened or
  // failed the domain.
  bool advance(Domain& domain);
  void backtrack(const Domain& domain, int level);

  int count() const { return static_cast<int>(conflicts_.size()); }
  std::span<const Bound> bounds(int conflict) const {
    return std::span(bounds_).subspan(conflicts_[conflict].start, conflicts_[conflict].size);
  }

  std::int64_t last_use(int conflict) const { return conflicts_[conflict].last_use; }
  void note_use(int conflict) { conflicts_[conflict].last_use = ++clock_; }

  // Returns how often a bound has lately been in a conflict, where 1 is the mean over all bounds.
  double activity(SignedCol column) const {
    return total_activity_ > 0 ? activity_[column] * activity_.size() / total_activity_ : 0;
  }
  std::int64_t deductions() const { return deductions_; }
  std::int64_t work() const { return work_; }

 private:
  struct Conflict {
    int start;  // its first two bounds are the watched ones
    int size;
    std::int64_t last_use;
  };
  struct Watch {
    Bound other;  // while this is excluded, the conflict need not be read
    int conflict;
  };

  std::span<Bound> bounds_to_reorder(int conflict);
  void raise_activity(std::span<const Bound> bounds);
  void read_waiting(Domain& domain);
  bool try_to_watch(int conflict, Domain& domain);
  void read_watchers(SignedCol column, Domain& domain);
  bool keeps_watch(Watch& watch, SignedCol column, Domain& domain);
  void deduce(int conflict, Bound last, Domain& domain);

  std::vector<Bound> bounds_;
  std::vector<Conflict> conflicts_;
  std::vector<int> waiting_;
  bool must_read_waiting_ = false;
  SignedVector<std::vector<Watch>> watches_;  // empty until the first conflict
  int trail_head_ = 0;

  SignedVector<double> activity_;
  double total_activity_ = 0;
  double activity_step_ = 1;
  std::int64_t clock_ = 0;
  std::int64_t deductions_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
