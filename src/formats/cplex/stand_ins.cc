#include "formats/cplex/stand_ins.h"

#include <vector>

#include "formats/removal.h"

namespace lp_solve {
namespace {

bool fold_range(Model& model, Col col) {
  const SparseLine<Row> entries = model.matrix[col];
  if (model.cost[col] != 0 || entries.size() != 1 || entries[0].value != -1) return false;
  const Row row = entries[0].index;
  const double shift = model.row_lower[row];
  if (model.row_upper[row] != shift) return false;
  model.row_lower[row] = shift + model.col_lower[col];
  model.row_upper[row] = shift + model.col_upper[col];
  model.row_relations[row] =
      model.row_lower[row] > -infinity ? Relation::at_least : Relation::at_most;
  return true;
}

bool fold_constant(Model& model, Col col) {
  const double constant = model.cost[col] * model.col_lower[col];
  if (!model.matrix[col].empty() || model.col_lower[col] != model.col_upper[col]) return false;
  model.cost_offset += constant;
  return true;
}

}  // namespace

void fold_stand_ins(Model& model) {
  ColVector<bool> in_set(model.sets.empty() ? 0 : model.col_count());
  for (const SpecialOrderedSet& set : model.sets) {
    for (const Entry<Col> member : set.members) in_set[member.index] = true;
  }
  std::vector<Col> folded;
  for (const Col col : model.cols()) {
    if (model.is_integer[col] || model.is_semicontinuous[col]) continue;
    if (!in_set.empty() && in_set[col]) continue;
    const std::string_view name = model.col_names[col];
    if ((name.starts_with(range_stand_in_prefix) && fold_range(model, col)) ||
        (name == constant_stand_in && fold_constant(model, col))) {
      folded.push_back(col);
    }
  }
  remove_columns(model, folded);
}

}  // namespace lp_solve
