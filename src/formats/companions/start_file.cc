#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "formats/companions/companions.h"
#include "formats/companions/name_lookup.h"
#include "formats/exact_numbers.h"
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

// Removes a field and its comma, and returns the field with its quoting undone.
std::string take_csv_field(std::string_view& line) {
  std::string field;
  bool is_quoted = false;
  std::size_t at = 0;
  for (; at < line.size() && (is_quoted || line[at] != ','); ++at) {
    if (line[at] != '"' || (!is_quoted && at > 0)) field += line[at];
    if (line[at] == '"') is_quoted = !is_quoted;
  }
  line.remove_prefix(std::min(at + 1, line.size()));
  return field;
}

// Returns the text from the heading of a report's first table of variables, or nothing.
std::string_view report_table(std::string_view text) {
  constexpr std::string_view opening = "\n\nVariable  ";
  const std::size_t start = text.find(opening);
  if (start == std::string_view::npos) return {};
  const std::string_view rest = trimmed(text.substr(start + opening.size()));
  return rest.starts_with("Value  ") ? rest : std::string_view();
}

// Takes text such as -125/11.
std::optional<Rational> fraction_in(std::string_view text) {
  const auto is_digits = [](std::string_view part) {
    return !part.empty() && part.find_first_not_of("0123456789") == std::string_view::npos;
  };
  const std::string_view size = text.substr(text.starts_with('-') ? 1 : 0);
  const std::size_t slash = size.find('/');
  if (slash == std::string_view::npos || !is_digits(size.substr(0, slash)) ||
      !is_digits(size.substr(slash + 1))) {
    return std::nullopt;
  }
  Rational value(std::string(text), 10);
  if (value.get_den() == 0) return std::nullopt;
  value.canonicalize();
  return value;
}

class StartReader {
 public:
  StartReader(const Model& model, Diagnostics& diagnostics, bool is_exact)
      : diagnostics_(diagnostics),
        columns_(column_lookup(model)),
        values_(model.col_count()),
        exact_values_(is_exact ? model.col_count() : 0) {}

  void read(std::string_view text) {
    if (text.starts_with("{\n") || text.starts_with("{\"")) {
      read_json(text);
    } else if (text.starts_with("kind,name,value,")) {
      read_csv(text);
    } else if (const std::string_view table = report_table(text); !table.empty()) {
      read_report(table);
    } else {
      read_lines(value_lines(text));
    }
  }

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
      if (is_one_of(key, {"report", "next_best"})) return;
      if (key == "name") name = take_json_string(text);
      if (key == "value" && in_variables) set(name, value, value.data());
      if (key == "exact_value" && in_variables && columns_.find(name) != no_col) {
        set(name, take_json_string(text), value.data());
      }
    }
  }

  // The first table of variables in a report. At least two blanks part its columns.
  void read_report(std::string_view table) {
    take_line(table);
    for (std::string_view line = take_line(table); !line.empty(); line = take_line(table)) {
      const std::string_view name = line.substr(0, line.find("  "));
      std::string_view numbers = line.substr(name.size());
      set(name, take_word(numbers), line.data());
    }
  }

  // Only the solver's own table, and of several solutions the first.
  void read_csv(std::string_view text) {
    for (bool has_begun = false; !text.empty();) {
      std::string_view line = take_line(text);
      const Place place = line.data();
      const bool is_variable = take_csv_field(line) == "variable";
      if (!is_variable && has_begun) return;
      if (!is_variable) continue;
      has_begun = true;
      const std::string name = take_csv_field(line);
      set(name.starts_with('\'') ? name.substr(1) : name, take_csv_field(line), place);
    }
  }

  std::vector<Entry<Col>> values() const {
    std::vector<Entry<Col>> start;
    for (const Col col : values_.indices()) {
      if (const std::optional<double> value = values_[col]) start.push_back({col, *value});
    }
    return start;
  }

  ExactLine<Col> exact_values() const {
    ExactLine<Col> start;
    for (const Col col : values_.indices()) {
      if (values_[col]) start.push_back({col, exact_values_[col]});
    }
    return start;
  }

 private:
  void set(std::string_view name, std::string_view number, Place place) {
    const std::optional<Rational> fraction = fraction_in(number);
    const double value = fraction ? nearest_double(*fraction) : number_or_nan(number);
    if (name.empty() || !is_finite_number(value)) {
      diagnostics_.warn("unreadable lines", place, {"expected a name and a finite value"});
    } else if (const Col col = columns_.find(name); col == no_col) {
      diagnostics_.warn("unknown variables", place, {"the model has no variable '", name, "'"});
    } else {
      values_[col] = value;
      if (!exact_values_.empty())
        exact_values_[col] = fraction ? *fraction : decimal(number, place);
    }
  }

  Rational decimal(std::string_view number, Place place) {
    if (const std::string_view fault = literal_exactness_fault(number); !fault.empty()) {
      diagnostics_.fail(place, {"this value ", fault});
    }
    return ExactDecimal(number).fraction();
  }

  Diagnostics& diagnostics_;
  NameLookup<Col> columns_;
  ColVector<std::optional<double>> values_;
  ColVector<Rational> exact_values_;  // empty unless they are wanted
};

}  // namespace

std::vector<Entry<Col>> read_start(const Source& source, const Model& model,
                                   const WarningHandler& on_warning) {
  Diagnostics diagnostics(source);
  StartReader reader(model, diagnostics, false);
  reader.read(source.text());
  diagnostics.deliver(on_warning);
  return reader.values();
}

ExactLine<Col> read_exact_start(const Source& source, const Model& model,
                                const WarningHandler& on_warning) {
  Diagnostics diagnostics(source);
  StartReader reader(model, diagnostics, true);
  reader.read(source.text());
  diagnostics.deliver(on_warning);
  return reader.exact_values();
}

std::vector<Entry<Col>> read_start_file(const std::string& path, const Model& model,
                                        const WarningHandler& on_warning) {
  return read_start(Source::from_file(path, on_warning), model, on_warning);
}

}  // namespace lp_solve
