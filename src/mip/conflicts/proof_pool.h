// The dual proofs that pruned recent nodes, kept as constraints (Witzig, Berthold and Heinz 2017).
// Every improving solution meets each of them. They are dense, so they do not follow the trail as
// rows do: each is summed afresh at every node, and the pool must stay small.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "mip/propagation/domain.h"
#include "mip/propagation/inequalities.h"

namespace lp_solve {

// Says that `terms <= limit` wherever the objective is at most `cutoff`.
struct ProofInequality {
  std::span<const SignedTerm> terms;
  double limit;
  double cutoff;  // infinite in a proof of infeasibility
};

class ProofPool {
 public:
  explicit ProofPool(const Formulation& formulation) : formulation_(&formulation) {}

  // Keeps the proof. To stay within `max_terms`, it drops those that have been idle longest.
  void add(const ProofInequality& proof, const Domain& domain, std::int64_t max_terms);
  // Lists the bounds on integer columns that the proofs imply. Returns false if one is broken.
  bool read(const Domain& domain, double cutoff);
  std::span<const Bound> implied_bounds() const { return implied_; }

  std::int64_t work() const { return work_; }

 private:
  struct KeptProof {
    std::vector<SignedTerm> terms;  // a continuous column's reach is 0
    double limit;
    double cutoff;
    float greatest_reach = 0;
  };

  static double slack_of(const KeptProof& proof, const Domain& domain, double cutoff);
  bool imply_bounds(const KeptProof& proof, double slack, const Domain& domain);

  const Formulation* formulation_;
  std::vector<std::shared_ptr<const KeptProof>> proofs_;  // the last to be of use comes first
  std::int64_t term_count_ = 0;
  std::vector<Bound> implied_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
