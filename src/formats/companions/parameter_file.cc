// Parameter files have the INI layout: `[section]` headings, `key=value` lines and `;` comments.
#include <sys/stat.h>

#include <algorithm>
#include <optional>

#include "formats/companions/companions.h"
#include "formats/destination.h"
#include "formats/text/diagnostics.h"
#include "formats/text/words.h"
#include "lp_solve/write.h"

namespace lp_solve {
namespace {

std::string_view without_comment(std::string_view line) {
  return trimmed(line.substr(0, line.find(';')));
}

std::optional<std::string_view> section_heading(std::string_view line) {
  line = without_comment(line);
  if (!line.starts_with('[') || !line.ends_with(']')) return std::nullopt;
  return trimmed(line.substr(1, line.size() - 2));
}

bool holds_earlier_sections(const std::string& path) {
  struct stat status {};
  return !own_descriptor(path) && stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode);
}

}  // namespace

std::vector<Parameter> read_parameters(const Source& source, std::string_view section) {
  Diagnostics diagnostics(source);
  std::vector<Parameter> parameters;
  bool found = false;
  bool inside = false;
  for (std::string_view text = source.text(); !text.empty();) {
    const std::string_view line = without_comment(take_line(text));
    if (const auto heading = section_heading(line)) {
      inside = same_word(*heading, section);
      found |= inside;
    } else if (inside && !line.empty()) {
      const std::size_t split = line.find('=');
      if (split == 0 || split == std::string_view::npos) {
        diagnostics.fail(line.data(), {"expected key=value"});
      }
      std::string key(trimmed(line.substr(0, split)));
      std::transform(key.begin(), key.end(), key.begin(), to_lower);
      parameters.push_back({std::move(key), std::string(trimmed(line.substr(split + 1))),
                            diagnostics.line_of(line.data())});
    }
  }
  if (!found) diagnostics.fail({"there is no section [", section, "]"});
  return parameters;
}

std::string parameter_text(const std::vector<Parameter>& parameters, std::string_view section,
                           std::string_view old_text) {
  std::string before;
  std::string after;
  bool found = false;
  bool inside = false;
  while (!old_text.empty()) {
    const std::string_view line = take_line(old_text);
    if (const auto heading = section_heading(line)) inside = same_word(*heading, section);
    found |= inside;
    if (!inside) (found ? after : before).append(line).append("\n");
  }
  if (!before.empty() && !before.ends_with("\n\n")) before += '\n';
  std::string text = before + '[' + std::string(section) + "]\n";
  for (const Parameter& parameter : parameters)
    text += parameter.key + '=' + parameter.value + '\n';
  return after.empty() ? text : text + '\n' + after;
}

std::vector<Parameter> read_parameter_file(const std::string& path, std::string_view section,
                                           const WarningHandler& on_warning) {
  return read_parameters(Source::from_file(path, on_warning), section);
}

void write_parameter_file(const std::vector<Parameter>& parameters, const std::string& path,
                          std::string_view section) {
  ByteBuffer old;
  try {
    if (holds_earlier_sections(path)) old = ByteBuffer(Source::from_file(path).text());
  } catch (const ReadError& error) {
    throw WriteError(error.what());
  }
  replace_file(path, parameter_text(parameters, section, old.view()));
}

}  // namespace lp_solve
