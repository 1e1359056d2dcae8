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

  void print_objective(double objective);
  void print_variables(const ColVector<double>& values);
  void print_sensitivity(const Result& result);  // it must have its ranging
  void print_row_duals(const RowVector<double>& duals);
  void print_scale_factors(const ScaleFactors& factors);

 private:
  void print_constraints(const RowVector<double>& activities);
  void print_cost_limits(const Result& result);
  void print_duals_with_limits(const Result& result);

  void print_value(std::string_view name, double value);
  void print_three(std::string_view name, double first, double second, double third);
  bool is_listed(double value) const { return value != 0 || zeros_ == Zeros::listed; }

  Output& out_;
  const Style& style_;
  Zeros zeros_;
};

}  // namespace lp_solve
