// A model that a program builds and changes, by rows or by columns. Every edit takes amortised time
// in proportion to what it changes, times a logarithm while removals are pending.
//
// Rows and columns are numbered from 0 without gaps, so a removal moves the later ones down. A
// bound of size 1e30 or more is infinite, and a coefficient of 0 is no entry. An edit with a bad
// index, a NaN, an infinite coefficient or a repeated entry throws ModelError and changes nothing.
// After std::bad_alloc, it may only be assigned to or destroyed.
//
// Queries fill caches, so even a constant model serves one thread at a time.
#pragma once

#include <initializer_list>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "lp_solve/model.h"
#include "lp_solve/model_error.h"

namespace lp_solve {

// The entries of a row or column, as an argument: `{{x, 2}, {y, -1}}`, a vector of entries, or
// `{indices, values}` for two arrays. It refers to them, and copies nothing.
template <class Index>
class Entries {
 public:
  Entries() = default;
  Entries(std::initializer_list<Entry<Index>> entries) : pairs_(entries.begin(), entries.size()) {}
  Entries(const std::vector<Entry<Index>>& entries) : pairs_(entries) {}
  Entries(std::span<const Index> indices, std::span<const double> values)
      : indices_(indices), values_(values) {
    expect_same_length("indices", indices.size(), "values", values.size());
  }

  std::size_t size() const { return pairs_.size() + indices_.size(); }
  Entry<Index> operator[](std::size_t k) const {
    return pairs_.empty() ? Entry<Index>{indices_[k], values_[k]} : pairs_[k];
  }

 private:
  std::span<const Entry<Index>> pairs_;
  std::span<const Index> indices_;
  std::span<const double> values_;
};

class EditableModel {
 public:
  EditableModel();
  // Throws ModelError if the model is unsound. Its source lines are dropped.
  explicit EditableModel(Model model);
  EditableModel(const EditableModel& other);
  EditableModel& operator=(const EditableModel& other);
  // The other model may then only be assigned to or destroyed.
  EditableModel(EditableModel&& other) noexcept;
  EditableModel& operator=(EditableModel&& other) noexcept;
  ~EditableModel();

  // The model as solve(), explain() and the writers take it. It holds until the next edit. After a
  // change of the matrix or the names, this call takes time in proportion to their size.
  const Model& snapshot() const;

  int row_count() const;
  int col_count() const;
  int nonzero_count() const;

  Row add_row(double lower, double upper, Entries<Col> entries = {}, std::string_view name = {});
  Col add_column(double cost, double lower, double upper, Entries<Row> entries = {},
                 std::string_view name = {});
  void remove(Row row);
  // It also leaves its sets and objectives. A row of which it was the indicator then always holds.
  void remove(Col col);

  double coefficient(Row row, Col col) const;
  void set_coefficient(Row row, Col col, double value);
  // By rising index.
  std::vector<Entry<Col>> entries(Row row) const;
  std::vector<Entry<Row>> entries(Col col) const;
  // These replace all that the row or column had.
  void set_entries(Row row, Entries<Col> entries);
  void set_entries(Col col, Entries<Row> entries);

  double lower(Row row) const;
  double upper(Row row) const;
  double lower(Col col) const;
  double upper(Col col) const;
  // Bounds that cross make the model infeasible.
  void set_bounds(Row row, double lower, double upper);
  void set_bounds(Col col, double lower, double upper);
  // Which bound of a range the writers give as its right-hand side.
  Relation relation(Row row) const;
  void set_relation(Row row, Relation relation);

  Sense sense() const;
  void set_sense(Sense sense);
  double cost(Col col) const;
  void set_cost(Col col, double cost);
  double cost_offset() const;
  void set_cost_offset(double offset);

  bool is_integer(Col col) const;
  void set_integer(Col col, bool is_integer = true);
  bool is_semicontinuous(Col col) const;
  void set_semicontinuous(Col col, bool is_semicontinuous = true);
  // The members may come in any order. Returns the index of the set.
  int add_set(SpecialOrderedSet set, std::string_view name = {});
  bool is_in_a_set(Col col) const;
  // A solve throws unless the column is binary, and the row has no other indicator.
  void add_indicator(Indicator indicator);
  // It ranks after all that the model has.
  void add_objective(RankedObjective objective);

  // An empty name means none. A view holds until the next edit or snapshot.
  std::string_view name() const;
  std::string_view objective_name() const;
  std::string_view name(Row row) const;
  std::string_view name(Col col) const;
  void set_name(std::string_view name);
  void set_objective_name(std::string_view name);
  void set_name(Row row, std::string_view name);
  void set_name(Col col, std::string_view name);
  // The first with this name, or else no_row or no_col.
  Row find_row(std::string_view name) const;
  Col find_column(std::string_view name) const;

 private:
  friend class Solver;

  std::unique_ptr<struct ModelStore> store_;
};

}  // namespace lp_solve
