// What the values of binaries imply for the bounds of columns that are not binary. The two
// implications of one binary on one bound together are a variable bound, such as
// column <= if_zero + (if_one - if_zero) * binary.
#pragma once

#include <span>
#include <vector>

#include "mip/cliques/literal.h"

namespace lp_solve {

// A value of the binary that implies nothing has an infinite bound.
struct VariableBound {
  Col binary;
  double if_zero;
  double if_one;
};

class VariableBounds {
 public:
  VariableBounds() = default;
  explicit VariableBounds(int col_count) : lower_(col_count), upper_(col_count) {}

  // Records that `cause` implies the bound. A column keeps only its first few dozen binaries.
  void add_lower(Literal cause, Col col, double lower);
  void add_upper(Literal cause, Col col, double upper);

  std::span<const VariableBound> lower(Col col) const { return lower_[col]; }
  std::span<const VariableBound> upper(Col col) const { return upper_[col]; }

 private:
  ColVector<std::vector<VariableBound>> lower_;
  ColVector<std::vector<VariableBound>> upper_;
};

}  // namespace lp_solve
