// What is done once for the whole tree: probing, cuts and fixing by the root's reduced costs. All
// that it finds is global. Unless said otherwise, the subproblem must be at level 0.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/node/reduced_costs.h"
#include "mip/root/probing.h"

namespace lp_solve {

class Root {
 public:
  Root(Subproblem& subproblem, const Techniques& techniques, const Goal& goal,
       const Watchdog& watchdog, const StopCondition& stop);

  // Reads cliques and variable bounds off the rows, then probes for more.
  void find_implications(std::int64_t probing_work);

  // Solves the LP, keeping its bound and its reduced costs.
  LpStatus solve_lp();
  // No wanted solution is better than this.
  double bound() const;
  // Draws the consequences of a lower cutoff.
  void apply_cutoff();

  // These need an optimal LP.
  void start_cuts();
  CutRound cut_round() { return run_round(CutEffort::root); }
  void finish_cuts();
  // At any level. Its cuts are global too.
  LpStatus cut_at_node();
  // By what share the cuts make the LP larger.
  double growth_by_cuts() const;

  // The share of the integer columns that a new presolve would remove.
  double removable_share() const;
  // The problem with the global bounds and the equivalences, and perhaps the LP's cuts as rows.
  Problem tightened_problem(bool with_cuts);

 private:
  void load_propagation();
  CutRound run_round(CutEffort effort);

  Subproblem& subproblem_;
  const Formulation& formulation_;
  const Techniques& techniques_;
  const Goal& goal_;
  const Watchdog& watchdog_;
  StopCondition stop_;
  Implications implications_;
  bool has_cliques_ = false;
  std::vector<Equivalence> equivalences_;
  RootPrices prices_;
  double bound_ = -infinity;
};

}  // namespace lp_solve
