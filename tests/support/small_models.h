// Small seeded models of the structures that cliques and cuts are made for, and the plain way to
// list their integer points.
#pragma once

#include <vector>

#include "model/bounded_problem.h"
#include "util/random.h"

namespace lp_solve {

enum class Structure {
  packing,           // binaries in cliques, some negated
  knapsacks,         // binaries with weights of both signs
  general_integers,  // with negative bounds, equations and ranges
  mixed,             // the same with continuous columns and fractional coefficients
  fixed_charge,      // flows that binaries switch on, with tight or big-M capacities
};

constexpr Structure all_structures[] = {Structure::packing, Structure::knapsacks,
                                        Structure::general_integers, Structure::mixed,
                                        Structure::fixed_charge};

// Its integer columns are boxed, and have at most about a thousand assignments.
Problem small_model(Structure structure, Random& random);

// A problem with the views of it that the code under test reads.
struct ViewedProblem {
  explicit ViewedProblem(Problem source)
      : problem(std::move(source)), rows(problem.matrix_by_row()) {}

  BoundedProblem view() const { return {problem, rows, problem.col_lower, problem.col_upper}; }

  Problem problem;
  RowMatrix rows;
};

// Every assignment of the integer columns within their bounds; the other columns are 0.
std::vector<ColVector<double>> integer_assignments(const Problem& problem);

// The feasible points of a problem whose columns are all integer.
std::vector<ColVector<double>> feasible_points(const Problem& problem);

// Adds `lower <= entries . x <= upper` to a problem that has its columns already.
void append_row(Problem& problem, const std::vector<Entry<Col>>& entries, double lower,
                double upper);

Col append_integer(Problem& problem, double cost, double lower, double upper);

}  // namespace lp_solve
