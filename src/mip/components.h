// The parts of a problem that share no row and no set. Searched apart they cost the sum of their
// trees, and together the product (Gamrath, Koch, Martin, Miltenberger and Weninger 2015).
#pragma once

#include <vector>

#include "lp_solve/problem.h"

namespace lp_solve {

struct Component {
  std::vector<Col> cols;
  std::vector<Row> rows;
  std::vector<int> sets;
  int size = 0;  // columns and nonzeros
};

class Components {
 public:
  // The problem must outlive this.
  explicit Components(const Problem& problem);

  // Lists the parts that need a search, smallest first, but for the largest of them.
  const std::vector<Component>& lesser_parts() const { return parts_; }
  // Returns the part as a problem of its own, with no cost offset.
  Problem problem_of(const Component& part) const;

 private:
  const Problem& problem_;
  std::vector<Component> parts_;
  RowVector<Row> row_places_;  // within their parts
  ColVector<Col> col_places_;
};

// Fixes the part's columns at a solution of it, and drops all that it demands of them. Its sets are
// left without members, so that the others keep their indices.
void settle(const Component& part, const ColVector<double>& values, Problem& problem);

}  // namespace lp_solve
