// The columns: their entries, bounds and kinds.
#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

#include "c_api/arrays.h"
#include "c_api/boundary.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

// These two call `body(classic, col)` on a column whose number has been checked.
template <class Value, class Body>
Value of_column(lprec* lp, int column, Value on_failure, Body body,
                const char* function = __builtin_FUNCTION()) {
  const auto run = [&](ClassicModel& classic) { return body(classic, classic.col_at(column)); };
  return value_or(lp, on_failure, run, function);
}

template <class Body>
MYBOOL on_column(lprec* lp, int column, Body body, const char* function = __builtin_FUNCTION()) {
  const auto run = [&](ClassicModel& classic) { body(classic, classic.col_at(column)); };
  return succeeds(lp, run, function);
}

void set_uncrossed_bounds(ClassicModel& classic, Col col, double lower, double upper) {
  if (lower > upper + classic.parameters.epsel) {
    throw std::invalid_argument(concat("the bounds of column ", col + 1, " would cross"));
  }
  classic.edit().set_bounds(col, lower, std::max(lower, upper));
}

}  // namespace

extern "C" {

MYBOOL add_column(lprec* lp, const REAL* values) { return add_columnex(lp, 0, values, nullptr); }

MYBOOL add_columnex(lprec* lp, int count, const REAL* values, const int* rows) {
  return succeeds(lp, [&](ClassicModel& classic) {
    const ColumnData data = column_from(classic, count, values, rows);
    classic.append_column(data.cost, data.entries);
  });
}

MYBOOL str_add_column(lprec* lp, const char* text) {
  return holds(lp, [&](ClassicModel& classic) {
    return add_column(lp, array_from(classic, text, 0, classic.rows).data());
  });
}

MYBOOL del_column(lprec* lp, int column) {
  return on_column(lp, column, [](ClassicModel& classic, Col col) { classic.remove(col); });
}

MYBOOL set_column(lprec* lp, int column, const REAL* values) {
  return set_columnex(lp, column, 0, values, nullptr);
}

MYBOOL set_columnex(lprec* lp, int column, int count, const REAL* values, const int* rows) {
  return on_column(lp, column, [&](ClassicModel& classic, Col col) {
    const ColumnData data = column_from(classic, count, values, rows);
    EditableModel& model = classic.edit();
    const double old_cost = model.cost(col);
    model.set_cost(col, data.cost);
    try {
      model.set_entries(col, data.entries);
    } catch (const ModelError&) {
      model.set_cost(col, old_cost);
      throw;
    }
  });
}

MYBOOL get_column(lprec* lp, int column, REAL* values) {
  return get_columnex(lp, column, values, nullptr) >= 0 ? TRUE : FALSE;
}

int get_columnex(lprec* lp, int column, REAL* values, int* rows) {
  return of_column(lp, column, -1, [&](ClassicModel& classic, Col col) {
    required(values);
    if (rows == nullptr) std::fill_n(values, classic.rows + 1, 0);
    int count = 0;
    const auto put = [&](int number, double value) {
      values[rows == nullptr ? number : count] = value;
      if (rows != nullptr) rows[count] = number;
      ++count;
    };
    if (const double cost = classic.model().cost(col); cost != 0) put(0, cost);
    for (const auto [row, value] : classic.model().entries(col)) put(row + 1, value);
    return count;
  });
}

int column_in_lp(lprec* lp, const REAL* values) {
  return value_or(lp, 0, [&](ClassicModel& classic) {
    const ColumnData sought = column_from(classic, 0, required(values), nullptr);
    const auto is_near = [&](double first, double second) {
      return std::abs(first - second) <= classic.parameters.epsel;
    };
    const auto is_same = [&](Entry<Row> first, Entry<Row> second) {
      return first.index == second.index && is_near(first.value, second.value);
    };
    for (const Col col : IndexRange<Col>(classic.columns)) {
      if (is_near(classic.model().cost(col), sought.cost) &&
          std::ranges::equal(classic.model().entries(col), sought.entries, is_same)) {
        return col + 1;
      }
    }
    return 0;
  });
}

MYBOOL set_mat(lprec* lp, int row, int column, REAL value) {
  return on_column(lp, column, [&](ClassicModel& classic, Col col) {
    if (row == 0) return classic.edit().set_cost(col, value);
    classic.edit().set_coefficient(classic.row_at(row), col, value);
  });
}

REAL get_mat(lprec* lp, int row, int column) {
  return of_column(lp, column, 0.0, [&](ClassicModel& classic, Col col) {
    const EditableModel& model = classic.model();
    return row == 0 ? model.cost(col) : model.coefficient(classic.row_at(row), col);
  });
}

MYBOOL set_bounds(lprec* lp, int column, REAL lower, REAL upper) {
  return on_column(lp, column, [&](ClassicModel& classic, Col col) {
    set_uncrossed_bounds(classic, col, classic.bound_from(lower), classic.bound_from(upper));
  });
}

MYBOOL set_lowbo(lprec* lp, int column, REAL value) {
  return on_column(lp, column, [&](ClassicModel& classic, Col col) {
    const double bound = classic.bound_from(value);
    const double old = classic.model().lower(col);
    const double upper = classic.model().upper(col);
    if (!classic.parameters.bounds_tighter) return classic.edit().set_bounds(col, bound, upper);
    // A lower bound of 0 counts as one that was never set.
    if (bound >= old || old == 0) set_uncrossed_bounds(classic, col, bound, upper);
  });
}

MYBOOL set_upbo(lprec* lp, int column, REAL value) {
  return on_column(lp, column, [&](ClassicModel& classic, Col col) {
    const double bound = classic.bound_from(value);
    const double lower = classic.model().lower(col);
    if (!classic.parameters.bounds_tighter) return classic.edit().set_bounds(col, lower, bound);
    if (bound < lower || bound < classic.model().upper(col))
      set_uncrossed_bounds(classic, col, lower, bound);
  });
}

REAL get_lowbo(lprec* lp, int column) {
  return of_column(lp, column, 0.0, [](ClassicModel& classic, Col col) {
    return classic.for_caller(classic.model().lower(col));
  });
}

REAL get_upbo(lprec* lp, int column) {
  return of_column(lp, column, 0.0, [](ClassicModel& classic, Col col) {
    return classic.for_caller(classic.model().upper(col));
  });
}

MYBOOL set_unbounded(lprec* lp, int column) { return set_bounds(lp, column, -infinity, infinity); }

MYBOOL is_unbounded(lprec* lp, int column) {
  return of_column(lp, column, false, [](ClassicModel& classic, Col col) {
    return classic.model().lower(col) == -infinity && classic.model().upper(col) == infinity;
  });
}

MYBOOL is_negative(lprec* lp, int column) {
  return of_column(lp, column, false, [](ClassicModel& classic, Col col) {
    return classic.model().lower(col) < 0 && classic.model().upper(col) <= 0;
  });
}

MYBOOL set_int(lprec* lp, int column, MYBOOL on) {
  return on_column(lp, column,
                   [&](ClassicModel& classic, Col col) { classic.edit().set_integer(col, on); });
}

MYBOOL is_int(lprec* lp, int column) {
  return of_column(lp, column, false,
                   [](ClassicModel& classic, Col col) { return classic.model().is_integer(col); });
}

MYBOOL set_binary(lprec* lp, int column, MYBOOL on) {
  return on_column(lp, column, [&](ClassicModel& classic, Col col) {
    classic.edit().set_integer(col, on);
    if (on) classic.edit().set_bounds(col, 0, 1);
  });
}

MYBOOL is_binary(lprec* lp, int column) {
  return of_column(lp, column, false, [](ClassicModel& classic, Col col) {
    const EditableModel& model = classic.model();
    return model.is_integer(col) && model.lower(col) == 0 && model.upper(col) == 1;
  });
}

MYBOOL set_semicont(lprec* lp, int column, MYBOOL on) {
  return on_column(lp, column, [&](ClassicModel& classic, Col col) {
    classic.edit().set_semicontinuous(col, on);
  });
}

MYBOOL is_semicont(lprec* lp, int column) {
  return of_column(lp, column, false, [](ClassicModel& classic, Col col) {
    return classic.model().is_semicontinuous(col);
  });
}

int add_SOS(lprec* lp, const char* name, int order, int priority, int count, const int* columns,
            const REAL* weights) {
  return value_or(lp, 0, [&](ClassicModel& classic) {
    if (count < 0) throw std::invalid_argument(concat("the count is ", count));
    SpecialOrderedSet set{order, priority, {}};
    for (int k = 0; k < count; ++k) {
      set.members.push_back(
          {classic.col_at(required(columns)[k]), weights == nullptr ? k + 1 : weights[k]});
    }
    return classic.edit().add_set(std::move(set), name == nullptr ? "" : name) + 1;
  });
}

MYBOOL is_SOS_var(lprec* lp, int column) {
  return of_column(lp, column, false,
                   [](ClassicModel& classic, Col col) { return classic.model().is_in_a_set(col); });
}

MYBOOL set_var_branch(lprec* lp, int column, int mode) {
  return on_column(lp, column, [&](ClassicModel& classic, Col col) {
    classic.branch_modes.resize(classic.columns, BRANCH_DEFAULT);
    classic.branch_modes[col] = mode;
  });
}

int get_var_branch(lprec* lp, int column) {
  const int usual = get_bb_floorfirst(lp);
  return of_column(lp, column, usual, [&](ClassicModel& classic, Col col) {
    const std::vector<unsigned char>& modes = classic.branch_modes;
    return col < std::ssize(modes) && modes[col] != BRANCH_DEFAULT ? modes[col] : usual;
  });
}

MYBOOL set_var_weights(lprec* lp, const REAL* weights) {
  return succeeds(lp, [&](ClassicModel& classic) {
    if (weights == nullptr) return classic.priorities.clear();
    if (std::ranges::any_of(std::span(weights, classic.columns),
                            [](double weight) { return std::isnan(weight); })) {
      throw std::invalid_argument("a weight is NaN");
    }
    std::vector<int> order(classic.columns);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int col) { return weights[col]; });
    classic.priorities.resize(order.size());
    for (int rank = 0; const int col : order) classic.priorities[col] = ++rank;
  });
}

int get_var_priority(lprec* lp, int column) {
  return of_column(lp, column, 0, [&](ClassicModel& classic, Col col) {
    return col < std::ssize(classic.priorities) ? classic.priorities[col] : column;
  });
}

}  // extern "C"
}  // namespace lp_solve
