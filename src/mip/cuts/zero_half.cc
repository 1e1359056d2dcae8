#include "mip/cuts/zero_half.h"

#include <algorithm>
#include <cmath>

#include "util/bit_set.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

// The odd variables may total this much. Nearer to 1, the cuts are many and shallow.
constexpr double max_odd_total = 0.9;
// These limit the system. It is dense, so its memory grows with their product.
constexpr std::size_t max_parity_rows = 2000;
constexpr std::size_t max_parity_columns = 8000;
constexpr std::size_t max_zero_half_sums = 100;  // tried in a round
constexpr double cost_per_row = 0.01;  // of equally violated sums, short ones give sparser cuts

// A sum of rows modulo 2. Each row's activity has the coefficient 1 in that row alone, so the odd
// activities tell which rows were summed.
struct ParitySum {
  BitSet odd_places;
  bool has_odd_constant = false;
  double slack = 0;  // at least the total of the odd activities
  bool was_pivot = false;
};

class ParitySystem {
 public:
  ParitySystem(const LpView& lp, RowCutter& cutter) : lp_(lp), cutter_(cutter) {
    const std::vector<Row> rows = tightest_rows();
    place_variables(rows);
    for (const Row row : rows) add_sum(row);
  }

  void eliminate(std::int64_t work_limit);
  void cut_deepest(std::int64_t work_limit);

 private:
  struct Find {
    double odd_total;
    std::vector<Row> rows;
    bool operator==(const Find&) const = default;
  };

  std::vector<Row> tightest_rows() const;
  void place_variables(const std::vector<Row>& rows);
  void add_sum(Row row);
  void note_if_violated(const ParitySum& sum);

  const LpView& lp_;
  RowCutter& cutter_;
  std::vector<Entry<Var>> variables_;  // by place, with distances: the farthest columns, then rows
  VarVector<int> places_;
  int column_count_ = 0;
  std::vector<ParitySum> sums_;
  std::vector<Find> finds_;
};

std::vector<Row> ParitySystem::tightest_rows() const {
  std::vector<Row> rows;
  const auto slack = [&](Row row) { return lp_[lp_.var_of(row)].simple_distance(); };
  for (const Row row : lp_.rows()) {
    if (!lp_[lp_.var_of(row)].is_integer || slack(row) >= max_odd_total) continue;
    for (const auto [col, value] : lp_.entries(row)) {
      if (!lp_[LpView::var_of(col)].is_fractional()) continue;
      rows.push_back(row);
      break;
    }
    cutter_.add_work(4 * lp_.entries(row).size());
  }
  std::ranges::stable_sort(rows, {}, slack);
  rows.resize(std::min(rows.size(), max_parity_rows));
  return rows;
}

void ParitySystem::place_variables(const std::vector<Row>& rows) {
  if (rows.empty()) return;
  for (const Col col : lp_.values().indices()) {
    const Var var = LpView::var_of(col);
    const double distance = lp_[var].simple_distance();
    if (lp_[var].is_integer && distance > point_tolerance) variables_.push_back({var, distance});
  }
  std::ranges::stable_sort(variables_, std::greater{}, &Entry<Var>::value);
  variables_.resize(std::min(variables_.size(), max_parity_columns));
  column_count_ = static_cast<int>(variables_.size());
  for (const Row row : rows) {
    variables_.push_back({lp_.var_of(row), lp_[lp_.var_of(row)].simple_distance()});
  }
  places_.assign(lp_.var_count(), BitSet::none);
  for (int place = 0; place < std::ssize(variables_); ++place) {
    places_[variables_[place].index] = place;
  }
}

void ParitySystem::add_sum(Row row) {
  ParitySum sum{BitSet(static_cast<int>(variables_.size()))};
  const auto add_odd = [&](Var var) {
    if (places_[var] != BitSet::none) sum.odd_places.insert(places_[var]);
    sum.has_odd_constant ^= is_odd(lp_[var].nearer_bound());
  };
  for (const auto [col, value] : lp_.entries(row)) {
    if (is_odd(value)) add_odd(LpView::var_of(col));
  }
  add_odd(lp_.var_of(row));
  sum.slack = lp_[lp_.var_of(row)].simple_distance();
  cutter_.add_work(50 + 8 * lp_.entries(row).size());
  note_if_violated(sum);
  sums_.push_back(std::move(sum));
}

void ParitySystem::note_if_violated(const ParitySum& sum) {
  if (!sum.has_odd_constant) return;
  Find find{0, {}};
  for (int k = sum.odd_places.next(0); k != BitSet::none; k = sum.odd_places.next(k + 1)) {
    cutter_.add_work(5);
    find.odd_total += variables_[k].value;
    if (find.odd_total >= max_odd_total) return;
    if (k >= column_count_) find.rows.push_back(lp_.row_of(variables_[k].index));
  }
  find.odd_total += cost_per_row * static_cast<double>(find.rows.size());
  finds_.push_back(std::move(find));
}

void ParitySystem::eliminate(std::int64_t work_limit) {
  std::vector<ParitySum*> holders;
  for (int place = 0; place < column_count_ && cutter_.work() < work_limit; ++place) {
    holders.clear();
    ParitySum* pivot = nullptr;
    for (ParitySum& sum : sums_) {
      if (!sum.odd_places.contains(place)) continue;
      holders.push_back(&sum);
      if (!sum.was_pivot && (pivot == nullptr || sum.slack < pivot->slack)) pivot = &sum;
    }
    cutter_.add_work(2 * std::ssize(sums_));
    if (pivot == nullptr || pivot->slack >= variables_[place].value) continue;

    pivot->was_pivot = true;
    for (ParitySum* sum : holders) {
      if (sum == pivot) continue;
      sum->odd_places ^= pivot->odd_places;
      sum->has_odd_constant ^= pivot->has_odd_constant;
      sum->slack += pivot->slack + point_tolerance;  // the excess steers towards short sums
      cutter_.add_work(10 + sum->odd_places.word_count());
      note_if_violated(*sum);
    }
  }
}

void ParitySystem::cut_deepest(std::int64_t work_limit) {
  if (finds_.empty()) return;
  std::ranges::stable_sort(finds_, {}, &Find::odd_total);
  finds_.erase(std::unique(finds_.begin(), finds_.end()), finds_.end());
  finds_.resize(std::min(finds_.size(), max_zero_half_sums));
  RowSum sum(lp_.var_count());
  for (const Find& find : finds_) {
    if (cutter_.work() >= work_limit) return;
    sum.clear();
    for (const Row row : find.rows) {
      const VarState& activity = lp_[lp_.var_of(row)];
      lp_.add_row(activity.above.distance <= activity.below.distance ? 0.5 : -0.5, row, sum);
      cutter_.add_work(3 * lp_.entries(row).size());
    }
    cutter_.round(sum, 1);
  }
}

}  // namespace

void separate_zero_half(const LpView& lp, RowCutter& cutter, std::int64_t work_limit) {
  const std::int64_t halfway = (cutter.work() + work_limit) / 2;
  ParitySystem system(lp, cutter);
  system.eliminate(halfway);
  system.cut_deepest(work_limit);
}

}  // namespace lp_solve
