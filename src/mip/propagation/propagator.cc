#include "mip/propagation/propagator.h"

#include <algorithm>
#include <memory>

namespace lp_solve {

Propagator::Propagator(const Formulation& formulation)
    : formulation_(&formulation),
      domain_(formulation.bounds),
      rows_(formulation),
      conflicts_(formulation.problem.col_count()) {}

void Propagator::load(std::span<const Cut> cuts, const CliqueTable* cliques) {
  if (domain_.has_failed()) return;
  cliques_ = cliques;
  clique_head_ = 0;
  rows_.set_inequalities(std::make_shared<const Inequalities>(
                             *formulation_, domain_.global_bounds(), cuts, cliques != nullptr),
                         domain_);
  work_ += 30 * std::int64_t{formulation_->size()};
}

bool Propagator::propagate() {
  do {
    if (cliques_ != nullptr) propagate_cliques();
  } while (!domain_.has_failed() && (conflicts_.advance(domain_) || rows_.advance(domain_)));
  return !domain_.has_failed();
}

void Propagator::propagate_cliques() {
  for (; clique_head_ < domain_.trail_size() && !domain_.has_failed(); ++clique_head_) {
    const Bound bound = domain_.change(clique_head_).bound;
    const Literal literal = literal_of(bound.column);
    // A column may have become binary only after this change.
    if (bound != bound_of(literal)) continue;
    const Reason reason{Reason::Kind::clique, clique_head_};
    work_ += 5 + 2 * cliques_->for_each_conflict(literal, [&](Literal other) {
      const Bound implied = bound_of(negation(other));
      if (!domain_.implies(implied)) domain_.tighten(implied, reason);
    });
  }
}

void Propagator::backtrack(int level) {
  rows_.backtrack(domain_, level);
  conflicts_.backtrack(domain_, level);
  domain_.backtrack(level);
  clique_head_ = std::min(clique_head_, domain_.trail_size());
}

}  // namespace lp_solve
