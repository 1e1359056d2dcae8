// Not every reader of CPLEX LP takes a ranged row or a constant in the objective, so writers give
// each a column that stands in for it. The names are those that GLPK and lp_solve use. Our reader
// turns such columns back into what they stand for.
#pragma once

#include <string_view>
#include <vector>

#include "formats/model_draft.h"
#include "formats/wide_values.h"
#include "lp_solve/model.h"

namespace lp_solve {

// `terms - ~r_7 = b`, with bounds on ~r_7, is a range.
constexpr std::string_view range_stand_in_prefix = "~r_";

// Fixed at the constant, with a cost of 1.
constexpr std::string_view constant_stand_in = "objconst_term";

// The exact values of those numbers of the model that folding computes with.
struct UnroundedParts {
  ExactDecimal cost_offset;
  ExactDecimal stand_in_cost;  // of constant_stand_in
  WideValues<Row> row_limits;  // one of each row
};

// Returns the columns that are needless now. One that has such a name but plays another part is
// left alone.
std::vector<Col> fold_stand_ins(ModelDraft& draft, UnroundedParts unrounded);

}  // namespace lp_solve
