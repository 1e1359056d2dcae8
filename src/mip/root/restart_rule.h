// The restart rule (Achterberg 2007). A run is the search of one presolved problem. A restart ends
// the run, presolves again with all that the root has deduced, and begins a new run on the smaller
// problem. It costs a presolve, an LP from scratch and the whole tree so far.
//
// The removable share of the problem is the number of fixed or aggregated columns over the number
// of integer columns, plus half the share of the rows that merging saves. The search restarts when
// that is above a threshold, which depends on what would be lost:
//
//   after probing                    3%, since little or no LP work is lost yet
//   every fifth round of cuts        30%, which ends the cut loop early
//   after the quick search or root   15%
//   between rounds of the tree       15%, plus 0.6 times the share of the tree that is done
//
// Presolve may refuse an aggregation that it cannot compute exactly. So after a restart that left
// the problem at its size, only the fixed columns count.
//
// tree/tree_size_estimator.h estimates that last share from how fast nodes and the gap are closing.
#pragma once

namespace lp_solve {

struct RestartParameters {
  int max_restarts = 12;
  // The thresholds of the table above.
  double min_share = 0.15;
  double min_share_after_probing = 0.03;
  double share_per_progress = 0.6;
};

// What the root has deduced since the last presolve, beside the size of the problem.
struct RootReductions {
  double removable_share() const;

  int integer_cols = 0;
  int fixed_integer_cols = 0;
  int aggregated_cols = 0;  // probing has shown each, integer or not, to be a function of a binary
  int rows = 0;
  int rows_saved = 0;  // by merging rows into larger cliques
};

class RestartRule {
 public:
  explicit RestartRule(const RestartParameters& parameters) : parameters_(parameters) {}

  // For a search with restarts or presolve turned off.
  void disable() { is_enabled_ = false; }
  // Call this at a restart, with the reductions that led to it.
  void note_restart(const RootReductions& reductions) { last_restart_ = reductions; }
  // Call this when a run ends.
  void count_run() { ++finished_runs_; }
  bool is_first_run() const { return finished_runs_ == 0; }
  // While this is false, none of the three tests below holds.
  bool may_restart() const { return is_enabled_ && finished_runs_ < parameters_.max_restarts; }

  bool should_restart_after_probing(const RootReductions& reductions) const;
  bool should_restart_during_cuts(const RootReductions& reductions) const;
  // `progress` is the share of the tree that is done, and 0 if there is no tree.
  bool should_restart(const RootReductions& reductions, double progress) const;

 private:
  bool exceeds(const RootReductions& reductions, double threshold) const;

  RestartParameters parameters_;
  bool is_enabled_ = true;
  int finished_runs_ = 0;
  RootReductions last_restart_;
};

}  // namespace lp_solve
