#include "analysis/explain/proof_filter.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "analysis/explain/requirements.h"
#include "lp/driver.h"
#include "model/tolerances.h"

namespace lp_solve {
namespace {

// Beside the largest multiplier, and scaled, a coefficient this small counts as zero. The filter
// seeks out the weakest proof that passes, so this is stricter than the simplex; stricter still,
// and round-off would leave tests undecided.
constexpr double proof_round_off = 2e-13;
// A requirement whose share in a proof is smaller than this is tested all the same.
constexpr double clear_share = 1e-6;

}  // namespace

ProofFilter::ProofFilter(const Problem& problem, const Basis& start, const Options& options,
                         const StopCondition& stop)
    : problem_(problem),
      options_(options.simplex),
      stop_(stop),
      simplex_(problem, options.simplex, options.seed, stop),
      scales_(simplex_.scale_factors()) {
  for (const Requirement requirement : requirements_of(problem)) {
    if (requirement.kind == Requirement::Kind::set) continue;
    if (requirement.kind == Requirement::Kind::integer) continue;
    hold(requirement, true);
    untried_.push_back(requirement);
  }
  std::reverse(untried_.begin(), untried_.end());
  if (!start.empty()) simplex_.set_basis(start);
}

Feasibility ProofFilter::test() {
  simplex_.set_tolerances(options_.primal_tolerance, options_.dual_tolerance);
  LpStatus status = solve_lp(simplex_);
  if (status == LpStatus::optimal) {
    simplex_.tighten_tolerances(polished_tolerance);
    status = simplex_.solve({.pivots = simplex_.row_count() + 100});
    if (status == LpStatus::failed || status == LpStatus::pivot_limit) return Feasibility::feasible;
  }
  if (status == LpStatus::optimal) return Feasibility::feasible;
  const bool is_proven = status == LpStatus::infeasible && read_proof();
  return is_proven ? Feasibility::infeasible : Feasibility::unknown;
}

InfeasibleSet ProofFilter::reduce() {
  drop_what_the_proof_leaves_out();
  // A test that was too close to call may be clear once the others have thinned the set.
  for (int pass = 0; pass < 2; ++pass) {
    while (!untried_.empty() && !stop_.reached()) {
      const Requirement requirement = untried_.back();
      untried_.pop_back();
      const Feasibility rest = try_to_drop({&requirement, 1});
      if (rest == Feasibility::infeasible) drop_what_the_proof_leaves_out();
      if (rest == Feasibility::feasible) needed_.push_back(requirement);
      if (rest == Feasibility::unknown) doubtful_.push_back(requirement);
    }
    untried_.insert(untried_.end(), doubtful_.begin(), doubtful_.end());
    doubtful_.clear();
  }
  InfeasibleSet set{needed_, untried_.empty() ? Minimality::proven : Minimality::undecided};
  set.members.insert(set.members.end(), untried_.begin(), untried_.end());
  return set;
}

// They stay dropped only if the rest is infeasible.
Feasibility ProofFilter::try_to_drop(std::span<const Requirement> requirements) {
  for (const Requirement requirement : requirements) hold(requirement, false);
  const Feasibility rest = test();
  if (rest != Feasibility::infeasible) {
    for (const Requirement requirement : requirements) hold(requirement, true);
  }
  return rest;
}

void ProofFilter::drop_what_the_proof_leaves_out() {
  std::vector<Requirement> used;
  std::vector<Requirement> unused;
  for (const Requirement requirement : untried_) {
    (share_in_proof(requirement) > 0 ? used : unused).push_back(requirement);
  }
  if (!unused.empty()) {
    if (try_to_drop(unused) != Feasibility::infeasible) return;
    untried_ = std::move(used);
  }
  if (doubtful_.empty() && is_proof_minimal()) keep_what_the_proof_needs();
}

// A proof is a row of the tableau if it uses a single basic variable. If it also uses all that is
// held, then lifting any requirement frees a variable that can bring the basic one within its
// bounds (Gleeson and Ryan 1990).
bool ProofFilter::is_proof_minimal() const {
  int basic_count = 0;
  for (const std::vector<Requirement>* held : {&needed_, &untried_}) {
    for (const Requirement requirement : *held) {
      if (share_in_proof(requirement) == 0) return false;
      const bool is_row = requirement.kind == Requirement::Kind::row;
      const BasisStatus status =
          is_row ? simplex_.status(requirement.row()) : simplex_.status(requirement.col());
      basic_count += static_cast<int>(status == BasisStatus::basic);
    }
  }
  return basic_count == 1;
}

void ProofFilter::keep_what_the_proof_needs() {
  std::erase_if(untried_, [&](Requirement requirement) {
    const bool is_needed = share_in_proof(requirement) >= clear_share;
    if (is_needed) needed_.push_back(requirement);
    return is_needed;
  });
}

// Says whether the proof is sound. One that counts on a missing bound, however lightly, only shows
// that every solution is huge.
bool ProofFilter::read_proof() {
  std::vector<Entry<Row>> proof;
  simplex_.infeasibility_proof(proof);
  multipliers_.assign(problem_.row_count(), 0);
  largest_multiplier_ = 0;
  for (const auto [row, multiplier] : proof) {
    multipliers_[row] = multiplier;
    largest_multiplier_ = std::max(largest_multiplier_, std::abs(multiplier) / scales_.rows[row]);
  }
  coefficients_.assign(problem_.col_count(), 0);
  for (const Col col : problem_.cols()) {
    const double coefficient = problem_.matrix[col].dot(multipliers_);
    if (std::abs(coefficient) * scales_.cols[col] <= proof_round_off * largest_multiplier_)
      continue;
    if (std::isinf(coefficient > 0 ? simplex_.upper(col) : simplex_.lower(col))) return false;
    coefficients_[col] = coefficient;
  }
  return true;
}

// Returns the requirement's scaled weight beside the largest multiplier, or 0 if it is not used.
double ProofFilter::share_in_proof(Requirement requirement) const {
  if (requirement.kind == Requirement::Kind::row) {
    const Row row = requirement.row();
    return std::abs(multipliers_[row]) / scales_.rows[row] / largest_multiplier_;
  }
  const Col col = requirement.col();
  const double share = coefficients_[col] * scales_.cols[col] / largest_multiplier_;
  if (requirement.kind == Requirement::Kind::lower_bound) return std::max(-share, 0.0);
  if (requirement.kind == Requirement::Kind::upper_bound) return std::max(share, 0.0);
  return std::abs(share);
}

void ProofFilter::hold(Requirement requirement, bool is_held) {
  Bounds limits;
  if (requirement.kind == Requirement::Kind::row) {
    const Row row = requirement.row();
    if (is_held) limits = {problem_.row_lower[row], problem_.row_upper[row]};
    simplex_.set_bounds(row, limits.lower, limits.upper);
    return;
  }
  const Col col = requirement.col();
  if (is_held) limits = hull_of(problem_, col);
  if (requirement.kind == Requirement::Kind::lower_bound) limits.upper = simplex_.upper(col);
  if (requirement.kind == Requirement::Kind::upper_bound) limits.lower = simplex_.lower(col);
  simplex_.set_bounds(col, limits.lower, limits.upper);
}

}  // namespace lp_solve
