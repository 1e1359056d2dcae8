// The MPS basis format lists how a basis differs from the one made of all rows. XL and XU swap a
// column in for a row. As in lp_solve 5.5 the letter describes the row's slack: L leaves the row at
// its right-hand side, and U at the other end of its range.
#include <algorithm>

#include "formats/companions/companions.h"
#include "formats/companions/name_lookup.h"
#include "formats/text/diagnostics.h"
#include "formats/text/words.h"
#include "lp_solve/write.h"

namespace lp_solve {
namespace {

constexpr std::size_t basis_name_width = 8;
constexpr std::size_t first_basis_name_column = 4;
constexpr std::size_t second_basis_name_column = 14;

// The side that was asked for if it is finite, or else the best there is.
BasisStatus nonbasic_status(double lower, double upper, bool wants_upper) {
  if (upper < infinity && (wants_upper || lower == -infinity)) return BasisStatus::at_upper;
  return lower > -infinity ? BasisStatus::at_lower : BasisStatus::at_zero;
}

class BasisReader {
 public:
  BasisReader(const Source& source, const Model& model)
      : model_(model), diagnostics_(source), cols_(column_lookup(model)), rows_(row_lookup(model)) {
    basis_.rows.assign(model.row_count(), BasisStatus::basic);
    for (const Col col : model.cols()) {
      basis_.cols.push_back(nonbasic_status(model.col_lower[col], model.col_upper[col], false));
    }
    // lp_solve 5.5 cuts the names that it writes.
    for (const Col col : model.cols())
      cols_.add(model.col_names[col].substr(0, basis_name_width), col);
    for (const Row row : model.rows())
      rows_.add(model.row_names[row].substr(0, basis_name_width), row);
  }

  Basis read(std::string_view text) {
    while (!text.empty()) {
      const std::string_view line = take_line(text);
      std::string_view names = line;
      const std::string_view code = take_word(names);
      if (code.empty() || line.starts_with('*') || same_word(code, "NAME")) continue;
      if (same_word(code, "ENDATA")) return std::move(basis_);
      read_record(code, names, line);
    }
    diagnostics_.fail({"the basis file ends without ENDATA"});
  }

 private:
  void read_record(std::string_view code, std::string_view names, std::string_view line) {
    if (!is_one_of(code, {"XL", "XU", "LL", "UL"})) {
      diagnostics_.fail(code.data(), {"expected XL, XU, LL or UL"});
    }
    const bool is_swap = to_lower(code.front()) == 'x';
    const auto [col_name, row_name] = split_names(names, line, is_swap);
    const Col col = col_name.empty() ? no_col : cols_.find(col_name);
    if (col == no_col) diagnostics_.fail(col_name.data(), {"unknown column '", col_name, "'"});
    if (basis_.cols[col] == BasisStatus::basic) {
      diagnostics_.fail(col_name.data(), {"column '", col_name, "' is already basic"});
    }
    if (is_swap) {
      basis_.cols[col] = BasisStatus::basic;
      take_out(row_name, same_word(code, "XU"));
    } else {
      basis_.cols[col] =
          nonbasic_status(model_.col_lower[col], model_.col_upper[col], same_word(code, "UL"));
    }
  }

  // Blanks separate the names, unless the fixed columns hold known names that have blanks.
  std::pair<std::string_view, std::string_view> split_names(std::string_view names,
                                                            std::string_view line,
                                                            bool is_swap) const {
    const auto field = [line](std::size_t column) {
      return trimmed(line.substr(std::min(column, line.size()), basis_name_width));
    };
    const std::string_view col_name = field(first_basis_name_column);
    const std::string_view row_name = field(second_basis_name_column);
    if ((is_among(' ', col_name) || is_among(' ', row_name)) && cols_.find(col_name) != no_col &&
        (!is_swap || rows_.find(row_name) != no_row)) {
      return {col_name, row_name};
    }
    const std::string_view first_word = take_word(names);
    return {first_word, take_word(names)};
  }

  void take_out(std::string_view name, bool at_far_end) {
    const Row row = name.empty() ? no_row : rows_.find(name);
    if (row == no_row) diagnostics_.fail(name.data(), {"unknown row '", name, "'"});
    if (basis_.rows[row] != BasisStatus::basic) {
      diagnostics_.fail(name.data(), {"row '", name, "' has already left the basis"});
    }
    const bool wants_upper = at_far_end != (model_.relation(row) == Relation::at_most);
    basis_.rows[row] = nonbasic_status(model_.row_lower[row], model_.row_upper[row], wants_upper);
  }

  const Model& model_;
  Diagnostics diagnostics_;
  NameLookup<Col> cols_;
  NameLookup<Row> rows_;
  Basis basis_;
};

std::string basis_field(std::string name) {
  name.resize(std::max(name.size(), basis_name_width), ' ');
  return name;
}

bool is_complete_basis(const Basis& basis, const Model& model) {
  const auto basic_count = std::count(basis.cols.begin(), basis.cols.end(), BasisStatus::basic) +
                           std::count(basis.rows.begin(), basis.rows.end(), BasisStatus::basic);
  return basis.cols.size() == model.col_count() && basis.rows.size() == model.row_count() &&
         basic_count == model.row_count();
}

}  // namespace

Basis read_basis(const Source& source, const Model& model) {
  return BasisReader(source, model).read(source.text());
}

std::string basis_text(const Model& model, const Basis& basis) {
  if (!is_complete_basis(basis, model)) throw WriteError("there is no complete basis to write");
  std::string text = "NAME          " + escaped(model.name) + " Rows " +
                     std::to_string(model.row_count()) + " Cols " +
                     std::to_string(model.col_count()) + '\n';
  const NameLookup<Row> rows = row_lookup(model);
  Row row{0};
  for (const Col col : model.cols()) {
    const std::string name = basis_field(display_name(model, col));
    if (basis.cols[col] == BasisStatus::at_upper) text += " UL " + name + '\n';
    if (basis.cols[col] != BasisStatus::basic) continue;
    while (basis.rows[row] == BasisStatus::basic) row = Row{row + 1};
    const bool at_far_end =
        model.row_lower[row] != model.row_upper[row] &&
        (basis.rows[row] == BasisStatus::at_upper) != (model.relation(row) == Relation::at_most);
    std::string row_name = display_name(model, row, Dialect::version_5_5);
    if (rows.find(row_name) != row) row_name = display_name(model, row, Dialect::standard);
    text += (at_far_end ? " XU " : " XL ") + name + "  " + basis_field(row_name) + '\n';
    row = Row{row + 1};
  }
  return text + "ENDATA\n";
}

Basis read_basis_file(const std::string& path, const Model& model,
                      const WarningHandler& on_warning) {
  return read_basis(Source::from_file(path, on_warning), model);
}

void write_basis_file(const Model& model, const Basis& basis, const std::string& path) {
  replace_file(path, basis_text(model, basis));
}

}  // namespace lp_solve
