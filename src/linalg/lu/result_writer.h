// Fills a sparse vector with a solve's results, dropping round-off. It does not branch, since
// whether a value is zero cannot be predicted.
#pragma once

#include <bit>
#include <cstdint>

#include "linalg/lu/lu_factors.h"
#include "linalg/sparse_vector.h"

namespace lp_solve {

class ResultWriter {
 public:
  // Every place that is not written must already hold zero.
  explicit ResultWriter(SparseVector<AnyIndex>& vector)
      : vector_(vector), values_(vector.raw_values()), pattern_(vector.raw_pattern()) {}

  void write(AnyIndex index, double value) {
    const std::int64_t kept = static_cast<int>(matters(value));
    values_[index] = std::bit_cast<double>(std::bit_cast<std::int64_t>(value) & -kept);
    pattern_[count_] = index;
    count_ += kept;
  }

  // Returns the number of nonzeros.
  int finish() {
    vector_.set_count(static_cast<int>(count_));
    return vector_.count();
  }

 private:
  SparseVector<AnyIndex>& vector_;
  double* values_;
  AnyIndex* pattern_;
  std::int64_t count_ = 0;
};

}  // namespace lp_solve
