#include "certificate/proved_cuts.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>
#include <vector>

#include "certificate/split_cut.h"
#include "lp/driver.h"
#include "mip/cuts/cut.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr std::int64_t max_proved_cut_work = 1'500'000'000;
constexpr int max_proved_rounds = 40;
constexpr int max_idle_rounds = 3;
// These are shares of the gap: what a round must close of the rest not to be idle, and what all
// must close together.
constexpr double min_round_gain = 0.005;
constexpr double min_total_gain = 0.1;

constexpr int max_tableau_rows = 200;  // in a round
constexpr int max_cuts_of_a_round = 100;
constexpr double max_parallelism = 0.9;
constexpr int divisors_per_row = 3;
constexpr double least_fraction = 0.01;

// Multipliers that are fractions of at most this denominator are taken exactly.
constexpr double largest_exact_divisor = 1e5;
constexpr int rounded_multiplier_bits = 34;

class ProvedCutLoop {
 public:
  ProvedCutLoop(ProvedProblem& problem, ViprWriter& writer, std::int64_t work_limit,
                const StopCondition& stop)
      : problem_(problem),
        writer_(writer),
        work_limit_(std::min(work_limit, max_proved_cut_work)),
        stop_(stop),
        first_cut_(problem.rows.size()),
        lp_(problem.numbers().rounded(), {}, 0, stop) {
    lp_.stop_after(work_limit_);
  }

  Statistics run() {
    LpStatus status = solve_lp(lp_);
    const double first_gap = gap();
    for (int round = 0, idle = 0; round < max_proved_rounds && idle < max_idle_rounds; ++round) {
      const double old_gap = gap();
      if (status != LpStatus::optimal || old_gap < 0 || !add_round()) break;
      status = lp_.solve();
      if (status == LpStatus::optimal) status = drop_slack_cuts();
      idle = gap() < (1 - min_round_gain) * old_gap ? 0 : idle + 1;
    }
    const bool pays = status == LpStatus::infeasible || gap() <= (1 - min_total_gain) * first_gap;
    if (!pays) problem_.rows.resize(first_cut_);
    return {.pivots = lp_.pivots(), .work = work_ + lp_.work()};
  }

 private:
  double gap() const {
    const std::optional<ProvedBound>& cutoff = problem_.objective.bounds.upper;
    return cutoff ? nearest_double(cutoff->value) - lp_.objective() : infinity;
  }
  bool must_stop() const { return work_ + lp_.work() > work_limit_ || stop_.reached(); }
  bool is_fractional(Col col) const {
    return problem_.kinds.is_integer[col] &&
           distance_to_integer(point_.values[col]) > least_fraction;
  }

  bool add_round() {
    LpSolution solution = lp_.solution();
    point_ = {std::move(solution.values), std::move(solution.activities)};
    candidates_.clear();
    cut_tableau_rows();
    cut_single_rows();

    RowMatrix rows;
    RowVector<double> sides;
    std::vector<ProvedRow> cuts;
    for (const SplitCut* cut : selected_cuts()) cuts.push_back(cut->write(problem_, writer_));
    for (ProvedRow& cut : cuts) {
      for (const auto& [col, value] : cut.terms) rows.add_entry(col, nearest_double(value));
      rows.finish_line();
      sides.push_back(cut.bounds.lower ? nearest_double(cut.bounds.lower->value) : -infinity);
      problem_.rows.push_back(std::move(cut));
    }
    if (cuts.empty()) return false;
    lp_.add_rows(rows, sides, RowVector<double>(sides.size(), infinity));
    return true;
  }

  void cut_tableau_rows() {
    std::vector<Entry<Position>> positions;
    for (const Position position : lp_.positions()) {
      const Col col = lp_.basic_variable(position).col;
      if (col != no_col && is_fractional(col))
        positions.push_back({position, distance_to_integer(point_.values[col])});
    }
    std::ranges::stable_sort(positions, std::greater{}, &Entry<Position>::value);
    positions.resize(std::min<std::size_t>(positions.size(), max_tableau_rows));
    std::vector<Entry<Row>> multipliers;
    for (const auto [position, fraction] : positions) {
      if (must_stop()) return;
      lp_.inverse_row(position, multipliers);
      try_sum(in_integers(multipliers));
    }
  }

