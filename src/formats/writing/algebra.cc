#include "formats/writing/algebra.h"

#include <algorithm>
#include <cmath>

#include "formats/text/numbers.h"
#include "formats/writing/layout_5_5.h"

namespace lp_solve {

std::string_view relation_sign(Relation relation) {
  if (relation == Relation::equal) return " = ";
  return relation == Relation::at_most ? " <= " : " >= ";
}

std::string AlgebraText::number(double value) const {
  return as_5_5_ ? lp_number_5_5(value) : exact_number(value);
}

// 5.5 measures the first line of a sum from its first term.
void AlgebraText::begin_sum() {
  if (!as_5_5_) return;
  if (line_length() > 0) put(" ");
  line_start_ = text_.size();
}

void AlgebraText::wrap_or_put(std::string_view separator) {
  if (line_length() >= full_line_length) {
    put_line();
    put(" ");
  } else if (line_length() > 0) {
    put(separator);
  }
}

void AlgebraText::put_term(double coefficient, std::string_view variable) {
  wrap_or_put(" ");
  put(coefficient < 0 ? "-" : "+");
  if (std::abs(coefficient) != 1) put(number(std::abs(coefficient)), " ");
  put(variable);
}

// The columns that the objective leaves out must have no cost, and must turn up in the rows in
// their own order. Conditions and later objectives would upset that order.
int AlgebraText::objective_length() const {
  int length = model_.col_count();
  if (!model_.indicators.empty() || !model_.later_objectives.empty()) return length;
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

bool AlgebraText::is_otherwise_unmentioned(Col col) const {
  return model_.matrix[col].empty() && model_.col_lower[col] == 0 &&
         model_.col_upper[col] == infinity;
}

void AlgebraText::put_objective_terms() {
  begin_sum();
  for (const Col col : IndexRange<Col>(objective_length())) {
    if (!as_5_5_ || model_.cost[col] != 0 || is_otherwise_unmentioned(col)) {
      put_term(model_.cost[col], name(col));
    }
  }
}

std::string AlgebraText::condition(Row row) const {
  const auto found = indicators_.find(row);
  if (found == indicators_.end()) return "";
  return name(found->second.col) + (found->second.value ? " = 1 ->" : " = 0 ->");
}

void AlgebraText::put_constant(double constant) {
  if (constant != 0) put(constant > 0 ? " +" : " ", number(constant));
}

void AlgebraText::put_row_terms(Row row) {
  begin_sum();
  for (const auto [col, value] : rows_[row]) put_term(value, name(col));
  if (model_.col_count() == 0) {
    put(" 0");
  } else if (rows_[row].empty() && as_5_5_) {
    put("0 ", name(Col{0}));
  } else if (rows_[row].empty()) {
    put_term(0, name(Col{0}));
  }
}

}  // namespace lp_solve
