#include "report/report_tables.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "formats/text/messages.h"
#include "formats/text/words.h"
#include "formats/writing/algebra.h"
#include "report/outcome.h"
#include "report/report_lines.h"
#include "report/sections.h"

namespace lp_solve {
namespace {

constexpr std::size_t widest_aligned_name = 40;

std::size_t width_of(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return !continues_character(c); });
}

// The first column is set to the left, and the others to the right.
class TextTable {
 public:
  explicit TextTable(std::vector<std::string> headings)
      : widths_(headings.size()), lines_{std::move(headings)} {}

  void add(std::vector<std::string> cells) {
    for (std::size_t k = 0; k < cells.size(); ++k) {
      if (cells[k].empty()) continue;
      widths_[k] = std::max({widths_[k], width_of(cells[k]), lines_.front()[k].size()});
    }
    widths_.front() = std::min(widths_.front(), widest_aligned_name);
    lines_.push_back(std::move(cells));
  }

  void print(Output& out) const {
    if (lines_.size() == 1) return;
    out << '\n';
    for (const std::vector<std::string>& cells : lines_) {
      std::string text = cells.front() + padding(cells, 0);
      for (std::size_t k = 1; k < cells.size(); ++k) {
        if (widths_[k] > 0) text += "  " + padding(cells, k) + cells[k];
      }
      out << trimmed(text) << '\n';
    }
  }

 private:
  std::string padding(const std::vector<std::string>& cells, std::size_t k) const {
    return std::string(widths_[k] - std::min(widths_[k], width_of(cells[k])), ' ');
  }

  std::vector<std::size_t> widths_;
  std::vector<std::vector<std::string>> lines_;
};

}  // namespace

void print_report(Output& out, const Model& model, const Result& solution, const Style& style) {
  const auto cell = [&](const std::optional<Figure>& number) -> std::string {
    if (!number) return "";
    if (!number->has_fraction() && std::isinf(number->nearest)) {
      return number->is_negative() ? "-inf" : "inf";
    }
    return style.numbers.value(*number);
  };
  TextTable variables({"Variable", "Value", "Cost", "Reduced cost", "Cost from", "Cost till"});
  TextTable constraints(
      {"Constraint", "Activity", "", "RHS", "Slack", "Dual", "RHS from", "RHS till"});
  for (const ReportLine& line : report_lines(model, solution, style)) {
    const std::string from = line.range ? cell(line.range->from) : "";
    const std::string till = line.range ? cell(line.range->till) : "";
    if (line.kind == ReportLine::Kind::variable) {
      variables.add(
          {escaped(line.name), cell(line.value), cell(line.cost), cell(line.dual), from, till});
    } else {
      constraints.add({escaped(line.name), cell(line.value),
                       std::string(line.relation ? trimmed(relation_sign(*line.relation)) : "off"),
                       cell(line.right_hand_side), cell(line.slack), cell(line.dual), from, till});
    }
  }
  Sections(out, style).print_solution(solution, Detail::objective);
  variables.print(out);
  constraints.print(out);
  if (!model.is_linear() && has_ranging(solution)) {
    out << "\nReduced costs, duals and ranges are those of the LP with the discrete choices "
           "fixed.\n";
  }
}

}  // namespace lp_solve
