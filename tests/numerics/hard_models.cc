#include "numerics/hard_models.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "util/random.h"

namespace lp_solve {
namespace {

double power_of_ten(int exponent) {
  double power = 1;
  for (int k = 0; k < std::abs(exponent); ++k) power *= 10;
  return exponent < 0 ? 1 / power : power;
}

// Lays rows around a whole-numbered point, many of them through it. Entries have so few bits that
// the point's activities are exact.
class Author {
 public:
  explicit Author(Random& random)
      : random_(random),
        integer_count_(random.chance(0.25) ? random.integer(1, 4) : 0),
        has_parallels_(random.chance(0.3)),
        has_big_m_(random.chance(0.3)),
        has_extremes_(random.chance(0.3)),
        misses_point_(random.chance(0.25)),
        point_(integer_count_ + random.integer(integer_count_ > 0 ? 0 : 2, 8)) {
    for (double& value : point_) value = random.chance(0.4) ? 0 : random.integer(-3, 6);
  }

  Problem write() {
    Problem problem;
    for (int count = random_.integer(1, 9); count > 0; --count) {
      const bool parallel = has_parallels_ && !rows_.empty() && random_.chance(0.4);
      rows_.push_back(parallel ? nearly_parallel_row() : fresh_row());
      add_row(problem, rows_.back());
    }
    for (const Col col : point_.indices()) add_column(problem, col);
    return problem;
  }

 private:
  Col any_col() { return Col{random_.below(point_.size())}; }
  double sign() { return random_.chance(0.5) ? 1 : -1; }

  ColVector<double> fresh_row() {
    ColVector<double> row(point_.size());
    for (double& entry : row) entry = random_.chance(0.5) ? random_.integer(-5, 5) : 0;
    if (has_big_m_ && random_.chance(0.4)) {
      const Col col = integer_count_ > 0 ? Col{random_.below(integer_count_)} : any_col();
      row[col] = sign() * power_of_ten(random_.integer(4, 9));
    }
    return row;
  }

  ColVector<double> nearly_parallel_row() {
    ColVector<double> row = rows_[random_.below(static_cast<int>(rows_.size()))];
    const Col col = any_col();
    const double nudge = std::ldexp(sign(), -random_.integer(8, 24));
    const bool is_big =
        std::any_of(row.begin(), row.end(), [](double entry) { return std::abs(entry) > 100; });
    row[col] += is_big ? sign() : nudge;
    return row;
  }

  double room() {
    if (has_extremes_ && random_.chance(0.2)) {
      return random_.chance(0.7) ? power_of_ten(random_.integer(6, 12))
                                 : std::ldexp(1.0, -random_.integer(10, 30));
    }
    return random_.chance(0.5) ? 0 : random_.integer(1, 8);
  }

  void add_row(Problem& problem, const ColVector<double>& row) {
    double centre = 0;
    for (const Col col : point_.indices()) centre += row[col] * point_[col];
    if (misses_point_ && random_.chance(0.4)) {
      centre += std::ldexp(sign(), random_.integer(-12, 4));
    }
    const int kind = random_.below(6);  // an equation, a range, or one of two inequalities
    const double below = kind == 0 ? 0 : kind < 4 ? room() : infinity;
    const double above = kind == 0 ? 0 : kind == 1 || kind >= 4 ? room() : infinity;
    problem.add_row(centre - below, centre + above);
  }

  void add_column(Problem& problem, Col col) {
    std::vector<Entry<Row>> entries;
    for (const Row row : problem.rows()) {
      if (rows_[row][col] != 0) entries.push_back({row, rows_[row][col]});
    }
    double cost = random_.chance(0.2) ? 0 : random_.integer(-5, 5);
    if (has_extremes_ && random_.chance(0.3)) cost = std::ldexp(cost, random_.integer(-30, 30));
    const bool integer = col < integer_count_;
    const auto reach = [&](double unlimited_share) -> double {
      if (integer) return random_.below(2);
      return random_.chance(unlimited_share) ? infinity : room();
    };
    const double lower = point_[col] - reach(0.25);
    const double upper = point_[col] + reach(0.45);
    problem.add_column(cost, lower, upper, entries);
    problem.is_integer[col] = integer;
  }

  Random& random_;
  int integer_count_;
  bool has_parallels_;
  bool has_big_m_;
  bool has_extremes_;
  bool misses_point_;
  ColVector<double> point_;
  std::vector<ColVector<double>> rows_;
};

Model in_other_units(const Problem& meant, int widest_exponent, Random& random) {
  const auto any_unit = [&] {
    return power_of_ten(random.integer(-widest_exponent, widest_exponent));
  };
  Model given;
  RowVector<double> factors;
  for (const Row row : meant.rows()) {
    factors.push_back(any_unit());
    given.add_row(meant.row_lower[row] * factors[row], meant.row_upper[row] * factors[row]);
  }
  for (const Col col : meant.cols()) {
    const double unit = meant.is_integer[col] ? 1 : any_unit();
    std::vector<Entry<Row>> entries;
    for (const auto [row, value] : meant.matrix[col]) {
      entries.push_back({row, value * factors[row] * unit});
    }
    given.add_column(meant.cost[col] * unit, meant.col_lower[col] / unit,
                     meant.col_upper[col] / unit, entries);
  }
  given.is_integer = meant.is_integer;
  return given;
}

}  // namespace

HardModel hard_model(std::uint64_t seed) {
  Random random(seed);
  HardModel model;
  model.meant = Author(random).write();
  model.given = in_other_units(model.meant, random.chance(0.5) ? 0 : random.integer(1, 6), random);
  return model;
}

}  // namespace lp_solve
