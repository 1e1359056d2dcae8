// Chooses the position that leaves the basis in the primal simplex. Of those that block the step
// within their tolerance, it takes the largest pivot (Harris 1973). An infeasible variable does not
// block where it turns feasible, for as long as the sum of infeasibilities still falls (Wolfe 1965;
// Maros 1986).
#pragma once

#include <cstdint>
#include <vector>

#include "lp/simplex/vertex.h"

namespace lp_solve {

struct PrimalStep {
  Position position = no_position;  // none if the entering variable reaches its own bound first
  double length = infinity;
  double leaving_value = 0;
};

class PrimalRatioTest {
 public:
  // `direction` is 1 if the entering variable rises, and -1 if it falls.
  PrimalStep choose(const Vertex& vertex, Var entering, double direction,
                    const SparseVector<Position>& column, double min_pivot);

  std::int64_t work() const { return work_; }

 private:
  struct Stop {
    Position position;
    double rate;
    double bound;
    double length;  // a little below zero for a value that is past its bound
  };

  double collect(const Vertex& vertex, double direction, const SparseVector<Position>& column,
                 double min_pivot, double longest);
  const Stop* turning_point(double slope, double longest);
  const Stop* firmest_block(double longest) const;

  std::vector<Stop> blocks_;
  std::vector<Stop> recoveries_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
