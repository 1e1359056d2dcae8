#include "presolve/trial_problems.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <vector>

#include "support/small_models.h"
#include "util/random.h"

namespace lp_solve {
namespace {

struct Flavour {
  double integer_share = 0;
  int largest_coefficient = 4;
  double derived_share = 0.25;  // of the columns
  bool binary = false;          // with mostly positive coefficients
  bool decimal = false;         // rows are scaled by factors that doubles cannot hold exactly
  bool irregular = false;       // with semi-continuous columns and a set
};

// Lays rows around a point, on a dense matrix.
class TrialBuilder {
 public:
  TrialBuilder(Random& random, const Flavour& flavour) : random_(random), flavour_(flavour) {}

  Problem build();

 private:
  using Line = std::vector<double>;

  double coefficient();
  double factor();
  Line sparse_row();
  Line derived_row();
  void derive_column(int col);
  void add_column(int col);
  void bound_row(Row row);
  void add_irregularities();

  Random& random_;
  Flavour flavour_;
  int col_count_ = 0;
  std::vector<Line> rows_;
  Line costs_;
  Line point_;
  Problem problem_;
};

double TrialBuilder::coefficient() {
  const int size = random_.chance(0.5) ? 1 : random_.integer(1, flavour_.largest_coefficient);
  return random_.chance(flavour_.binary ? 0.1 : 0.4) ? -size : size;
}

double TrialBuilder::factor() {
  constexpr std::array factors = {1.0, 1.0, 1.0, -1.0, 2.0, -3.0, 0.5};
  return factors[random_.below(flavour_.binary ? 3 : factors.size())];
}

TrialBuilder::Line TrialBuilder::sparse_row() {
  Line row(col_count_);
  const int step = random_.chance(0.15) ? random_.integer(2, 10) : 1;
  for (int k = random_.integer(1, 5); k > 0; --k) {
    row[random_.below(col_count_)] = step * coefficient();
  }
  if (random_.chance(0.7)) row[random_.below(col_count_)] = coefficient();
  return row;
}

// A multiple of an earlier row, perhaps plus another, or plus new terms.
TrialBuilder::Line TrialBuilder::derived_row() {
  const int count = static_cast<int>(rows_.size());
  Line row = rows_[random_.below(count)];
  const int kind = random_.below(3);
  const Line extra = kind == 1 ? rows_[random_.below(count)] : sparse_row();
  const double multiple = factor();
  for (int col = 0; col < col_count_; ++col) {
    const bool adds = kind == 1 || (kind == 2 && row[col] == 0);
    row[col] = multiple * row[col] + (adds ? extra[col] : 0);
  }
  return row;
}

// A singleton, or a multiple of an earlier column, perhaps with one entry changed.
void TrialBuilder::derive_column(int col) {
  const int source = random_.below(col);
  const double multiple = random_.chance(0.4) ? 0 : factor();
  for (Line& row : rows_) row[col] = multiple * row[source];
  if (multiple == 0 || random_.chance(0.3)) {
    rows_[random_.below(static_cast<int>(rows_.size()))][col] = coefficient();
  }
  if (random_.chance(0.5)) costs_[col] = multiple * costs_[source];
}

void TrialBuilder::add_column(int col) {
  const bool integer = random_.chance(flavour_.integer_share);
  const bool binary = integer && (flavour_.binary || random_.chance(0.4));
  const int lower = binary || random_.chance(0.6) ? 0 : random_.integer(-3, 3);
  const int upper = lower + (binary ? 1 : random_.integer(random_.chance(0.1) ? 0 : 1, 6));
  point_.push_back(random_.chance(0.4) ? lower : random_.integer(lower, upper));
  std::vector<Entry<Row>> entries;
  for (const Row row : problem_.rows()) entries.push_back({row, rows_[row][col]});
  const Col added = problem_.add_column(costs_[col], lower, upper, entries);
  problem_.is_integer[added] = static_cast<std::uint8_t>(integer);
  if (binary) return;
  if (random_.chance(integer ? 0.1 : 0.4)) problem_.col_upper[added] = infinity;
  if (random_.chance(integer ? 0.03 : 0.12)) problem_.col_lower[added] = -infinity;
}

void TrialBuilder::bound_row(Row row) {
  double centre = std::inner_product(point_.begin(), point_.end(), rows_[row].begin(), 0.0);
  if (random_.chance(0.03)) centre += random_.integer(-3, 3);
  const auto slack = [&] { return random_.chance(0.4) ? 0 : random_.integer(1, 8) / 2.0; };
  const int kind = random_.below(10);
  if (kind < 7) problem_.row_lower[row] = centre - (kind < 3 ? 0 : slack());
  if (kind < 4 || kind >= 7) problem_.row_upper[row] = centre + (kind < 3 ? 0 : slack());
}

void TrialBuilder::add_irregularities() {
  SpecialOrderedSet set{.order = random_.integer(1, 2), .members = {}};
  for (const Col col : problem_.cols()) {
    if (random_.chance(0.15)) problem_.is_semicontinuous[col] = 1;
    if (random_.chance(0.25)) set.members.push_back({col, 1.0 + static_cast<int>(col)});
  }
  if (!set.members.empty()) problem_.sets.push_back(set);
}

Problem TrialBuilder::build() {
  col_count_ = random_.integer(2, 12);
  for (int k = random_.integer(1, 9); k > 0; --k) {
    rows_.push_back(!rows_.empty() && random_.chance(0.25) ? derived_row() : sparse_row());
    problem_.add_row(-infinity, infinity);
  }
  for (int col = 0; col < col_count_; ++col) {
    costs_.push_back(random_.chance(0.25) ? 0 : random_.integer(-4, 6));
    if (col > 0 && random_.chance(flavour_.derived_share)) derive_column(col);
  }
  if (flavour_.decimal) {
    for (Line& row : rows_) {
      const double scale = random_.integer(1, 30) / 10.0;
      for (double& value : row) value *= scale;
    }
  }
  for (int col = 0; col < col_count_; ++col) add_column(col);
  for (const Row row : problem_.rows()) bound_row(row);
  if (flavour_.irregular) add_irregularities();
  return problem_;
}

}  // namespace

Problem linear_trial(std::uint64_t seed) {
  Random random(seed);
  return TrialBuilder(random, {.decimal = seed % 3 == 0}).build();
}

Problem lattice_trial(std::uint64_t seed) {
  Random random(seed);
  Problem problem;
  ColVector<int> point;
  for (int k = 0; k < 5; ++k) {
    const int lower = random.chance(0.5) ? 0 : random.integer(-20, 20);
    const int upper = lower + random.integer(5, 6);
    append_integer(problem, random.integer(-40, 60) / 10.0, lower, upper);
    point.push_back(random.integer(lower, upper));
  }
  // Coefficients near multiples of one number give the lattice both short and long vectors.
  const auto add_row = [&](int unit, double divisor, int below, double above) {
    std::vector<Entry<Col>> entries;
    int level = random.chance(0.15) ? random.integer(-50, 50) : 0;
    for (const Col col : problem.cols()) {
      const int size = unit * random.integer(1, 4) + random.integer(0, 5);
      const int value = random.chance(0.25) ? -size : size;
      entries.push_back({col, value / divisor});
      level += value * point[col];
    }
    append_row(problem, entries, (level - below) / divisor, (level + above) / divisor);
  };
  for (int k = random.chance(0.7) ? 1 : random.integer(2, 3); k > 0; --k) {
    const int unit = random.integer(500, 100'000);
    const double divisor = random.chance(0.3) ? 100 : 1;
    add_row(unit, divisor, random.chance(0.3) ? random.integer(1, 3) : 0, 0);
  }
  if (random.chance(0.2)) add_row(1, 1, 0, 0);
  for (int k = random.integer(0, 2); k > 0; --k) add_row(1, 10, random.integer(0, 40), infinity);
  return problem;
}

Problem badly_scaled(Problem problem, int octaves, std::uint64_t seed) {
  Random random(seed);
  const auto next_factor = [&] {
    const int exponent = random.integer(-octaves, octaves);
    return std::ldexp(random.real(1, 2), exponent);
  };
  RowVector<double> row_factors;
  for (const Row row : problem.rows()) {
    row_factors.push_back(next_factor());
    problem.row_lower[row] *= row_factors[row];
    problem.row_upper[row] *= row_factors[row];
  }
  ColVector<double> col_factors;
  for (const Col col : problem.cols()) {
    col_factors.push_back(problem.is_integer[col] != 0 ? 1 : next_factor());
    problem.cost[col] *= col_factors[col];
    problem.col_lower[col] /= col_factors[col];
    problem.col_upper[col] /= col_factors[col];
  }
  problem.matrix.transform(
      [&](Col col, Row row, double value) { return value * row_factors[row] * col_factors[col]; });
  return problem;
}

Problem integer_trial(std::uint64_t seed) {
  constexpr std::array<Flavour, 9> flavours = {{
      {.integer_share = 1},
      {.integer_share = 1, .largest_coefficient = 15, .decimal = true},
      {.integer_share = 0.5},
      {.integer_share = 0.3, .derived_share = 0.7},
      {.integer_share = 0.6, .largest_coefficient = 50},
      {.integer_share = 0.5, .decimal = true},
      {.integer_share = 1, .largest_coefficient = 1, .binary = true},
      {.integer_share = 0.8, .largest_coefficient = 9, .binary = true},
      {.integer_share = 0.4, .irregular = true},
  }};
  Random random(seed);
  const std::size_t turn = seed % (flavours.size() + 1);
  if (turn < flavours.size()) return TrialBuilder(random, flavours[turn]).build();
  return small_model(all_structures[random.below(std::size(all_structures))], random);
}

}  // namespace lp_solve
