#include "lp_solve/model.h"

namespace lp_solve {

Relation Model::relation(Row row) const {
  if (row < row_relations.size()) return row_relations[row];
  if (row_lower[row] == row_upper[row]) return Relation::equal;
  return row_upper[row] < infinity ? Relation::at_most : Relation::at_least;
}

}  // namespace lp_solve
