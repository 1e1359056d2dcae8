#include "mip/conflicts/dual_proof.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {
namespace {

// A multiplier this far below the largest, in scaled terms, is left out. It is most likely what
// round-off left of a zero, and nothing would cancel it.
constexpr double dust_multiplier = 1e-13;

}  // namespace

DualProof::DualProof(const Formulation& formulation, bool is_exact)
    : formulation_(&formulation), is_exact_(is_exact), costs_(formulation.problem.col_count()) {
  for (const Col col : costs_.indices()) costs_[col].add(formulation.problem.cost[col]);
}

bool DualProof::prove_infeasible(const Simplex& lp, const CutRows& cuts, const Domain& domain) {
  rates_.assign(formulation_->problem.col_count(), {});
  constant_ = {};
  lp.infeasibility_proof(multipliers_);
  double largest = 0;
  for (const auto [row, value] : multipliers_) largest = std::max(largest, std::abs(value));
  for (auto& [row, value] : multipliers_) value /= largest;
  subtract_rows(lp, cuts);
  return least_value(lp, domain) > 0;
}

double DualProof::prove_bound(const Simplex& lp, const CutRows& cuts, const Domain& domain) {
  multipliers_.clear();
  for (const Row row : IndexRange<Row>(lp.row_count())) {
    if (const double dual = lp.dual(row); dual != 0) multipliers_.push_back({row, dual});
  }
  work_ += lp.row_count();
  return bound_by_multipliers(lp, cuts, domain);
}

double DualProof::prove_unfinished_bound(const Simplex& lp, const CutRows& cuts,
                                         const Domain& domain) {
  double bound = prove_bound(lp, cuts, domain);
  multipliers_.clear();
  bound = std::max(bound, bound_by_multipliers(lp, cuts, domain));
  const RowVector<double> duals = lp.approximation().duals;
  for (const Row row : duals.indices()) multipliers_.push_back({row, duals[row]});
  return std::max(bound, bound_by_multipliers(lp, cuts, domain));
}

double DualProof::bound_by_multipliers(const Simplex& lp, const CutRows& cuts,
                                       const Domain& domain) {
  rates_ = costs_;
  constant_ = {};
  constant_.add(formulation_->problem.cost_offset);
  subtract_rows(lp, cuts);
  return least_value(lp, domain);
}

void DualProof::subtract_rows(const Simplex& lp, const CutRows& cuts) {
  const Problem& problem = formulation_->problem;
  double largest = 0;
  for (const auto [row, value] : multipliers_)
    largest = std::max(largest, std::abs(value) * lp.unit(row));
  for (const auto [row, multiplier] : multipliers_) {
    if (std::abs(multiplier) * lp.unit(row) <= dust_multiplier * largest) continue;
    if (row < problem.row_count()) {
      subtract_row(multiplier, formulation_->rows[row],
                   multiplier > 0 ? problem.row_lower[row] : problem.row_upper[row]);
    } else if (multiplier < 0) {
      const Cut& cut = cuts[row - problem.row_count()];
      subtract_row(multiplier, cut.entries, cut.upper);
    }
  }
}

template <class Entries>
void DualProof::subtract_row(double multiplier, const Entries& entries, double side) {
  if (std::isinf(side)) return;
  for (const auto [col, value] : entries) rates_[col].add(-multiplier * value);
  constant_.add(multiplier * side);
  work_ += 5 + static_cast<std::int64_t>(entries.size());
}

double DualProof::reach(const Bounds& bounds, double value) const {
  return is_exact_ && std::isinf(bounds.width()) ? infinity : reach_of(bounds, value);
}

// Returns what a rate can take off the sum, if it may point to where its column has no bound.
double DualProof::open_ended_loss(const RunningSum& rate, const Bounds& bounds,
                                  double value) const {
  const double size = std::abs(rate.value());
  return size > rate.error() ? infinity : (size + rate.error()) * reach(bounds, value);
}

double DualProof::least_value(const Simplex& lp, const Domain& domain) {
  RunningSum least = constant_;
  double loss = 0;
  for (const Col col : rates_.indices()) {
    const RunningSum& rate = rates_[col];
    const double size = std::abs(rate.value());
    const double pressed = domain.least(std::signbit(rate.value()) ? minus(col) : plus(col));
    if (size > rate.error() && pressed > -infinity) {
      if (pressed == 0) continue;
      least.add(size * pressed);
      loss += rate.error() * std::abs(pressed);
    } else if (rate.error() > 0) {
      loss += open_ended_loss(rate, {domain.lower(col), domain.upper(col)}, lp.value(col));
    }
  }
  work_ += 2 * std::int64_t{rates_.size()};
  const double bound = least.value() - (least.error() + loss);
  return std::isfinite(bound) ? bound : -infinity;
}

double DualProof::write_inequality(const Simplex& lp, const Domain& domain, double cutoff) {
  terms_.clear();
  RunningSum least = constant_;
  least.add(-cutoff);
  double loss = 0;
  for (const Col col : rates_.indices()) {
    const RunningSum& rate = rates_[col];
    if (rate.error() == 0) continue;
    const Bounds bounds{domain.global_least(plus(col)), -domain.global_least(minus(col))};
    const SignedTerm term = term_of(col, rate.value());
    if (term.coefficient > 0 &&
        (domain.global_least(term.column) > -infinity || term.coefficient > rate.error())) {
      terms_.push_back(term);
      loss += rate.error() * reach(bounds, lp.value(col));
    } else {
      loss += open_ended_loss(rate, bounds, lp.value(col));
    }
  }
  return least.error() + loss - least.value();
}

}  // namespace lp_solve
