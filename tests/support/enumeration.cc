#include "support/enumeration.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "lp/driver.h"
#include "model/column_bounds.h"
#include "support/random_problems.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

Problem mixed_model(Random& random, double integer_share) {
  return random_problem(random, {.rows = random.integer(2, 5),
                                 .cols = random.integer(3, 6),
                                 .density = 0.6,
                                 .feasible = random.chance(0.8),
                                 .boxed = true,
                                 .integer_share = integer_share});
}

void make_some_semicontinuous(Problem& problem, Random& random) {
  for (const Col col : problem.cols()) {
    if (!random.chance(0.5)) continue;
    problem.is_semicontinuous[col] = true;
    if (problem.col_lower[col] == 0) problem.col_lower[col] = random.integer(1, 4) / 2.0;
  }
}

void add_random_sets(Problem& problem, Random& random) {
  for (int count = random.integer(1, 2); count > 0; --count) {
    std::vector<Col> cols;
    for (const Col col : problem.cols()) {
      if (random.chance(0.8)) cols.push_back(col);
    }
    random.shuffle(cols);
    SpecialOrderedSet set{random.integer(1, 3), random.integer(0, 1), {}};
    for (const Col col : cols)
      set.members.push_back({col, static_cast<double>(set.members.size())});
    problem.sets.push_back(set);
  }
}

// Items go into identical bins, each of which costs something once it is used.
Problem bin_packing(Random& random) {
  constexpr int bins = 3;
  Problem problem;
  std::vector<std::vector<Entry<Col>>> loads(bins);
  for (auto& load : loads) load.push_back({append_integer(problem, 1, 0, 1), -7});
  for (int item = 0; item < 3; ++item) {
    const double size = random.integer(2, 6);
    std::vector<Entry<Col>> places;
    for (auto& load : loads) {
      places.push_back({append_integer(problem, 0, 0, 1), 1});
      load.push_back({places.back().index, size});
    }
    append_row(problem, places, 1, 1);
  }
  for (const auto& load : loads) append_row(problem, load, -infinity, 0);
  return problem;
}

class Enumeration {
 public:
  explicit Enumeration(const Problem& problem) : problem_(problem) {}

  void choose_from_set(int set, const ColumnBounds& bounds) {
    if (set == std::ssize(problem_.sets)) {
      choose_from_col(Col{0}, bounds);
      return;
    }
    const auto& [order, priority, members] = problem_.sets[set];
    for (int first = 0; first == 0 || first + order <= std::ssize(members); ++first) {
      ColumnBounds part = bounds;
      for (int place = 0; place < std::ssize(members); ++place) {
        if (place < first || place >= first + order) narrow(part, members[place].index, 0, 0);
      }
      choose_from_set(set + 1, part);
    }
  }

  std::optional<Solution> best;

 private:
  static void narrow(ColumnBounds& bounds, Col col, double lower, double upper) {
    bounds.lower[col] = std::max(bounds.lower[col], lower);
    bounds.upper[col] = std::min(bounds.upper[col], upper);
  }

  void choose_from_col(Col col, const ColumnBounds& bounds) {
    if (col == problem_.col_count()) {
      solve_within(bounds);
      return;
    }
    const auto go_on_with = [&](double lower, double upper) {
      ColumnBounds part = bounds;
      narrow(part, col, lower, upper);
      if (part.lower[col] <= part.upper[col]) choose_from_col(Col{col + 1}, part);
    };
    const double lower = problem_.col_lower[col];
    const double upper = problem_.col_upper[col];
    if (problem_.is_semicontinuous[col]) go_on_with(0, 0);
    if (!problem_.is_integer[col]) {
      go_on_with(lower, upper);
      return;
    }
    for (int value = static_cast<int>(std::ceil(lower)); value <= upper; ++value) {
      go_on_with(value, value);
    }
  }

  // Fixed columns go into the sides, so that they cannot move by a tolerance.
  void solve_within(const ColumnBounds& bounds) {
    Problem fixed = problem_;
    fixed.col_lower = bounds.lower;
    fixed.col_upper = bounds.upper;
    fixed.matrix.clear();
    for (const Col col : problem_.cols()) {
      for (const auto [row, value] : problem_.matrix[col]) {
        if (!bounds.is_fixed(col)) fixed.matrix.add_entry(row, value);
        fixed.row_lower[row] -= bounds.is_fixed(col) ? value * bounds.lower[col] : 0;
        fixed.row_upper[row] -= bounds.is_fixed(col) ? value * bounds.lower[col] : 0;
      }
      fixed.matrix.finish_line();
    }
    Simplex lp(fixed, {});
    if (solve_lp(lp) != LpStatus::optimal || (best && lp.objective() >= best->objective)) return;
    best = {lp.objective(), lp.solution().values};
  }

  const Problem& problem_;
};

}  // namespace

Problem random_discrete_model(int seed) {
  Random random(seed);
  const int kind = seed % 10;
  if (kind < std::ssize(all_structures)) return small_model(all_structures[kind], random);
  if (seed % 50 == 5) return bin_packing(random);
  Problem problem = mixed_model(random, kind < 7 ? 0.8 : 0.3);
  if (kind == 7 || kind == 9) make_some_semicontinuous(problem, random);
  if (kind == 8 || kind == 9) add_random_sets(problem, random);
  return problem;
}

std::optional<Solution> solve_by_enumeration(const Problem& problem) {
  const int count = problem.col_count();
  Enumeration enumeration(problem);
  enumeration.choose_from_set(
      0, {ColVector<double>(count, -infinity), ColVector<double>(count, infinity)});
  return enumeration.best;
}

Problem multi_knapsack(int rows, int cols, Random& random) {
  Problem problem;
  for (int k = 0; k < rows; ++k) problem.add_row(-infinity, 20.0 * cols);
  for (int k = 0; k < cols; ++k) {
    std::vector<Entry<Row>> weights;
    double total = 0;
    for (const Row row : problem.rows()) {
      weights.push_back({row, 1.0 * random.integer(1, 99)});
      total += weights.back().value;
    }
    const Col col = problem.add_column(-total - random.integer(0, 40), 0, 1, weights);
    problem.is_integer[col] = true;
  }
  return problem;
}

}  // namespace lp_solve
