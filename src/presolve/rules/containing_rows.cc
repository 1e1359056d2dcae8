#include "presolve/rules/containing_rows.h"

namespace lp_solve::presolving {

ContainingRows::ContainingRows(const WorkingProblem& problem, WorkMeter& work)
    : problem_(problem), work_(work), signatures_(problem.original_row_count()) {
  for (const Row row : problem.rows()) {
    for (const auto [col, value] : problem[row]) signatures_[row] |= signature_bit(col);
  }
  work_.charge(problem.nonzero_count());
}

std::span<const Row> ContainingRows::candidates(Row inner) {
  Col shortest = problem_[inner][0].index;
  for (const auto [col, value] : problem_[inner]) {
    if (problem_[col].size() < problem_[shortest].size()) shortest = col;
  }
  candidates_.clear();
  for (const auto [row, value] : problem_[shortest]) {
    if ((signatures_[inner] & ~signatures_[row]) == 0 && row != inner &&
        problem_[row].size() >= problem_[inner].size()) {
      candidates_.push_back(row);
    }
  }
  work_.charge(problem_[inner].size() + problem_[shortest].size() / 2);
  return candidates_;
}

std::span<double> ContainingRows::ratios(Row inner, Row outer) {
  ratios_.clear();
  for (const auto [col, value] : problem_[inner]) {
    const double outer_value = problem_.coefficient(outer, col);
    if (outer_value == 0) return {};
    ratios_.push_back(outer_value / value);
  }
  return ratios_;
}

}  // namespace lp_solve::presolving
