#include "c_api/dual_model.h"

#include <cmath>
#include <stdexcept>
#include <vector>

#include "formats/writing/row_form.h"
#include "model/bounds.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

// In a minimised LP, a lower bound lets the dual value be positive, and an upper bound negative.
Bounds bounds_of_dual_value(double lower, double upper, double sign) {
  return Bounds(upper < infinity ? -infinity : 0, lower > -infinity ? infinity : 0) * sign + 0.0;
}

}  // namespace

EditableModel dual_of(const Model& model) {
  if (!model.is_linear()) throw std::invalid_argument("only an LP has a dual");
  const double sign = model.sense == Sense::minimize ? 1 : -1;
  EditableModel dual;
  dual.set_sense(sign > 0 ? Sense::maximize : Sense::minimize);
  dual.set_cost_offset(model.cost_offset);
  dual.set_name(model.name);
  dual.set_objective_name(model.objective_name);
  for (const Row row : model.rows()) {
    const RowForm form = row_form(model, row);
    if (form.is_range || model.row_lower[row] == infinity || model.row_upper[row] == -infinity) {
      throw std::invalid_argument(concat("row ", row + 1, " is a range, or cannot be met"));
    }
    const Bounds bounds = bounds_of_dual_value(model.row_lower[row], model.row_upper[row], sign);
    dual.add_column(std::isinf(form.right_hand_side) ? 0 : form.right_hand_side, bounds.lower,
                    bounds.upper, {}, model.row_names[row]);
  }
  for (const Col col : model.cols()) {
    const double lower = model.col_lower[col];
    const double upper = model.col_upper[col];
    if ((lower != 0 && lower != -infinity) || (upper != 0 && upper != infinity)) {
      throw std::invalid_argument(concat("column ", col + 1, " has a bound other than zero"));
    }
    std::vector<Entry<Col>> entries;
    for (const auto [row, value] : model.matrix[col]) entries.push_back({Col{int{row}}, value});
    // The row's value is the cost less the reduced cost.
    const Bounds bounds = bounds_of_dual_value(lower, upper, -sign) + model.cost[col];
    dual.add_row(bounds.lower, bounds.upper, entries, model.col_names[col]);
  }
  return dual;
}

}  // namespace lp_solve
