#include "lp/exact/exact_vertex.h"

#include <algorithm>
#include <utility>

namespace lp_solve {
namespace {

BasisStatus status_at(Side side) {
  return side == Side::upper ? BasisStatus::at_upper : BasisStatus::at_lower;
}

}  // namespace

ExactVertex::ExactVertex(const IntegralLp& lp, VarVector<BasisStatus> statuses,
                         std::int64_t work_limit, const StopCondition& stop)
    : lp_(lp), statuses_(std::move(statuses)), solver_(work_limit, stop) {
  for (const Var var : lp.vars()) {
    if (is_basic(var)) {
      basics_.push_back(var);
    } else {
      statuses_[var] = lp.resting_status(var, statuses_[var]);
    }
  }
  factorize();
  compute_values();
}

void ExactVertex::factorize() {
  while (!must_stop()) {
    std::vector<const IntegerColumn*> columns;
    columns.reserve(basics_.size());
    for (const Var var : basics_) columns.push_back(&lp_.columns[var]);
    const auto deficiencies = solver_.factorize(std::move(columns));
    if (deficiencies.empty()) return;
    for (const auto [position, row] : deficiencies) {
      const Var dependent = std::exchange(basics_[position], lp_.logical(Row{row}));
      statuses_[dependent] = lp_.resting_status(dependent, BasisStatus::at_lower);
    }
    for (const Var var : basics_) statuses_[var] = BasisStatus::basic;
  }
}

void ExactVertex::compute_values() {
  const Rational zero;
  values_ = complete(
      {lp_.var_count(), [&](int k) -> const Rational& {
         const BasisStatus status = statuses_[Var{k}];
         const std::optional<Rational>& bound =
             lp_.bounds[Var{k}][status == BasisStatus::at_upper ? Side::upper : Side::lower];
         return status != BasisStatus::basic && bound ? *bound : zero;
       }});
  broken_sides_.assign(lp_.var_count(), std::nullopt);
  for (const Var var : basics_) {
    for (const Side side : both_sides) {
      const std::optional<Rational>& bound = lp_.bounds[var][side];
      if (bound && sign_of(side) * sgn(values_.scaled_excess(var, *bound)) > 0)
        broken_sides_[var] = side;
    }
  }
}

bool ExactVertex::is_feasible() const {
  return std::ranges::none_of(basics_, [&](Var var) { return broken_side(var).has_value(); });
}

bool ExactVertex::can_move(Var var, Side side) const {
  const auto& [lower, upper] = lp_.bounds[var];
  return statuses_[var] != status_at(side) && (!lower || lower != upper);
}

RationalVector ExactVertex::complete(RationalVector moves) {
  std::vector<Integer> sums(lp_.row_count());
  for (const Var var : lp_.vars()) {
    if (is_basic(var) || moves.sign(var) == 0) continue;
    for (const auto& [row, entry] : lp_.columns[var])
      subtract_product(sums[row], entry, moves.numerators[var]);
  }
  if (must_stop()) return moves;
  RationalVector solved = solver_.ftran(sums);
  for (Integer& move : moves.numerators) {
    if (sgn(move) != 0) move *= solved.denominator;
  }
  moves.denominator *= solved.denominator;
  for (std::size_t position = 0; position < basics_.size(); ++position)
    moves.numerators[basics_[position]] = std::move(solved.numerators[position]);
  count_pass(moves);
  return moves;
}

RationalVector ExactVertex::sum_of_rows(const RationalVector& target) {
  RationalVector sum(lp_.var_count());
  if (must_stop()) return sum;
  std::vector<Integer> basic_targets;
  basic_targets.reserve(basics_.size());
  for (const Var var : basics_) basic_targets.push_back(target.numerators[var]);
  const RationalVector multipliers = solver_.btran(basic_targets);
  sum.denominator = multipliers.denominator * target.denominator;
  for (const Var var : lp_.vars()) {
    if (is_basic(var)) {
      add_product(sum.numerators[var], target.numerators[var], multipliers.denominator);
      continue;
    }
    for (const auto& [row, entry] : lp_.columns[var]) {
      if (multipliers.sign(row) != 0)
        add_product(sum.numerators[var], entry, multipliers.numerators[row]);
    }
  }
  count_pass(sum);
  return sum;
}

RationalVector ExactVertex::reduced_costs_of(const RationalVector& costs) {
  RationalVector reduced = sum_of_rows(costs);
  const Integer factor = reduced.denominator / costs.denominator;
  reduced.negate();
  for (const Var var : lp_.vars())
    add_product(reduced.numerators[var], costs.numerators[var], factor);
  return reduced;
}

void ExactVertex::count_pass(const RationalVector& result) {
  solver_.count_work((lp_.nonzero_count + 5 * std::int64_t{lp_.var_count()}) *
                     (15 + length_of(result.denominator)));
}

void ExactVertex::exchange(Var entering, Var leaving, Side side) {
  *std::ranges::find(basics_, leaving) = entering;
  statuses_[entering] = BasisStatus::basic;
  statuses_[leaving] = status_at(side);
  factorize();
  compute_values();
}

void ExactVertex::flip(Var var, Side side) {
  statuses_[var] = status_at(side);
  compute_values();
}

ExactSolution ExactVertex::as_optimum(RationalVector reduced_costs) const {
  Integer sum;
  for (const Var var : lp_.vars())
    add_product(sum, lp_.costs.numerators[var], values_.numerators[var]);
  return {.status = LpStatus::optimal,
          .statuses = statuses_,
          .objective =
              in_lowest_terms(sum, lp_.costs.denominator * values_.denominator) + lp_.cost_offset,
          .values = values_,
          .reduced_costs = std::move(reduced_costs)};
}

}  // namespace lp_solve
