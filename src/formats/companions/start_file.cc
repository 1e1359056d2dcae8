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

}  // namespace

std::vector<Entry<Col>> read_start(const Source& source, const Model& model,
                                   const WarningHandler& on_warning) {
  Diagnostics diagnostics(source);
  const NameLookup<Col> columns = column_lookup(model);
  ColVector<std::optional<double>> values(model.col_count());
  for (std::string_view text = value_lines(source.text()); !text.empty();) {
    const std::string_view line = trimmed(take_line(text));
    const std::size_t split = line.find_last_of(" \t=") + 1;  // a name may hold blanks
    std::string_view name = trimmed(line.substr(0, split));
    if (name.ends_with('=')) name = trimmed(name.substr(0, name.size() - 1));
    const std::optional<double> value = parse_number(line.substr(split));
    const Col col = columns.find(name);
    if (col == no_col && is_start_comment(line)) continue;
    if (name.empty() || !value || !is_finite_number(*value)) {
      diagnostics.warn("unreadable lines", line.data(), {"expected a name and a finite value"});
    } else if (col == no_col) {
      diagnostics.warn("unknown variables", name.data(),
                       {"the model has no variable '", name, "'"});
    } else {
      values[col] = value;
    }
  }
  diagnostics.deliver(on_warning);
  std::vector<Entry<Col>> start;
  for (const Col col : model.cols()) {
    if (const std::optional<double> value = values[col]) start.push_back({col, *value});
  }
  return start;
}

std::vector<Entry<Col>> read_start_file(const std::string& path, const Model& model,
                                        const WarningHandler& on_warning) {
  return read_start(Source::from_file(path), model, on_warning);
}

}  // namespace lp_solve
