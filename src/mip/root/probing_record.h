// What probing and enumeration have found so far, and how long that lets them go on. Their bounds
// are on the domain's trail, and their equivalences are here. No column is aggregated twice.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "mip/relaxation/subproblem.h"

namespace lp_solve {

// col = if_zero + (if_one - if_zero) * binary
struct Equivalence {
  Col col;
  Col binary;
  double if_zero;
  double if_one;
};

struct ProbingLimits {
  std::int64_t work;  // each success adds to it
  // Probing stops once it has removed this share of the binaries. The rest are probed faster after
  // a restart.
  double removed_share = infinity;
};

// The subproblem must be at level 0 for every call.
class ProbingRecord {
 public:
  ProbingRecord(const Subproblem& subproblem, const ProbingLimits& limits,
                const StopCondition& stop);

  // Says whether the column is a binary that is not fixed.
  bool is_binary(Col col) const {
    const Domain& domain = subproblem_.domain();
    return subproblem_.formulation().is_integer(col) && domain.lower(col) == 0 &&
           domain.upper(col) == 1;
  }
  bool is_aggregated(Col col) const { return is_aggregated_[col]; }
  void add(const Equivalence& equivalence);
  std::vector<Equivalence> take_equivalences() { return std::move(equivalences_); }

  // Returns the number of integer columns that were fixed, plus the columns of any kind that were
  // aggregated.
  int count_removed();
  bool must_end();

 private:
  const Subproblem& subproblem_;
  ProbingLimits limits_;
  const StopCondition& stop_;
  double binary_count_ = 0;
  std::int64_t first_work_;
  int first_place_;  // on the trail
  int counted_place_;
  int fixings_ = 0;
  ColVector<bool> is_aggregated_;
  std::vector<Equivalence> equivalences_;
};

}  // namespace lp_solve