  // Divides each tight row by the coefficients of a few of its fractional columns.
  void cut_single_rows() {
    for (const Row row : IndexRange<Row>(first_cut_)) {
      if (lp_.status(row) == BasisStatus::basic) continue;
      std::set<Integer> divisors;
      for (const auto& [col, value] : problem_.rows[row].terms) {
        if (is_fractional(col) && abs(value) > 1 && divisors.size() < divisors_per_row)
          divisors.insert(abs(value.get_num()));
      }
      for (const Integer& divisor : divisors) {
        if (!must_stop()) try_sum({{{row, 1}}, divisor});
      }
    }
  }

  RowSumInIntegers in_integers(const std::vector<Entry<Row>>& multipliers) const {
    double divisor = 1;
    double largest_unit = 1;
    for (const auto [row, value] : multipliers) {
      largest_unit = std::max(largest_unit, lp_.unit(row));
      if (divisor == 0) continue;
      divisor *= denominator_of(std::abs(value) * divisor, largest_exact_divisor / divisor,
                                1e-9 / std::max(1.0, lp_.unit(row)));
    }
    if (divisor == 0) divisor = std::ldexp(1, rounded_multiplier_bits + std::ilogb(largest_unit));
    RowSumInIntegers sum{{}, std::isfinite(divisor) ? divisor : 1};
    for (const auto [row, value] : multipliers) {
      const double weight = std::rint(value * divisor);
      if (std::isnormal(weight)) sum.weights.push_back({row, weight});
    }
    return sum;
  }

  void try_sum(const RowSumInIntegers& sum) {
    const int col_count = point_.values.size();
    work_ += 20 * std::int64_t{col_count};
    for (const auto& [row, weight] : sum.weights)
      work_ += 1000 + 300 * std::ssize(problem_.rows[row].terms);
    std::optional<SplitCut> cut = SplitCut::of(sum, problem_, point_);
    const int longest = 200 + col_count / 10;  // a longer one would slow every node down
    if (cut && cut->efficacy() > 10 * min_efficacy && std::ssize(cut->direction()) <= longest)
      candidates_.push_back(std::move(*cut));
  }

  // Takes the deepest cuts that are not nearly parallel.
  std::vector<const SplitCut*> selected_cuts() {
    std::ranges::stable_sort(candidates_, std::greater{}, &SplitCut::efficacy);
    std::vector<const SplitCut*> selected;
    ColVector<double> dense(point_.values.size());
    for (const SplitCut& cut : candidates_) {
      if (std::ssize(selected) == max_cuts_of_a_round) break;
      for (const auto [col, value] : cut.direction()) dense[col] = value;
      const auto is_parallel = [&](const SplitCut* other) {
        double cosine = 0;
        for (const auto [col, value] : other->direction()) cosine += value * dense[col];
        return cosine > max_parallelism;
      };
      if (std::ranges::none_of(selected, is_parallel)) selected.push_back(&cut);
      for (const auto [col, value] : cut.direction()) dense[col] = 0;
    }
    return selected;
  }

  LpStatus drop_slack_cuts() {
    RowVector<bool> is_dropped;
    RowVector<ProvedRow> kept;
    for (const Row row : problem_.rows.indices()) {
      is_dropped.push_back(row >= first_cut_ && lp_.status(row) == BasisStatus::basic);
      if (!is_dropped[row]) kept.push_back(std::move(problem_.rows[row]));
    }
    problem_.rows = std::move(kept);
    lp_.remove_rows(is_dropped);
    return lp_.solve();
  }

  ProvedProblem& problem_;
  ViprWriter& writer_;
  std::int64_t work_limit_;
  StopCondition stop_;
  int first_cut_;
  Simplex lp_;
  LpPoint point_;
  std::vector<SplitCut> candidates_;
  std::int64_t work_ = 0;
};

}  // namespace

Statistics add_proved_cuts(ProvedProblem& problem, ViprWriter& writer, std::int64_t work_limit,
                           const StopCondition& stop) {
  return ProvedCutLoop(problem, writer, work_limit, stop).run();
}

}  // namespace lp_solve
