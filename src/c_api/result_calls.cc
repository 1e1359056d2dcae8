// Querying the solution. Each function that copies an array does so from the one that lends it.
#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "c_api/arrays.h"
#include "c_api/boundary.h"
#include "c_api/results.h"
#include "model/check.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

void lend(double* array, double** destination) {
  if (destination != nullptr) *destination = array;
}

MYBOOL copy_out(const double* array, int count, double* destination) {
  if (destination != nullptr) std::copy_n(array, count, destination);
  return TRUE;
}

// The pointer is set even if there is no solution, since some callers use it without looking.
MYBOOL lend_primal(lprec* lp, int first, double** values,
                   const char* function = __builtin_FUNCTION()) {
  const auto run = [&](ClassicModel& classic) {
    lend(classic.best_solution + first, required(values));
    if (classic.solution.is_blank) throw std::logic_error("the model has not been solved");
  };
  return succeeds(lp, run, function);
}

ClassicRanging& ranging_of(ClassicModel& classic) {
  analysed_result(classic, {.ranging = true});
  return *classic.solution.ranging;
}

int checked_index(const ClassicModel& classic, int index) {
  if (index < 0 || index >= std::ssize(classic.solution.primal)) {
    throw std::out_of_range(concat("there is no index ", index));
  }
  return index;
}

// Returns how far a point, laid out as `best_solution` is, misses the rows and bounds, as
// `measure(excess, bound)` judges each miss. It is infinite for a NaN.
template <class Measure>
double largest_violation(const Model& model, const double* point, Measure measure) {
  double largest = 0;
  const auto note = [&](double value, double lower, double upper) {
    if (std::isnan(value)) largest = infinity;
    if (value < lower) largest = std::max(largest, measure(lower - value, lower));
    if (value > upper) largest = std::max(largest, measure(value - upper, upper));
  };
  ColVector<double> values(model.col_count());
  for (const Col col : model.cols()) {
    values[col] = point[1 + model.row_count() + col];
    if (model.is_semicontinuous[col] && values[col] == 0) continue;
    note(values[col], model.col_lower[col], model.col_upper[col]);
  }
  const RowVector<double> activities = row_activities(model, values);
  for (const Row row : model.rows()) {
    note(activities[row], model.row_lower[row], model.row_upper[row]);
  }
  return largest;
}

}  // namespace

