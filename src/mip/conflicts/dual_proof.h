// Sums an LP's rows, by its duals or by its proof of infeasibility, into one inequality that every
// improving solution meets and the node's bounds break (Witzig, Berthold and Heinz 2017). The sum
// is valid whatever the multipliers, so errors in the LP can only make it useless.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "mip/cuts/cut_rows.h"
#include "mip/propagation/domain.h"
#include "mip/propagation/inequalities.h"
#include "util/compensated_sum.h"

namespace lp_solve {

class DualProof {
 public:
  explicit DualProof(const Formulation& formulation) : formulation_(&formulation) {}

  void prove_infeasible(const Simplex& lp, const CutRows& cuts, const Domain& domain);
  void prove_cut_off(const Simplex& lp, const CutRows& cuts, const Domain& domain, double cutoff);

  std::span<const SignedTerm> terms() const { return terms_; }
  double limit() const { return limit_.value(); }
  std::int64_t work() const { return work_; }

 private:
  void start();
  void subtract_row(Row row, double multiplier, const CutRows& cuts);
  void collect_terms(const Domain& domain);

  const Formulation* formulation_;
  SparseVector<Col> sum_;
  CompensatedSum limit_;
  std::vector<Entry<Row>> multipliers_;
  std::vector<SignedTerm> terms_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
