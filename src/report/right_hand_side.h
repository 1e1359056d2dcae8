// A row as its author sees it: one relation and one number, even where the row has two bounds.
#pragma once

#include "lp_solve/model.h"

namespace lp_solve {

struct RightHandSide {
  Relation relation;
  double value;
};

inline RightHandSide right_hand_side(const Model& model, Row row) {
  if (model.row_lower[row] == model.row_upper[row]) return {Relation::equal, model.row_lower[row]};
  if (model.relation(row) == Relation::at_most) return {Relation::at_most, model.row_upper[row]};
  return {Relation::at_least, model.row_lower[row]};
}

}  // namespace lp_solve
