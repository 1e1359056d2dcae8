// The LP of the current node: one resident simplex, with the cuts among its rows. Only discrete
// columns get the node's bounds. Those that propagation finds for the others follow from the rows,
// and would only make the LP degenerate.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "mip/cuts/cut_loop.h"
#include "mip/formulation.h"
#include "mip/propagation/domain.h"
#include "simplex/simplex.h"

namespace lp_solve {

// The domain's bounds on the discrete columns, and the problem's own on the others.
Box discrete_box(const Formulation& formulation, const Domain& domain);

// A basis in little memory. It names cuts by their identity, so it survives changes of the rows.
struct StoredBasis {
  struct Item {
    std::uint32_t index : 31;
    std::uint32_t is_at_upper : 1;
  };

  std::int64_t bytes() const { return std::ssize(cols) * 4 + std::ssize(rows) * 4; }

  std::vector<Item> cols;  // those that are basic or at their upper bound
  std::vector<Item> rows;  // those that are not basic
};

class NodeLp {
 public:
  NodeLp(const Formulation& formulation, const Options& options, const StopCondition& stop);

  // Sends the LP the bounds that changed, and says whether there were any.
  bool follow(Domain& domain);

  // Heeds small reduced costs of columns that can move far. Looking for them takes a pass, so it
  // is done below the root only if the numbers are risky or the root had some.
  LpStatus solve(const LpLimits& limits, bool is_root);

  Simplex& lp() { return lp_; }
  const Simplex& lp() const { return lp_; }

  void enable_cuts(CutOptions options, const StopCondition& stop);
  // Removes all cuts, for good.
  void disable_cuts();
  bool has_cut_loop() const { return cut_loop_.has_value(); }
  CutLoop& cut_loop() { return *cut_loop_; }
  int cut_count() const { return lp_.row_count() - formulation_->problem.row_count(); }
  const Cut& cut(int k) const { return cut_loop_->cut(k); }
  std::vector<Cut> cuts() const;

  void store_basis(StoredBasis& stored);
  void restore_basis(const StoredBasis& stored);

  std::int64_t work() const { return work_ + lp_.work() + (cut_loop_ ? cut_loop_->work() : 0); }

 private:
  std::uint32_t identity_of(Row row) const;

  const Formulation* formulation_;
  Simplex lp_;
  bool is_wary_;
  std::optional<CutLoop> cut_loop_;
  Basis unpacked_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
