// Making, copying and freeing a model, its sizes and its names.
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>

#include "c_api/boundary.h"
#include "c_api/dual_model.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

int number_of_index(const ClassicModel& classic, int index) {
  if (index < 0 || index - classic.rows > classic.columns) {
    throw std::out_of_range(concat("there is no index ", index));
  }
  return index <= classic.rows ? index : index - classic.rows;
}

char* name_or_default(ClassicModel& classic, std::string_view name, const char* letter,
                      int number) {
  return classic.lasting(name.empty() ? concat(letter, number) : std::string(name));
}

}  // namespace

extern "C" {

void lp_solve_version(int* majorversion, int* minorversion, int* release, int* build) {
  if (majorversion != nullptr) *majorversion = MAJORVERSION;
  if (minorversion != nullptr) *minorversion = MINORVERSION;
  if (release != nullptr) *release = RELEASE;
  if (build != nullptr) *build = BUILD;
}

lprec* make_lp(int rows, int columns) try {
  if (rows < 0 || columns < 0) return nullptr;
  auto classic = std::make_unique<ClassicModel>();
  while (classic->rows < rows) classic->append_row({}, FR, 0);
  while (classic->columns < columns) classic->append_column(0, {});
  return classic.release();
} catch (const std::exception&) {
  return nullptr;
}

lprec* copy_lp(lprec* lp) {
  return value_or<lprec*>(lp, nullptr, [](ClassicModel& classic) {
    auto copy = std::make_unique<ClassicModel>(classic.model());
    static_cast<ClassicSettings&>(*copy) = static_cast<const ClassicSettings&>(classic);
    copy->idle_solver().set_basis(classic.solver().basis());
    return copy.release();
  });
}

void delete_lp(lprec* lp) {
  auto* const classic = static_cast<ClassicModel*>(lp);
  if (classic != nullptr && !classic->is_solving) delete classic;
}

void free_lp(lprec** lp) {
  if (lp != nullptr) delete_lp(std::exchange(*lp, nullptr));
}

MYBOOL resize_lp(lprec* lp, int rows, int columns) {
  return succeeds(lp, [&](ClassicModel& classic) {
    if (rows < 0 || columns < 0) throw std::invalid_argument("a size is negative");
    while (classic.rows > rows) classic.remove(Row{classic.rows - 1});
    while (classic.columns > columns) classic.remove(Col{classic.columns - 1});
  });
}

MYBOOL dualize_lp(lprec* lp) {
  return succeeds(
      lp, [](ClassicModel& classic) { classic.replace(dual_of(classic.model().snapshot())); });
}

int get_Nrows(lprec* lp) { return lp == nullptr ? 0 : lp->rows; }
int get_Ncolumns(lprec* lp) { return lp == nullptr ? 0 : lp->columns; }
int get_Norig_rows(lprec* lp) { return get_Nrows(lp); }
int get_Norig_columns(lprec* lp) { return get_Ncolumns(lp); }

int get_nonzeros(lprec* lp) {
  return value_or(lp, 0, [](ClassicModel& classic) { return classic.model().nonzero_count(); });
}

int get_orig_index(lprec* lp, int index) {
  return value_or(lp, 0, [&](ClassicModel& classic) { return number_of_index(classic, index); });
}

int get_lp_index(lprec* lp, int index) { return get_orig_index(lp, index); }

MYBOOL set_add_rowmode(lprec* lp, MYBOOL on) {
  return holds(lp, [&](ClassicModel& classic) {
    return std::exchange(classic.is_in_row_mode, on != FALSE) != (on != FALSE);
  });
}

MYBOOL is_add_rowmode(lprec* lp) {
  return holds(lp, [](ClassicModel& classic) { return classic.is_in_row_mode; });
}

MYBOOL set_lp_name(lprec* lp, const char* name) {
  return succeeds(lp, [&](ClassicModel& classic) {
    classic.idle_solver().model().set_name(name == nullptr ? "" : name);
  });
}

char* get_lp_name(lprec* lp) {
  return value_or<char*>(lp, nullptr, [](ClassicModel& classic) {
    return classic.lasting(std::string(classic.model().name()));
  });
}

MYBOOL set_row_name(lprec* lp, int row, const char* name) {
  return succeeds(lp, [&](ClassicModel& classic) {
    const std::string_view given = required(name);
    EditableModel& model = classic.idle_solver().model();
    if (row == 0) return model.set_objective_name(given);
    if (row == classic.rows + 1) classic.append_row({}, FR, 0);
    model.set_name(classic.row_at(row), given);
  });
}

MYBOOL set_col_name(lprec* lp, int column, const char* name) {
  return succeeds(lp, [&](ClassicModel& classic) {
    const std::string_view given = required(name);
    if (column == classic.columns + 1) classic.append_column(0, {});
    classic.idle_solver().model().set_name(classic.col_at(column), given);
  });
}

char* get_row_name(lprec* lp, int row) {
  return value_or<char*>(lp, nullptr, [&](ClassicModel& classic) {
    std::string_view name;
    if (row == 0) {
      name = classic.model().objective_name();
    } else if (row != classic.rows + 1) {
      name = classic.model().name(classic.row_at(row));
    }
    return name_or_default(classic, classic.uses_row_names ? name : "", "R", row);
  });
}

char* get_col_name(lprec* lp, int column) {
  return value_or<char*>(lp, nullptr, [&](ClassicModel& classic) {
    std::string_view name;
    if (column != classic.columns + 1) name = classic.model().name(classic.col_at(column));
    return name_or_default(classic, classic.uses_col_names ? name : "", "C", column);
  });
}

char* get_origrow_name(lprec* lp, int row) { return get_row_name(lp, row); }
char* get_origcol_name(lprec* lp, int column) { return get_col_name(lp, column); }

int get_nameindex(lprec* lp, const char* name, MYBOOL isrow) {
  return value_or(lp, -1, [&](ClassicModel& classic) {
    const EditableModel& model = classic.model();
    const std::string_view sought = required(name);
    if (isrow && !sought.empty() && sought == model.objective_name()) return 0;
    const int index = isrow ? int{model.find_row(sought)} : int{model.find_column(sought)};
    return index < 0 ? -1 : index + 1;
  });
}

void set_use_names(lprec* lp, MYBOOL isrow, MYBOOL on) {
  succeeds(lp, [&](ClassicModel& classic) {
    (isrow ? classic.uses_row_names : classic.uses_col_names) = on != FALSE;
  });
}

MYBOOL is_use_names(lprec* lp, MYBOOL isrow) {
  return holds(lp, [&](ClassicModel& classic) {
    return isrow ? classic.uses_row_names : classic.uses_col_names;
  });
}

}  // extern "C"
}  // namespace lp_solve
