// Sums an LP's rows, by its duals or by its proof of infeasibility, into one inequality that every
// solution meets. The sum is valid whatever the multipliers, and it carries a bound on its own
// round-off, so errors in the LP can only make it useless (Neumaier and Shcherbina 2004). It gives
// a node its bound, fixes columns, and starts conflict analysis (Witzig, Berthold and Heinz 2017).
//
// A column with no bound cannot pay for an error. Its rate must therefore cancel to the last bits,
// or the sum proves nothing. In an exact search it must be free of error.
#pragma once

#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include "mip/cuts/cut_rows.h"
#include "mip/propagation/domain.h"
#include "mip/propagation/inequalities.h"
#include "model/bounds.h"
#include "model/tolerances.h"

namespace lp_solve {

// A plain sum of products, with a running bound on its error (Higham 2002).
class RunningSum {
 public:
  void add(double term) {
    value_ += term;
    weight_ += std::abs(value_) + roundings_per_term * std::abs(term);
  }
  double value() const { return value_; }
  double error() const { return unit_round_off * weight_; }

 private:
  static constexpr double roundings_per_term = term_error / unit_round_off + 1;

  double value_ = 0;
  double weight_ = 0;
};

class DualProof {
 public:
  explicit DualProof(const Formulation& formulation, bool is_exact = false);

  // Says whether the LP's Farkas ray shows that the domain holds no solution.
  bool prove_infeasible(const Simplex& lp, const CutRows& cuts, const Domain& domain);
  // Returns an objective that no solution in the domain can beat. It may be minus infinity.
  double prove_bound(const Simplex& lp, const CutRows& cuts, const Domain& domain);
  // Does so for a solve that was stopped. It tries the duals that the simplex had got to, those of
  // an approximate solution, and none at all.
  double prove_unfinished_bound(const Simplex& lp, const CutRows& cuts, const Domain& domain);

  // After prove_bound(): the least that the objective rises above the bound for each unit that the
  // signed column rises above its least value. It says nothing unless it is positive.
  double sure_rate(SignedCol column) const {
    const RunningSum& rate = rates_[col_of(column)];
    return (is_negated(column) ? -rate.value() : rate.value()) - rate.error();
  }

  // Writes the last proof as `terms() <= limit`, for all solutions with an objective of at most
  // `cutoff`, and returns the limit. For a proof of infeasibility, the cutoff is 0. The limit may
  // be infinite.
  double write_inequality(const Simplex& lp, const Domain& domain, double cutoff);
  std::span<const SignedTerm> terms() const { return terms_; }

  std::int64_t work() const { return work_; }

 private:
  double bound_by_multipliers(const Simplex& lp, const CutRows& cuts, const Domain& domain);
  void subtract_rows(const Simplex& lp, const CutRows& cuts);
  template <class Entries>
  void subtract_row(double multiplier, const Entries& entries, double side);
  double least_value(const Simplex& lp, const Domain& domain);
  double reach(const Bounds& bounds, double value) const;
  double open_ended_loss(const RunningSum& rate, const Bounds& bounds, double value) const;

  const Formulation* formulation_;
  bool is_exact_;
  ColVector<RunningSum> costs_;
  std::vector<Entry<Row>> multipliers_;
  // The objective is at least `constant_` plus the rates times the columns.
  ColVector<RunningSum> rates_;
  RunningSum constant_;
  std::vector<SignedTerm> terms_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
