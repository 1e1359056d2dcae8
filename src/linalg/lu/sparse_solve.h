// Solves whose results are sparse. Each nonzero is scattered along its line, and a bit is kept for
// every slot that has been touched. Walking the bits in slot order finds the next nonzero, without
// the depth-first search of Gilbert and Peierls (1988).
#pragma once

#include <vector>

#include "linalg/lu/lu_factors.h"
#include "linalg/lu/slot_set.h"
#include "linalg/sparse_vector.h"

namespace lp_solve {

class SparseSolver {
 public:
  void make_room(int slots);

  // Both work in place, and fill `half_solved` unless it is null.
  SolveWork ftran(const LuFactors& lu, SparseVector<AnyIndex>& vector, HalfSolved* half_solved);
  SolveWork btran(const LuFactors& lu, SparseVector<AnyIndex>& vector, HalfSolved* half_solved);
  // These only fill `half_solved`, and leave the vector empty.
  SolveWork half_ftran(const LuFactors& lu, SparseVector<AnyIndex>& vector,
                       HalfSolved& half_solved);
  SolveWork half_btran(const LuFactors& lu, SparseVector<AnyIndex>& vector,
                       HalfSolved& half_solved);

 private:
  // Between solves these are all zero and empty.
  std::vector<double> values_;
  SlotSet touched_;
};

}  // namespace lp_solve
