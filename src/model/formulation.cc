#include "model/formulation.h"

#include <utility>

namespace lp_solve {
namespace {

Locks count_locks(const Problem& problem, Col col) {
  Locks locks;
  for (const auto [row, value] : problem.matrix[col]) {
    if (problem.row_upper[row] < infinity) ++(value > 0 ? locks.up : locks.down);
    if (problem.row_lower[row] > -infinity) ++(value > 0 ? locks.down : locks.up);
  }
  return locks;
}

}  // namespace

Formulation::Formulation(Problem given)
    : problem(std::move(given)), rows(problem.matrix_by_row()), bounds(relaxed_bounds(problem)) {
  for (const Col col : problem.cols()) {
    if (is_integer(col)) integer_cols.push_back(col);
    if (problem.is_semicontinuous[col]) semicontinuous_cols.push_back(col);
    is_discrete.push_back(is_integer(col) || problem.is_semicontinuous[col]);
    locks.push_back(count_locks(problem, col));
  }
  for (const SpecialOrderedSet& set : problem.sets) {
    for (const auto [col, weight] : set.members) is_discrete[col] = true;
  }
}

}  // namespace lp_solve
