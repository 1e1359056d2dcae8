#include "formats/cplex/stand_ins.h"

namespace lp_solve {
namespace {

bool fold_range(ModelDraft& draft, Col col, WideValues<Row>& row_limits) {
  Model& model = draft.model();
  const SparseLine<Row> entries = model.matrix[col];
  if (model.cost[col] != 0 || entries.size() != 1 || entries[0].value != -1) return false;
  const Row row = entries[0].index;
  if (draft.at(NumberSite::entry(row, col), -1) != -1 || !draft.is_equation(row)) return false;
  ExactDecimal lower = row_limits.get(row, model.row_lower[row]);
  ExactDecimal upper = lower;
  lower += draft.lower_bound(col).decimal();
  upper += draft.upper_bound(col).decimal();
  row_limits.set(row, lower);
  model.row_lower[row] = lower.nearest();
  model.row_upper[row] = upper.nearest();
  draft.keep_limit(row, {Relation::at_least, lower}, {nullptr, model.col_names[col]});
  draft.keep_limit(row, {Relation::at_most, upper}, {nullptr, model.col_names[col]});
  model.row_relations[row] =
      model.row_lower[row] > -infinity ? Relation::at_least : Relation::at_most;
  return true;
}

bool fold_constant(ModelDraft& draft, Col col, const UnroundedParts& unrounded) {
  Model& model = draft.model();
  if (!model.matrix[col].empty() || draft.lower_bound(col) != draft.upper_bound(col)) return false;
  ExactDecimal offset = unrounded.stand_in_cost;
  offset *= draft.lower_bound(col).decimal();
  offset += unrounded.cost_offset;
  model.cost_offset = offset.nearest() + 0;
  draft.keep(NumberSite::cost_offset(), offset, {nullptr, constant_stand_in});
  return true;
}

}  // namespace

std::vector<Col> fold_stand_ins(ModelDraft& draft, UnroundedParts unrounded) {
  const Model& model = draft.model();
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
    if ((name.starts_with(range_stand_in_prefix) && fold_range(draft, col, unrounded.row_limits)) ||
        (name == constant_stand_in && fold_constant(draft, col, unrounded))) {
      folded.push_back(col);
    }
  }
  return folded;
}

}  // namespace lp_solve
