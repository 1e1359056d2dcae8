#include <algorithm>
#include <optional>

#include "formats/companions/companions.h"
#include "formats/companions/name_lookup.h"
#include "formats/text/diagnostics.h"
#include "formats/text/numbers.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

// In the solver's output, the lines of the last list of variables. In any other text, all lines.
std::string_view value_lines(std::string_view text) {
  const std::size_t heading = text.rfind("Actual values of the variables");
  if (heading == std::string_view::npos) return text;
  text.remove_prefix(heading);
  take_line(text);
  return text.substr(0, text.find("\n\n"));
}

bool is_start_comment(std::string_view line) {
  return line.empty() || line.starts_with('#') || line.starts_with("//") ||
         line.starts_with("Value of objective function");
}

// Removes text up to the end of the next JSON string, and returns its content with \" and
// \\ undone.
std::string take_json_string(std::string_view& text) {
  std::string content;
  std::size_t at = std::min(text.find('"'), text.size()) + 1;
  for (; at < text.size() && text[at] != '"'; ++at) {
    if (text[at] == '\\' && at + 1 < text.size()) ++at;
    content += text[at];
  }
  text.remove_prefix(std::min(at + 1, text.size()));
  return content;
}

class StartReader {
 public:
  StartReader(const Model& model, Diagnostics& diagnostics)
      : diagnostics_(diagnostics), columns_(column_lookup(model)), values_(model.col_count()) {}

  void read_lines(std::string_view text) {
    while (!text.empty()) {
      const std::string_view line = trimmed(take_line(text));
      const std::size_t split = line.find_last_of(" \t=") + 1;  // a name may hold blanks
      std::string_view name = trimmed(line.substr(0, split));
      if (name.ends_with('=')) name = trimmed(name.substr(0, name.size() - 1));
      if (columns_.find(name) == no_col && is_start_comment(line)) continue;
      set(name, line.substr(split), line.data());
    }
  }

  // Only the solver's own document: each entry of `variables` has its name before its value.
  void read_json(std::string_view text) {
    bool in_variables = false;
    std::string name;
    while (!text.empty()) {
      const std::string key = take_json_string(text);
      if (!text.starts_with(':')) continue;
      const std::string_view value = trimmed(text.substr(1, text.find_first_of(",}\n\"") - 1));
      if (is_one_of(key, {"variables", "rows", "improved_solutions"})) {
        in_variables = key == "variables" && value.starts_with('[');
      }
      if (key == "name") name = take_json_string(text);
      if (key == "value" && in_variables) set(name, value, value.data());
    }
  }

  std::vector<Entry<Col>> values() const {
    std::vector<Entry<Col>> start;
    for (const Col col : values_.indices()) {
      if (const std::optional<double> value = values_[col]) start.push_back({col, *value});
    }
    return start;
  }

 private:
  void set(std::string_view name, std::string_view number, Place place) {
    const double value = number_or_nan(number);
    if (name.empty() || !is_finite_number(value)) {
      diagnostics_.warn("unreadable lines", place, {"expected a name and a finite value"});
    } else if (const Col col = columns_.find(name); col == no_col) {
      diagnostics_.warn("unknown variables", place, {"the model has no variable '", name, "'"});
    } else {
      values_[col] = value;
    }
  }

  Diagnostics& diagnostics_;
  NameLookup<Col> columns_;
  ColVector<std::optional<double>> values_;
};

}  // namespace

std::vector<Entry<Col>> read_start(const Source& source, const Model& model,
                                   const WarningHandler& on_warning) {
  Diagnostics diagnostics(source);
  StartReader reader(model, diagnostics);
  const std::string_view text = source.text();
  if (text.starts_with("{\n") || text.starts_with("{\"")) {
    reader.read_json(text);
  } else {
    reader.read_lines(value_lines(text));
  }
  diagnostics.deliver(on_warning);
  return reader.values();
}

std::vector<Entry<Col>> read_start_file(const std::string& path, const Model& model,
                                        const WarningHandler& on_warning) {
  return read_start(Source::from_file(path, on_warning), model, on_warning);
}

}  // namespace lp_solve
