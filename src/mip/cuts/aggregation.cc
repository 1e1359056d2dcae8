#include "mip/cuts/aggregation.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {
namespace {

constexpr double max_path_multiplier = 1e4;  // and its inverse; beyond them round-off grows
// A row's cost counts the loose columns that it brings in. A cut costs more, being less exact, and
// the noise leads later rounds along other paths.
constexpr double cut_link_cost = 2;
constexpr double link_cost_noise = 2;

// A continuous column is loose if it lies away from all its bounds at the point.
bool is_loose(const VarState& state) {
  return !state.is_integer && state.bound_distance() > point_tolerance;
}

class PathBuilder {
 public:
  PathBuilder(const LpView& lp, Random& random, RowCutter& cutter);

  const std::vector<Row>& start_rows() const { return start_rows_; }
  void cut_from(Row start, int max_rows);

 private:
  bool is_tight(Row row) const { return lp_[lp_.var_of(row)].bound_distance() <= point_tolerance; }
  bool is_promising(Row row) const;
  Entry<Row> row_to_cancel(Col col);
  bool extend();

  const LpView& lp_;
  Random& random_;
  RowCutter& cutter_;
  std::vector<Row> start_rows_;
  RowVector<int> loose_counts_;
  ColumnMatrix links_;  // the loose columns' entries in tight rows
  RowSum sum_;
};

PathBuilder::PathBuilder(const LpView& lp, Random& random, RowCutter& cutter)
    : lp_(lp), random_(random), cutter_(cutter), sum_(lp.var_count()) {
  RowMatrix links;
  for (const Row row : lp.rows()) {
    int loose_count = 0;
    for (const auto [col, value] : lp.entries(row)) {
      if (!is_loose(lp[LpView::var_of(col)])) continue;
      ++loose_count;
      if (is_tight(row)) links.add_entry(col, value);
    }
    links.finish_line();
    loose_counts_.push_back(loose_count);
    if (is_promising(row)) start_rows_.push_back(row);
  }
  links_ = links.transposed(lp.values().size());
  random.shuffle(start_rows_);
  cutter.add_work(8 * static_cast<std::int64_t>(lp.nonzero_count()));
}

bool PathBuilder::is_promising(Row row) const {
  const SparseLine<Col> entries = lp_.entries(row);
  if (lp_.is_cut(row) && !is_tight(row)) return false;
  int integers = 0;
  bool is_off_corner = false;
  for (const auto [col, value] : entries) {
    const VarState& state = lp_[LpView::var_of(col)];
    integers += static_cast<int>(state.is_integer);
    is_off_corner = is_off_corner || state.simple_distance() > point_tolerance;
  }
  const bool is_variable_bound = entries.size() == 2 && integers == 1 && loose_counts_[row] == 0;
  return is_off_corner && !is_variable_bound;
}

// Returns the row, with its multiplier, that cancels the column and brings in the fewest other
// loose columns.
Entry<Row> PathBuilder::row_to_cancel(Col col) {
  Entry<Row> best{no_row, 0};
  double least_cost = infinity;
  for (const auto [row, value] : links_[col]) {
    const double multiplier = -sum_[LpView::var_of(col)] / value;
    const double size = std::abs(multiplier);
    const bool is_used = sum_[lp_.var_of(row)] != 0;
    if (is_used || size > max_path_multiplier || size < 1 / max_path_multiplier) continue;
    const double cost = loose_counts_[row] + (lp_.is_cut(row) ? cut_link_cost : 0) +
                        random_.real(0, link_cost_noise);
    if (cost < least_cost) {
      least_cost = cost;
      best = {row, multiplier};
    }
  }
  cutter_.add_work(6 * links_[col].size());
  return best;
}

bool PathBuilder::extend() {
  Entry<Row> next{no_row, 0};
  Var cancelled{};
  double greatest_harm = point_tolerance;
  for (const Var var : sum_.pattern()) {
    if (!lp_.is_column(var) || !is_loose(lp_[var])) continue;
    const double harm = lp_[var].bound_distance() * std::abs(sum_[var]);
    if (harm <= greatest_harm) continue;
    const Entry<Row> link = row_to_cancel(LpView::col_of(var));
    if (link.index == no_row) continue;
    greatest_harm = harm;
    next = link;
    cancelled = var;
  }
  if (next.index == no_row) return false;
  lp_.add_row(next.value, next.index, sum_);
  sum_.set(cancelled, 0);
  cutter_.add_work(3 * sum_.count());
  return true;
}

void PathBuilder::cut_from(Row start, int max_rows) {
  sum_.clear();
  lp_.add_row(1, start, sum_);
  if (!is_tight(start)) {
    const VarState& activity = lp_[lp_.var_of(start)];
    cutter_.cut(sum_, activity.above.distance < activity.below.distance ? 1 : -1);
    return;
  }
  for (int rows = 1;; ++rows) {
    const bool found_below = cutter_.cut(sum_, 1);
    const bool found_above = cutter_.cut(sum_, -1);
    if (found_below || found_above) return;
    if (rows == max_rows || sum_.count() > 2 * cutter_.max_size() || !extend()) return;
  }
}

}  // namespace

void separate_aggregations(const LpView& lp, int max_rows, Slice slice, Random& random,
                           RowCutter& cutter, std::int64_t work_limit) {
  PathBuilder paths(lp, random, cutter);
  for (const Row start : slice.of(paths.start_rows())) {
    if (cutter.work() >= work_limit) return;
    paths.cut_from(start, max_rows);
  }
}

}  // namespace lp_solve
