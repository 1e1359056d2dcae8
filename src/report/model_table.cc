#include "report/model_table.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "formats/writing/row_form.h"

namespace lp_solve {
namespace {

constexpr std::size_t cell_width = 8;

class ModelTable {
 public:
  ModelTable(Output& out, const Model& model, const Style& style)
      : out_(out), model_(model), style_(style) {}

  void print();

 private:
  void print_title();
  void print_rows();
  void print_right_hand_side(Row row);
  void print_bounds(std::string_view heading, const ColVector<double>& bounds);

  // A heading, then `text_of(col)` in each cell. The line is left open.
  template <class TextOf>
  void print_cells(std::string_view heading, TextOf text_of) {
    print_heading(heading);
    for (const Col col : style_.labels.listed_cols()) print_cell(text_of(col));
  }
  void print_heading(std::string_view heading) { out_ << Left{heading, cell_width + 1} << ' '; }
  void print_cell(std::string_view text) { out_ << Right{text, cell_width} << ' '; }

  Output& out_;
  const Model& model_;
  const Style& style_;
};

void ModelTable::print() {
  print_title();
  print_cells("", [&](Col col) { return style_.labels(col); });
  out_ << '\n';
  print_cells(model_.sense == Sense::maximize ? "Maximize" : "Minimize",
              [&](Col col) { return style_.numbers.value(model_.cost[col]); });
  out_ << '\n';
  for (const RankedObjective& objective : model_.later_objectives) {
    ColVector<double> costs(model_.col_count());
    for (const auto [col, cost] : objective.terms) costs[col] = cost;
    print_cells(objective.sense == Sense::maximize ? "then max" : "then min",
                [&](Col col) { return style_.numbers.value(costs[col]); });
    out_ << '\n';
  }
  print_rows();
  print_cells("Type", [&](Col col) { return model_.is_integer[col] != 0 ? "Int" : "Real"; });
  out_ << '\n';
  print_bounds("upbo", model_.col_upper);
  print_bounds("lowbo", model_.col_lower);
}

void ModelTable::print_title() {
  if (style_.dialect == Dialect::version_5_5) {
    out_ << "Model name: " << model_.name << '\n';
  } else {
    out_ << "\nModel name: " << (model_.name.empty() ? "lp" : model_.name) << '\n';
  }
}

void ModelTable::print_rows() {
  const RowMatrix matrix = model_.matrix_by_row();
  ColVector<double> dense_row;
  for (const Row row : model_.rows()) {
    dense_row.assign(model_.col_count(), 0);
    for (const auto [col, value] : matrix[row]) dense_row[col] = value;
    print_cells(style_.labels(row), [&](Col col) { return style_.numbers.value(dense_row[col]); });
    print_right_hand_side(row);
    if (const auto indicator = std::ranges::find(model_.indicators, row, &Indicator::row);
        indicator != model_.indicators.end()) {
      out_ << "  if " << style_.labels(indicator->col) << (indicator->value ? " = 1" : " = 0");
    }
    out_ << '\n';
  }
}

void ModelTable::print_right_hand_side(Row row) {
  const auto print_number = [&](std::string_view before, double number) {
    out_ << before << Right{style_.numbers.value(number), cell_width};
  };
  const auto [relation, value, far_limit, is_range] = row_form(model_, row);
  switch (relation) {
    case Relation::equal:
      print_number(" = ", value);
      break;
    case Relation::at_most:
      print_number("<= ", value);
      if (is_range) print_number("  lowbo = ", far_limit);
      break;
    case Relation::at_least:
      print_number(">= ", value);
      if (is_range) print_number("  upbo = ", far_limit);
      break;
  }
}

void ModelTable::print_bounds(std::string_view heading, const ColVector<double>& bounds) {
  print_heading(heading);
  for (const Col col : style_.labels.listed_cols()) {
    const double bound = bounds[col];
    if (std::isfinite(bound)) {
      print_cell(style_.numbers.value(bound));
    } else if (style_.dialect == Dialect::version_5_5) {
      print_cell(bound < 0 ? "-Inf" : "Inf");
    } else {
      out_ << (bound < 0 ? "-Infinite" : " Infinite");
    }
  }
  out_ << '\n';
}

}  // namespace

void print_model_table(Output& out, const Model& model, const Style& style) {
  ModelTable(out, model, style).print();
}

}  // namespace lp_solve
