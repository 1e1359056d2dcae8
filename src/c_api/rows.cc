// The objective and the rows. A row is a type, a right-hand side and the width of its range.
#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <vector>

#include "c_api/arrays.h"
#include "c_api/boundary.h"
#include "model/validation.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

double right_hand_side_of(const ClassicModel& classic, Row row) {
  return classic.row_types[row] == GE ? classic.model().lower(row) : classic.model().upper(row);
}

double width_of(const ClassicModel& classic, Row row) {
  if (classic.row_types[row] == EQ) return 0;
  const double width = classic.model().upper(row) - classic.model().lower(row);
  return std::isnan(width) ? infinity : width;
}

void move_right_hand_side(ClassicModel& classic, Row row, double value) {
  classic.shape_row(row, classic.row_types[row], classic.bound_from(value), width_of(classic, row));
}

void set_right_hand_sides(ClassicModel& classic, const double* values) {
  for (int number = 1; number <= classic.rows; ++number) classic.bound_from(values[number]);
  for (const Row row : IndexRange<Row>(classic.rows)) {
    move_right_hand_side(classic, row, values[row + 1]);
  }
}

int checked_type(int type) {
  if (type != LE && type != GE && type != EQ) {
    throw std::invalid_argument(concat(type, " is not a type of row"));
  }
  return type;
}

// Row 0 is the objective. Of its repeated entries, the last one holds.
void replace_row(ClassicModel& classic, int number, const std::vector<Entry<Col>>& entries) {
  if (number != 0) return classic.edit().set_entries(classic.row_at(number), entries);
  for (const auto [col, cost] : entries) {
    if (!(std::abs(cost) < least_infinite)) refuse_number("the cost of " + described(col), cost);
  }
  EditableModel& model = classic.edit();
  for (const Col col : IndexRange<Col>(classic.columns)) model.set_cost(col, 0);
  for (const auto [col, cost] : entries) model.set_cost(col, cost);
}

}  // namespace

