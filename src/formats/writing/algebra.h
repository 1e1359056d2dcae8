// What the two algebraic formats, LP and CPLEX LP, write alike: sums, wrapped into lines.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "lp_solve/model.h"
#include "lp_solve/read.h"

namespace lp_solve {

constexpr std::size_t full_line_length = 100;

std::string_view relation_sign(Relation relation);

class AlgebraText {
 public:
  AlgebraText(const Model& model, std::vector<std::string> col_names,
              Dialect dialect = Dialect::standard)
      : model_(model),
        as_5_5_(dialect == Dialect::version_5_5),
        rows_(model.matrix_by_row()),
        col_names_(std::move(col_names)) {
    for (const Indicator& indicator : model.indicators) indicators_[indicator.row] = indicator;
  }

  const std::string& name(Col col) const { return col_names_[col]; }
  SparseLine<Col> entries(Row row) const { return rows_[row]; }
  std::string number(double value) const;

  // Adds to the line as it is.
  template <class... Pieces>
  void put(const Pieces&... pieces) {
    (text_.append(pieces), ...);
  }
  template <class... Pieces>
  void put_line(const Pieces&... pieces) {
    put(pieces..., "\n");
    line_start_ = text_.size();
  }

  std::size_t line_length() const { return text_.size() - line_start_; }

  // Goes on to an indented line if this one is full, and else adds `separator`.
  void wrap_or_put(std::string_view separator);

  void put_term(double coefficient, std::string_view variable);

  // Readers number the columns as they meet them, so this adds the zero terms that keep the order.
  // In 5.5's dialect it adds only those of columns that would otherwise be lost.
  void put_objective_terms();

  // Returns the `open = 0 ->` that opens the row, or nothing if it has no indicator.
  std::string condition(Row row) const;
  void put_constant(double constant);  // nothing for zero

  // An empty row gets a zero term.
  void put_row_terms(Row row);

  std::string release() { return std::move(text_); }

 private:
  int objective_length() const;
  bool is_otherwise_unmentioned(Col col) const;
  void begin_sum();

  const Model& model_;
  bool as_5_5_;
  RowMatrix rows_;
  std::vector<std::string> col_names_;
  std::map<Row, Indicator> indicators_;
  std::string text_;
  std::size_t line_start_ = 0;
};

}  // namespace lp_solve
