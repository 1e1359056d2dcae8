#include "formats/lp/expressions.h"

#include "formats/input_limits.h"
#include "formats/lp/keywords.h"
#include "formats/text/words.h"

namespace lp_solve {

void Expressions::push_doubtful_constant(Token number) {
  doubtful_numbers_.push_back(number);
  push_constant(number);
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
  for (const std::string_view spelling : {"nan", "NaN", "NAN"}) {
    if (!names.contains(spelling)) continue;
    diagnostics_.warn("variables named NaN", diagnostics_.first_place_of(spelling),
                      {"'", spelling, "' is read as a variable, not as a number"});
  }
}

void Expressions::fail_at_infinity(const Expression& left, const Expression& right) {
  diagnostics_.fail(is_finite_number(left.constant) ? right.start : left.start,
                    {"an infinite value (inf, or 1e30 and up) must stand alone on its side"});
}

void Expressions::fail_at_product(Place place) {
  diagnostics_.fail(place, {"a product of variables is not linear"});
}

}  // namespace lp_solve
