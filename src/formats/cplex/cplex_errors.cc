#include "formats/cplex/cplex_errors.h"

#include <algorithm>

#include "formats/cplex/headings.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

bool is_plain_word(std::string_view word) {
  return is_letter(word.front()) &&
         std::ranges::all_of(word, [](char c) { return is_letter(c) || c == '.' || c == '-'; });
}

bool holds_only_unknown_words(std::string_view line, const NameTable<Col>& variables) {
  for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
    if (!is_plain_word(word) || variables.contains(word)) return false;
  }
  return true;
}

}  // namespace

void check_for_foreign_comment(Place place, const TextLayout& layout, Diagnostics& diagnostics) {
  const std::string_view opening = layout.from(place).substr(0, 2);
  if (opening != "/*" && opening != "//" && opening != "# " && opening != "! ") return;
  diagnostics.fail(place, {"'", trimmed(opening), "' does not open a comment in CPLEX LP; start ",
                           "each line of a comment with '\\'"});
}

void explain_cplex_syntax_error(Token previous, Token refused, const TextLayout& layout,
                                Diagnostics& diagnostics) {
  const std::string_view found = refused.text();
  if (previous.start != nullptr) {
    check_for_foreign_comment(previous.start, layout, diagnostics);
    check_for_foreign_comment(previous.end() - 1, layout, diagnostics);  // a name may end with '/'
  }
  check_for_foreign_comment(refused.start, layout, diagnostics);
  if (previous.start == nullptr) diagnostics.fail(refused.start, {"expected Minimize or Maximize"});
  if (refused.kind == CPLEX_STRAY) {
    if (found.ends_with("->")) {
      diagnostics.fail(refused.start, {"an indicator constraint has one condition and one arrow, ",
                                       "on one line, as in 'ship: open = 0 -> load <= 0'"});
    }
    const bool nonlinear = is_one_of(found, {"[", "^", "*"});
    diagnostics.fail(refused.start, {"unexpected '", found, "'",
                                     nonlinear ? "; only linear models can be solved" : ""});
  }
  if (previous.kind == CPLEX_MULTIPLE_OBJECTIVES || refused.kind == CPLEX_MULTIPLE_OBJECTIVES) {
    diagnostics.fail(refused.start, {"multi-objectives comes right after Minimize or Maximize, ",
                                     "and each objective opens with a label"});
  }
  if (previous.kind == CPLEX_CONDITION) {
    diagnostics.fail(previous.end(), {"expected a linear constraint after '->'"});
  }
  if (previous.kind == CPLEX_RELATION) {
    diagnostics.fail(previous.end(),
                     {"expected a number after '", previous.text(), "'",
                      is_one_of(found, {"S1", "S2"})
                          ? "; Xpress's sets cannot be read, so list this one under SOS"
                          : ""});
  }
  if (previous.kind == '+' || previous.kind == '-') {
    diagnostics.fail(previous.end(), {"expected a term after '", previous.text(), "'"});
  }
  if (refused.kind == CPLEX_RELATION) {
    diagnostics.fail(refused.start, {"unexpected '", found,
                                     "'; constraints come under Subject To, and "
                                     "have their variables on the left"});
  }
  if (previous.kind == CPLEX_NUMBER && refused.kind == CPLEX_NUMBER) {
    diagnostics.fail(refused.start, {"expected a sign or a variable; a variable's name cannot ",
                                     "start as a number does, so rename it or use MPS"});
  }
  diagnostics.fail(previous.end(), {"expected a sign, a relation or a section heading after '",
                                    previous.text(), "'"});
}

void check_unknown_declared_name(Token name, Token heading, const TextLayout& layout,
                                 const NameTable<Col>& variables, Diagnostics& diagnostics) {
  check_for_foreign_comment(name.start, layout, diagnostics);
  const std::string_view word = name.text();
  if (!is_plain_word(word)) return;
  constexpr std::size_t shortest_heading = 3;
  const bool stands_as_heading =
      word.size() >= shortest_heading && layout.starts_line(name.start) &&
      layout.indentation(name.start) <= layout.indentation(heading.start) &&
      holds_only_unknown_words(layout.rest_of_line(name.start), variables);
  if (stands_as_heading || resembles_heading(word) || is_one_of(word, {"free", "continuous"})) {
    diagnostics.fail(name.start, {"'", word, "' is neither a variable of the model nor a heading, ",
                                  "such as Generals, Binaries, Semi-Continuous or End"});
  }
}

void check_text_after_end(Token end, const TextLayout& layout, const NameTable<Col>& variables,
                          Diagnostics& diagnostics) {
  Place first_ignored = nullptr;
  for (std::string_view rest = layout.from(end.end()); !rest.empty();) {
    std::string_view line = layout.rest_of_line(rest.data());
    take_line(rest);
    const std::string_view word = take_word(line);
    if (word.empty()) continue;
    const std::string_view second = take_word(line);
    const bool is_applied = !second.empty() && (variables.contains(second) || parse_number(second));
    if (same_word(word, "GIN") ||
        (is_applied && is_one_of(word, {"INT", "INTE", "INTEGER", "FREE", "SLB", "SUB"}))) {
      diagnostics.fail(word.data(),
                       {"'", word, "' after End belongs to the LINDO format, which ",
                        "cannot be read; use Generals, Binaries or Bounds before End"});
    }
    if (first_ignored != nullptr) continue;
    first_ignored = word.data();
    const Heading* heading = heading_named(word, second);
    if (heading == nullptr && is_applied) heading = heading_named(word);
    if (heading != nullptr && heading->kind != CPLEX_END && heading->kind != CPLEX_SENSE) {
      diagnostics.fail(word.data(), {"this section comes after End; move End to the last line"});
    }
  }
  if (first_ignored == nullptr) return;
  diagnostics.warn("texts after End", first_ignored, {"the text after End is ignored"});
}

void warn_of_constant_in_comment(std::string_view text, Diagnostics& diagnostics) {
  if (!text.starts_with("\\* Problem:")) return;
  const std::size_t comment = text.find("\\* constant term = ");
  if (comment == std::string_view::npos) return;
  diagnostics.warn(
      "constants in comments", &text[comment],
      {"a constant in a comment is not counted; to count it, add it to the objective"});
}

}  // namespace lp_solve
