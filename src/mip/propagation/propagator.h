// A domain with everything that tightens it: cliques, conflicts and inequalities, cheapest first.
#pragma once

#include <cstdint>
#include <span>

#include "mip/cliques/clique_table.h"
#include "mip/propagation/conflict_pool.h"
#include "mip/propagation/row_propagator.h"

namespace lp_solve {

class Propagator {
 public:
  explicit Propagator(const Formulation& formulation);

  // From now on propagates the objective, the rows, these cuts and, unless null, a clique table
  // that holds the rows' cliques. The domain must be at level 0.
  void load(std::span<const Cut> cuts, const CliqueTable* cliques);
  void set_cutoff(double cutoff) { rows_.set_cutoff(cutoff); }

  // Tightens the domain until nothing more follows. False if it fails.
  bool propagate();
  void backtrack(int level);

  Domain& domain() { return domain_; }
  const Domain& domain() const { return domain_; }
  ConflictPool& conflicts() { return conflicts_; }
  const ConflictPool& conflicts() const { return conflicts_; }
  const RowPropagator& rows() const { return rows_; }
  std::int64_t work() const { return work_ + rows_.work() + conflicts_.work(); }

 private:
  void propagate_cliques();

  const Formulation* formulation_;
  Domain domain_;
  RowPropagator rows_;
  ConflictPool conflicts_;
  const CliqueTable* cliques_ = nullptr;
  int clique_head_ = 0;  // the first place on the trail that the cliques have not seen
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
