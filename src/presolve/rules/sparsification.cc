// Adding a multiple of an equation to a row that has all its columns adds no entry, and cancels
// those that stand in that ratio. The sparser row also propagates better.
#include <algorithm>
#include <optional>

#include "presolve/rules/containing_rows.h"
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// The multiple is at most this. A larger one would magnify the equation's tolerance in the other
// row.
constexpr double largest_cancelling_factor = 1e3;

// Returns the ratio that more than half of the entries have, or zero. With fewer, the changes to
// the other coefficients spoil more of the row's structure than the cancellation is worth.
double majority_ratio(std::span<double> ratios) {
  const auto middle = ratios.begin() + std::ssize(ratios) / 2;
  std::nth_element(ratios.begin(), middle, ratios.end());
  const auto count = std::count_if(ratios.begin(), ratios.end(),
                                   [&](double ratio) { return nearly_equal(*middle, ratio); });
  return 2 * count > std::ssize(ratios) ? *middle : 0;
}

// Returns minus the ratio as a quotient of two entries, if the arithmetic allows the new row.
std::optional<Ratio> cancelling_factor(const WorkingProblem& problem, Row row, Row equation,
                                       double ratio) {
  Ratio factor{0};
  for (const auto [col, value] : problem[equation]) {
    factor = {-problem.coefficient(row, col), value};
    if (factor.rounded() == -ratio) break;
  }
  for (const auto [col, value] : problem[equation]) {
    if (!problem.arithmetic().add_multiple(problem.coefficient(row, col), factor, value))
      return std::nullopt;
  }
  return factor;
}

}  // namespace

void sparsify(Reducer& reducer) {
  const WorkingProblem& problem = reducer.problem();
  ContainingRows containing(problem, reducer.work());
  for_each_row(reducer, [&](Row equation) {
    if (!problem.is_equation(equation)) return;
    for (const Row row : containing.candidates(equation)) {
      if (reducer.must_stop()) return;
      const std::span<double> ratios = containing.ratios(equation, row);
      const double ratio = ratios.empty() ? 0 : majority_ratio(ratios);
      if (ratio == 0 || std::abs(ratio) > largest_cancelling_factor) continue;
      if (const auto factor = cancelling_factor(problem, row, equation, ratio))
        reducer.add_equation(row, *factor, equation);
    }
  });
}

}  // namespace lp_solve::presolving
