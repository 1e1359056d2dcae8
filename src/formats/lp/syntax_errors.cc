#include "formats/lp/syntax_errors.h"

#include <algorithm>
#include <vector>

#include "formats/lp/keywords.h"
#include "formats/lp/lp_tokens.h"

namespace lp_solve {
namespace {

constexpr std::string_view lost_semicolon = "expected ';' before the next constraint";

bool is_number_token(Token token) {
  return token.kind == LP_NUMBER || token.kind == LP_NUMBER_OR_TERM;
}

bool ends_operand(Token token) {
  return token.kind == LP_NAME || token.kind == LP_INFINITE || token.kind == ')' ||
         is_number_token(token);
}

// Whether a statement could have ended with `before`, and the next begun on a new line.
bool is_likely_break(Token before, Token after) {
  return ends_operand(before) && is_among('\n', {before.end(), after.start});
}

// Each check throws if it knows the mistake. The more specific ones come first.
class RefusedStatement {
 public:
  RefusedStatement(Place statement, Place refused, bool is_objective, Diagnostics& diagnostics)
      : is_objective_(is_objective), diagnostics_(diagnostics) {
    Scanner scanner(lp_scanner, diagnostics.text_from(statement), diagnostics);
    for (refused_ = scanner.next(); refused_.start < refused; refused_ = scanner.next()) {
      accepted_.push_back(refused_);
    }
    if (refused_.kind != LP_YYEOF) following_ = scanner.next();
  }

  [[noreturn]] void explain() {
    check_stray_character();
    if (accepted_.empty()) {
      if (refused_.kind == LP_YYEOF) diagnostics_.fail({"the input is empty but for comments"});
      fail_here("expected a variable or a number");
    }
    if (refused_.kind == LP_ARROW) {
      fail_here("'->' follows one condition, as in 'ship: open = 0 -> load <= 0;'");
    }
    check_decimal_comma();
    check_section_word();
    check_label();
    check_relation();
    check_operand();
    check_ending();
    diagnostics_.fail(refused_.start, {"unexpected '", refused_.text(), "'"});
  }

 private:
  void check_stray_character() {
    if (refused_.kind != LP_STRAY) return;
    if (refused_.text() == "/") fail_here("there is no division; write the quotient as a decimal");
    if (refused_.text() == "^" || refused_.text() == "²") fail_here("a power is not linear");
    if (refused_.text() == "!" || refused_.text() == "≠") {
      fail_here("'not equal' is not a linear relation");
    }
    diagnostics_.fail(refused_.start, {"unexpected character '", refused_.text(), "'"});
  }

  void check_decimal_comma() {
    const bool splits_digits =
        refused_.kind == ','
            ? is_number_token(last()) && is_number_token(following_) &&
                  last().end() + 1 == following_.start
            : last().kind == ',' && is_number_token(refused_) && last().end() == refused_.start;
    if (splits_digits) fail_here("a number takes a decimal point, and no comma");
  }

  void check_section_word() {
    const auto is_name = [](Token token) { return token.kind == LP_NAME; };
    if (is_objective_ || accepted_.size() < 2) return;
    const std::string_view word = accepted_.front().text();
    if (same_word(word, "then") && sense_named(accepted_[1].text())) {
      if (count(':') == 0) fail_after(accepted_[1], "expected ':' after the sense");
      if (refused_.kind == LP_RELATION)
        fail_here("an objective has no relation; is a ';' missing?");
    }
    if (is_name(accepted_[0]) && is_name(accepted_[1]) && declaration_named(word)) {
      check_declared_name();
    }
    const bool lists_names = std::all_of(accepted_.begin(), accepted_.end(), is_name);
    if (lists_names && (refused_.kind == ',' || refused_.kind == ';')) {
      diagnostics_.fail(word.data(), {"unknown section word '", word,
                                      "'; expected int, bin, sec, free, sos, sos1 or sos2"});
    }
  }

  void check_declared_name() {
    fail_at_line_break(accepted_[1].start, diagnostics_);
    if (refused_.kind == LP_YYEOF) fail_after(last(), "expected ';' after the declaration");
    fail_here("expected a variable or ';' in this declaration");
  }

  void check_label() {
    if (refused_.kind != ':') return;
    if (last().kind != LP_NAME) fail_here("a label must be a name that starts with a letter");
    if (accepted_.size() < 2) return;
    const Token before_label = accepted_[accepted_.size() - 2];
    if (count(LP_RELATION) > 0 || is_objective_ || is_likely_break(before_label, last())) {
      fail_after(before_label, lost_semicolon);
    }
    diagnostics_.fail(accepted_.front().start,
                      {"a label must be one name, with no blanks or signs"});
  }

  void check_relation() {
    if (refused_.kind != LP_RELATION || !ends_operand(last()) || count('(') > count(')')) return;
    for (std::size_t k = accepted_.size() - 1; k > 0; --k) {
      if (is_likely_break(accepted_[k - 1], accepted_[k]))
        fail_after(accepted_[k - 1], lost_semicolon);
    }
    fail_here(is_objective_
                  ? "the objective comes first and has no relation; it may be just 'min: ;'"
                  : "too many relations; expected ';' before the next constraint");
  }

  void check_operand() {
    if (ends_operand(last()) || last().kind == ',') return;
    diagnostics_.fail(last().end(),
                      {"expected a variable or a number after '", last().text(), "'"});
  }

  void check_ending() {
    if (refused_.kind != ';' && refused_.kind != LP_YYEOF && refused_.kind != LP_RELATION) return;
    if (count('(') > count(')')) fail_after(last(), "expected ')'");
    if (refused_.kind == LP_YYEOF) fail_after(last(), "expected ';' at the end of the input");
    if (sense_named(accepted_.front().text())) {
      diagnostics_.fail(accepted_.front().start, {"a model has one objective, and it comes first; ",
                                                  "write 'then' before one of lower rank"});
    }
    fail_here("expected a relation: <=, >= or =");
  }

  Token last() const { return accepted_.back(); }
  std::ptrdiff_t count(int kind) const {
    return std::count_if(accepted_.begin(), accepted_.end(),
                         [kind](Token token) { return token.kind == kind; });
  }
  [[noreturn]] void fail_here(std::string_view cause) {
    diagnostics_.fail(refused_.start, {cause});
  }
  [[noreturn]] void fail_after(Token token, std::string_view cause) {
    diagnostics_.fail(token.end(), {cause});
  }

  std::vector<Token> accepted_;
  Token refused_{};
  Token following_{};
  bool is_objective_;
  Diagnostics& diagnostics_;
};

}  // namespace

void explain_lp_syntax_error(Place statement, Place refused, bool is_objective,
                             Diagnostics& diagnostics) {
  RefusedStatement(statement, refused, is_objective, diagnostics).explain();
}

void fail_at_line_break(Place start, Diagnostics& diagnostics) {
  Scanner scanner(lp_scanner, diagnostics.text_from(start), diagnostics);
  Token before = scanner.next();
  for (Token after = scanner.next(); after.kind != ';' && after.kind != LP_YYEOF;
       after = scanner.next()) {
    if (is_likely_break(before, after)) diagnostics.fail(before.end(), {lost_semicolon});
    before = after;
  }
}

}  // namespace lp_solve
