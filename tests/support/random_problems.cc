#include "support/random_problems.h"

#include "model/check.h"

namespace lp_solve {

namespace {

void bound_row_around(Random& random, double centre, Row row, Problem& problem) {
  const bool equation = random.chance(0.2);
  const int sides = equation ? 3 : random.integer(1, 3);
  if (sides != 1) problem.row_lower[row] = centre - (equation ? 0 : random.integer(0, 4));
  if (sides != 2) problem.row_upper[row] = centre + (equation ? 0 : random.integer(0, 4));
}

}  // namespace

Problem random_problem(Random& random, const ProblemShape& shape) {
  Problem problem;
  for (int k = 0; k < shape.rows; ++k) problem.add_row(-infinity, infinity);

  ColVector<double> point;
  for (int k = 0; k < shape.cols; ++k) {
    std::vector<Entry<Row>> entries;
    for (const Row row : problem.rows()) {
      if (random.chance(shape.density)) entries.push_back({row, 1.0 * random.integer(-5, 5)});
    }
    const int lower = random.chance(0.6) ? 0 : random.integer(-3, 3);
    const int upper = lower + (random.chance(0.05) ? 0 : random.integer(1, 4));
    const Col col = problem.add_column(random.integer(-6, 6), lower, upper, entries);
    point.push_back(random.integer(lower, upper));
    problem.is_integer[col] = random.chance(shape.integer_share);
    if (!shape.boxed && random.chance(0.15)) problem.col_lower[col] = -infinity;
    if (!shape.boxed && random.chance(0.4)) problem.col_upper[col] = infinity;
  }

  const RowVector<double> activities = row_activities(problem, point);
  for (const Row row : problem.rows()) {
    const double centre = activities[row] + (shape.feasible ? 0 : random.integer(-8, 8));
    bound_row_around(random, centre, row, problem);
  }
  return problem;
}

}  // namespace lp_solve
