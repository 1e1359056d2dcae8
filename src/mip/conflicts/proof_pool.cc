#include "mip/conflicts/proof_pool.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mip/propagation/row_propagator.h"

namespace lp_solve {

void ProofPool::add(const ProofInequality& proof, const Domain& domain, std::int64_t max_terms) {
  if (std::ssize(proof.terms) > max_terms) return;
  KeptProof kept{{proof.terms.begin(), proof.terms.end()}, proof.limit, proof.cutoff};
  work_ += 100 + 4 * std::ssize(kept.terms);
  for (auto& [column, reach, coefficient] : kept.terms) {
    const double least = domain.global_least(column);
    if (least == -infinity) return;
    const double range = -domain.global_least(opposite(column)) - least;
    reach = formulation_->is_integer(col_of(column)) ? rounded_up_to_float(coefficient * range) : 0;
    kept.greatest_reach = std::max(kept.greatest_reach, reach);
  }
  for (term_count_ += std::ssize(kept.terms); term_count_ > max_terms; proofs_.pop_back())
    term_count_ -= std::ssize(proofs_.back()->terms);
  proofs_.insert(proofs_.begin(), std::make_shared<const KeptProof>(std::move(kept)));
}

bool ProofPool::read(const Domain& domain, double cutoff) {
  implied_.clear();
  for (auto proof = proofs_.begin(); proof != proofs_.end(); ++proof) {
    const double slack = slack_of(**proof, domain, cutoff);
    work_ += 10 + std::ssize((*proof)->terms);
    if (slack < 0 || imply_bounds(**proof, slack, domain))
      std::rotate(proofs_.begin(), proof, proof + 1);
    if (slack < 0) return false;
  }
  return true;
}

// Returns the limit less the least activity, plus all that round-off and the tolerance may add.
double ProofPool::slack_of(const KeptProof& proof, const Domain& domain, double cutoff) {
  double slack = proof.limit;
  double magnitude = std::abs(proof.limit);
  if (proof.cutoff < infinity) {
    slack += cutoff - proof.cutoff;
    magnitude += std::abs(cutoff) + std::abs(proof.cutoff);
  }
  for (const SignedTerm& term : proof.terms) {
    const double product = term.coefficient * domain.least(term.column);
    slack -= product;
    magnitude += std::abs(product);
  }
  return slack + feasibility_tolerance + slack_error(proof.terms.size(), magnitude);
}

// Says whether any bound is new.
bool ProofPool::imply_bounds(const KeptProof& proof, double slack, const Domain& domain) {
  if (slack >= proof.greatest_reach) return false;
  const std::size_t known = implied_.size();
  for (const auto [column, reach, coefficient] : proof.terms) {
    if (reach <= slack || coefficient * (domain.greatest(column) - domain.least(column)) <= slack)
      continue;
    const double greatest = domain.least(column) + std::floor(slack / coefficient);
    if (greatest < domain.greatest(column) && std::abs(greatest) <= largest_derived_bound)
      implied_.push_back({opposite(column), -greatest});
  }
  work_ += 2 * std::ssize(proof.terms);
  return implied_.size() > known;
}

}  // namespace lp_solve
