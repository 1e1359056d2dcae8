// The tokens that the LP grammar sees. No word is reserved: `int` may name a variable or a row. So
// the first name of each statement is told apart here, by looking ahead, as a label, a section word
// or the start of a set.
#pragma once

#include <string_view>
#include <vector>

#include "formats/name_table.h"
#include "formats/scanner.h"
#include "grammar/lp_parser.h"

namespace lp_solve {

extern const ScannerFunctions lp_scanner;

class LpTokens {
 public:
  // `variables` is only warmed up for the names to come.
  LpTokens(std::string_view text, const NameTable<Col>& variables, Diagnostics& diagnostics)
      : scanner_(lp_scanner, text, diagnostics),
        variables_(variables),
        diagnostics_(diagnostics),
        statement_start_(text.data()) {}

  Token next() {
    const Token token = between_statements_ ? open_statement() : take();
    between_statements_ = token.kind == ';' || token.kind == LP_SETS;
    last_start_ = token.start;
    return token;
  }

  // Whether a number could limit a variable where the last token stands: at the end of a relation,
  // or before one that has a variable to its right. The parser must hold no lookahead.
  bool ends_limit();

  // Throws the ReadError that best explains why the grammar refused the last token.
  [[noreturn]] void fail_at_last_token();

 private:
  Token peek(std::size_t distance) {
    while (taken_ + distance >= lookahead_.size()) scan_batch();
    return lookahead_[taken_ + distance];
  }
  Token take() {
    const Token token = peek(0);
    ++taken_;
    return token;
  }
  void scan_batch();
  Token open_statement();
  Token take_as(int kind);
  Token take_label(int kind);
  bool at_label() { return peek(0).kind == LP_NAME && peek(1).kind == ':'; }
  bool at_set();
  Token take_set_opening();
  void join_semi_continuous();

  Scanner scanner_;
  const NameTable<Col>& variables_;
  Diagnostics& diagnostics_;
  std::vector<Token> lookahead_;
  std::size_t taken_ = 0;
  Place statement_start_;
  Place last_start_ = nullptr;
  std::size_t statement_count_ = 0;
  bool between_statements_ = true;
  bool in_sets_ = false;
};

}  // namespace lp_solve
