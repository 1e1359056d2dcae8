// Decides exactly whether a permutation of columns is a symmetry, from the problem's own numbers
// and at the cost of the rows that it touches.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/symmetry/symmetry.h"

namespace lp_solve {

class SymmetryVerifier {
 public:
  SymmetryVerifier(const Problem& problem, const RowMatrix& rows);

  // `moves` must list every column that moves, continuous ones too.
  bool is_symmetry(const std::vector<ColumnMove>& moves);

  std::int64_t work() const { return work_; }

 private:
  bool are_alike(Col first, Col second) const;
  bool permutes(const std::vector<Row>& touched);
  bool maps_onto(Row source, Row target);

  const Problem& problem_;
  const RowMatrix& rows_;
  ColVector<bool> is_pinned_;
  ColVector<Col> images_;         // the identity between calls
  ColVector<double> target_row_;  // zero between calls
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