extern "C" {

MYBOOL set_obj(lprec* lp, int column, REAL value) {
  return succeeds(
      lp, [&](ClassicModel& classic) { classic.edit().set_cost(classic.col_at(column), value); });
}

MYBOOL set_obj_fn(lprec* lp, const REAL* values) { return set_obj_fnex(lp, 0, values, nullptr); }

MYBOOL set_obj_fnex(lprec* lp, int count, const REAL* values, const int* columns) {
  return succeeds(lp, [&](ClassicModel& classic) {
    if (columns == nullptr) required(values);
    replace_row(classic, 0, row_from(classic, count, values, columns));
  });
}

MYBOOL str_set_obj_fn(lprec* lp, const char* text) {
  return holds(lp, [&](ClassicModel& classic) {
    return set_obj_fn(lp, array_from(classic, text, 1, classic.columns).data());
  });
}

void set_sense(lprec* lp, MYBOOL maximize) {
  succeeds(lp, [&](ClassicModel& classic) {
    classic.edit().set_sense(maximize ? Sense::maximize : Sense::minimize);
    classic.parameters.face(classic.model().sense());
  });
}

void set_maxim(lprec* lp) { set_sense(lp, TRUE); }
void set_minim(lprec* lp) { set_sense(lp, FALSE); }

MYBOOL is_maxim(lprec* lp) {
  return holds(lp,
               [](ClassicModel& classic) { return classic.model().sense() == Sense::maximize; });
}

MYBOOL add_constraint(lprec* lp, const REAL* values, int type, REAL rh) {
  return add_constraintex(lp, 0, values, nullptr, type, rh);
}

MYBOOL add_constraintex(lprec* lp, int count, const REAL* values, const int* columns, int type,
                        REAL rh) {
  return succeeds(lp, [&](ClassicModel& classic) {
    classic.append_row(row_from(classic, count, values, columns), checked_type(type), rh);
  });
}

MYBOOL str_add_constraint(lprec* lp, const char* text, int type, REAL rh) {
  return holds(lp, [&](ClassicModel& classic) {
    return add_constraint(lp, array_from(classic, text, 1, classic.columns).data(), type, rh);
  });
}

MYBOOL del_constraint(lprec* lp, int row) {
  return succeeds(lp, [&](ClassicModel& classic) { classic.remove(classic.row_at(row)); });
}

MYBOOL set_row(lprec* lp, int row, const REAL* values) {
  return set_rowex(lp, row, 0, values, nullptr);
}

MYBOOL set_rowex(lprec* lp, int row, int count, const REAL* values, const int* columns) {
  return succeeds(lp, [&](ClassicModel& classic) {
    replace_row(classic, row, row_from(classic, count, values, columns));
  });
}

MYBOOL get_row(lprec* lp, int row, REAL* values) {
  return get_rowex(lp, row, values, nullptr) >= 0 ? TRUE : FALSE;
}

int get_rowex(lprec* lp, int row, REAL* values, int* columns) {
  return value_or(lp, -1, [&](ClassicModel& classic) {
    required(values);
    const std::vector<Entry<Col>> entries = entries_of_row(classic, row);
    if (columns == nullptr) std::fill_n(values + 1, classic.columns, 0);
    int count = 0;
    for (const auto [col, value] : entries) {
      values[columns == nullptr ? col + 1 : count] = value;
      if (columns != nullptr) columns[count] = col + 1;
      ++count;
    }
    return count;
  });
}

MYBOOL set_constr_type(lprec* lp, int row, int type) {
  return succeeds(lp, [&](ClassicModel& classic) {
    const Row at = classic.row_at(row);
    if (type == FR) return classic.shape_row(at, LE, infinity, infinity);
    classic.shape_row(at, checked_type(type), right_hand_side_of(classic, at), infinity);
  });
}

int get_constr_type(lprec* lp, int row) {
  return value_or(lp, -1, [&](ClassicModel& classic) -> int {
    if (row == 0) return is_maxim(lp) ? ROWTYPE_OFMAX : ROWTYPE_OFMIN;
    return classic.row_types[classic.row_at(row)];
  });
}

MYBOOL is_constr_type(lprec* lp, int row, int type) {
  const int own = get_constr_type(lp, row);
  return own >= 0 && (own & ROWTYPE_CONSTRAINT) == type ? TRUE : FALSE;
}

MYBOOL set_rh(lprec* lp, int row, REAL value) {
  return succeeds(lp, [&](ClassicModel& classic) {
    if (row == 0) return classic.edit().set_cost_offset(value);
    move_right_hand_side(classic, classic.row_at(row), value);
  });
}

REAL get_rh(lprec* lp, int row) {
  return value_or(lp, 0.0, [&](ClassicModel& classic) {
    if (row == 0) return classic.model().cost_offset();
    return classic.for_caller(right_hand_side_of(classic, classic.row_at(row)));
  });
}

void set_rh_vec(lprec* lp, const REAL* values) {
  succeeds(lp, [&](ClassicModel& classic) { set_right_hand_sides(classic, required(values)); });
}

MYBOOL str_set_rh_vec(lprec* lp, const char* text) {
  return succeeds(lp, [&](ClassicModel& classic) {
    set_right_hand_sides(classic, array_from(classic, text, 1, classic.rows).data());
  });
}

MYBOOL set_rh_range(lprec* lp, int row, REAL width) {
  return succeeds(lp, [&](ClassicModel& classic) {
    const Row at = classic.row_at(row);
    const double size = std::abs(classic.bound_from(width));
    int type = classic.row_types[at];
    if (type == EQ) type = width > 0 ? GE : LE;
    classic.shape_row(at, size == 0 ? EQ : type, right_hand_side_of(classic, at), size);
  });
}

REAL get_rh_range(lprec* lp, int row) {
  return value_or(lp, 0.0, [&](ClassicModel& classic) {
    return classic.for_caller(row == 0 ? infinity : width_of(classic, classic.row_at(row)));
  });
}

}  // extern "C"
}  // namespace lp_solve
