#include "mip/cuts/gomory.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {
namespace {

constexpr double min_basic_fraction = 0.005;  // nearer to an integer, the cut is weak and unsafe
constexpr double multiplier_noise = 1e-11;    // beside the largest multiplier

// Ranks the fractional positions. Those with short inverse rows come first, as they give deep and
// sparse cuts. The noise lets other rows have a turn in later rounds.
std::vector<Entry<Position>> promising_positions(const LpView& lp, const Simplex& simplex,
                                                 Random& random) {
  std::vector<Entry<Position>> positions;
  for (const Position position : simplex.positions()) {
    const Variable basic = simplex.basic_variable(position);
    const VarState& state =
        lp[basic.col == no_col ? lp.var_of(basic.row) : LpView::var_of(basic.col)];
    const double fraction = distance_to_integer(state.value);
    if (!state.is_integer || fraction < min_basic_fraction) continue;
    const double score = fraction * (1 - fraction) / simplex.edge_weight(basic);
    positions.push_back({position, score * random.real(0.5, 1)});
  }
  std::ranges::stable_sort(positions, std::greater{}, &Entry<Position>::value);
  return positions;
}

}  // namespace

void separate_gomory(const LpView& lp, Simplex& simplex, Slice slice, Random& random,
                     RowCutter& cutter, std::int64_t work_limit, const StopCondition& stop) {
  const std::int64_t simplex_work_before = simplex.work();
  RowSum sum(lp.var_count());
  std::vector<Entry<Row>> multipliers;
  for (const auto [position, score] : slice.of(promising_positions(lp, simplex, random))) {
    if (cutter.work() + simplex.work() - simplex_work_before >= work_limit || stop.reached())
      return;
    simplex.inverse_row(position, multipliers);
    double largest = 0;
    for (const auto [row, value] : multipliers) largest = std::max(largest, std::abs(value));
    cutter.add_work(20 * std::ssize(multipliers));

    sum.clear();
    for (const auto [row, value] : multipliers) {
      if (std::abs(value) <= multiplier_noise * largest) continue;
      lp.add_row(value, row, sum);
      cutter.add_work(3 * lp.entries(row).size());
    }
    cutter.round(sum, 1);
    cutter.round(sum, -1);
  }
}

}  // namespace lp_solve
