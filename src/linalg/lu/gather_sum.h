// The dot product of a sparse line with dense values, which may be numbers or pairs of numbers.
#pragma once

#include "lp_solve/sparse_matrix.h"

namespace lp_solve {

// Two sums, so that each addition need not wait for the one before it.
template <class Value>
[[gnu::always_inline]] inline Value gather_sum(SparseLine<int> line, const Value* dense) {
  const int* slots = line.indices();
  const double* values = line.values();
  Value even{};
  Value odd{};
  int k = 0;
  for (; k + 1 < line.size(); k += 2) {
    even += values[k] * dense[slots[k]];
    odd += values[k + 1] * dense[slots[k + 1]];
  }
  if (k < line.size()) even += values[k] * dense[slots[k]];
  return even + odd;
}

}  // namespace lp_solve
