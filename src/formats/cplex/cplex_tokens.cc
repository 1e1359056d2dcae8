#include "formats/cplex/cplex_tokens.h"

#include <utility>

#include "formats/cplex/cplex_errors.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

bool is_sign_token(Token token) { return token.kind == '+' || token.kind == '-'; }
bool is_word_token(Token token) { return token.kind == CPLEX_NAME || token.kind == CPLEX_LABEL; }
bool is_capitalized(Token word) { return *word.start != to_lower(*word.start); }

}  // namespace

Token CplexTokens::peek(std::size_t distance) {
  while (distance >= lookahead_.size()) {
    if (!lookahead_.empty() && lookahead_.back().kind == CPLEX_YYEOF) return lookahead_.back();
    lookahead_.push_back(scanner_.next());
  }
  return lookahead_[distance];
}

Token CplexTokens::take() {
  if (lookahead_.empty()) return scanner_.next();
  const Token token = lookahead_.front();
  lookahead_.pop_front();
  return token;
}

void CplexTokens::extend_last_to(Place end) {
  for (Token token = last_; token.end() < end;) token = take();
  last_.size = static_cast<std::uint32_t>(end - last_.start);
}

void CplexTokens::interpret_last() {
  const bool between_statements = std::exchange(between_statements_, false);
  if (!between_statements || last_.kind == CPLEX_LABEL || !take_odd_label()) {
    const bool continues_statement = is_sign_token(previous_) || previous_.kind == CPLEX_RELATION ||
                                     (section_.kind == CPLEX_CONSTRAINTS && !between_statements);
    const Heading* const heading = continues_statement ? nullptr : heading_at(last_, 0);
    if (heading != nullptr && is_heading(*heading)) {
      open_section(*heading);
    } else if (between_statements) {
      check_statement_start();
    }
  }
  if (last_.kind == CPLEX_LABEL && section_.kind == CPLEX_CONSTRAINTS) skip_zero_of_empty_row();
  if (lists_objectives_ && last_.kind == CPLEX_NAME && layout_.next_character(last_.end()) == '=') {
    last_.kind = CPLEX_ATTRIBUTE;
  }
  needs_context_ = between_statements_ || !lookahead_.empty() || lists_objectives_;
}

// Writers copy the names of rows from MPS files, so a label may be `17`, `1st` or `leg_A-B`.
// So may that of a set, but not that of its member, which is a variable and precedes a number.
bool CplexTokens::take_odd_label() {
  if (last_.kind == CPLEX_YYEOF || last_.kind == CPLEX_SET_TYPE) return false;
  const std::string_view rest = layout_.from(last_.start);
  const std::string_view run = rest.substr(0, rest.find_first_of(" \t\n\\:<>="));
  if (run.empty() || layout_.next_character(end_of(run)) != ':') return false;
  const Place end = &rest[rest.find(':')] + 1;
  if (section_.kind == CPLEX_SETS && !is_letter(layout_.next_character(end))) return false;
  extend_last_to(end);
  last_.kind = CPLEX_LABEL;
  return true;
}

// `c: 0 <= 3` is a row with no terms, unless the next line makes it the start of a range.
void CplexTokens::skip_zero_of_empty_row() {
  if (layout_.next_character(last_.end()) != '0') return;
  if (value_of(peek(0)) != 0 || peek(1).kind != CPLEX_RELATION) return;
  const std::size_t limit = is_sign_token(peek(2)) ? 3 : 2;
  if (peek(limit).kind != CPLEX_NUMBER) return;
  const Token next = peek(limit + 1);
  const bool opens_section = layout_.starts_line(next.start) && !is_variable(next) &&
                             heading_at(next, limit + 2) != nullptr;
  if (next.kind == CPLEX_LABEL || opens_section) take();
}

