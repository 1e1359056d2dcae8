#include "formats/model_source.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "formats/lp/keywords.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

using StatementKind = SourceStatement::Kind;

// A line with more is not searched, or a model on one line would take quadratic time.
constexpr std::size_t most_statements_on_a_line = 100;
// A longer statement is not searched for each of its variables, nor quoted for each: a declaration
// of them all would take quadratic time and room.
constexpr std::size_t longest_shared_statement = 1000;
// So many names tell a statement from its neighbours, and each costs a pass over it.
constexpr std::size_t most_names_sought = 100;

constexpr std::string_view relation_characters = "<=>";

// The brackets of a name such as p<1> are no relations.
int count_relations(std::string_view text) {
  int count = 0;
  for (auto at = text.find_first_of(relation_characters); at != std::string_view::npos;
       at = text.find_first_of(relation_characters, at)) {
    const std::size_t stop = text.find_first_of("<=> ", at + 1);
    if (text[at] == '<' && stop > at + 1 && stop < text.size() && text[stop] == '>') {
      at = stop + 1;
    } else {
      ++count;
      at = text.find_first_not_of(relation_characters, at);
    }
  }
  return count;
}

std::string_view first_word(std::string_view text) { return take_word(text); }

StatementKind kind_of_statement(std::string_view text, Format format) {
  const bool has_relation = count_relations(text) > 0;
  const auto colons = std::ranges::count(text, ':');
  if (format == Format::lp && !has_relation && colons == 0 && declaration_named(first_word(text))) {
    return StatementKind::declaration;
  }
  if (colons > 1 || is_among(',', text)) return StatementKind::set;
  const bool is_whole = has_relation && !is_among(text.back(), relation_characters);
  return is_whole ? StatementKind::relation : StatementKind::other;
}

// Removes a comment from the front of `text`, and returns it. It is empty if there is none.
std::string_view take_comment(std::string_view& text, Format format) {
  const bool is_lp = format == Format::lp;
  std::size_t size = 0;
  if (text.starts_with(is_lp ? "//" : "\\")) size = text.find('\n');
  if (is_lp && text.starts_with("/*")) size = std::min(text.find("*/", 2), text.size()) + 2;
  const std::string_view comment = text.substr(0, size);
  text.remove_prefix(comment.size());
  return comment;
}

// An LP statement ends with a semicolon. In CPLEX LP, each line is taken for one.
std::vector<SourceStatement> split_statements(std::string_view text, Format format) {
  std::vector<SourceStatement> statements;
  SourceStatement next;
  int line = 1;
  bool blank_is_due = false;
  while (!text.empty()) {
    if (const std::string_view comment = take_comment(text, format); !comment.empty()) {
      line += static_cast<int>(std::ranges::count(comment, '\n'));
      blank_is_due = true;
      continue;
    }
    const char c = text.front();
    text.remove_prefix(1);
    const bool is_space = is_blank(c) || c == '\n';
    if (c == '\n') ++line;
    if (!is_space) {
      if (next.text.empty()) next.first_line = line;
      if (!next.text.empty() && blank_is_due) next.text += ' ';
      next.text += c;
      next.last_line = line;
    }
    blank_is_due = is_space;
    const bool ends = c == (format == Format::lp ? ';' : '\n') || text.empty();
    if (!ends || next.text.empty()) continue;
    next.kind = kind_of_statement(next.text, format);
    statements.push_back(std::exchange(next, {}));
  }
  return statements;
}

std::vector<SourceStatement> heads_of_mps_sets(std::string_view text) {
  std::vector<SourceStatement> heads;
  bool in_sets = false;
  for (int line = 1; !text.empty(); ++line) {
    const std::string_view card = take_line(text);
    const std::string_view word = first_word(card);
    if (word.empty() || card.front() == '*') continue;
    if (!is_blank(card.front())) in_sets = same_word(word, "SOS");
    if (in_sets && word.size() == 2 && to_lower(word[0]) == 's' && is_digit(word[1])) {
      heads.push_back({line, line, "", StatementKind::set});
    }
  }
  return heads;
}

