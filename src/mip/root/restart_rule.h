// The restart rule (Achterberg 2007). A restart presolves the problem again with all
// that the root has deduced, and searches the smaller problem from the beginning. It costs a
// presolve, an LP from scratch and the whole tree so far. So the search restarts only when the
// removable share of the problem is above a threshold, which depends on what would be lost:
//
//   after probing         3%, since little or no LP work is lost yet
//   during the cut loop   30%, which ends the loop early
//   after the root        15%
//   in the tree           15%, plus 0.6 times the share of the tree that is estimated to be done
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
  // Returns the share of the integer columns that presolve would remove, plus half the share of the
  // rows.
  double removable_share() const;

  int integer_cols = 0;
  int fixed_integer_cols = 0;
  int replaced_cols = 0;  // probing has shown each to be a function of a binary
  int rows = 0;
  int rows_saved = 0;  // by merging rows into larger cliques
};

class RestartRule {
 public:
  explicit RestartRule(const RestartParameters& parameters) : parameters_(parameters) {}

  // For a search with restarts or presolve turned off.
  void disable() { is_enabled_ = false; }
  // Call this when the search of a presolved problem ends.
  void count_search() { ++searches_; }
  bool is_first_search() const { return searches_ == 0; }
  // While this is false, none of the three tests below holds.
  bool may_restart() const { return is_enabled_ && searches_ < parameters_.max_restarts; }

  bool pays_after_probing(const RootReductions& reductions) const;
  bool pays_during_cuts(const RootReductions& reductions) const;
  // `progress` is the share of the tree that is done, and 0 if there is no tree.
  bool pays(const RootReductions& reductions, double progress) const;

 private:
  bool exceeds(const RootReductions& reductions, double threshold) const;

  RestartParameters parameters_;
  bool is_enabled_ = true;
  int searches_ = 0;
};

}  // namespace lp_solve
