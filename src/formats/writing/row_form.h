// A row's limits as files give them: a relation to a right-hand side, and for a range one more.
#pragma once

#include "lp_solve/model.h"

namespace lp_solve {

struct RowForm {
  Relation relation;
  double right_hand_side;
  double far_limit;
  bool is_range;
};

// The author's relation is kept wherever the limits allow it.
inline RowForm row_form(const Model& model, Row row) {
  const double lower = model.row_lower[row];
  const double upper = model.row_upper[row];
  if (lower == upper) return {Relation::equal, lower, upper, false};
  const bool has_lower = lower > -infinity;
  const bool has_upper = upper < infinity;
  const bool at_most =
      has_lower == has_upper ? model.relation(row) == Relation::at_most : has_upper;
  if (at_most) return {Relation::at_most, upper, lower, has_lower};
  return {Relation::at_least, lower, upper, has_upper};
}

}  // namespace lp_solve
