#include "formats/lp/lp_tokens.h"

#include "formats/lp/keywords.h"
#include "formats/lp/syntax_errors.h"
#include "formats/text/words.h"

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

// Elsewhere than before a list of names, `semi-continuous` is a difference of two variables.
void LpTokens::join_semi_continuous() {
  const Token first = peek(0);
  const std::string_view joined(first.start, peek(2).end());
  if (!declaration_named(joined) || (peek(3).kind != LP_NAME && peek(3).kind != ';')) return;
  taken_ += 2;
  lookahead_[taken_] = {LP_NAME, static_cast<std::uint32_t>(joined.size()), first.start};
}

Token LpTokens::take_set_opening() {
  if (at_label() && peek(2).kind == LP_NAME) return take_label(LP_SET);
  if (!at_label() || peek(2).kind != ':') return {LP_SET, 0, peek(0).start};
  const Token label = take_label(LP_SET);
  take();
  return label;
}

Token LpTokens::open_statement() {
  statement_start_ = peek(0).start;
  const bool is_objective = ++statement_count_ == 1;
  // No number is followed by a colon here, so `inf:` is a label.
  if (peek(0).kind == LP_NUMBER && is_letter(*peek(0).start) && peek(1).kind == ':') {
    lookahead_[taken_].kind = LP_NAME;
  }
  if (peek(0).kind != LP_NAME) return take();
  if (!is_objective && peek(1).kind == '-' && same_word(peek(0).text(), "semi"))
    join_semi_continuous();

  const Token first = peek(0);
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
  if (!is_objective && second == LP_NAME && same_word(first.text(), "then") &&
      peek(2).kind == ':') {
    take();
    return take_label(LP_LATER_SENSE);
  }
  if (in_sets_ && at_set()) return take_set_opening();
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

bool LpTokens::ends_limit() {
  if (statement_count_ == 1) return false;
  if (peek(0).kind != LP_RELATION) return peek(0).kind == ';';
  for (std::size_t k = 1; peek(k).kind != ';' && peek(k).kind != LP_YYEOF; ++k) {
    if (peek(k).kind == LP_NAME) return true;
  }
  return false;
}

void LpTokens::fail_at_last_token() {
  explain_lp_syntax_error(statement_start_, last_start_, statement_count_ == 1, diagnostics_);
}

}  // namespace lp_solve