// A coefficient may touch the front of a name.
bool mentions(std::string_view text, std::string_view name) {
  if (name.empty()) return true;
  for (auto at = text.find(name); at != std::string_view::npos; at = text.find(name, at + 1)) {
    const std::size_t end = at + name.size();
    const bool starts_word = at == 0 || !is_letter(text[at - 1]);
    if (starts_word && (end == text.size() || is_among(text[end], " +-*<=>:,;()"))) return true;
  }
  return false;
}

bool mentions_all(std::string_view text, ModelSource::Names names) {
  return std::ranges::all_of(names.first(std::min(names.size(), most_names_sought)),
                             [&](std::string_view name) { return mentions(text, name); });
}

// Empty unless all are short.
std::span<const SourceStatement> if_short(std::span<const SourceStatement> statements) {
  const bool are_short = std::ranges::all_of(statements, [](const SourceStatement& statement) {
    return statement.text.size() <= longest_shared_statement;
  });
  return statements.first(are_short ? statements.size() : 0);
}

template <class Fits>
const SourceStatement* the_only(std::span<const SourceStatement> statements, Fits fits) {
  const auto first = std::find_if(statements.begin(), statements.end(), fits);
  if (first == statements.end() || std::any_of(first + 1, statements.end(), fits)) return nullptr;
  return &*first;
}

}  // namespace

ModelSource::ModelSource(std::string_view text, Format format)
    : statements_(format == Format::mps ? heads_of_mps_sets(text) : split_statements(text, format)),
      is_mps_(format == Format::mps) {}

const SourceStatement* ModelSource::find_row(int line, Names names, bool is_range) const {
  const std::span<const SourceStatement> candidates = on_line(line);
  const SourceStatement* row = the_only(candidates, [&](const SourceStatement& statement) {
    return statement.kind == StatementKind::relation && statement.first_line == line &&
           (candidates.size() == 1 || mentions_all(statement.text, names));
  });
  return row != nullptr && count_relations(row->text) == (is_range ? 2 : 1) ? row : nullptr;
}

const SourceStatement* ModelSource::find_bound(int line, std::string_view name) const {
  return the_only(if_short(on_line(line)), [&](const SourceStatement& statement) {
    return (statement.kind == StatementKind::relation ||
            statement.kind == StatementKind::declaration) &&
           mentions(statement.text, name);
  });
}

const SourceStatement* ModelSource::find_integer(int line, std::string_view name) const {
  return the_only(if_short(on_line(line)), [&](const SourceStatement& statement) {
    return statement.kind == StatementKind::declaration && mentions(statement.text, name);
  });
}

const SourceStatement* ModelSource::find_semicontinuous(std::string_view name) const {
  return the_only(statements_, [&](const SourceStatement& statement) {
    return statement.kind == StatementKind::declaration &&
           declaration_named(first_word(statement.text)) == Declaration::semicontinuous &&
           mentions(statement.text, name);
  });
}

const SourceStatement* ModelSource::find_set(int set, Names names) const {
  if (is_mps_) return set < std::ssize(statements_) ? &statements_[set] : nullptr;
  return the_only(statements_, [&](const SourceStatement& statement) {
    return statement.kind == StatementKind::set && mentions_all(statement.text, names);
  });
}

std::span<const SourceStatement> ModelSource::on_line(int line) const {
  const auto first = std::ranges::lower_bound(statements_, line, {}, &SourceStatement::last_line);
  const auto last = std::ranges::upper_bound(statements_, line, {}, &SourceStatement::first_line);
  const std::span<const SourceStatement> found(first, last);
  return found.first(found.size() <= most_statements_on_a_line ? found.size() : 0);
}

}  // namespace lp_solve
