#include "report/exact_lines.h"

#include <cmath>
#include <optional>
#include <utility>

#include "report/outcome.h"

namespace lp_solve {
namespace {

std::optional<Rational> limit_in(const Figure& figure) {
  return figure.has_fraction() ? std::optional(Rational(figure.exact)) : std::nullopt;
}

FigureInterval figures_of(const ExactBounds& range) {
  return {range.lower ? figure_of(*range.lower) : Figure(-infinity, "-inf"),
          range.upper ? figure_of(*range.upper) : Figure(infinity, "inf")};
}

ExactBounds limits_of_label(const LabelledBound& bound) {
  ExactBounds limits;
  if (std::isfinite(bound.lower)) limits.lower = rational_of(bound.lower);
  if (std::isfinite(bound.upper)) limits.upper = rational_of(bound.upper);
  return limits;
}

ExactBounds multiple_of(ExactBounds range, const Rational& factor) {
  if (range.lower) *range.lower *= factor;
  if (range.upper) *range.upper *= factor;
  if (factor < 0) std::swap(range.lower, range.upper);
  return range;
}

// Fills in all but the dual and the range.
ReportLine exact_constraint_line(ReportLine::Kind kind, std::string name, const Rational& activity,
                                 const ExactBounds& limits) {
  ReportLine line{kind, std::move(name), figure_of(activity)};
  if (!limits.lower && !limits.upper) return line;
  const bool is_lower =
      limits.lower && (!limits.upper || activity - *limits.lower < *limits.upper - activity);
  const Rational& limit = is_lower ? *limits.lower : *limits.upper;
  line.relation = is_lower ? Relation::at_least : Relation::at_most;
  if (limits.lower == limits.upper) line.relation = Relation::equal;
  line.right_hand_side = figure_of(limit);
  line.slack = figure_of((is_lower ? 1 : -1) * (activity - limit));
  return line;
}

}  // namespace

ExactLineMaker::ExactLineMaker(const Model& model, const Result& solution, const Labels& labels)
    : model_(model),
      solution_(solution),
      labels_(labels),
      figures_(solution),
      numbers_(model, model.exact_numbers),
      has_ranging_(has_ranging(solution) && !solution.basis.empty()),
      is_explained_(model.col_count()) {
  for (const LabelledBound& bound : model.labelled_bounds) {
    bounds_.emplace(bound.term.index, &bound);
  }
}

ReportLine ExactLineMaker::variable_line(Col col) const {
  ReportLine line{ReportLine::Kind::variable, labels_(col), figures_.value(col),
                  figure_of(numbers_.cost[col])};
  if (!has_ranging_) return line;
  line.dual = figures_.dual(col);
  if (!model_.is_integer[col]) line.range = figures_.cost_limits(col);
  return line;
}

ReportLine ExactLineMaker::row_line(Row row, bool is_off) const {
  ReportLine line = exact_constraint_line(ReportLine::Kind::row, labels_(row),
                                          Rational(figures_.activity(row).exact),
                                          is_off ? ExactBounds() : numbers_.row_bounds[row]);
  if (!has_ranging_) return line;
  if (solution_.basis.rows[row] == BasisStatus::basic) {
    line.set_idle_range();
  } else {
    line.dual = figures_.dual(row);
    line.range = figures_.dual_limits(row);
  }
  return line;
}

ReportLine ExactLineMaker::bound_line(const LabelledBound& bound) {
  const Col col = bound.term.index;
  const Rational coefficient = rational_of(bound.term.value);
  ReportLine line = exact_constraint_line(ReportLine::Kind::bound, bound.label,
                                          coefficient * Rational(figures_.value(col).exact),
                                          limits_of_label(bound));
  if (!has_ranging_) return line;
  if (!holds_column(line, bound.term) || std::exchange(is_explained_[col], true)) {
    line.set_idle_range();
  } else {
    line.dual = figure_of(Rational(figures_.dual(col).exact) / coefficient);
    line.range = range_of(bound);
  }
  return line;
}

bool ExactLineMaker::holds_column(const ReportLine& line, Entry<Col> term) const {
  const Col col = term.index;
  if (!line.slack || !line.slack->is_zero() || model_.is_integer[col] ||
      solution_.basis.cols[col] == BasisStatus::basic) {
    return false;
  }
  const Figure reduced_cost = figures_.dual(col);
  const bool gains_by_rising = reduced_cost.is_negative() == (model_.sense == Sense::minimize);
  const bool stops_rising = (line.relation == Relation::at_most) == (term.value > 0);
  return line.relation == Relation::equal || reduced_cost.is_zero() ||
         gains_by_rising == stops_rising;
}

// The column's other bounds take over where this one passes them.
FigureInterval ExactLineMaker::range_of(const LabelledBound& bound) const {
  const FigureInterval active = figures_.dual_limits(bound.term.index);
  ExactBounds range{limit_in(active.from), limit_in(active.till)};
  for (auto [other, end] = bounds_.equal_range(bound.term.index); other != end; ++other) {
    const LabelledBound& rival = *other->second;
    if (&rival == &bound) continue;
    const ExactBounds own = multiple_of(limits_of_label(rival), 1 / rational_of(rival.term.value));
    if (own.lower && (!range.lower || *own.lower > *range.lower)) range.lower = own.lower;
    if (own.upper && (!range.upper || *own.upper < *range.upper)) range.upper = own.upper;
  }
  return figures_of(multiple_of(range, rational_of(bound.term.value)));
}

}  // namespace lp_solve
