#include "formats/detection.h"

#include "formats/lp/keywords.h"
#include "formats/mps/cards.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

bool has_line_starting_with(std::string_view text, std::initializer_list<std::string_view> words) {
  while (!text.empty()) {
    std::string_view line = take_line(text);
    if (is_one_of(take_word(line), words) && !is_among(';', line)) return true;
  }
  return false;
}

bool holds_word(std::string_view text, std::initializer_list<std::string_view> words) {
  while (!text.empty()) {
    for (std::string_view line = take_line(text); !line.empty();) {
      if (is_one_of(take_word(line), words)) return true;
    }
  }
  return false;
}

std::string_view without_leading_space(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(" \t\n"), text.size()));
}

std::string_view first_word_of(std::string_view text) {
  return text.substr(0, text.find_first_of(" \t\n:\\"));
}

bool is_cplex_lp(std::string_view text) {
  const std::string_view word = first_word_of(text);
  const bool opens_objective = sense_named(word).has_value();
  if (!opens_objective && !is_one_of(word, {"subject", "such", "st", "st.", "s.t.", "bounds"})) {
    return false;
  }
  const std::initializer_list<std::string_view> headings{
      "subject", "such", "st", "st.", "s.t.", "st:", "s.t.:", "bounds", "end"};
  if (!is_among(';', text)) {
    return has_line_starting_with(text, headings) || holds_word(text, headings);
  }
  // A semicolon may be part of a name, or of a comment.
  if (text.substr(word.size()).starts_with(':')) return false;
  return opens_objective ? has_line_starting_with(text, headings)
                         : has_line_starting_with(text, {"end"});
}

// A CPLEX LP text cannot have these comments, but its reader is the one to say so.
std::string_view without_leading_comments(std::string_view text) {
  while (text.starts_with("/*") || text.starts_with("//") || text.starts_with('!')) {
    const std::string_view closing = text.starts_with("/*") ? "*/" : "\n";
    const std::size_t end = text.find(closing, closing.size());
    if (end == std::string_view::npos) return {};
    text = without_leading_space(text.substr(end + closing.size()));
  }
  return text;
}

}  // namespace

// The first word may as well be a variable or label of the LP format, but every LP text has a
// semicolon, and none has the other formats' headings.
Format detect_format(std::string_view text) {
  text = without_leading_space(text);
  if (text.starts_with('*')) return Format::mps;
  if (text.starts_with('\\')) return Format::cplex_lp;
  if (mps_section_named(first_word_of(text))) {
    const bool is_mps = has_line_starting_with(text, {"ROWS"}) || !is_among(';', text);
    return is_mps ? Format::mps : Format::lp;
  }
  const std::string_view uncommented = without_leading_comments(text);
  if (uncommented.size() < text.size() && is_among(';', uncommented)) return Format::lp;
  return is_cplex_lp(uncommented) ? Format::cplex_lp : Format::lp;
}

// A statement of either kind could be a slip in the LP format, but not both.
std::optional<std::string_view> find_mathprog_declaration(std::string_view text) {
  std::optional<std::string_view> declaration;
  bool has_other_statement = false;
  for (std::string_view rest = is_among(';', text) ? text : ""; !rest.empty();) {
    std::string_view statement = rest.substr(0, rest.find_first_of(";\n"));
    rest.remove_prefix(std::min(statement.size() + 1, rest.size()));
    const std::string_view word = take_word(statement);
    const std::string_view second = take_word(statement);
    if (!second.empty() && (is_letter(second.front()) || second.front() == '_')) {
      if (word == "var" && !declaration) declaration = word;
      has_other_statement |=
          is_one_of(word, {"maximize", "minimize", "s.t.", "subject", "subj", "param", "set"});
    }
    has_other_statement |= second.empty() && is_one_of(word, {"solve", "end"});
    if (declaration && has_other_statement) return declaration;
  }
  return std::nullopt;
}

}  // namespace lp_solve
