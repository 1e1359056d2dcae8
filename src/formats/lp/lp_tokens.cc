#include "formats/lp/lp_tokens.h"

#include "formats/lp/keywords.h"
#include "formats/lp/syntax_errors.h"

namespace lp_solve {

// Scanning several tokens before parsing any lets the look-ups of their names overlap.
void LpTokens::scan_batch() {
  constexpr int batch_size = 32;
  lookahead_.erase(lookahead_.begin(), lookahead_.begin() + static_cast<std::ptrdiff_t>(taken_));
  taken_ = 0;
  for (int k = 0; k < batch_size; ++k) {
    const Token& token = lookahead_.emplace_back() = scanner_.next();
    if (token.kind == LP_YYEOF) return;
    if (token.kind == LP_NAME && variables_.is_large()) variables_.prefetch(token.text());
  }
}

Token LpTokens::take_as(int kind) {
  Token token = take();
  token.kind = kind;
  return token;
}

Token LpTokens::take_label(int kind) {
  const Token name = take_as(kind);
  take();
  return name;
}

Token LpTokens::open_statement() {
  const Token first = peek(0);
  statement_start_ = first.start;
  const bool is_objective = ++statement_count_ == 1;
  if (first.kind != LP_NAME) return take();

  const int second = peek(1).kind;
  if (!is_objective && (second == LP_NAME || second == ';' || second == LP_YYEOF)) {
    if (declaration_named(first.text())) {
      in_sets_ = false;
      return take_as(LP_DECLARATION);
    }
    if (set_order_named(first.text())) {
      in_sets_ = true;
      return take_as(LP_SETS);
    }
  }
  if (in_sets_ && at_set()) {
    const bool named = at_label() && peek(2).kind == LP_NAME;
    return named ? take_label(LP_SET) : Token{LP_SET, 0, first.start};
  }
  return at_label() ? take_label(LP_LABEL) : take();
}

// Constraints may follow a section of sets. A set shows itself by a comma, a weight, two names in a
// row, or the lack of a relation.
bool LpTokens::at_set() {
  const std::size_t body = at_label() ? 2 : 0;
  if (peek(body).kind == LP_NAME && peek(body + 1).kind == LP_NAME) return true;
  bool has_relation = false;
  for (std::size_t k = body; peek(k).kind != ';' && peek(k).kind != LP_YYEOF; ++k) {
    if (peek(k).kind == ',' || peek(k).kind == ':') return true;
    has_relation |= peek(k).kind == LP_RELATION;
  }
  return !has_relation;
}

void LpTokens::fail_at_last_token() {
  explain_lp_syntax_error(statement_start_, last_start_, statement_count_ == 1, diagnostics_);
}

}  // namespace lp_solve
