// The integer solutions of linear equations are one of them plus the lattice of the kernel's
// integer points. Equations are solved one at a time, by Euclid's algorithm on the basis so far
// (Schrijver 1986, chapter 5). The basis is reduced after each, which keeps its numbers short.
#pragma once

#include <vector>

#include "model/bounds.h"
#include "presolve/lattice_basis.h"
#include "presolve/work_meter.h"
#include "util/rational.h"

namespace lp_solve::presolving {

// Equations in integer variables.
struct DiophantineSystem {
  struct Equation {
    IntegerVector coefficients;
    mpz_class level;
  };
  std::vector<Equation> equations;
  std::vector<Bounds> bounds;  // of each variable
};

// The origin plus integer multiples of the directions always meets the equations. Each solution
// within the variables' bounds is such a sum, in one way, and its multiples lie within theirs.
struct SolutionLattice {
  enum class Status { found, infeasible, out_of_work };
  struct Direction {
    IntegerVector step;
    Bounds multiples;
    std::vector<Rational> dual;  // its product with a solution less the origin is the multiple
  };

  Status status = Status::found;
  IntegerVector origin{};
  std::vector<Direction> directions{};
};

// The steps are short under these weights on their squared entries, and the origin lies near the
// values that are nearest to zero.
SolutionLattice solution_lattice(const DiophantineSystem& system, const IntegerVector& weights,
                                 WorkMeter& work);

}  // namespace lp_solve::presolving
