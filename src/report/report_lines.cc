#include "report/report_lines.h"

#include <cmath>
#include <map>
#include <utility>

#include "model/bounds.h"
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

// A limit that does not bind may move away for ever, and up to the activity.
void set_idle_range(ReportLine& line) {
  line.dual = 0;
  if (!line.relation) return;
  Bounds range(line.value, line.value);
  if (line.relation != Relation::equal) {
    range[side_of(*line.relation)] = no_bound(side_of(*line.relation));
  }
  line.range = {range.lower, range.upper};
}

class LineMaker {
 public:
  LineMaker(const Model& model, const Result& solution, const Style& style)
      : model_(model),
        solution_(solution),
        style_(style),
        has_ranging_(has_ranging(solution)),
        is_off_(model.row_count()),
        is_explained_(model.col_count()) {
    for (const auto [row, col, value] : model.indicators) {
      is_off_[row] = (solution.values[col] != 0) != value;
    }
    for (const LabelledBound& bound : model.labelled_bounds)
      bounds_.emplace(bound.term.index, &bound);
  }

  std::vector<ReportLine> lines() {
    std::vector<ReportLine> lines;
    for (const Col col : style_.listed_cols(solution_.values)) lines.push_back(variable_line(col));
    auto bound = model_.labelled_bounds.begin();
    const auto add_bounds_before = [&](double line) {
      for (; bound != model_.labelled_bounds.end() && bound->line < line; ++bound) {
        if (!bound->label.empty()) lines.push_back(bound_line(*bound));
      }
    };
    for (const Row row : model_.rows()) {
      if (row < model_.row_lines.size()) add_bounds_before(model_.row_lines[row]);
      lines.push_back(row_line(row));
    }
    add_bounds_before(infinity);
    return lines;
  }

 private:
  ReportLine variable_line(Col col) const {
    ReportLine line{ReportLine::Kind::variable, style_.labels(col), solution_.values[col],
                    model_.cost[col]};
    if (has_ranging_) {
      line.dual = solution_.reduced_costs[col];
      // With the column fixed, any cost would do, which says nothing of the integer model.
      if (!model_.is_integer[col]) line.range = solution_.ranging.costs[col];
    }
    return line;
  }

  ReportLine row_line(Row row) const {
    const Bounds limits =
        is_off_[row] ? Bounds() : Bounds(model_.row_lower[row], model_.row_upper[row]);
    ReportLine line = constraint_line(ReportLine::Kind::row, style_.labels(row),
                                      solution_.activities[row], limits);
    if (!has_ranging_) return line;
    if (solution_.basis.rows[row] == BasisStatus::basic) {
      set_idle_range(line);
    } else {
      line.dual = solution_.duals[row];
      line.range = solution_.ranging.right_hand_sides[row];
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
      set_idle_range(line);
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
    line.range = {range.lower + 0, range.upper + 0};
    return line;
  }

  // An integer column is held by being fixed, and not by any bound.
  bool holds_column(const ReportLine& line, Entry<Col> term) const {
    const Col col = term.index;
    if (!line.relation || line.slack != 0 || model_.is_integer[col] ||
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
  RowVector<bool> is_off_;
  ColVector<bool> is_explained_;  // one of its labelled bounds has its reduced cost
  std::multimap<Col, const LabelledBound*> bounds_;
};

}  // namespace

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
  return LineMaker(model, solution, style).lines();
}

}  // namespace lp_solve
