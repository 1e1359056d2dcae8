// The single-row routine that the tableau, aggregation and zero-half separators share. It
// substitutes bounds in a sum of rows, tries lifted covers and rounding on the result, does the
// same with the bounds that a flow cover suggests, and keeps the deepest cut.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cuts/covers.h"
#include "mip/cuts/cut_options.h"
#include "mip/cuts/flow_cover.h"
#include "mip/cuts/mir.h"
#include "mip/cuts/substitution.h"

namespace lp_solve {

class RowCutter {
 public:
  // Cuts of at most `max_size` entries are appended to `found`, cleaned up.
  RowCutter(const LpView& lp, const CutOptions& options, int max_size, std::vector<Cut>& found);

  // Seeks a cut from `sign * sum <= 0`, and says whether it found one.
  bool cut(const RowSum& sum, double sign);
  // Does the same by rounding alone. Covers seldom beat it on sums of many rows.
  bool round(const RowSum& sum, double sign);

  // For a separator that derives its cuts itself. Of the cuts that were offered since its last
  // call, keep_best() appends the deepest, and says whether there was one.
  void offer(const MixedKnapsack& knapsack_cut);
  bool keep_best();

  int max_size() const { return max_size_; }
  // Separators count their own work here too, so that one number can be held to a limit.
  void add_work(std::int64_t work) { work_ += work; }
  std::int64_t work() const { return work_ + substitution_.work() + covers_.work() + mir_.work(); }

 private:
  bool read_entries(const RowSum& sum, double sign);
  void cut_knapsack(bool with_covers);

  const LpView& lp_;
  const CutOptions& options_;
  int max_size_;
  std::vector<Cut>& found_;

  Substitution substitution_;
  FlowCoverFinder flow_covers_;
  CoverLifter covers_;
  MirRounder mir_;

  std::vector<AnchoredEntry> entries_;
  double error_ = 0;  // by which the sum of the entries may exceed zero
  MixedKnapsack knapsack_;
  MixedKnapsack cover_cut_;
  Cut candidate_;
  Cut best_;
  double best_efficacy_ = min_efficacy;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