// These starts are sound in CPLEX LP, but more likely belong to another format.
void CplexTokens::check_statement_start() {
  if (last_.kind == CPLEX_LABEL) {
    if (layout_.ends_line(last_) && same_word(name_in(last_), "bounds")) {
      diagnostics_.warn("headings with colons", last_.start,
                        {"with a colon this names a row; the heading has none"});
    }
    return;
  }
  const std::string_view word = last_.kind == CPLEX_NUMBER
                                    ? layout_.from(last_.start).substr(0, last_.size + 1)
                                    : last_.text();
  if (word.starts_with("//")) {
    diagnostics_.warn("names that look like comments", last_.start,
                      {"'", word, "' is read as a variable; a comment starts with '\\'"});
  }
  if (word.ends_with(')') && !is_among('(', word) && !is_variable(last_)) {
    diagnostics_.fail(last_.start, {"'", word, "' is a label of the LINDO format, which cannot be ",
                                    "read; in CPLEX LP a label ends with a colon"});
  }
}

// The longest heading that starts with `word`.
const Heading* CplexTokens::heading_at(Token word, std::size_t distance_of_next) {
  if (word.kind == CPLEX_LABEL) {
    // Only these may end with a colon, since any other would be a row's name.
    const bool may_be_heading = section_.kind == 0 || section_.kind == CPLEX_SENSE;
    const Heading* const heading = may_be_heading ? heading_named(name_in(word)) : nullptr;
    if (heading == nullptr) return nullptr;
    return heading->kind == CPLEX_SENSE || heading->kind == CPLEX_CONSTRAINTS ? heading : nullptr;
  }
  if (word.kind != CPLEX_NAME || !may_open_heading(word.text())) return nullptr;
  if (is_letter(layout_.next_character(word.end()))) {
    const Token second = peek(distance_of_next);
    const bool lists_both =
        declares_variables(section_.kind) && is_variable(word) && is_variable(second);
    if (is_word_token(second) && !lists_both) {
      if (const Heading* const heading = heading_named(word.text(), name_in(second)))
        return heading;
    }
  }
  return heading_named(word.text());
}

void CplexTokens::open_section(const Heading& heading) {
  if (heading.kind == CPLEX_UNSUPPORTED) diagnostics_.fail(last_.start, {refusal_of(heading)});
  if (!heading.second_word.empty()) extend_last_to(peek(0).end());
  last_.kind = heading.kind;
  lists_objectives_ = heading.kind == CPLEX_MULTIPLE_OBJECTIVES;
  if (lists_objectives_) return;  // they belong to the section of the sense
  section_ = last_;
  between_statements_ = heading.kind == CPLEX_SENSE || heading.kind == CPLEX_CONSTRAINTS ||
                        heading.kind == CPLEX_SETS;

  // Gurobi's level says how late to enforce the rows, and so does not change the answer.
  const bool may_have_level = heading.first_word == "lazy" || heading.first_word == "user";
  if (may_have_level && !layout_.ends_line(last_)) {
    const std::size_t sign = is_sign_token(peek(0)) ? 1 : 0;
    const Token level = peek(sign);
    if (level.kind != CPLEX_NUMBER) return;
    const bool precedes_label = peek(sign + 1).kind == CPLEX_LABEL && is_blank(*level.end());
    if (layout_.ends_line(level) || precedes_label) extend_last_to(level.end());
  }
}

bool CplexTokens::is_heading(const Heading& heading) {
  const int kind = heading.kind;
  if (section_.kind == 0) {
    return kind == CPLEX_SENSE || kind == CPLEX_CONSTRAINTS || kind == CPLEX_BOUNDS;
  }
  if (!heading.second_word.empty() || is_among('-', heading.first_word)) return true;
  if (last_.kind == CPLEX_LABEL) return previous_.kind != CPLEX_SENSE;
  switch (section_.kind) {
    case CPLEX_SENSE:
      return previous_.kind == CPLEX_NAME || is_heading_in_objective(kind);
    case CPLEX_CONSTRAINTS:
      return is_heading_between_constraints(kind);
    case CPLEX_BOUNDS:
      return is_heading_between_bounds();
    case CPLEX_SETS:
      return true;
    default:
      return !is_variable(last_) || is_heading_among_declared(kind);
  }
}

