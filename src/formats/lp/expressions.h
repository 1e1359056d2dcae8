// Linear expressions of the LP format, evaluated on a stack. The terms of a statement lie in one
// list in the order of the text, so an expression is a range of that list, and joining two of them
// moves nothing. All arithmetic is exact. The factor of a group is only noted, and reaches its
// terms when they are read, so a term is multiplied once however deep it lies.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "formats/exact_decimal.h"
#include "formats/model_draft.h"
#include "formats/scanner.h"

namespace lp_solve {

// scale * (terms) + constant
struct Expression {
  Expression(std::size_t first, std::uint32_t count, double number, Place place)
      : first_term(static_cast<std::uint32_t>(first)),
        term_count(count),
        constant(number),
        start(place) {}

  std::uint32_t first_term;
  std::uint32_t term_count;  // a variable counts each time that it is written
  ExactDecimal scale{1.0};
  ExactDecimal constant;
  Place start;
};

class Expressions {
 public:
  Expressions(ModelDraft& draft, Diagnostics& diagnostics)
      : draft_(draft), diagnostics_(diagnostics) {}

  void push_constant(Token number) {
    push(0, value_of(number), number.start);
    if (draft_.is_exact()) keep_digits(number);
  }

  // A number such as 2e1, which is a slip if the model has a variable e1.
  void push_doubtful_constant(Token number);

  // The word `infinite` with a sign, which opens a sum. It is infinity if it is all of a limit and
  // no variable has that name.
  void push_infinite(Token word, bool ends_limit);

  [[gnu::flatten]] void push_variable(Token name) {
    const Col col = draft_.column(name.text());
    push(1, 0, name.start);
    terms_.emplace_back() = {col, 1};
  }

  void apply_sign(Token sign) {
    if (sign.kind != '-') return;
    stack_.back().scale.negate();
    stack_.back().constant.negate();
  }

  // These three replace the top two expressions by one. `adjoin` adds a term that has no operator
  // before it.
  void add() {
    Expression& right = stack_.back();
    Expression& left = stack_[stack_.size() - 2];
    if (!left.constant.is_finite()) fail_at_infinity(left.start);
    if (!right.constant.is_zero()) {
      left.constant += right.constant;
      if (!left.constant.is_finite()) fail_at_infinity(right.start);
    }
    join_terms(left, right);
    stack_.pop_back();
  }
  void adjoin();
  void multiply();

  // Does what push_variable and multiply do, with a short cut for the usual term.
  void multiply_by_variable(Token name) {
    Expression& left = stack_.back();
    if (left.term_count > 0) {
      push_variable(name);
      multiply();
      return;
    }
    const Col col = draft_.column(name.text());
    draft_.check_coefficient(left.constant, left.start);
    terms_.emplace_back() = {col, 1};
    left.term_count = 1;
    left.scale = std::move(left.constant);
    left.constant = {};
  }

  void open_group(Token parenthesis);
  void close_group(Token parenthesis);

  // Its terms stay until the statement ends.
  Expression pop() {
    Expression top = std::move(stack_.back());
    stack_.pop_back();
    return top;
  }

  // Adds to `left` the terms of `right`, which must follow it in the text.
  void join_terms(Expression& left, Expression& right) {
    apply_scale(left);
    apply_scale(right);
    left.term_count += right.term_count;
  }

  // Calls `visit(col, coefficient)` with a double or an ExactDecimal for each term. The expression
  // must hold all the terms of its statement. A coefficient may come rounded, if its variable is
  // written once beside others, so that nothing is left to compute with it, and the draft is not
  // exact.
  template <class Visit>
  void for_each_term(Expression& expression, Visit visit) {
    apply_scale(expression);
    if (!factors_.empty()) return for_each_product(visit);
    for (const auto [col, value] : terms_) visit(col, value);
  }

  void end_statement() {
    terms_.clear();
    factors_.clear();
  }

  // Call once all variables are known.
  void warn_of_doubtful_names();

 private:
  // It multiplies the terms from `first` up to `end`. Two such ranges are nested or apart.
  struct Factor {
    std::uint32_t first;
    std::uint32_t end;
    ExactDecimal value;
  };

  void push(std::uint32_t term_count, double constant, Place start) {
    stack_.emplace_back(terms_.size(), term_count, constant, start);
  }

  std::span<Entry<Col>> terms(const Expression& expression) {
    return std::span(terms_).subspan(expression.first_term, expression.term_count);
  }

  // Leaves the scale at 1.
  void apply_scale(Expression& expression) {
    if (expression.scale.is_one()) return;
    const std::span<Entry<Col>> scaled = terms(expression);
    if (scaled.size() == 1 && scaled[0].value == 1 && !expression.scale.is_wide()) {
      scaled[0].value = expression.scale.nearest();
    } else if (expression.scale.is_minus_one()) {
      for (Entry<Col>& term : scaled) term.value = -term.value;
    } else {
      note_factor(expression);
    }
    expression.scale = ExactDecimal(1.0);
  }
  void keep_digits(Token number);
  void note_factor(const Expression& expression);
  void for_each_product(const std::function<void(Col, const ExactDecimal&)>& visit);

  [[noreturn]] void fail_at_infinity(Place place);
  [[noreturn]] void fail_at_product(Place place);

  ModelDraft& draft_;
  Diagnostics& diagnostics_;
  std::vector<Expression> stack_;
  std::vector<Entry<Col>> terms_;
  std::vector<Factor> factors_;
  ColVector<std::uint32_t> occurrences_;  // zero outside for_each_product
  std::vector<Token> doubtful_numbers_;
  int depth_ = 0;
};

}  // namespace lp_solve
