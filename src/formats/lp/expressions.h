// Linear expressions of the LP format, evaluated on a stack. The terms of a statement lie in one
// list in the order of the text, so an expression is a range of that list, and joining two of them
// moves nothing.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "formats/model_draft.h"
#include "formats/scanner.h"

namespace lp_solve {

// scale * (terms) + constant
struct Expression {
  std::uint32_t first_term;
  std::uint32_t term_count;  // a variable counts each time that it is written
  double scale;
  double constant;
  Place start;

  void multiply_by(double factor) {
    scale *= factor;
    constant *= factor;
  }
};

class Expressions {
 public:
  Expressions(ModelDraft& draft, Diagnostics& diagnostics)
      : draft_(draft), diagnostics_(diagnostics) {}

  void push_constant(Token number) { push(0, value_of(number), number.start); }

  // A number such as 2e1, which is a slip if the model has a variable e1.
  void push_doubtful_constant(Token number);

  void push_variable(Token name) {
    const Col col = draft_.column(name.text());
    push(1, 0, name.start);
    terms_.emplace_back() = {col, 1};
  }

  void apply_sign(Token sign) {
    if (sign.kind == '-') stack_.back().multiply_by(-1);
  }

  // These three replace the top two expressions by one. `adjoin` adds a term that has no operator
  // before it.
  void add() {
    const Expression& right = stack_.back();
    Expression& left = stack_[stack_.size() - 2];
    if (!is_finite_number(left.constant + right.constant)) fail_at_infinity(left, right);
    left.constant += right.constant;
    join_terms(left, right, 1);
    stack_.pop_back();
  }
  void adjoin();
  void multiply() {
    const Expression& right = stack_.back();
    Expression& left = stack_[stack_.size() - 2];
    if (left.term_count > 0) {
      if (right.term_count > 0) fail_at_product(right.start);
      left.multiply_by(right.constant);
    } else {
      left.term_count = right.term_count;
      left.scale = left.constant * right.scale;
      left.constant *= right.constant;
    }
    draft_.check_coefficient(left.scale, left.start);
    draft_.check_coefficient(left.constant, left.start);
    stack_.pop_back();
  }

  void open_group(Token parenthesis);
  void close_group(Token parenthesis);

  // Its terms stay until the statement ends.
  Expression pop() {
    const Expression top = stack_.back();
    stack_.pop_back();
    return top;
  }

  // Adds to `left` the terms of `right`, which must follow it in the text, times `sign`.
  void join_terms(Expression& left, const Expression& right, double sign) {
    apply_scale(left, left.scale);
    apply_scale(right, sign * right.scale);
    left.term_count += right.term_count;
    left.scale = 1;
  }

  // The terms, to be multiplied by the expression's scale.
  std::span<const Entry<Col>> terms(const Expression& expression) const {
    return std::span(terms_).subspan(expression.first_term, expression.term_count);
  }
  void end_statement() { terms_.clear(); }

  // Call once all variables are known.
  void warn_of_doubtful_names();

 private:
  void push(std::uint32_t term_count, double constant, Place start) {
    stack_.emplace_back() = {static_cast<std::uint32_t>(terms_.size()), term_count, 1, constant,
                             start};
  }

  void apply_scale(const Expression& expression, double scale) {
    if (scale == 1) return;
    for (Entry<Col>& term :
         std::span(terms_).subspan(expression.first_term, expression.term_count)) {
      term.value *= scale;
    }
  }

  [[noreturn]] void fail_at_infinity(const Expression& left, const Expression& right);
  [[noreturn]] void fail_at_product(Place place);

  ModelDraft& draft_;
  Diagnostics& diagnostics_;
  std::vector<Expression> stack_;
  std::vector<Entry<Col>> terms_;
  std::vector<Token> doubtful_numbers_;
  int depth_ = 0;
};

}  // namespace lp_solve
