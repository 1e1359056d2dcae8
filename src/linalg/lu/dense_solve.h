// Solves whose results are dense. Each slot gathers its value from its line, with no test for zero,
// so every solve with one factor takes the same branches and the processor learns them. Two
// right-hand sides in one register cost no more than one.
#pragma once

#include <vector>

#include "linalg/lu/lu_factors.h"
#include "linalg/sparse_vector.h"

namespace lp_solve {

using ValuePair [[gnu::vector_size(16)]] = double;

class DenseSolver {
 public:
  // All work in place, and fill `half_solved`, from the first vector, unless it is null.
  void ftran(const LuFactors& lu, SparseVector<AnyIndex>& vector, HalfSolved* half_solved);
  void ftran(const LuFactors& lu, SparseVector<AnyIndex>& first, SparseVector<AnyIndex>& second,
             HalfSolved* half_solved);
  void btran(const LuFactors& lu, SparseVector<AnyIndex>& vector, HalfSolved* half_solved);

  static SolveWork work_of_a_solve(const LuFactors& lu);

 private:
  template <class Value>
  void keep(const LuFactors& lu, const Value* values, HalfSolved& half_solved);

  std::vector<double> live_values_;  // with zeros in the retired slots
  std::vector<double> values_;
  std::vector<ValuePair> pairs_;
};

}  // namespace lp_solve
