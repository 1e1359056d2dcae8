#include "formats/cplex/stand_ins.h"

#include <vector>

#include "formats/removal.h"

namespace lp_solve {
namespace {

bool fold_range(Model& model, Col col, WideValues<Row>& row_limits) {
  const SparseLine<Row> entries = model.matrix[col];
  if (model.cost[col] != 0 || entries.size() != 1 || entries[0].value != -1) return false;
  const Row row = entries[0].index;
  if (model.row_lower[row] != model.row_upper[row]) return false;
  ExactDecimal lower = row_limits.get(row, model.row_lower[row]);
  ExactDecimal upper = lower;
  lower += ExactDecimal(model.col_lower[col]);
  upper += ExactDecimal(model.col_upper[col]);
  row_limits.set(row, lower);
  model.row_lower[row] = lower.nearest();
  model.row_upper[row] = upper.nearest();
  model.row_relations[row] =
      model.row_lower[row] > -infinity ? Relation::at_least : Relation::at_most;
  return true;
}

bool fold_constant(Model& model, Col col, const UnroundedParts& unrounded) {
  if (!model.matrix[col].empty() || model.col_lower[col] != model.col_upper[col]) return false;
  ExactDecimal offset = unrounded.stand_in_cost;
  offset *= ExactDecimal(model.col_lower[col]);
  offset += unrounded.cost_offset;
  model.cost_offset = offset.nearest() + 0;
  return true;
}

}  // namespace

void fold_stand_ins(Model& model, UnroundedParts unrounded) {
  ColVector<bool> has_other_use(model.col_count());
  for (const SpecialOrderedSet& set : model.sets) {
    for (const Entry<Col> member : set.members) has_other_use[member.index] = true;
  }
  for (const RankedObjective& objective : model.later_objectives) {
    for (const Entry<Col> term : objective.terms) has_other_use[term.index] = true;
  }
  std::vector<Col> folded;
  for (const Col col : model.cols()) {
    if (model.is_integer[col] || model.is_semicontinuous[col] || has_other_use[col]) continue;
    const std::string_view name = model.col_names[col];
    if ((name.starts_with(range_stand_in_prefix) && fold_range(model, col, unrounded.row_limits)) ||
        (name == constant_stand_in && fold_constant(model, col, unrounded))) {
      folded.push_back(col);
    }
  }
  remove_columns(model, folded);
}

}  // namespace lp_solve
