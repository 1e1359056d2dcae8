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

}  // namespace

// The first word may as well be a variable or label of the LP format, but every LP text has a
// semicolon, and none has the other formats' headings.
Format detect_format(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  if (text.starts_with('*')) return Format::mps;
  if (text.starts_with('\\')) return Format::cplex_lp;
  const std::string_view word = text.substr(0, text.find_first_of(" \t\n:\\"));
  if (mps_section_named(word)) {
    const bool is_mps = has_line_starting_with(text, {"ROWS"}) || !is_among(';', text);
    return is_mps ? Format::mps : Format::lp;
  }
  if (!sense_named(word)) return Format::lp;
  const bool has_colon = text.substr(word.size()).starts_with(':');
  if (has_colon && is_among(';', text)) return Format::lp;
  const bool is_cplex =
      has_line_starting_with(text, {"subject", "such", "st", "st.", "s.t.", "bounds", "end"});
  return is_cplex ? Format::cplex_lp : Format::lp;
}

}  // namespace lp_solve
