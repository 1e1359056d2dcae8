// The sections of a result on standard output. Each begins with one empty line.
#pragma once

#include <string_view>

#include "lp_solve/result.h"
#include "report/output.h"
#include "report/style.h"

namespace lp_solve {

enum class Zeros { listed, left_out };

class Sections {
 public:
  Sections(Output& out, const Style& style, Zeros zeros = Zeros::listed)
      : out_(out), style_(style), zeros_(zeros) {}

  // The headline and the sections from -S1 to -S4, as far as the result holds them, for each of its
  // solutions.
  void print_result(const Result& result, Detail detail);
  void print_solution(const Result& result, Detail detail);

  void print_objective(const Figure& objective);
  void print_variables(const PointFigures& point);
  void print_sensitivity(const Result& result);  // it must have its ranging
  void print_row_duals(const Result& result);
  void print_scale_factors(const ScaleFactors& factors);

 private:
  void print_constraints(const Result& result);
  void print_cost_limits(const Result& result);
  void print_duals_with_limits(const Result& result);

  void print_value(std::string_view name, const Figure& value);
  void print_three(std::string_view name, const Figure& first, const Figure& second,
                   const Figure& third);
  bool is_listed(const Figure& value) const { return !value.is_zero() || zeros_ == Zeros::listed; }

  Output& out_;
  const Style& style_;
  Zeros zeros_;
};

}  // namespace lp_solve
