// The values and reduced costs of one basis, refined on the LP as written, and the verdicts that
// they prove. A bound or a sign counts as broken only beyond the noise, which is about 1e-22 of the
// terms, plus whatever the rounding of long numbers can explain (Oettli and Prager 1964).
#pragma once

#include <optional>
#include <vector>

#include "lp/proof/basis_system.h"
#include "lp/proved_lp.h"

namespace lp_solve {

// Gives each variable of a basis a status that its bounds allow, and makes the count right.
VarVector<BasisStatus> complete_statuses(const UnscaledLp& lp, const Basis& basis);

class RefinedVertex {
 public:
  // The statuses must be complete. The LP must outlive the vertex.
  RefinedVertex(const UnscaledLp& lp, VarVector<BasisStatus> statuses, const ScaleFactors& factors,
                const StopCondition& stop);
  RefinedVertex(const RefinedVertex&) = delete;
  RefinedVertex& operator=(const RefinedVertex&) = delete;

  // These return false if the basis is too near to singular. The guess may be empty. All that
  // follows needs the values, and all but the first group needs the duals too.
  bool refine_values(const LpSolution& guess);
  bool refine_duals(const LpSolution& guess);

  Enclosure value(Var var) const;
  // Returns the steps from the value to its bounds. They exclude zero only if it breaks a bound.
  Bounds steps_to_bounds(Var var);
  bool is_primal_feasible();
  // Says whether the bounds of the variables keep the sum of `weights` times the basic variables
  // from ever coming back within the bounds of those (Farkas 1902).
  bool proves_infeasible(const VarVector<double>& weights);

  // Returns the reduced cost, or zero if only the noise gives it the wrong sign.
  double reduced_cost(Var var) const { return reduced_costs_[var]; }
  bool is_attractive(Var var) const;
  // Returns how far the attractive variables could lower the objective. It is 0 if there are none.
  double possible_gain() const;
  // Completes the moves of the nonbasic variables to a ray, and returns it if the objective falls
  // along it without end.
  std::optional<ColVector<double>> proved_ray(const VarVector<double>& moves);
  // Without `with_all_digits`, a reduced cost is only as good as a sum in doubles.
  ProvedLp as_optimum(bool with_all_digits);

  // Says whether some fault was excused only by how the basis magnifies the noise.
  bool leans_on_conditioning() const { return !values_.samples.empty() || !duals_.samples.empty(); }

  std::int64_t work() const { return work_ + system_.work(); }

 private:
  // A refined solution, with two samples of its noise that are drawn when first needed.
  struct NoisySolution : RefinedSolution {
    std::vector<std::vector<double>> samples{};
  };

  template <class Place>
  std::optional<NoisySolution> solve_primal(Place place, std::vector<double> guess);
  template <class Cost>
  std::optional<NoisySolution> solve_dual(Cost cost, std::vector<double> guess);
  const std::vector<std::vector<double>>& samples_of(System system, NoisySolution& solution);
  double step_to(double bound, Side side, int position, NoisySolution& primal);
  Residual price(Var var, double cost, const NoisySolution& dual);
  bool is_noise(Var var, const Residual& reduced_cost, NoisySolution& dual);
  double sure_reduced_cost(Var var);
  bool invites_move(Var var, double reduced_cost) const;

  const UnscaledLp& lp_;
  VarVector<BasisStatus> statuses_;
  std::vector<Var> basics_;
  VarVector<int> positions_;  // of the basic variables
  BasisSystem system_;
  NoisySolution values_;
  NoisySolution duals_;
  VarVector<double> reduced_costs_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
