// Orbital fixing (Margot 2003; Ostrowski, Linderoth, Rossi and Smriglio 2011), for general integers
// too. Take the symmetries that map a node's up-branchings onto themselves. All columns of one of
// their orbits may be given the tightest bounds that any of them has at the node. In an
// orbitope those symmetries are known in full: they permute the blocks with equal up-branchings.
// Elsewhere they are picked from a list.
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

#include "mip/symmetry/orbitopes.h"
#include "mip/symmetry/orbits.h"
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
  OrbitalFixing(int col_count, const std::vector<Permutation>& generators);

  bool empty() const { return moved_.empty(); }

  // `up_branchings` holds the column and k of every decision `x >= k` on the path to the node, and
  // no bound that was merely deduced. Returns the integer columns whose bounds tighten.
  std::span<const OrbitBounds> tighten(std::span<const Entry<Col>> up_branchings,
                                       const ColVector<double>& lower,
                                       const ColVector<double>& upper);

  std::int64_t work() const { return work_; }

 private:
  struct Image {
    int symmetry;
    Col col;
  };
  // The symmetries that respect a node's up-branchings.
  struct Stabiliser {
    std::vector<bool> is_usable;  // for each listed symmetry
    std::vector<int> twins;       // for each block of each orbitope: the first that is alike
    bool operator==(const Stabiliser&) const = default;
  };

  void add_symmetry(Permutation symmetry);
  void add_conjugates(const std::vector<Permutation>& generators);
  Stabiliser stabiliser_of(std::span<const Entry<Col>> up_branchings);
  void find_twins(const Orbitope& orbitope, std::vector<int>& twins);
  void compute_orbits();

  std::vector<Orbitope> orbitopes_;
  std::vector<Permutation> symmetries_;
  ColVector<std::vector<Image>> images_;  // under each listed symmetry that moves the column
  std::vector<Col> moved_;
  ColVector<double> raised_to_;  // minus infinity between calls

  // Neighbouring nodes often have the same stabiliser, so the last orbits are kept.
  Stabiliser in_use_;
  Orbits orbits_;
  std::vector<ColumnMove> to_leaders_;  // for the columns that share an orbit

  ColVector<OrbitBounds> tightest_;  // by leader
  std::vector<OrbitBounds> tightened_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
