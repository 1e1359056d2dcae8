#include "report/report_lines.h"

#include <cmath>
#include <map>
#include <utility>

#include "model/bounds.h"
#include "report/exact_lines.h"
#include "report/outcome.h"
#include "util/enclosure.h"

namespace lp_solve {
namespace {

constexpr double slack_round_off = 1e-12;  // beside the right-hand side

Side side_of(Relation relation) {
  return relation == Relation::at_least ? Side::lower : Side::upper;
}

// Fills in all but the dual and the range.
ReportLine constraint_line(ReportLine::Kind kind, std::string name, double activity,
                           Bounds limits) {
  ReportLine line{kind, std::move(name), activity};
  if (limits.is_free()) return line;
  const Side side = activity - limits.lower < limits.upper - activity ? Side::lower : Side::upper;
  const double slack = sign_of(side) * (Enclosure(limits[side]) - Enclosure(activity)).nearest();
  line.relation = side == Side::lower ? Relation::at_least : Relation::at_most;
  if (limits.is_point()) line.relation = Relation::equal;
  line.right_hand_side = limits[side];
  line.slack = std::abs(slack) <= slack_round_off * std::abs(limits[side]) ? 0 : slack;
  return line;
}

class LineMaker {
 public:
  LineMaker(const Model& model, const Result& solution, const Style& style)
      : model_(model),
        solution_(solution),
        style_(style),
        has_ranging_(has_ranging(solution)),
        is_explained_(model.col_count()) {
    for (const LabelledBound& bound : model.labelled_bounds)
      bounds_.emplace(bound.term.index, &bound);
  }

  ReportLine variable_line(Col col) const {
    ReportLine line{ReportLine::Kind::variable, style_.labels(col), solution_.values[col],
                    model_.cost[col]};
    if (has_ranging_) {
      line.dual = solution_.reduced_costs[col];
      // With the column fixed, any cost would do, which says nothing of the integer model.
      if (!model_.is_integer[col]) line.range = Figures(solution_).cost_limits(col);
    }
    return line;
  }

  ReportLine row_line(Row row, bool is_off) const {
    const Bounds limits = is_off ? Bounds() : Bounds(model_.row_lower[row], model_.row_upper[row]);
    ReportLine line = constraint_line(ReportLine::Kind::row, style_.labels(row),
                                      solution_.activities[row], limits);
    if (!has_ranging_) return line;
    if (solution_.basis.rows[row] == BasisStatus::basic) {
      line.set_idle_range();
    } else {
      line.dual = solution_.duals[row];
      line.range = Figures(solution_).dual_limits(row);
    }
    return line;
  }

  // It reads as the row that it might have been. Its dual is the column's reduced cost.
  ReportLine bound_line(const LabelledBound& bound) {
    const auto [col, coefficient] = bound.term;
    ReportLine line = constraint_line(ReportLine::Kind::bound, bound.label,
                                      product_of(coefficient, solution_.values[col]).nearest() + 0,
                                      {bound.lower, bound.upper});
    if (!has_ranging_) return line;
    if (!holds_column(line, bound.term) || std::exchange(is_explained_[col], true)) {
      line.set_idle_range();
      return line;
    }
    const Interval active = solution_.ranging.active_bounds[col];
    Bounds range(active.from, active.till);
    for (auto [other, end] = bounds_.equal_range(col); other != end; ++other) {
      const LabelledBound& rival = *other->second;
      if (&rival != &bound) range.narrow_to(Bounds(rival.lower, rival.upper) / rival.term.value);
    }
    range = range * coefficient;
    line.dual = solution_.reduced_costs[col] / coefficient + 0;
    line.range = FigureInterval{range.lower + 0, range.upper + 0};
    return line;
  }

 private:
  // An integer column is held by being fixed, and not by any bound.
  bool holds_column(const ReportLine& line, Entry<Col> term) const {
    const Col col = term.index;
    if (!line.relation || !line.slack || !line.slack->is_zero() || model_.is_integer[col] ||
        solution_.basis.cols[col] == BasisStatus::basic) {
      return false;
    }
    const double gain_by_rising =
        solution_.reduced_costs[col] * (model_.sense == Sense::maximize ? 1 : -1);
    return line.relation == Relation::equal ||
           gain_by_rising * sign_of(side_of(*line.relation) * term.value) >= 0;
  }

  const Model& model_;
  const Result& solution_;
  const Style& style_;
  bool has_ranging_;
  ColVector<bool> is_explained_;  // one of its labelled bounds has its reduced cost
  std::multimap<Col, const LabelledBound*> bounds_;
};

template <class Maker>
std::vector<ReportLine> lines_in_order(Maker maker, const Model& model, const Result& solution,
                                       const Style& style) {
  RowVector<bool> is_off(model.row_count());
  for (const auto [row, col, value] : model.indicators) {
    is_off[row] = (solution.values[col] != 0) != value;
  }
  std::vector<ReportLine> lines;
  for (const Col col : style.listed_cols(Figures(solution))) {
    lines.push_back(maker.variable_line(col));
  }
  auto bound = model.labelled_bounds.begin();
  const auto add_bounds_before = [&](double line) {
    for (; bound != model.labelled_bounds.end() && bound->line < line; ++bound) {
      if (!bound->label.empty()) lines.push_back(maker.bound_line(*bound));
    }
  };
  for (const Row row : model.rows()) {
    if (row < model.row_lines.size()) add_bounds_before(model.row_lines[row]);
    lines.push_back(maker.row_line(row, is_off[row]));
  }
  add_bounds_before(infinity);
  return lines;
}

}  // namespace

void ReportLine::set_idle_range() {
  const bool is_exact = !value.exact.empty();
  dual = Figure(0, is_exact ? "0" : "");
  if (!relation) return;
  range = {relation == Relation::at_least ? Figure(-infinity, is_exact ? "-inf" : "") : value,
           relation == Relation::at_most ? Figure(infinity, is_exact ? "inf" : "") : value};
}

std::string_view keyword_of(ReportLine::Kind kind) {
  if (kind == ReportLine::Kind::variable) return "variable";
  return kind == ReportLine::Kind::row ? "row" : "bound";
}

std::string_view keyword_of(Relation relation) {
  if (relation == Relation::equal) return "equal";
  return relation == Relation::at_most ? "at_most" : "at_least";
}

std::vector<ReportLine> report_lines(const Model& model, const Result& solution,
                                     const Style& style) {
  if (solution.exact) {
    return lines_in_order(ExactLineMaker(model, solution, style.labels), model, solution, style);
  }
  return lines_in_order(LineMaker(model, solution, style), model, solution, style);
}

}  // namespace lp_solve
