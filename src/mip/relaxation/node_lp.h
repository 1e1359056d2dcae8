// The LP of the current node. It is one resident simplex, with the cuts among its rows. Only
// discrete columns get the node's bounds. Those that propagation finds for the others follow from
// the rows, and would only make the LP degenerate.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "lp/proved_lp.h"
#include "lp/simplex/simplex.h"
#include "mip/cuts/cut_rows.h"
#include "mip/propagation/domain.h"
#include "model/formulation.h"

namespace lp_solve {

// Returns the domain's bounds for the discrete columns, and the problem's own for the others.
ColumnBounds discrete_bounds(const Formulation& formulation, const Domain& domain);

// Says whether an LP with this status holds no improving solution.
inline bool proves_prunable(LpStatus status) {
  return status == LpStatus::infeasible || status == LpStatus::cut_off;
}

// A basis in little memory. It keeps its cuts, without which it would be far from optimal.
struct StoredBasis {
  struct Item {
    std::uint32_t index : 31;
    std::uint32_t is_at_upper : 1;
  };

  // Estimates its memory. Many bases share a list of cuts, so each is charged for only a part of
  // it.
  std::int64_t bytes() const {
    return 4 * (std::ssize(cols) + std::ssize(rows)) + 2 * std::ssize(weights) +
           16 * std::ssize(cuts->cuts);
  }

  std::vector<Item> cols;              // those that are basic or at their upper bound
  std::vector<Item> rows;              // those that are not basic
  std::vector<std::uint16_t> weights;  // of the basic columns, then rows: the upper half of a float
  std::shared_ptr<const CutList> cuts = std::make_shared<const CutList>();
};

class NodeLp {
 public:
  NodeLp(const Formulation& formulation, const Options& options, const StopCondition& stop);

  // Sends the LP the bounds that changed, and says whether there were any.
  bool sync_bounds(Domain& domain);

  // Proves the answer to the LP under the domain's bounds, starting from the present basis.
  // `status` is what the last solve returned.
  ProvedLp prove(const Domain& domain, LpStatus status, bool accepts_gap);

  Simplex& lp() { return lp_; }
  const Simplex& lp() const { return lp_; }

  CutRows& cut_rows() { return cut_rows_; }
  const CutRows& cut_rows() const { return cut_rows_; }

  void store_basis(StoredBasis& stored);
  void restore_basis(const StoredBasis& stored);

  std::int64_t work() const { return work_ + lp_.work(); }

 private:
  void restore_weights(const StoredBasis& stored, const std::vector<Row>& cut_rows);

  const Formulation* formulation_;
  Simplex lp_;
  StopCondition stop_;
  CutRows cut_rows_;
  Basis unpacked_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
