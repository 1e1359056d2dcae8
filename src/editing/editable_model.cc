#include "lp_solve/editable_model.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <string>
#include <utility>

#include "editing/model_store.h"
#include "model/validation.h"

namespace lp_solve {
namespace {

bool is_coefficient(double value) { return std::abs(value) < least_infinite; }

void expect_cost(Col col, double cost) {
  if (!is_coefficient(cost)) refuse_number("the cost of " + described(col), cost);
}

template <class Index>
void expect_bounds(Index index, double lower, double upper) {
  if (std::isnan(lower)) refuse_number("the lower bound of " + described(index), lower);
  if (std::isnan(upper)) refuse_number("the upper bound of " + described(index), upper);
}

template <class Line, class Index>
void expect_coefficient(Line line, Index index, double value) {
  if (is_coefficient(value)) return;
  refuse_number("the entry of " + described(line) + " in " + described(index), value);
}

void expect_room(int count, std::size_t added) {
  if (added > static_cast<std::size_t>(std::numeric_limits<int>::max() - 1 - count)) {
    throw ModelError("a model has fewer than 2^31 - 1 rows, columns and nonzeros");
  }
}

template <class Line, class Index>
void expect_entries(ModelStore& store, Line line, Entries<Index> entries) {
  expect_room(store.matrix.nonzero_count(), entries.size());
  Axis<Index>& across = store.axis(Index{});
  ++across.visit;
  for (std::size_t k = 0; k < entries.size(); ++k) {
    const auto [index, value] = entries[k];
    const Index slot = across.slot_of(index);
    expect_coefficient(line, index, value);
    if (std::exchange(across.visits[slot], across.visit) == across.visit) {
      throw ModelError(described(line) + " has two entries in " + described(index));
    }
  }
}

template <class Line, class Index>
void insert_entries(ModelStore& store, Line slot, Entries<Index> entries) {
  for (std::size_t k = 0; k < entries.size(); ++k) {
    store.matrix.insert(slot, store.axis(Index{}).slot_of(entries[k].index), entries[k].value);
  }
}

template <class Line, class Index>
Line replace_entries(ModelStore& store, Line line, Entries<Index> entries) {
  const Line slot = store.axis(line).slot_of(line);
  expect_entries(store, line, entries);
  if (!store.exact_numbers.empty()) {
    store.matrix.for_each(slot, [&](Index across, double) { store.forget_entry(slot, across); });
  }
  store.matrix.clear(slot);
  insert_entries(store, slot, entries);
  store.is_matrix_stale = true;
  return slot;
}

template <class Index, class Line>
std::vector<Entry<Index>> entries_of(ModelStore& store, Line line) {
  std::vector<Entry<Index>> entries;
  store.matrix.for_each(store.axis(line).slot_of(line), [&](Index slot, double value) {
    entries.push_back({store.axis(slot).index_of(slot), value});
  });
  std::ranges::sort(entries, {}, &Entry<Index>::index);
  return entries;
}

template <class Index>
void set_both_bounds(ModelStore& store, Index slot, double& lower, double& upper, Bounds given) {
  store.set_number(NumberSite::bound(slot, Side::lower), lower, with_true_infinity(given.lower));
  store.set_number(NumberSite::bound(slot, Side::upper), upper, with_true_infinity(given.upper));
}

template <class Index>
void rename(ModelStore& store, Index index, std::string_view name) {
  store.axis(index).names.set(store.axis(index).slot_of(index), std::string(name));
  store.are_names_stale = true;
}

// The relation of a range, or of a row with no bounds, is left as it was.
Relation fitting_relation(Relation relation, double lower, double upper) {
  if (lower == upper) return Relation::equal;
  if (std::isinf(lower) != std::isinf(upper)) {
    return std::isinf(lower) ? Relation::at_most : Relation::at_least;
  }
  return relation == Relation::equal ? Relation::at_most : relation;
}

Model checked(Model model) {
  validate(model);
  std::optional<Model> mended = with_true_infinities(model);
  return std::move(mended ? *mended : model);
}

}  // namespace

EditableModel::EditableModel() : store_(std::make_unique<ModelStore>()) {}

EditableModel::EditableModel(Model model)
    : store_(std::make_unique<ModelStore>(checked(std::move(model)))) {}

EditableModel::EditableModel(const EditableModel& other)
    : store_(std::make_unique<ModelStore>(*other.store_)) {}

EditableModel& EditableModel::operator=(const EditableModel& other) {
  return *this = EditableModel(other);
}

EditableModel::EditableModel(EditableModel&& other) noexcept = default;

// A solver whose model is replaced must not take the new matrix for the one that it has loaded.
EditableModel& EditableModel::operator=(EditableModel&& other) noexcept {
  store_ = std::move(other.store_);
  if (store_) store_->has_new_entries_in_old_rows = true;
  return *this;
}

EditableModel::~EditableModel() = default;

const Model& EditableModel::snapshot() const {
  store_->refresh();
  return store_->flat;
}

int EditableModel::row_count() const { return store_->rows.numbering.size(); }
int EditableModel::col_count() const { return store_->cols.numbering.size(); }
int EditableModel::nonzero_count() const { return store_->matrix.nonzero_count(); }

Row EditableModel::add_row(double lower, double upper, Entries<Col> entries,
                           std::string_view name) {
  const Row row{row_count()};
  expect_room(store_->rows.numbering.slot_count(), 1);
  expect_bounds(row, lower, upper);
  expect_entries(*store_, row, entries);
  insert_entries(*store_, store_->add_slot(store_->rows), entries);
  store_->flat.add_row(lower, upper);
  store_->flat.row_relations.push_back(Relation::at_most);
  set_bounds(row, lower, upper);
  if (!name.empty()) set_name(row, name);
  return row;
}

Col EditableModel::add_column(double cost, double lower, double upper, Entries<Row> entries,
                              std::string_view name) {
  const Col col{col_count()};
  expect_room(store_->cols.numbering.slot_count(), 1);
  expect_cost(col, cost);
  expect_bounds(col, lower, upper);
  expect_entries(*store_, col, entries);
  insert_entries(*store_, store_->add_slot(store_->cols), entries);
  store_->flat.add_column(cost + 0.0, with_true_infinity(lower), with_true_infinity(upper));
  store_->is_in_a_set.push_back(false);
  if (!name.empty()) set_name(col, name);
  return col;
}

void EditableModel::remove(Row row) { store_->vacate(store_->rows.slot_of(row)); }
void EditableModel::remove(Col col) { store_->vacate(store_->cols.slot_of(col)); }

double EditableModel::coefficient(Row row, Col col) const {
  const Row row_slot = store_->rows.slot_of(row);
  return store_->matrix.value(row_slot, store_->cols.slot_of(col));
}

void EditableModel::set_coefficient(Row row, Col col, double value) {
  const Row row_slot = store_->rows.slot_of(row);
  const Col col_slot = store_->cols.slot_of(col);
  expect_coefficient(row, col, value);
  expect_room(nonzero_count(), 1);
  store_->forget_entry(row_slot, col_slot);
  store_->matrix.set(row_slot, col_slot, value);
  store_->touch(row_slot);
}

std::vector<Entry<Col>> EditableModel::entries(Row row) const {
  return entries_of<Col>(*store_, row);
}

std::vector<Entry<Row>> EditableModel::entries(Col col) const {
  return entries_of<Row>(*store_, col);
}

void EditableModel::set_entries(Row row, Entries<Col> entries) {
  store_->touch(replace_entries(*store_, row, entries));
}

void EditableModel::set_entries(Col col, Entries<Row> entries) {
  replace_entries(*store_, col, entries);
  store_->has_new_entries_in_old_rows = true;
}

double EditableModel::lower(Row row) const {
  return store_->flat.row_lower[store_->rows.slot_of(row)];
}

double EditableModel::upper(Row row) const {
  return store_->flat.row_upper[store_->rows.slot_of(row)];
}

double EditableModel::lower(Col col) const {
  return store_->flat.col_lower[store_->cols.slot_of(col)];
}

double EditableModel::upper(Col col) const {
  return store_->flat.col_upper[store_->cols.slot_of(col)];
}

void EditableModel::set_bounds(Row row, double lower, double upper) {
  const Row slot = store_->rows.slot_of(row);
  expect_bounds(row, lower, upper);
  Model& flat = store_->flat;
  set_both_bounds(*store_, slot, flat.row_lower[slot], flat.row_upper[slot], {lower, upper});
  set_relation(row, flat.row_relations[slot]);
}

void EditableModel::set_bounds(Col col, double lower, double upper) {
  const Col slot = store_->cols.slot_of(col);
  expect_bounds(col, lower, upper);
  Model& flat = store_->flat;
  set_both_bounds(*store_, slot, flat.col_lower[slot], flat.col_upper[slot], {lower, upper});
}

Relation EditableModel::relation(Row row) const {
  return store_->flat.row_relations[store_->rows.slot_of(row)];
}

void EditableModel::set_relation(Row row, Relation relation) {
  const Row slot = store_->rows.slot_of(row);
  Model& flat = store_->flat;
  flat.row_relations[slot] = fitting_relation(relation, flat.row_lower[slot], flat.row_upper[slot]);
}

Sense EditableModel::sense() const { return store_->flat.sense; }
void EditableModel::set_sense(Sense sense) { store_->flat.sense = sense; }

double EditableModel::cost(Col col) const { return store_->flat.cost[store_->cols.slot_of(col)]; }

void EditableModel::set_cost(Col col, double cost) {
  const Col slot = store_->cols.slot_of(col);
  expect_cost(col, cost);
  store_->set_number(NumberSite::cost(slot), store_->flat.cost[slot], cost + 0.0);
}

double EditableModel::cost_offset() const { return store_->flat.cost_offset; }

void EditableModel::set_cost_offset(double offset) {
  if (!is_coefficient(offset)) refuse_number("the objective's constant", offset);
  store_->set_number(NumberSite::cost_offset(), store_->flat.cost_offset, offset + 0.0);
}

bool EditableModel::is_integer(Col col) const {
  return store_->flat.is_integer[store_->cols.slot_of(col)] != 0;
}

void EditableModel::set_integer(Col col, bool is_integer) {
  store_->flat.is_integer[store_->cols.slot_of(col)] = is_integer;
}

bool EditableModel::is_semicontinuous(Col col) const {
  return store_->flat.is_semicontinuous[store_->cols.slot_of(col)] != 0;
}

void EditableModel::set_semicontinuous(Col col, bool is_semicontinuous) {
  store_->flat.is_semicontinuous[store_->cols.slot_of(col)] = is_semicontinuous;
}

int EditableModel::add_set(SpecialOrderedSet set, std::string_view name) {
  validate(set, col_count());
  std::ranges::stable_sort(set.members, {}, &Entry<Col>::value);
  for (Entry<Col>& member : set.members) {
    member.index = store_->cols.slot_of(member.index);
    store_->is_in_a_set[member.index] = true;
  }
  store_->reference_count += std::ssize(set.members);

  Model& flat = store_->flat;
  const int index = static_cast<int>(flat.sets.size());
  while (flat.set_names.size() < index) flat.set_names.push_back({});
  flat.set_names.push_back(name);
  flat.sets.push_back(std::move(set));
  return index;
}

bool EditableModel::is_in_a_set(Col col) const {
  return store_->is_in_a_set[store_->cols.slot_of(col)] != 0;
}

void EditableModel::add_indicator(Indicator indicator) {
  indicator.row = store_->rows.slot_of(indicator.row);
  indicator.col = store_->cols.slot_of(indicator.col);
  store_->flat.indicators.push_back(indicator);
  ++store_->reference_count;
}

void EditableModel::add_objective(RankedObjective objective) {
  validate(objective, col_count());
  for (Entry<Col>& term : objective.terms) term.index = store_->cols.slot_of(term.index);
  store_->reference_count += std::ssize(objective.terms);
  store_->flat.later_objectives.push_back(std::move(objective));
}

std::string_view EditableModel::name() const { return store_->flat.name; }
std::string_view EditableModel::objective_name() const { return store_->flat.objective_name; }

std::string_view EditableModel::name(Row row) const {
  return store_->rows.names[store_->rows.slot_of(row)];
}

std::string_view EditableModel::name(Col col) const {
  return store_->cols.names[store_->cols.slot_of(col)];
}

void EditableModel::set_name(std::string_view name) { store_->flat.name = name; }
void EditableModel::set_objective_name(std::string_view name) {
  store_->flat.objective_name = name;
}
void EditableModel::set_name(Row row, std::string_view name) { rename(*store_, row, name); }
void EditableModel::set_name(Col col, std::string_view name) { rename(*store_, col, name); }

Row EditableModel::find_row(std::string_view name) const {
  return store_->rows.index_of(store_->rows.names.find(name));
}

Col EditableModel::find_column(std::string_view name) const {
  return store_->cols.index_of(store_->cols.names.find(name));
}

}  // namespace lp_solve
