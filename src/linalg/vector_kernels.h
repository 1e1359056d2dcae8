// The loops that gain from wide registers, compiled for each instruction set and chosen at run
// time. Every version does the same operations on each element in the same order, so all give the
// same bits.
#pragma once

#include <vector>

#include "linalg/any_index.h"

namespace lp_solve {

struct VectorKernels {
  // target[i] -= factors[k] * sources[k][i], for k from 0 up to `count` in turn.
  void (*subtract_combination)(double* target, int size, const double* const* sources,
                               const double* factors, int count);

  // Moves the values of magnitude above `tolerance` out of `dense`, which is left all zero, and
  // returns their number. Both outputs need `pack_overrun` places more than that.
  int (*pack)(double* dense, int size, double tolerance, int* indices, double* values);

  // Lists the places of magnitude above `tolerance`, zeroes the others, and returns the number.
  int (*list)(double* dense, int size, double tolerance, AnyIndex* indices);
};

constexpr int pack_overrun = 8;

// The widest version that this processor runs.
const VectorKernels& vector_kernels();

// Every version that this processor runs, the portable one first.
std::vector<const VectorKernels*> supported_vector_kernels();

}  // namespace lp_solve
