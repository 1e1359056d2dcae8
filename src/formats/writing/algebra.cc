#include "formats/writing/algebra.h"

#include <algorithm>
#include <cmath>

#include "formats/text/numbers.h"

namespace lp_solve {
namespace {

constexpr std::size_t full_line_length = 100;

}  // namespace

std::string_view relation_sign(Relation relation) {
  if (relation == Relation::equal) return " = ";
  return relation == Relation::at_most ? " <= " : " >= ";
}

void AlgebraText::wrap_or_put(std::string_view separator) {
  if (text_.size() - line_start_ >= full_line_length) {
    put_line();
    put(" ");
  } else if (text_.size() > line_start_) {
    put(separator);
  }
}

void AlgebraText::put_term(double coefficient, std::string_view variable) {
  wrap_or_put(" ");
  put(coefficient < 0 ? "-" : "+");
  if (std::abs(coefficient) != 1) put(exact_number(std::abs(coefficient)), " ");
  put(variable);
}

// The columns that the objective leaves out must have no cost, and must turn up in the rows in
// their own order.
int AlgebraText::objective_length() const {
  int length = model_.col_count();
  Row first_row_of_next{model_.row_count()};
  for (; length > 1; --length) {
    const Col col{length - 1};
    if (model_.cost[col] != 0 || model_.matrix[col].empty()) break;
    Row first_row{model_.row_count()};
    for (const auto [row, value] : model_.matrix[col]) first_row = std::min(first_row, row);
    if (first_row > first_row_of_next) break;
    first_row_of_next = first_row;
  }
  return length;
}

void AlgebraText::put_objective_terms() {
  for (const Col col : IndexRange<Col>(objective_length())) put_term(model_.cost[col], name(col));
}

void AlgebraText::put_row_terms(Row row) {
  for (const auto [col, value] : rows_[row]) put_term(value, name(col));
  if (model_.col_count() == 0) {
    put(" 0");
  } else if (rows_[row].empty()) {
    put_term(0, name(Col{0}));
  }
}

}  // namespace lp_solve
