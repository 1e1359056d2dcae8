#include "lp/exact/exact_vertex.h"

#include <utility>

namespace lp_solve {
namespace {

constexpr int max_rational_updates = 30;

}  // namespace

ExactVertex::ExactVertex(const UnscaledLp& lp, VarVector<BasisStatus> statuses,
                         std::int64_t work_limit, const StopCondition& stop)
    : lp_(lp),
      work_limit_(work_limit),
      stop_(stop),
      columns_(lp.var_count()),
      bounds_(lp.var_count()),
      statuses_(std::move(statuses)),
      values_(lp.var_count()) {
  for (const Var var : lp.vars()) {
    for (const auto [row, entry] : lp.column(var))
      columns_[var].push_back({row, rational_of(entry)});
    for (const Side side : both_sides) {
      if (lp.bounds(var).has(side)) bounds_[var][side] = rational_of(lp.bounds(var)[side]);
    }
    if (statuses_[var] == BasisStatus::basic) basics_.push_back(var);
    work_ += 200 * (3 + std::ssize(columns_[var]));
  }
  factorize();
  if (!must_stop()) compute_values();
}

void ExactVertex::factorize() {
  while (!must_stop()) {
    std::vector<const RationalLine*> columns;
    columns.reserve(basics_.size());
    for (const Var var : basics_) columns.push_back(&columns_[var]);
    const std::vector<RationalFactor::Deficiency> deficiencies =
        factor_.factorize(columns, [this] { return must_stop(); });
    if (deficiencies.empty()) return;
    for (const auto [position, row] : deficiencies) {
      const Var dependent = std::exchange(basics_[position], lp_.logical(Row{row}));
      statuses_[dependent] = lp_.resting_status(dependent, BasisStatus::at_lower);
      statuses_[basics_[position]] = BasisStatus::basic;
    }
  }
}

void ExactVertex::compute_values() {
  RationalVector sums(basics_.size());
  for (const Var var : lp_.vars()) {
    if (statuses_[var] == BasisStatus::basic) continue;
    values_[var] =
        bound(var, statuses_[var] == BasisStatus::at_upper ? Side::upper : Side::lower).value_or(0);
    for (const auto& [row, entry] : columns_[var])
      factor_.subtract_product(sums[row], entry, values_[var]);
  }
  RationalVector solved = factor_.ftran(std::move(sums));
  for (std::size_t position = 0; position < basics_.size(); ++position) {
    values_[basics_[position]] = std::move(solved[position]);
  }
}

std::optional<Side> ExactVertex::broken_side(Var var) const {
  for (const Side side : both_sides) {
    const std::optional<Rational>& limit = bound(var, side);
    if (limit && sign_of(side) * cmp(value(var), *limit) > 0) return side;
  }
  return std::nullopt;
}

Rational ExactVertex::reduced_cost(Var var, Rational cost, const RationalVector& duals) {
  for (const auto& [row, entry] : columns_[var]) factor_.subtract_product(cost, entry, duals[row]);
  return cost;
}

RationalVector ExactVertex::tableau_column(Var var) {
  RationalVector column(basics_.size());
  for (const auto& [row, entry] : columns_[var]) column[row] = entry;
  return factor_.ftran(std::move(column));
}

void ExactVertex::move(Var var, const Rational& step, const RationalVector& column) {
  values_[var] += step;
  for (std::size_t position = 0; position < basics_.size(); ++position) {
    factor_.subtract_product(values_[basics_[position]], column[position], step);
  }
}

void ExactVertex::exchange(int position, Var entering, Side leaving_side,
                           const RationalVector& column) {
  rest_at(std::exchange(basics_[position], entering), leaving_side);
  statuses_[entering] = BasisStatus::basic;
  if (factor_.update_count() < max_rational_updates) return factor_.update(position, column);
  factorize();
}

void ExactVertex::rest_at(Var var, Side side) {
  statuses_[var] = side == Side::upper ? BasisStatus::at_upper : BasisStatus::at_lower;
}

void ExactVertex::widen(Var var, Side side, const Rational& distance) {
  if (std::optional<Rational>& limit = bounds_[var][side]) *limit += sign_of(side) * distance;
}

}  // namespace lp_solve
