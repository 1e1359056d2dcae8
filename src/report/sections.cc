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
  print_objective(result.objective);
  for (int rank = 2; const double value : result.later_objectives) {
    out_ << concat("Value of objective function ", rank++, ": ", style_.numbers.objective(value),
                   "\n");
  }
  if (detail >= Detail::variables) print_variables(result.values);
  if (detail >= Detail::constraints) print_constraints(result.activities);
  if (detail >= Detail::sensitivity && has_ranging(result)) print_sensitivity(result);
}

void Sections::print_sensitivity(const Result& result) {
  if (style_.dialect == Dialect::version_5_5) print_cost_limits(result);
  print_duals_with_limits(result);
}

void Sections::print_objective(double objective) {
  out_ << "\nValue of objective function: " << style_.numbers.objective(objective) << '\n';
}

void Sections::print_variables(const ColVector<double>& values) {
  out_ << "\nActual values of the variables:\n";
  for (const Col col : style_.listed_cols(values)) {
    if (is_listed(values[col])) print_value(style_.labels(col), values[col]);
  }
}

void Sections::print_constraints(const RowVector<double>& activities) {
  out_ << "\nActual values of the constraints:\n";
  for (const Row row : activities.indices()) {
    if (is_listed(activities[row])) print_value(style_.labels(row), activities[row]);
  }
}

void Sections::print_row_duals(const RowVector<double>& duals) {
  out_ << "\nDual values:\n";
  for (const Row row : duals.indices()) print_value(style_.labels(row), duals[row]);
}

void Sections::print_cost_limits(const Result& result) {
  const Ranging& ranging = result.ranging;
  out_ << "\nObjective function limits:\n"
       << "                                 From            Till       FromValue\n";
  for (const Col col : style_.listed_cols(result.values)) {
    const auto [from, till] = ranging.costs[col];
    print_three(style_.labels(col), from, till, ranging.entering_values[col]);
  }
}

void Sections::print_duals_with_limits(const Result& result) {
  out_ << "\nDual values with from - till limits:\n";
  if (style_.dialect == Dialect::version_5_5) {
    out_ << "                           Dual value            From            Till\n";
  }
  for (const Row row : result.duals.indices()) {
    const auto [from, till] = result.ranging.right_hand_sides[row];
    print_three(style_.labels(row), result.duals[row], from, till);
  }
  for (const Col col : style_.listed_cols(result.values)) {
    const auto [from, till] = result.ranging.active_bounds[col];
    print_three(style_.labels(col), result.reduced_costs[col], from, till);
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

void Sections::print_value(std::string_view name, double value) {
  const std::size_t width = style_.pads_values ? widths_in(style_.dialect).value : 0;
  out_ << Left{name, name_width} << ' ' << Right{style_.numbers.value(value), width} << '\n';
}

void Sections::print_three(std::string_view name, double first, double second, double third) {
  const FieldWidths widths = widths_in(style_.dialect);
  const NumberFormat& numbers = style_.numbers;
  out_ << Left{name, name_width}                                                          //
       << widths.before_first << Right{numbers.sensitivity(first), widths.sensitivity}    //
       << widths.before_second << Right{numbers.sensitivity(second), widths.sensitivity}  //
       << ' ' << Right{numbers.sensitivity(third), widths.sensitivity} << '\n';
}

}  // namespace lp_solve
