// Orbital fixing (Margot 2003; Ostrowski, Linderoth, Rossi and Smriglio 2011), for general integers
// too. Take the symmetries that map a node's up-branchings onto themselves. All columns of one of
// their orbits may be given the tightest bounds that any of them has at the node.
//
// Of each class of symmetric solutions this keeps the one that takes an up-branch soonest, in
// whatever order the nodes are visited. That holds on three conditions:
// - Each branching on a column that a symmetry moves is `x >= k` against `x <= k - 1`.
// - Every other reduction since the symmetry was found keeps all solutions that beat the incumbent.
//   Propagation, cuts, conflicts and reduced-cost fixing do; dual fixing and dominance do not.
// - The bounds found here stay in the node's subtree: conflict analysis treats them as decisions,
//   and a restart keeps none of them but the root's.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "mip/symmetry/symmetry.h"

namespace lp_solve {

struct OrbitBounds {
  Col col;
  double lower;  // above `upper` if the node can be dropped
  double upper;
};

class OrbitalFixing {
 public:
  OrbitalFixing() = default;
  OrbitalFixing(int col_count, std::vector<Permutation> generators);

  bool empty() const;

  // `up_branchings` holds the column and k of every decision `x >= k` on the path to the node, and
  // no bound that was merely deduced. Returns the columns whose bounds tighten.
  std::span<const OrbitBounds> tighten(std::span<const Entry<Col>> up_branchings,
                                       const ColVector<double>& lower,
                                       const ColVector<double>& upper);

  std::int64_t work() const;
};

}  // namespace lp_solve