extern "C" {

REAL get_objective(lprec* lp) { return get_var_primalresult(lp, 0); }

REAL get_working_objective(lprec* lp) {
  return value_or(lp, 0.0, [](ClassicModel& classic) { return classic.working_objective; });
}

MYBOOL get_ptr_primal_solution(lprec* lp, REAL** values) { return lend_primal(lp, 0, values); }
MYBOOL get_ptr_constraints(lprec* lp, REAL** values) { return lend_primal(lp, 1, values); }

MYBOOL get_ptr_variables(lprec* lp, REAL** values) {
  return lend_primal(lp, 1 + get_Nrows(lp), values);
}

MYBOOL get_primal_solution(lprec* lp, REAL* values) {
  double* lent = nullptr;
  return get_ptr_primal_solution(lp, &lent) && copy_out(lent, 1 + lp->rows + lp->columns, values);
}

MYBOOL get_constraints(lprec* lp, REAL* values) {
  double* lent = nullptr;
  return get_ptr_constraints(lp, &lent) && copy_out(lent, lp->rows, values);
}

MYBOOL get_variables(lprec* lp, REAL* values) {
  double* lent = nullptr;
  return get_ptr_variables(lp, &lent) && copy_out(lent, lp->columns, values);
}

REAL get_var_primalresult(lprec* lp, int index) {
  return value_or(lp, 0.0, [&](ClassicModel& classic) {
    return classic.solution.primal[checked_index(classic, index)];
  });
}

MYBOOL get_ptr_dual_solution(lprec* lp, REAL** values) {
  return succeeds(lp, [&](ClassicModel& classic) {
    lend(classic.solution.dual.data(), values);
    analysed_result(classic, {});
  });
}

MYBOOL get_dual_solution(lprec* lp, REAL* values) {
  double* lent = nullptr;
  return get_ptr_dual_solution(lp, &lent) && copy_out(lent, 1 + lp->rows + lp->columns, values);
}

REAL get_var_dualresult(lprec* lp, int index) {
  if (index == 0) return get_objective(lp);
  return value_or(lp, 0.0, [&](ClassicModel& classic) {
    analysed_result(classic, {});
    return classic.solution.dual[checked_index(classic, index)];
  });
}

MYBOOL get_ptr_sensitivity_rhs(lprec* lp, REAL** duals, REAL** from, REAL** till) {
  return succeeds(lp, [&](ClassicModel& classic) {
    lend(classic.solution.dual.data() + 1, duals);
    analysed_result(classic, {});
    if (from != nullptr) *from = ranging_of(classic).dual_from.data();
    if (till != nullptr) *till = ranging_of(classic).dual_till.data();
  });
}

MYBOOL get_sensitivity_rhs(lprec* lp, REAL* duals, REAL* from, REAL* till) {
  double* lent[3] = {};
  const int count = get_Nrows(lp) + get_Ncolumns(lp);
  return get_ptr_sensitivity_rhs(lp, &lent[0], from != nullptr ? &lent[1] : nullptr,
                                 till != nullptr ? &lent[2] : nullptr) &&
         copy_out(lent[0], count, duals) && copy_out(lent[1], count, from) &&
         copy_out(lent[2], count, till);
}

MYBOOL get_ptr_sensitivity_objex(lprec* lp, REAL** from, REAL** till, REAL** fromvalue,
                                 REAL** tillvalue) {
  return succeeds(lp, [&](ClassicModel& classic) {
    ClassicRanging& ranging = ranging_of(classic);
    lend(ranging.cost_from.data(), from);
    lend(ranging.cost_till.data(), till);
    lend(ranging.entering_values.data(), fromvalue);
    lend(ranging.unused.data(), tillvalue);
  });
}

MYBOOL get_sensitivity_objex(lprec* lp, REAL* from, REAL* till, REAL* fromvalue, REAL* tillvalue) {
  double* lent[4] = {};
  const int count = get_Ncolumns(lp);
  return get_ptr_sensitivity_objex(lp, &lent[0], &lent[1], &lent[2], &lent[3]) &&
         copy_out(lent[0], count, from) && copy_out(lent[1], count, till) &&
         copy_out(lent[2], count, fromvalue) && copy_out(lent[3], count, tillvalue);
}

MYBOOL get_ptr_sensitivity_obj(lprec* lp, REAL** from, REAL** till) {
  return get_ptr_sensitivity_objex(lp, from, till, nullptr, nullptr);
}

MYBOOL get_sensitivity_obj(lprec* lp, REAL* from, REAL* till) {
  return get_sensitivity_objex(lp, from, till, nullptr, nullptr);
}

REAL get_constr_value(lprec* lp, int row, int count, const REAL* values, const int* columns) {
  return value_or(lp, 0.0, [&](ClassicModel& classic) {
    const std::vector<Entry<Col>> entries = entries_of_row(classic, row);
    double sum = row == 0 ? classic.model().cost_offset() : 0;
    if (values != nullptr && columns != nullptr) {
      for (const auto [col, value] : row_from(classic, count, values, columns)) {
        sum += value * get_mat(lp, row, col + 1);
      }
      return sum;
    }
    const double* const point = values != nullptr ? values : classic.best_solution + classic.rows;
    for (const auto [col, value] : entries) sum += value * point[col + 1];
    return sum;
  });
}

MYBOOL is_feasible(lprec* lp, const REAL* values, REAL tolerance) {
  return holds(lp, [&](ClassicModel& classic) {
    const auto absolute = [](double excess, double /*bound*/) { return excess; };
    return largest_violation(classic.model().snapshot(), required(values), absolute) <= tolerance;
  });
}

REAL get_accuracy(lprec* lp) {
  return value_or(lp, 0.0, [](ClassicModel& classic) {
    if (!classic.solution.result.has_solution()) return 0.0;
    const auto relative = [](double excess, double bound) {
      return excess / (1 + std::abs(bound));
    };
    return largest_violation(classic.model().snapshot(), classic.best_solution, relative);
  });
}

}  // extern "C"
}  // namespace lp_solve
