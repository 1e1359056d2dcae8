// A model while it is being read, with the rules that all formats share: names and counts stay
// within their limits, coefficients are finite, and whatever is set remembers its source line.
// The matrix comes last, since some formats give it by rows and others by columns.
#pragma once

#include <string_view>
#include <vector>

#include "formats/exact_decimal.h"
#include "formats/exact_numbers.h"
#include "formats/name_table.h"
#include "formats/text/diagnostics.h"
#include "formats/text/numbers.h"
#include "formats/wide_values.h"
#include "lp_solve/model.h"
#include "model/bounds.h"

namespace lp_solve {

// The values that stand in `relation` to `limit`.
Bounds limits_of(Relation relation, double limit);

// The relation as read from right to left.
Relation mirrored(Relation relation);

// One side of a constraint: its body stands in `relation` to `limit`.
struct Comparison {
  Relation relation;
  ExactDecimal limit;

  double rounded_limit() const { return as_written(limit.nearest()); }
  Bounds limits() const { return limits_of(relation, rounded_limit()); }
};

// What to blame for a number: a place in the text, or failing that the row or column of this name.
struct NumberOrigin {
  Place place = nullptr;
  std::string_view owner{};
};

// Every name that is passed in must be a view of the source's text, or empty.
class ModelDraft {
 public:
  ModelDraft(Diagnostics& diagnostics, bool is_exact)
      : diagnostics_(diagnostics), is_exact_(is_exact) {}

  Model& model() { return model_; }
  const NameTable<Col>& col_names() const { return col_names_; }
  const NameTable<Row>& row_names() const { return row_names_; }

  // Whether the model gets its exact numbers. If so, the functions of this group refuse a number
  // that cannot be kept. If not, they give plain doubles, and keep nothing.
  bool is_exact() const { return is_exact_; }
  ExactDecimal literal(std::string_view text, Place place) {
    return is_exact_ ? exact_literal(text, place) : ExactDecimal(number_or_nan(text));
  }
  KeptNumber kept(const ExactDecimal& number, NumberOrigin origin) {
    return is_exact_ ? exact_quotient(number, ExactDecimal(1.0), origin)
                     : KeptNumber(as_written(number.nearest()));
  }
  KeptNumber kept_quotient(const ExactDecimal& dividend, const ExactDecimal& divisor, Place place) {
    return is_exact_ ? exact_quotient(dividend, divisor, {place})
                     : KeptNumber(as_written(nearest_quotient(dividend, divisor)));
  }
  void check_exactness(const ExactDecimal& number, Place place) {
    if (is_exact_) kept(number, {place});
  }
  // The caller rounds these numbers into the model.
  void keep(NumberSite site, const ExactDecimal& number, NumberOrigin origin) {
    if (is_exact_) kept_.set(site, kept(number, origin));
  }
  void keep_limit(Row row, const Comparison& side, NumberOrigin origin) {
    if (is_exact_) keep_exact_limit(row, side, origin);
  }
  void keep_entries(Row row, const WideValues<Col>& entries, Place place) {
    for (const auto& [col, value] : entries) keep(NumberSite::entry(row, col), value, {place});
  }
  void keep_objective(int rank, const WideValues<Col>& costs, const ExactDecimal& constant,
                      Place place);
  KeptNumber at(NumberSite site, double slot) const { return kept_.get(site, slot); }
  bool is_equation(Row row) const {
    return at(NumberSite::bound(row, Side::lower), model_.row_lower[row]) ==
           at(NumberSite::bound(row, Side::upper), model_.row_upper[row]);
  }
  // Call once the model has its matrix, and before any row or column is removed.
  void list_exact_numbers() {
    if (is_exact_) kept_.list_in(model_);
  }

  // Guess high: room that is never touched costs nothing, and growing copies.
  void reserve(int rows, int cols);
  // Guess fairly: this room is cleared.
  void reserve_col_names(int count) { col_names_.reserve(count); }

  // The column of that name, which is added if it is new.
  Col column(const NameKey& name) {
    const auto [col, is_new] = col_names_.insert(name);
    if (is_new) add_column(name.text());
    return col;
  }

  // If an earlier row has the name, this one goes without and gets a warning.
  Row add_row(std::string_view name, Relation relation, Bounds limits, Place place);

  // One comparison must be from below and the other from above.
  Bounds range_between(const Comparison& first, const Comparison& second, Place place);

  bool has_lower_bound(Col col) const { return model_.lower_bound_lines[col] != 0; }
  bool has_upper_bound(Col col) const { return model_.upper_bound_lines[col] != 0; }
  KeptNumber lower_bound(Col col) const {
    return kept_.get(NumberSite::bound(col, Side::lower), model_.col_lower[col]);
  }
  KeptNumber upper_bound(Col col) const {
    return kept_.get(NumberSite::bound(col, Side::upper), model_.col_upper[col]);
  }
  void set_lower_bound(Col col, const KeptNumber& value, Place place);
  void set_upper_bound(Col col, const KeptNumber& value, Place place);
  void set_bounds(Col col, const KeptNumber& lower, const KeptNumber& upper, Place place);
  // Warns if that loses a bound. `word` is the declaration that asks for it.
  void override_bounds(Col col, const KeptNumber& lower, const KeptNumber& upper,
                       std::string_view word, Place place);
  void make_integer(Col col, Place place);
  void warn_of_unused(std::string_view name);

  // Members go to the newest set, in any order.
  void add_set(std::string_view name, double order, double priority, Place place);
  void add_set_member(Col col, double weight, Place place);

  // The column must be binary once the model is finished. `place` is that of the condition.
  void add_indicator(Row row, Col col, double value, Place place);

  void check_name(std::string_view name);
  void check_coefficient(double value, Place place) {
    if (!is_finite_number(value)) fail_at_coefficient(place);
  }
  void check_coefficient(const ExactDecimal& value, Place place) {
    if (!value.is_finite()) fail_at_coefficient(place);
  }
  void check_limits(Bounds limits, Place place);
  void check_count(std::size_t count, std::string_view what, Place place);

  // Ends the use of names: they move into the model, and their tables are freed.
  void release_names();

  // Call once the names are released and the model has its matrix.
  Model finish();

 private:
  ExactDecimal exact_literal(std::string_view text, Place place);
  KeptNumber exact_quotient(const ExactDecimal& dividend, const ExactDecimal& divisor,
                            NumberOrigin origin);
  void keep_exact_limit(Row row, const Comparison& side, NumberOrigin origin);
  void add_column(std::string_view name);
  [[noreturn]] void fail_at_coefficient(Place place);
  void check_sums();
  void check_indicators();
  void warn_of_crossed_limits();
  void warn_of_exactly_crossed_limits();
  void warn_of_crossed_bounds(Col col, std::string_view lower, std::string_view upper);
  void warn_of_crossed_range(Row row);

  Diagnostics& diagnostics_;
  bool is_exact_;
  Model model_;
  KeptNumbers kept_;
  NameTable<Col> col_names_;
  NameTable<Row> row_names_;
  ColVector<int> newest_set_;  // counting from 1; as long as the members need
  std::vector<Place> indicator_places_;
  RowVector<bool> has_indicator_;  // as long as the indicators need
};

}  // namespace lp_solve
