// Linear expressions of the LP format. The terms of a statement lie on one stack in the order of
// the text, so an expression is a range of that stack, and joining two of them moves nothing.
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
};

class Expressions {
 public:
  Expressions(ModelDraft& draft, Diagnostics& diagnostics)
      : draft_(draft), diagnostics_(diagnostics) {}

  Expression constant(Token number) const { return {top(), 0, 1, value_of(number), number.start}; }

  // A number such as 2e1, which is a slip if the model has a variable e1.
  Expression doubtful_constant(Token number);

  Expression variable(Token name) {
    terms_.push_back({draft_.column(name.text()), 1});
    return {top() - 1, 1, 1, 0, name.start};
  }

  static Expression with_sign(double sign, Expression expression) {
    expression.scale *= sign;
    expression.constant *= sign;
    return expression;
  }

  Expression add(const Expression& left, double sign, const Expression& right) {
    apply_scale(left, left.scale);
    apply_scale(right, sign * right.scale);
    const double sum = left.constant + sign * right.constant;
    if (!is_finite_number(sum)) fail_at_infinity(left, right);
    return {left.first_term, left.term_count + right.term_count, 1, sum, left.start};
  }

  // Adds a term that has no operator before it.
  Expression adjoin(const Expression& left, const Expression& right);

  Expression multiply(const Expression& left, const Expression& right, double sign = 1) {
    if (left.term_count > 0 && right.term_count > 0) fail_at_product(right.start);
    const bool left_varies = left.term_count > 0;
    const double factor = sign * (left_varies ? right.constant : left.constant);
    Expression product = with_sign(factor, left_varies ? left : right);
    draft_.check_coefficient(product.scale, left.start);
    draft_.check_coefficient(product.constant, left.start);
    product.start = left.start;
    return product;
  }

  void open_group(Token parenthesis);
  Expression close_group(Token parenthesis, Expression inside);

  // The terms, to be multiplied by the expression's scale.
  std::span<const Entry<Col>> terms(const Expression& expression) const {
    return std::span(terms_).subspan(expression.first_term, expression.term_count);
  }
  void end_statement() { terms_.clear(); }

  // Call once all variables are known.
  void warn_of_doubtful_names();

 private:
  std::uint32_t top() const { return static_cast<std::uint32_t>(terms_.size()); }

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
  std::vector<Entry<Col>> terms_;
  std::vector<Token> doubtful_numbers_;
  int depth_ = 0;
};

}  // namespace lp_solve
