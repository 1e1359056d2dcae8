// What is done once for the whole tree: probing, cuts and fixing by the root's reduced costs. All
// that it finds is global. Unless said otherwise, the subproblem must be at level 0.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "mip/cliques/row_merging.h"
#include "mip/cuts/cut_loop.h"
#include "mip/relaxation/reduced_cost_fixing.h"
#include "mip/root/probing.h"

namespace lp_solve {

class RootNode {
 public:
  RootNode(Subproblem& subproblem, const Options& options, const ObjectiveCutoff& cutoff,
           const DebugSolution& debug_solution, const StopCondition& stop);

  // Reads cliques and variable bounds off the rows, then probes for more.
  void find_implications(const ProbingLimits& limits);

  // Solves the LP, keeping its bound and its reduced costs.
  LpStatus solve_lp();
  // No wanted solution is better than this.
  double bound() const;
  // Draws the consequences of a lower cutoff.
  void apply_cutoff();

  // These need an optimal LP.
  void start_cuts(JobRunner run_jobs = {});
  CutRound cut_round();
  void finish_cuts();
  // Leaves the LP to be solved again.
  void drop_cuts();
  bool is_cutting() const { return cut_loop_.has_value(); }
  int cut_count() const;
  // By what share the cuts make the LP larger.
  double growth_by_cuts() const;

  // What cuts at the nodes need.
  const Implications& implications() const { return implications_; }
  CutOptions cut_options() const;

  // The share of the problem, counted mostly in integer columns, that a restart would remove.
  double removable_share() const;
  // The problem with the global bounds, the equivalences and the merged rows, and perhaps the LP's
  // cuts as rows.
  Problem tightened_problem(bool with_cuts);

 private:
  void load_propagation();
  void apply_parity();
  void merge_cliques_and_rows();
  std::vector<Cut> cuts() const;

  Subproblem& subproblem_;
  const Formulation& formulation_;
  const Techniques& techniques_;
  std::uint64_t seed_;
  const ObjectiveCutoff& cutoff_;
  const DebugSolution& debug_solution_;
  StopCondition stop_;
  Implications implications_;
  bool has_cliques_ = false;
  std::vector<Equivalence> equivalences_;
  MergedRows merged_rows_;
  std::optional<CutLoop> cut_loop_;
  RootReducedCosts reduced_costs_;
  double bound_ = -infinity;
};

}  // namespace lp_solve
