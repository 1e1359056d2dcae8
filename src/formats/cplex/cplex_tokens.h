// The tokens that the CPLEX LP grammar sees. No word is reserved: `end` may name a variable. A
// heading's word is a heading where no name could stand, and a name where no heading could. Where
// both could, the variables so far and the layout decide.
#pragma once

#include <cstddef>
#include <deque>
#include <string_view>

#include "formats/cplex/headings.h"
#include "formats/cplex/layout.h"
#include "formats/name_table.h"
#include "formats/scanner.h"

namespace lp_solve {

extern const ScannerFunctions cplex_scanner;

// The text of a label without its colon, or of any other token.
inline std::string_view name_in(Token label) {
  return trimmed(label.text().substr(0, label.text().find(':')));
}

class CplexTokens {
 public:
  CplexTokens(std::string_view text, const NameTable<Col>& variables, Diagnostics& diagnostics)
      : scanner_(cplex_scanner, text, diagnostics),
        layout_(text),
        variables_(variables),
        diagnostics_(diagnostics) {}

  Token next() {
    previous_ = last_;
    if (needs_context_) {
      last_ = take();
      interpret_last();
    } else {
      last_ = scanner_.next();
      const bool may_be_heading =
          last_.kind == CPLEX_NAME ? may_open_heading(last_.text()) : last_.kind == CPLEX_LABEL;
      if (may_be_heading) interpret_last();
    }
    return last_;
  }

  // The parser calls this as a constraint or a set's member ends, before it asks for another token.
  void end_statement() { between_statements_ = needs_context_ = true; }

  [[noreturn]] void fail_at_last_token();

 private:
  Token peek(std::size_t distance);
  Token take();
  void extend_last_to(Place end);

  void interpret_last();
  bool take_odd_label();
  void skip_zero_of_empty_row();
  void check_statement_start();
  const Heading* heading_at(Token word, std::size_t distance_of_next);
  void open_section(const Heading& heading);

  // These judge the last token, which is the first word of `heading`.
  bool is_heading(const Heading& heading);
  bool is_heading_in_objective(int kind);
  bool is_heading_between_constraints(int kind);
  bool is_heading_between_bounds();
  bool is_heading_among_declared(int kind);

  bool is_variable(Token word) const { return variables_.contains(word.text()); }
  bool is_lone_new_word() const { return layout_.stands_alone(last_) && !is_variable(last_); }
  int kind_of_next_heading();
  bool relation_follows();

  Scanner scanner_;
  TextLayout layout_;
  const NameTable<Col>& variables_;
  Diagnostics& diagnostics_;
  std::deque<Token> lookahead_;
  Token previous_{};
  Token last_{};
  Token section_{};  // the latest heading
  bool between_statements_ = true;
  bool lists_objectives_ = false;
  bool needs_context_ = true;  // for either of those, or with tokens in the lookahead
};

}  // namespace lp_solve