// The word is the objective's first, or follows a number that may be a coefficient or a constant.
bool CplexTokens::is_heading_in_objective(int kind) {
  if (kind == CPLEX_SENSE) return false;
  const Token next = peek(0);
  if (is_sign_token(next)) {
    const bool may_open_with_sign = kind == CPLEX_CONSTRAINTS || kind == CPLEX_BOUNDS;
    return may_open_with_sign && (is_lone_new_word() || relation_follows());
  }
  if (next.kind == CPLEX_YYEOF) {
    return layout_.starts_line(last_.start) || (kind == CPLEX_END && !is_variable(last_));
  }
  const int next_heading = kind_of_next_heading();
  if (next_heading == 0) return true;
  if (next_heading == CPLEX_CONSTRAINTS) return false;
  if (!layout_.starts_line(next.start)) return true;
  if (previous_.kind == CPLEX_NUMBER) return layout_.starts_line(last_.start);
  return layout_.indentation(last_.start) <= layout_.indentation(next.start);
}

// As a name, the word would open an unlabelled constraint.
bool CplexTokens::is_heading_between_constraints(int kind) {
  if (is_lone_new_word()) return true;
  if (!is_sign_token(peek(0))) return peek(0).kind != CPLEX_RELATION;
  return kind == CPLEX_BOUNDS && peek(1).kind == CPLEX_NUMBER && peek(2).kind == CPLEX_RELATION;
}

bool CplexTokens::is_heading_between_bounds() {
  if (is_lone_new_word()) return true;
  const Token next = peek(0);
  if (!same_word(next.text(), "free")) return next.kind != CPLEX_RELATION;
  return is_variable(next) && (layout_.ends_line(last_) || !is_variable(last_));
}

// The word names a variable. Most writers indent names, and not headings. PuLP indents neither, but
// gives its headings a capital.
bool CplexTokens::is_heading_among_declared(int kind) {
  const Token next = peek(0);
  if (next.kind == CPLEX_RELATION) return false;
  if (next.kind != CPLEX_NAME && next.kind != CPLEX_YYEOF) return true;

  const std::size_t indentation = layout_.indentation(last_.start);
  if (indentation > layout_.indentation(section_.start)) {
    const bool closes_one_line = next.kind == CPLEX_YYEOF && !layout_.starts_line(last_.start);
    return kind == CPLEX_END && closes_one_line &&
           is_capitalized(last_) == is_capitalized(section_);
  }
  const bool is_first = previous_.start == section_.start;
  const bool next_is_listed = next.kind == CPLEX_NAME && is_variable(next);
  const auto is_deeper = [&](Token name) {
    return layout_.starts_line(name.start) && layout_.indentation(name.start) > indentation;
  };
  if ((!is_first && is_deeper(previous_)) || (next_is_listed && is_deeper(next))) return true;
  if (is_capitalized(last_) != is_capitalized(section_)) return false;
  if (kind == CPLEX_END) return next.kind == CPLEX_YYEOF;

  // HiGHS writes its headings in lower case, and writes those of empty sections too.
  const bool is_heading = is_first && !is_capitalized(last_) && kind_of_next_heading() != 0;
  diagnostics_.warn("names that look like headings", last_.start,
                    {"'", last_.text(), "' is both a variable and a heading, and is read as the ",
                     is_heading ? "heading" : "variable", "; indent variables and not headings"});
  return is_heading;
}

// Zero unless the next token is a heading's word with no operator after it on its line.
int CplexTokens::kind_of_next_heading() {
  const Token next = peek(0);
  const Heading* const heading = next.kind == CPLEX_NAME ? heading_at(next, 1) : nullptr;
  if (heading == nullptr || is_among(layout_.next_character(next.end()), "+-<>=")) return 0;
  return heading->kind;
}

// The search ends at the next word that could start another, so no token is passed twice.
bool CplexTokens::relation_follows() {
  for (std::size_t k = 0;; ++k) {
    const Token token = peek(k);
    if (token.kind == CPLEX_RELATION) return true;
    const bool is_plain_name = token.kind == CPLEX_NAME && heading_named(token.text()) == nullptr;
    if (!is_plain_name && token.kind != CPLEX_NUMBER && !is_sign_token(token)) return false;
  }
}

void CplexTokens::fail_at_last_token() {
  explain_cplex_syntax_error(previous_, last_, layout_, diagnostics_);
}

}  // namespace lp_solve
