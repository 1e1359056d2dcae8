// Points in rational arithmetic, and their check against a problem as written. Here and in the rest
// of this module, `kinds` is the Problem that says which columns are integers, semi-continuous or
// in sets. Its numbers are not used.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "lp/exact/rational_vector.h"
#include "model/exact_problem.h"

namespace lp_solve {

struct ExactPoint {
  Rational objective;
  ColVector<Rational> values;
};

// Takes the entries of the first variables, which are the columns.
ColVector<Rational> column_values(const RationalVector& vector, int col_count);
ColVector<double> nearest_doubles(const ColVector<Rational>& values);

ExactPoint point_at(const ExactProblem& problem, ColVector<Rational> values);
RowVector<Rational> activities_at(const ExactProblem& problem, const ColVector<Rational>& values);

// Says whether the values meet all rows, bounds, integers, semi-continuous columns and sets.
bool is_feasible(const Problem& kinds, const ExactProblem& problem,
                 const ColVector<Rational>& values);

struct ExactBound {
  Col col;
  Side side;
  Rational value;
};
// Two lists of bounds, of which each solution meets one.
using Disjunction = std::array<std::vector<ExactBound>, 2>;

// Returns a disjunction that the values break, unless they make every discrete choice rightly. They
// must lie within the bounds of the linear relaxation.
std::optional<Disjunction> broken_disjunction(const Problem& kinds, const ExactProblem& problem,
                                              const ColVector<Rational>& values);

// Rounds the bounds of the integer columns inward.
void round_integer_bounds(const Problem& kinds, ExactProblem& problem);
// Also widens the bounds of each semi-continuous column to zero.
ExactProblem linear_relaxation(const Problem& kinds, ExactProblem problem);

}  // namespace lp_solve
