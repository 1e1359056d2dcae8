// Explains a failure by a few of the bound changes on the trail (Achterberg 2007). It starts from
// the changes that break an inequality, which may be an LP's dual proof, and replaces changes by
// their causes until one is left on the last level: the first unique implication point.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "mip/propagation/propagator.h"

namespace lp_solve {

class ConflictAnalysis {
 public:
  explicit ConflictAnalysis(const Formulation& formulation);

  // Each says whether it found a conflict short enough to keep.
  bool explain_failure(const Propagator& propagator);
  bool explain_proof(std::span<const SignedTerm> terms, double limit, const Propagator& propagator);

  std::span<const Bound> conflict() const { return conflict_; }
  std::int64_t work() const { return work_; }

 private:
  struct Cause {
    int place;
    double coefficient;
    double rise;  // what the change adds to the activity, beyond the global bound
  };

  void start(const Domain& domain);
  void enqueue(int place);
  void enqueue_cause_of(Bound bound, int before, const Domain& domain);
  double gather_causes(std::span<const SignedTerm> terms, double limit, const BoundChange* effect,
                       int before, const Domain& domain);
  void enqueue_needed_causes(double excess, const Domain& domain);
  void enqueue_reason(Reason reason, const BoundChange* effect, int before,
                      const Propagator& propagator);
  bool resolve(const Propagator& propagator);

  const Formulation* formulation_;
  int longest_conflict_;
  std::vector<int> queue_;  // a heap of places on the trail, the last on top
  std::vector<std::uint8_t> is_queued_;
  std::vector<Cause> causes_;
  std::vector<Bound> conflict_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
