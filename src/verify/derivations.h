// The constraints of a proof, and the five reasons that give new ones. Each constraint holds at
// every point of the model that meets its assumptions and is not cut off by `sol`. A point that is
// cut off is no better than the best solution.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

#include "verify/combination.h"
#include "verify/constraint.h"
#include "verify/proof_text.h"

namespace lp_solve {

class Derivations {
 public:
  // `is_integer` holds the columns that the proof may treat so. `names` is for messages.
  Derivations(ProofText& text, const ColVector<bool>& is_integer, const Names<Col>& names)
      : text_(text), is_integer_(is_integer), names_(names), sum_(is_integer.size()) {}

  // The caller has checked that the model implies it.
  void add_given(ProofConstraint constraint);
  // `sol` gives whatever this dominates.
  void allow_cutoff(ProofConstraint cutoff) { cutoff_ = std::move(cutoff); }

  // Reads `{ reason } last`, and fails unless the reason gives the constraint.
  void derive(ProofConstraint constraint);

  // Fails unless the last constraint dominates the goal, under no assumption.
  void expect_conclusion(const ProofConstraint& goal) const;

 private:
  using Assumptions = std::vector<std::int64_t>;  // rising
  struct Step {
    ProofConstraint constraint;
    Assumptions assumptions;
  };
  using Expiry = std::pair<std::int64_t, std::int64_t>;  // the last user of a step, and the step

  std::int64_t step_count() const { return std::ssize(steps_); }
  std::int64_t read_reference();
  Assumptions check_reason(const ProofConstraint& constraint);
  Assumptions check_sum(const ProofConstraint& constraint, bool is_rounded);
  Assumptions read_parts();
  Assumptions check_unsplit(const ProofConstraint& constraint);
  bool cover_all_points(const ProofConstraint& down, const ProofConstraint& up) const;
  void check_cutoff(const ProofConstraint& constraint) const;
  void free_expired_steps();

  ProofText& text_;
  const ColVector<bool>& is_integer_;
  const Names<Col>& names_;
  std::optional<ProofConstraint> cutoff_;
  std::vector<std::unique_ptr<Step>> steps_;  // null once freed
  std::priority_queue<Expiry, std::vector<Expiry>, std::greater<>> expiries_;

  Combination sum_;
  std::vector<std::int64_t> indices_;      // of the parts of the sum
  std::vector<WeightedConstraint> parts_;  // never shrinks, so that its numbers keep their memory
};

}  // namespace lp_solve
