#include "c_api/classic_model.h"

#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <utility>

#include "model/bounds.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

static_assert(sizeof(void*) != 8 ||
              (offsetof(lprec, rows) == 1956 && offsetof(lprec, columns) == 1960 &&
               offsetof(lprec, best_solution) == 2032 && sizeof(lprec) == 3512));

int type_of(Relation relation) {
  if (relation == Relation::equal) return EQ;
  return relation == Relation::at_least ? GE : LE;
}

Bounds bounds_of_row(int type, double right_hand_side, double width) {
  if (type == EQ) return {right_hand_side, right_hand_side};
  const bool is_range = std::isfinite(width) && std::isfinite(right_hand_side);
  if (type == GE) return {right_hand_side, is_range ? right_hand_side + width : infinity};
  return {is_range ? right_hand_side - width : -infinity, right_hand_side};
}

template <class T>
void erase_if_there(std::vector<T>& items, int index) {
  if (index < std::ssize(items)) items.erase(items.begin() + index);
}

}  // namespace

ClassicModel::ClassicModel(EditableModel given) : lprec{} { replace(std::move(given)); }

Solver& ClassicModel::idle_solver() {
  if (is_solving) throw std::logic_error("a callback cannot change the model");
  return solver_;
}

EditableModel& ClassicModel::edit() {
  EditableModel& edited = idle_solver().model();
  solution.is_current = false;
  return edited;
}

void ClassicModel::replace(EditableModel replacement) {
  idle_solver() = Solver(std::move(replacement));
  row_types.clear();
  for (const Row row : IndexRange<Row>(model().row_count())) {
    row_types.push_back(type_of(model().relation(row)));
  }
  branch_modes.clear();
  priorities.clear();
  has_basis = false;
  parameters.face(model().sense());
  solution = {};
  solution.primal.resize(std::size_t{1} + model().row_count() + model().col_count());
  solution.dual.resize(solution.primal.size());
  update_fields();
}

void ClassicModel::set_parameters(ClassicParameters changed) {
  for (double* limit : {&changed.obj_bound, &changed.break_at_value}) {
    if (parameters.is_infinite(*limit)) *limit = infinity;
  }
  parameters = changed;
  parameters.face(model().sense());
}

void ClassicModel::update_fields() {
  rows = model().row_count();
  columns = model().col_count();
  best_solution = solution.primal.data();
}

Row ClassicModel::row_at(int number) const {
  if (number < 1 || number > rows) throw std::out_of_range(concat("there is no row ", number));
  return Row{number - 1};
}

Col ClassicModel::col_at(int number) const {
  if (number < 1 || number > columns) {
    throw std::out_of_range(concat("there is no column ", number));
  }
  return Col{number - 1};
}

double ClassicModel::bound_from(double value) const {
  if (std::isnan(value)) throw std::invalid_argument("a bound is NaN");
  return parameters.is_infinite(value) ? std::copysign(infinity, value) : value;
}

double ClassicModel::for_caller(double value) const {
  return std::isinf(value) ? std::copysign(parameters.infinite, value) : value;
}

void ClassicModel::append_row(Entries<Col> entries, int type, double right_hand_side) {
  const Bounds bounds = bounds_of_row(type, bound_from(right_hand_side), infinity);
  const Row row = edit().add_row(bounds.lower, bounds.upper, entries);
  if (type == GE) edit().set_relation(row, Relation::at_least);
  row_types.push_back(type);
  solution.insert(1 + rows);
  update_fields();
}

void ClassicModel::shape_row(Row row, int type, double right_hand_side, double width) {
  const Bounds bounds = bounds_of_row(type, right_hand_side, width);
  edit().set_bounds(row, bounds.lower, bounds.upper);
  edit().set_relation(row, type == GE ? Relation::at_least : Relation::at_most);
  row_types[row] = type;
}

void ClassicModel::append_column(double cost, Entries<Row> entries) {
  edit().add_column(cost, 0, infinity, entries);
  solution.insert(1 + rows + columns);
  update_fields();
}

void ClassicModel::remove(Row row) {
  edit().remove(row);
  erase_if_there(row_types, row);
  solution.erase(1 + row);
  update_fields();
}

void ClassicModel::remove(Col col) {
  edit().remove(col);
  erase_if_there(branch_modes, col);
  priorities.clear();
  solution.erase(1 + rows + col);
  update_fields();
}

// The API's strings are not `const`, but a caller has no right to change them.
char* ClassicModel::lasting(std::string text) {
  return const_cast<char*>(lasting_texts_.insert(std::move(text)).first->c_str());
}

Model ClassicModel::as_shown() const {
  Model shown = model().snapshot();
  if (!uses_col_names) shown.col_names = {};
  if (!uses_row_names) {
    shown.row_names = {};
    shown.objective_name.clear();
  }
  return shown;
}

void ClassicModel::set_output(std::FILE* stream, bool owns_it) {
  output_ = stream;
  owned_output_.reset(owns_it ? stream : nullptr);
}

bool ClassicModel::print(std::string_view text) {
  if (output_ == nullptr || text.empty()) return true;
  return std::fwrite(text.data(), 1, text.size(), output_) == text.size() &&
         std::fflush(output_) == 0;
}

void ClassicModel::log(int level, std::string line) {
  if (level > parameters.verbose) return;
  line += '\n';
  print(line);
  // A log function that makes a faulty call must not be told of it, or it would never return.
  if (!callbacks.log || std::exchange(is_logging_, true)) return;
  callbacks.log.function(this, callbacks.log.userhandle, line.data());
  is_logging_ = false;
}

}  // namespace lp_solve
