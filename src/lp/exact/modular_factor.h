// The LU factors of a sparse square matrix modulo a prime. No pivot can be too small, so they are
// chosen for sparsity alone (Markowitz 1957).
#pragma once

#include <cstdint>
#include <vector>

#include "lp/exact/modulus.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct ModularEntry {
  int index;
  Residue value;  // not zero
};
using ModularLine = std::vector<ModularEntry>;

class ModularFactor {
 public:
  // Putting a unit column for the row at the position cures one rank deficiency.
  struct Deficiency {
    int position;
    int row;
  };

  ModularFactor() = default;
  // After a stop, the columns that are still without a pivot count as dependent.
  ModularFactor(std::vector<ModularLine> rows, Modulus modulus, const StopCondition& stop);

  const Modulus& modulus() const { return modulus_; }
  // Nothing can be solved unless this is empty.
  std::vector<Deficiency> deficiencies() const;

  // These solve B x = b, from rows to positions, and B' y = c, from positions to rows.
  std::vector<Residue> ftran(std::vector<Residue> by_row) const;
  std::vector<Residue> btran(std::vector<Residue> by_position) const;

  std::int64_t factorization_work() const { return work_; }
  std::int64_t work_per_solve() const { return 2 * nonzero_count_ + 10 * std::int64_t{size_}; }

 private:
  class ShortestLine;
  class Elimination;

  // Both lines are negated, so that a solve only adds.
  struct Pivot {
    int row;
    int position;
    Residue inverse = 0;
    ModularLine rest_of_row{};  // by position
    ModularLine multipliers{};  // by row: the multiples of the pivot's row that it lost
  };

  Residue plus_dot(Residue start, const ModularLine& line, const std::vector<Residue>& dense) const;
  void add_multiple(Residue factor, const ModularLine& line, std::vector<Residue>& dense) const;

  Modulus modulus_;
  int size_ = 0;
  std::vector<Pivot> pivots_;
  std::int64_t nonzero_count_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
