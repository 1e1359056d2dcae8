#include "cli/kept_rows.h"

#include <algorithm>
#include <optional>
#include <string_view>

#include "cli/usage_error.h"
#include "formats/text/words.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

void skip_character(std::string_view& text) {
  do {
    text.remove_prefix(1);
  } while (!text.empty() && continues_character(text.front()));
}

// After a mismatch, the latest * takes one more character.
bool matches_pattern(std::string_view name, std::string_view pattern) {
  std::optional<std::string_view> after_star;
  std::string_view name_after_star;
  while (!name.empty()) {
    if (pattern.starts_with('*')) {
      pattern.remove_prefix(1);
      after_star = pattern;
      name_after_star = name;
    } else if (pattern.starts_with('?')) {
      pattern.remove_prefix(1);
      skip_character(name);
    } else if (pattern.starts_with(name.front())) {
      pattern.remove_prefix(1);
      name.remove_prefix(1);
    } else if (after_star) {
      skip_character(name_after_star);
      name = name_after_star;
      pattern = *after_star;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*') == std::string_view::npos;
}

}  // namespace

std::vector<Row> kept_rows(const Model& model, const Labels& labels,
                           const std::vector<std::string>& patterns) {
  std::vector<Row> kept;
  for (const std::string& pattern : patterns) {
    bool is_used = std::ranges::any_of(model.labelled_bounds, [&](const LabelledBound& bound) {
      return !bound.label.empty() && matches_pattern(bound.label, pattern);
    });
    for (const Row row : model.rows()) {
      if (!matches_pattern(labels(row), pattern)) continue;
      kept.push_back(row);
      is_used = true;
    }
    if (!is_used) throw UsageError(concat("--keep ", in_quotes(pattern), " matches no row"));
  }
  return kept;
}

}  // namespace lp_solve
