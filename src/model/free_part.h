// What is left of an LP when its fixed columns are substituted out. Each row's bounds are rounded
// outward, so the part has a point for every point of the whole.
#pragma once

#include <optional>

#include "model/column_bounds.h"

namespace lp_solve {

struct FreePart {
  // Returns the whole problem's values. `values` are the part's, and may go on past its columns.
  ColVector<double> expand(const ColVector<double>& values) const;

  Problem problem;
  ColVector<Col> origins;          // of its columns
  ColVector<double> fixed_values;  // by the whole problem's column
};

// `bounds` replaces the problem's column bounds. The part is linear, and has no cost offset.
// Returns nothing if a row with only fixed columns is violated.
std::optional<FreePart> free_part_of(const Problem& problem, const ColumnBounds& bounds);

}  // namespace lp_solve
