// The last resort for a small LP that doubles cannot settle: a dense primal simplex with 32 digits.
// It needs no scaling, as it has no absolute threshold for pivots or reduced costs. A number counts
// as zero only if rounding the problem's own data could have made it (Oettli and Prager 1964).
#pragma once

#include <cstdint>
#include <optional>

#include "lp/lp_status.h"
#include "lp/precise/dense_tableau.h"
#include "model/lp_solution.h"
#include "util/stop_condition.h"

namespace lp_solve {

// The number of entries in the problem's dense tableau.
std::int64_t tableau_size(const Problem& problem);
constexpr int largest_precise_tableau = 100'000;  // beyond it, a solve may take seconds

class PreciseSimplex {
 public:
  // Solves the linear relaxation of a problem that must outlive it. The basis may be empty.
  PreciseSimplex(const Problem& problem, const Basis& start, StopCondition stop);

  void set_bounds(Col col, double lower, double upper);
  // Goes on from the current basis, and fails once work() passes the limit.
  LpStatus solve(std::int64_t work_limit);

  LpSolution solution();
  std::int64_t pivots() const { return pivots_; }
  std::int64_t work() const { return tableau_.work(); }

 private:
  struct Step {
    Var blocker = no_var;
    DoubleDouble length = infinity;
    DoubleDouble bound;
  };

  void take_basis(const Basis& start);
  void renew_tableau();
  void place_near(Var var, double value);
  bool restore_bounds();
  std::optional<LpStatus> iterate();
  int violation(Var var) const;
  bool find_violations(VarVector<double>& signs);
  std::optional<Var> choose_entering(const VarVector<double>& costs, const PreciseVector& reduced);
  Step ratio_test(Var entering, const PreciseVector& edge);
  void take_step(Var entering, const Step& step);
  bool is_optimum_blurred(const PreciseVector& reduced);
  bool may_noise_explain(const VarVector<double>& signs, const PreciseVector& reduced);
  void widen_pressed_rows(const VarVector<double>& signs, const PreciseVector& reduced);
  BasisStatus status(Var var, double reduced_cost) const;
  ColVector<double> structural_part(const PreciseVector& vector) const;

  const Problem* problem_;
  StopCondition stop_;
  DenseTableau tableau_;
  VarVector<double> costs_;
  VarVector<double> own_lower_;
  VarVector<double> own_upper_;
  PreciseVector lower_;  // the own bounds, widened where round-off in the data called for it
  PreciseVector upper_;
  PreciseVector values_;
  int widenings_ = 0;
  int degenerate_steps_ = 0;  // in a row
  std::int64_t pivots_ = 0;
};

}  // namespace lp_solve
