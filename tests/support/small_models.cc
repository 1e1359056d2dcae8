#include "support/small_models.h"

#include <algorithm>
#include <cmath>

#include "model/check.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

Problem binary_model(Random& random, int max_weight, double density) {
  Problem problem;
  for (int k = 0; k < 9; ++k) append_integer(problem, -random.integer(1, 3 * max_weight), 0, 1);
  for (int k = max_weight == 1 ? 12 : 3; k > 0; --k) {
    std::vector<Entry<Col>> entries;
    double least = 0;
    double total = 0;
    for (const Col col : problem.cols()) {
      if (!random.chance(density)) continue;
      const double weight = random.integer(1, max_weight) * (random.chance(0.15) ? -1 : 1);
      entries.push_back({col, weight});
      least += std::min(0.0, weight);
      total += std::abs(weight);
    }
    const double capacity = max_weight == 1 ? 1 : std::floor(total * random.real(0.2, 0.7));
    append_row(problem, entries, -infinity, least + capacity);
  }
  return problem;
}

Problem general_model(Random& random, double integer_share) {
  Problem problem = random_problem(
      random,
      {.rows = 4, .cols = 5, .density = 0.7, .boxed = true, .integer_share = integer_share});
  if (integer_share == 1) return problem;
  problem.matrix.transform([&](Col, Row, double value) { return value * random.real(0.9, 1.1); });
  for (const Col col : problem.cols()) {
    if (problem.is_integer[col]) continue;
    if (random.chance(0.2)) problem.col_upper[col] = infinity;
    if (random.chance(0.1)) problem.col_lower[col] = -infinity;
  }
  return problem;
}

Problem fixed_charge_model(Random& random) {
  constexpr int nodes = 4;
  Problem problem;
  std::vector<std::vector<Entry<Col>>> balances(nodes);
  for (int arc = 0; arc < 6; ++arc) {
    const Col flow =
        problem.add_column(random.integer(0, 3), 0, random.chance(0.3) ? 15 : infinity);
    const Col open = append_integer(problem, random.integer(5, 40), 0, 1);
    const double capacity = random.chance(0.2) ? 1e4 : random.integer(4, 20);
    append_row(problem, {{flow, 1}, {open, -capacity}}, -infinity, 0);
    if (random.chance(0.2)) append_row(problem, {{flow, 1}, {open, -2}}, 0, infinity);
    const int head = 1 + arc % (nodes - 1);
    balances[head].push_back({flow, 1});
    balances[arc < nodes - 1 ? random.below(head) : (head + random.integer(1, nodes - 1)) % nodes]
        .push_back({flow, -1});
  }
  for (int node = 1; node < nodes; ++node) {
    const double demand = random.integer(0, 12) / 2.0;
    append_row(problem, balances[node], demand, random.chance(0.7) ? demand : infinity);
  }
  return problem;
}

}  // namespace

Problem small_model(Structure structure, Random& random) {
  switch (structure) {
    case Structure::packing:
      return binary_model(random, 1, 0.25);
    case Structure::knapsacks:
      return binary_model(random, 30, 0.7);
    case Structure::general_integers:
      return general_model(random, 1);
    case Structure::mixed:
      return general_model(random, 0.55);
    case Structure::fixed_charge:
      break;
  }
  return fixed_charge_model(random);
}

std::vector<ColVector<double>> integer_assignments(const Problem& problem) {
  std::vector<ColVector<double>> points{ColVector<double>(problem.col_count())};
  for (const Col col : problem.cols()) {
    if (!problem.is_integer[col]) continue;
    std::vector<ColVector<double>> longer;
    for (ColVector<double>& point : points) {
      for (point[col] = problem.col_lower[col]; point[col] <= problem.col_upper[col];
           ++point[col]) {
        longer.push_back(point);
      }
    }
    points = std::move(longer);
  }
  return points;
}

std::vector<ColVector<double>> feasible_points(const Problem& problem) {
  std::vector<ColVector<double>> points = integer_assignments(problem);
  std::erase_if(points,
                [&](const ColVector<double>& point) { return !is_feasible(problem, point); });
  return points;
}

void append_row(Problem& problem, const std::vector<Entry<Col>>& entries, double lower,
                double upper) {
  RowMatrix rows = problem.matrix_by_row();
  rows.add_line(entries);
  problem.add_row(lower, upper);
  problem.matrix = rows.transposed(problem.col_count());
}

Col append_integer(Problem& problem, double cost, double lower, double upper) {
  const Col col = problem.add_column(cost, lower, upper);
  problem.is_integer[col] = 1;
  return col;
}

}  // namespace lp_solve
