#include "mip/conflicts/dual_proof.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {
namespace {

// On a column with no bound to pay for it, a coefficient this small is a basic column's zero.
constexpr double cancelled_coefficient = 1e-11;

}  // namespace

void DualProof::prove_infeasible(const Simplex& lp, const CutRows& cuts, const Domain& domain) {
  start();
  lp.infeasibility_proof(multipliers_);
  double largest = 0;
  for (const auto [row, value] : multipliers_) largest = std::max(largest, std::abs(value));
  for (const auto [row, value] : multipliers_) subtract_row(row, value / largest, cuts);
  collect_terms(domain);
}

void DualProof::prove_cut_off(const Simplex& lp, const CutRows& cuts, const Domain& domain,
                              double cutoff) {
  start();
  const Problem& problem = formulation_->problem;
  for (const Col col : problem.cols()) {
    if (problem.cost[col] != 0) sum_.add(col, problem.cost[col]);
  }
  limit_ += cutoff - problem.cost_offset;
  for (const Row row : IndexRange<Row>(lp.row_count())) {
    subtract_row(row, lp.dual(row), cuts);
  }
  work_ += 2 * std::int64_t{problem.col_count() + problem.row_count()};
  collect_terms(domain);
}

void DualProof::start() {
  if (sum_.dimension() == 0) sum_.reset(formulation_->problem.col_count());
  sum_.clear();
  limit_ = {};
  terms_.clear();
}

void DualProof::subtract_row(Row row, double multiplier, const CutRows& cuts) {
  if (multiplier == 0) return;
  const Problem& problem = formulation_->problem;
  if (row < problem.row_count()) {
    const double side = multiplier > 0 ? problem.row_lower[row] : problem.row_upper[row];
    if (std::isinf(side)) return;
    sum_.add_multiple(-multiplier, formulation_->rows[row]);
    limit_ -= multiplier * side;
    work_ += 10 + 3 * formulation_->rows[row].size();
  } else if (multiplier < 0) {
    const Cut& cut = cuts[row - problem.row_count()];
    sum_.add_multiple(-multiplier, cut.entries);
    limit_ -= multiplier * cut.upper;
    work_ += 10 + 3 * cut.size();
  }
}

void DualProof::collect_terms(const Domain& domain) {
  for (const Col col : sum_.pattern()) {
    const SignedTerm term = term_of(col, sum_[col]);
    if (term.coefficient > cancelled_coefficient || domain.global_least(term.column) > -infinity) {
      terms_.push_back(term);
    }
  }
  work_ += 4 * std::int64_t{sum_.count()};
}

}  // namespace lp_solve
