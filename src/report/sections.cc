#include "report/sections.h"

#include <cstddef>

#include "report/concat.h"
#include "report/outcome.h"

namespace lp_solve {
namespace {

constexpr std::size_t name_width = 20;

// The widths of the fields that follow a name and a blank.
struct FieldWidths {
  std::size_t value;
  std::size_t sensitivity;
  std::string_view before_first;
  std::string_view before_second;
};

constexpr FieldWidths widths_in(Dialect dialect) {
  return dialect == Dialect::version_5_5 ? FieldWidths{12, 15, "  ", " "}
                                         : FieldWidths{0, 8, " ", "  "};
}

}  // namespace

void Sections::print_result(const Result& result, Detail detail) {
  if (detail == Detail::nothing) return;
  out_ << words_for(result.status).headline;
  if (!result.has_solution()) return;
  print_solution(result, detail);
  for (const Result& next : result.next_best) print_solution(next, detail);
}

void Sections::print_solution(const Result& result, Detail detail) {
  if (detail == Detail::nothing) return;
  const Figures figures(result);
  print_objective(figures.objective());
  for (std::size_t k = 0; k < result.later_objectives.size(); ++k) {
    out_ << concat("Value of objective function ", k + 2, ": ",
                   style_.numbers.objective(figures.later_objective(k)), "\n");
  }
  if (detail >= Detail::variables) print_variables(figures);
  if (detail >= Detail::constraints) print_constraints(result);
  if (detail >= Detail::sensitivity && has_ranging(result)) print_sensitivity(result);
}

void Sections::print_sensitivity(const Result& result) {
  if (style_.dialect == Dialect::version_5_5) print_cost_limits(result);
  print_duals_with_limits(result);
}

void Sections::print_objective(const Figure& objective) {
  out_ << "\nValue of objective function: " << style_.numbers.objective(objective) << '\n';
}

void Sections::print_variables(const PointFigures& point) {
  out_ << "\nActual values of the variables:\n";
  for (const Col col : style_.listed_cols(point)) {
    const Figure value = point.value(col);
    if (is_listed(value)) print_value(style_.labels(col), value);
  }
}

void Sections::print_constraints(const Result& result) {
  const Figures figures(result);
  out_ << "\nActual values of the constraints:\n";
  for (const Row row : result.activities.indices()) {
    const Figure activity = figures.activity(row);
    if (is_listed(activity)) print_value(style_.labels(row), activity);
  }
}

void Sections::print_row_duals(const Result& result) {
  const Figures figures(result);
  out_ << "\nDual values:\n";
  for (const Row row : result.duals.indices()) print_value(style_.labels(row), figures.dual(row));
}

void Sections::print_cost_limits(const Result& result) {
  const Figures figures(result);
  out_ << "\nObjective function limits:\n"
       << "                                 From            Till       FromValue\n";
  for (const Col col : style_.listed_cols(figures)) {
    const auto [from, till] = figures.cost_limits(col);
    print_three(style_.labels(col), from, till, figures.entering_value(col));
  }
}

void Sections::print_duals_with_limits(const Result& result) {
  const Figures figures(result);
  out_ << "\nDual values with from - till limits:\n";
  if (style_.dialect == Dialect::version_5_5) {
    out_ << "                           Dual value            From            Till\n";
  }
  for (const Row row : result.duals.indices()) {
    const auto [from, till] = figures.dual_limits(row);
    print_three(style_.labels(row), figures.dual(row), from, till);
  }
  for (const Col col : style_.listed_cols(figures)) {
    const auto [from, till] = figures.dual_limits(col);
    print_three(style_.labels(col), figures.dual(col), from, till);
  }
}

void Sections::print_scale_factors(const ScaleFactors& factors) {
  const auto print_factor = [&](std::string_view name, double factor) {
    out_ << Left{name, name_width} << " scaled at " << style_.numbers.value(factor) << '\n';
  };
  out_ << "\nScale factors:\n";
  print_factor(style_.labels.objective(), factors.objective);
  for (const Row row : factors.rows.indices()) print_factor(style_.labels(row), factors.rows[row]);
  for (const Col col : style_.labels.listed_cols()) {
    print_factor(style_.labels(col), factors.cols[col]);
  }
}

void Sections::print_value(std::string_view name, const Figure& value) {
  const std::size_t width = style_.pads_values ? widths_in(style_.dialect).value : 0;
  out_ << Left{name, name_width} << ' ' << Right{style_.numbers.value(value), width} << '\n';
}

void Sections::print_three(std::string_view name, const Figure& first, const Figure& second,
                           const Figure& third) {
  const FieldWidths widths = widths_in(style_.dialect);
  const NumberFormat& numbers = style_.numbers;
  out_ << Left{name, name_width}                                                          //
       << widths.before_first << Right{numbers.sensitivity(first), widths.sensitivity}    //
       << widths.before_second << Right{numbers.sensitivity(second), widths.sensitivity}  //
       << ' ' << Right{numbers.sensitivity(third), widths.sensitivity} << '\n';
}

}  // namespace lp_solve
