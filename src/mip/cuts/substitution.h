// Bound substitution (Marchand and Wolsey 2001) turns an inequality over the LP's variables into a
// mixed knapsack, and a cut for that knapsack back into one over the columns.
#pragma once

#include <cstdint>
#include <span>

#include "mip/cuts/mixed_knapsack.h"

namespace lp_solve {

// One entry of an inequality `sum of coefficient * var <= 0`.
struct AnchoredEntry {
  double coefficient;
  Var var;
  Anchor anchor;  // ignored for an integer, which is measured from its nearer simple bound
};

// Returns the bound nearest to the point. Of equals, it takes the one that lets the entry be
// dropped.
Anchor nearest_anchor(const VarState& state, double coefficient);

class Substitution {
 public:
  explicit Substitution(const LpView& lp);

  // Substitutes the bounds. Returns false if one of them is infinite, or if no integer is
  // fractional so that no cut can follow. The sum of the entries may exceed zero by `error`.
  bool to_knapsack(std::span<const AnchoredEntry> entries, double error, MixedKnapsack& knapsack);

  // Writes the knapsack in the columns again. Returns false if the coefficients cancel so far that
  // round-off could be all that is left of them.
  bool to_columns(const MixedKnapsack& knapsack, Cut& cut);

  std::int64_t work() const { return work_; }

 private:
  AffineBound bound_at(Var var, Anchor anchor) const;
  bool add_term(const AnchoredEntry& entry, std::vector<KnapsackTerm>& terms,
                MixedKnapsack& knapsack);

  const LpView& lp_;
  SparseVector<Var> integers_;
  SparseVector<Col> columns_;
  ColVector<double>
      part_magnitudes_;  // of what was added to each of `columns_`; zero between calls
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
