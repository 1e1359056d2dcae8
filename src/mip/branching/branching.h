// A branching splits a node in two, so that each solution lies in a child and the LP's point in
// neither. It is on a column, integer or semi-continuous, or on a special ordered set (Beale and
// Tomlin 1970).
#pragma once

#include <optional>
#include <vector>

#include "mip/propagation/domain.h"
#include "model/formulation.h"

namespace lp_solve {

enum Direction : std::uint8_t { down, up };

constexpr Direction reverse(Direction direction) { return direction == down ? up : down; }

struct Branching {
  static Branching on_integer(Col col, double value);

  bool is_on_set() const { return set >= 0; }
  // Returns how far the child moves the column from its LP value.
  double distance(Direction direction) const {
    return direction == down ? value - below : above - value;
  }
  Direction nearest() const { return distance(up) <= distance(down) ? up : down; }
  Bound bound(Direction direction) const {
    return direction == down ? at_most(col, below) : at_least(col, above);
  }

  // Calls `apply(bound)` for each bound that the child adds.
  template <class Apply>
  void for_each_bound(const Problem& problem, Direction direction, Apply apply) const {
    if (!is_on_set()) {
      if (col != no_col) apply(bound(direction));
      return;
    }
    const SpecialOrderedSet& ordered = problem.sets[set];
    const int first = direction == down ? split + ordered.order : 0;
    const int last = direction == down ? static_cast<int>(ordered.members.size()) : split + 1;
    for (const int place : IndexRange<int>(first, last)) {
      apply(at_least(ordered.members[place].index, 0));
      apply(at_most(ordered.members[place].index, 0));
    }
  }

  Col col = no_col;  // for a set, the member at the split
  int set = -1;
  int split = 0;     // the nonzeros start at or before this place in the down child, else after it
  double value = 0;  // the column's value in the LP
  double below = 0;  // the down child's upper bound
  double above = 0;  // the up child's lower bound
};

// Lists the integer columns that are further than the tolerance from an integer.
void find_fractional(const Formulation& formulation, const Domain& domain,
                     const ColVector<double>& values, double tolerance,
                     std::vector<Branching>& candidates);

// Returns a branching on the violated set of lowest priority, or else on a semi-continuous column
// that lies between zero and its bounds. Values within the tolerance of zero count as zero.
std::optional<Branching> find_violated_structure(const Formulation& formulation,
                                                 const Domain& domain,
                                                 const ColVector<double>& values, double tolerance);

// Splits a set whose first and last nonzero members are at these places, too far apart.
Branching split_set(const Problem& problem, int set, int first, int last, double centre);

}  // namespace lp_solve
