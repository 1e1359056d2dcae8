#include "formats/lp/expressions.h"

#include <algorithm>

#include "formats/input_limits.h"
#include "formats/lp/keywords.h"
#include "formats/text/words.h"

namespace lp_solve {

void Expressions::keep_digits(Token number) {
  stack_.back().constant = draft_.literal(number.text(), number.start);
}

void Expressions::push_doubtful_constant(Token number) {
  doubtful_numbers_.push_back(number);
  push_constant(number);
}

void Expressions::push_infinite(Token word, bool ends_limit) {
  if (ends_limit && !draft_.col_names().contains(word.text())) {
    push(0, infinity, word.start);
  } else {
    push_variable(word);
  }
}

void Expressions::adjoin() {
  const Expression& right = stack_.back();
  const Expression& left = stack_[stack_.size() - 2];
  if (*right.start == '(') {
    diagnostics_.fail(right.start,
                      {"a variable followed by '(' is not linear; expected an operator, "
                       "or [] for an index"});
  }
  if (left.term_count > 0) {
    const std::string_view previous = draft_.col_names()[terms(left).back().index];
    if (same_word(previous, "nan")) diagnostics_.fail(right.start, {"a coefficient cannot be NaN"});
    if (is_section_word(previous)) {
      const std::string_view so_far(left.start, right.start);
      diagnostics_.fail(&so_far[so_far.rfind(previous)], {"expected ';' before '", previous, "'"});
    }
  }
  diagnostics_.warn("missing operators", right.start,
                    {"there is no operator before this term, so it is added"});
  add();
}

void Expressions::multiply() {
  Expression& right = stack_.back();
  Expression& left = stack_[stack_.size() - 2];
  if (left.term_count > 0) {
    if (right.term_count > 0) fail_at_product(right.start);
    left.scale *= right.constant;
  } else if (right.term_count > 0) {
    left.term_count = right.term_count;
    left.scale = std::move(right.scale);
    left.scale *= left.constant;
  }
  left.constant *= right.constant;
  draft_.check_coefficient(left.scale, left.start);
  draft_.check_coefficient(left.constant, left.start);
  stack_.pop_back();
}

void Expressions::note_factor(const Expression& expression) {
  if (expression.term_count == 0) return;
  factors_.push_back(
      {expression.first_term, expression.first_term + expression.term_count, expression.scale});
}

void Expressions::for_each_product(const std::function<void(Col, const ExactDecimal&)>& visit) {
  std::stable_sort(factors_.begin(), factors_.end(), [](const Factor& a, const Factor& b) {
    return a.first != b.first ? a.first < b.first : a.end > b.end;
  });
  // These are the groups around a term, each with the product of its factor and the outer ones.
  std::vector<Factor> groups{{0, static_cast<std::uint32_t>(terms_.size()), ExactDecimal(1.0)}};
  occurrences_.resize(draft_.model().col_count());
  for (const Entry<Col> term : terms_) ++occurrences_[term.index];
  auto next = factors_.begin();
  for (std::uint32_t k = 0; k < terms_.size(); ++k) {
    while (groups.back().end <= k) groups.pop_back();
    for (; next != factors_.end() && next->first == k; ++next) {
      Factor group = *next;
      group.value *= groups.back().value;
      groups.push_back(std::move(group));
    }
    ExactDecimal product(terms_[k].value);
    product *= groups.back().value;
    // Rounding at once spares the memory of a wide number for each variable.
    const Col col = terms_[k].index;
    if (terms_.size() > 1 && occurrences_[col] == 1 && !draft_.is_exact()) {
      product = ExactDecimal(product.nearest());
    }
    visit(col, product);
  }
  for (const Entry<Col> term : terms_) occurrences_[term.index] = 0;
}

void Expressions::open_group(Token parenthesis) {
  if (++depth_ > max_parenthesis_depth) {
    diagnostics_.fail(parenthesis.start, {"parentheses exceed the limit of 256 levels"});
  }
}

void Expressions::close_group(Token parenthesis) {
  --depth_;
  stack_.back().start = parenthesis.start;
}

void Expressions::warn_of_doubtful_names() {
  const NameTable<Col>& names = draft_.col_names();
  for (const Token number : doubtful_numbers_) {
    const std::size_t split = number.text().find_first_of("eE");
    const std::string_view exponent = number.text().substr(split);
    if (!names.contains(exponent)) continue;
    diagnostics_.warn("numbers that look like terms", number.start,
                      {"'", number.text(), "' is a number; for a multiple of the variable ",
                       exponent, ", write '", number.text().substr(0, split), " ", exponent, "'"});
  }
  for (const std::string_view spelling :
       {"nan", "NaN", "NAN", "infinite", "Infinite", "INFINITE"}) {
    if (!names.contains(spelling)) continue;
    diagnostics_.warn("variables named as numbers", diagnostics_.first_place_of(spelling),
                      {"'", spelling, "' is read as a variable, not as a number"});
  }
}

void Expressions::fail_at_infinity(Place place) {
  diagnostics_.fail(place,
                    {"an infinite value (inf, or 1e30 and up) must stand alone on its side"});
}

void Expressions::fail_at_product(Place place) {
  diagnostics_.fail(place, {"a product of variables is not linear"});
}

}  // namespace lp_solve
