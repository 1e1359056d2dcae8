// Runs rounds of separation on an LP whose first rows are the problem's. All later rows are cuts,
// and only this class adds or removes them. Every cut is derived from global bounds, so it holds in
// the whole tree wherever it was found. Copy the loop together with its LP.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cliques/bounded_problem.h"
#include "mip/cliques/clique_table.h"
#include "mip/cliques/variable_bounds.h"
#include "mip/cuts/cut_options.h"
#include "mip/cuts/cut_pool.h"
#include "model/random.h"
#include "simplex/simplex.h"

namespace lp_solve {

// All that cuts are derived from. Bounds may tighten and the tables grow between rounds.
struct CutSources {
  BoundedProblem model;
  const CliqueTable& cliques;
  const VariableBounds& variable_bounds;
};

enum class CutEffort {
  pool,  // only look for violated cuts among those found before
  node,  // a few sparse cuts
  root,
};

struct CutRound {
  LpStatus status = LpStatus::optimal;
  int added = 0;
  bool worth_another = false;  // false once the rounds stall, or the LP is not optimal
};

class CutLoop {
 public:
  CutLoop(const Problem& problem, CutOptions options, StopCondition stop = {});

  // The LP must be optimal. Separates its solution, swaps idle cuts for new ones, and solves again.
  CutRound round(Simplex& lp, const CutSources& sources, CutEffort effort,
                 const LpLimits& limits = {});
  // Forgets the stalls so far. Call it before a series of rounds.
  void start_series();
  // A whole series, until it stalls or has cost `work_limit` here and in the LP; then
  // remove_weak_cuts().
  LpStatus run(Simplex& lp, const CutSources& sources, CutEffort effort, std::int64_t work_limit,
               const LpLimits& limits = {});

  // For the tree: note after a node's solve which cuts are idle, and now and then remove those that
  // long have been. The LP must be optimal for both, and stays so.
  void age_cuts(const Simplex& lp);
  void remove_aged_cuts(Simplex& lp);

  // Ends a series. Removes the cuts that do not bind, and the long ones that do too little for the
  // bound to be worth their cost at every node. The LP must be optimal, and ends optimal.
  void remove_weak_cuts(Simplex& lp);

  // Cut k is row `problem.row_count() + k` of the LP.
  int cut_count() const { return static_cast<int>(cuts_.size()); }
  const Cut& cut(int k) const { return cuts_[k]; }
  // Rises with k and is never used again, so a stored basis can be matched to later rows.
  std::int64_t cut_id(int k) const { return records_[k].id; }
  // Changes whenever the LP's rows do.
  std::int64_t revision() const { return revision_; }

  std::int64_t work() const { return work_ + pool_.work(); }  // without the LP's

 private:
  struct Record {
    std::int64_t id;
    int idle_count = 0;  // solves in a row in which the cut did not bind
  };

  Row row_of(int k) const { return Row{model_row_count_ + k}; }
  void separate(Simplex& lp, const CutSources& sources, CutEffort effort);
  void add_to_lp(Simplex& lp, std::vector<Cut> cuts);
  void remove_idle_cuts(Simplex& lp, int min_idle_count);
  bool try_without_longest_cuts(Simplex& lp, double least_objective);
  void return_to_pool(const RowVector<bool>& removed);
  bool note_progress(double before, double after, CutEffort effort);

  int model_row_count_;
  int model_nonzeros_;
  CutOptions options_;
  StopCondition stop_;
  Random random_{0};
  CutPool pool_;
  std::vector<Cut> cuts_;
  std::vector<Record> records_;
  ColVector<double> values_;
  std::int64_t next_id_ = 0;
  std::int64_t revision_ = 0;
  std::int64_t work_ = 0;

  // The current series.
  int rounds_ = 0;
  double stalls_ = 0;
  double gain_ = 0;
  double late_gain_ = 0;  // each round counts half as much as the next
};

}  // namespace lp_solve
