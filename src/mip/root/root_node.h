// The work that is done once for the whole tree: probing, cuts, symmetry detection and fixing by
// the root's reduced costs. Everything that it finds holds globally, so the subproblem must be at
// level 0 for every call.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "mip/cliques/row_merging.h"
#include "mip/cuts/cut_loop.h"
#include "mip/node/node_separator.h"
#include "mip/relaxation/reduced_cost_fixing.h"
#include "mip/root/probing.h"
#include "mip/root/restart_rule.h"
#include "mip/symmetry/symmetry.h"

namespace lp_solve {

class RootNode {
 public:
  // The separators run as jobs of `run_jobs`, or one after another if it is empty.
  RootNode(Subproblem& subproblem, const Options& options, const DebugSolution& debug_solution,
           const StopCondition& stop, JobRunner run_jobs = {});

  const JobRunner& job_runner() const { return run_jobs_; }

  // Reads cliques and variable bounds off the rows, and then probes for more.
  void find_implications(const ProbingLimits& limits);
  Symmetry detect_symmetry(std::int64_t work_limit);

  // Solves the LP, and keeps its optimal basis and reduced costs. The observer may be null.
  LpStatus solve_lp(Observer* observer = nullptr);
  const Simplex& lp() const { return subproblem_.lp(); }
  // Says whether the last solve_lp() ended at an optimum.
  bool has_optimum() const { return has_optimum_; }
  // Goes back to the last optimal basis, after a heuristic or the tree has moved the LP.
  void restore_basis() { subproblem_.restore_basis(basis_); }
  // Tightens the global bounds by the kept reduced costs and the present cutoff.
  void fix_by_reduced_costs();

  // A cut loop is start_cuts(), some rounds, and finish_cuts(). It needs an optimal LP.
  void start_cuts();
  CutRound cut_round(std::int64_t search_work = 0);
  void finish_cuts();
  // Removes all cuts, and leaves the LP to be solved again.
  void drop_cuts();
  bool is_cutting() const { return cut_loop_.has_value(); }
  int cut_count() const;
  // Returns the size of the cuts as a share of the size of the problem.
  double growth_by_cuts() const;
  // Makes a separator for the nodes. It reads this root's implications, so it must not outlive it.
  NodeSeparator node_separator(Policy policy) const;

  RootReductions reductions() const;
  // Returns the problem with the global bounds, the equivalences and the merged rows. If asked, the
  // cuts become rows too.
  Problem tightened_problem(bool with_cuts);

 private:
  void load_propagation();
  void record_reduced_costs();
  void apply_parity();
  void merge_cliques_and_rows();
  CutOptions cut_options() const;
  std::vector<Cut> cuts() const;

  Subproblem& subproblem_;
  const Formulation& formulation_;
  const Techniques& techniques_;
  std::uint64_t seed_;
  const DebugSolution& debug_solution_;
  StopCondition stop_;
  JobRunner run_jobs_;

  Implications implications_;
  bool has_cliques_ = false;
  std::vector<Equivalence> equivalences_;
  MergedRows merged_rows_;
  std::optional<CutLoop> cut_loop_;

  bool has_optimum_ = false;
  StoredBasis basis_;
  RootReducedCosts reduced_costs_;
};

}  // namespace lp_solve
