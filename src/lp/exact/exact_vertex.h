// A basis of an LP and its values, in rational arithmetic. After every change, matrix x = 0 holds
// exactly, with each nonbasic variable at its bound. The numbers are the decimals as written.
#pragma once

#include <optional>
#include <vector>

#include "lp/exact/rational_factor.h"
#include "lp/unscaled_lp.h"
#include "util/stop_condition.h"

namespace lp_solve {

class ExactVertex {
 public:
  // The count of basic variables must be right. Logicals take the place of dependent ones. Once
  // must_stop() is true, the vertex may not be used.
  ExactVertex(const UnscaledLp& lp, VarVector<BasisStatus> statuses, std::int64_t work_limit,
              const StopCondition& stop);

  bool must_stop() const { return work() > work_limit_ || stop_.reached(); }

  const std::vector<Var>& basics() const { return basics_; }  // by position
  BasisStatus status(Var var) const { return statuses_[var]; }
  const Rational& value(Var var) const { return values_[var]; }
  const std::optional<Rational>& bound(Var var, Side side) const { return bounds_[var][side]; }
  // Returns the side whose bound the variable has passed, if any.
  std::optional<Side> broken_side(Var var) const;
  bool can_move(Var var, Side side) const { return bound(var, side) != value(var); }

  RationalVector duals_for(RationalVector basic_costs) {
    return factor_.btran(std::move(basic_costs));
  }
  Rational reduced_cost(Var var, Rational cost, const RationalVector& duals);
  // Returns, by position, how much each basic variable falls as the nonbasic one rises by 1.
  RationalVector tableau_column(Var var);

  // Changes a nonbasic variable by `step`, and the basic ones with it. An exchange or a flip must
  // follow.
  void move(Var var, const Rational& step, const RationalVector& column);
  void exchange(int position, Var entering, Side leaving_side, const RationalVector& column);
  void rest_at(Var var, Side side);

  // Moves a bound outward. If a nonbasic variable rests there, compute_values() must follow.
  void widen(Var var, Side side, const Rational& distance);
  void compute_values();

  std::int64_t work() const { return work_ + factor_.work(); }

 private:
  void factorize();

  const UnscaledLp& lp_;
  std::int64_t work_limit_;
  StopCondition stop_;
  VarVector<RationalLine> columns_;
  VarVector<BySide<std::optional<Rational>>> bounds_;
  VarVector<BasisStatus> statuses_;
  VarVector<Rational> values_;
  std::vector<Var> basics_;
  RationalFactor factor_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
