// The facts behind the bounds of a domain. Propagation works in doubles and rounds outward, so each
// bound that it finds also follows exactly from the same row. That step is written only when a leaf
// needs the bound, which most never do.
#pragma once

#include <optional>
#include <vector>

#include "certificate/proved_problem.h"
#include "mip/propagation/propagator.h"

namespace lp_solve {

class DerivedBounds {
 public:
  // Every change on the propagator's trail must be a decision, or come from a row or the objective.
  DerivedBounds(const ProvedProblem& problem, const Propagator& propagator, ViprWriter& writer)
      : problem_(problem), propagator_(propagator), domain_(propagator.domain()), writer_(writer) {}

  // Call this for the decision that has just been put on the trail.
  void assume_last_change(const Fact& assumption);
  // Call this once the domain has backtracked.
  void forget_undone();

  // Returns the place on the trail of the column's present bound, or -1 if that is the problem's
  // own.
  int place_of(Col col, Side side) const { return place_before(col, side, domain_.trail_size()); }
  Rational value_at(int place) const;
  // Writes the steps that the bound needs. Returns nothing if one of them does not hold.
  std::optional<Fact> fact_at(int place);

 private:
  // The row that made a change, and its side.
  struct Cause {
    const ProvedRow& row;
    Side side;
  };

  int place_before(Col col, Side side, int place) const {
    return domain_.change_before(side == Side::lower ? plus(col) : minus(col), place);
  }
  bool is_known(int place) const { return place < 0 || facts_[place].number >= 0; }
  Cause cause_of(int place) const;
  bool derive(int place);

  const ProvedProblem& problem_;
  const Propagator& propagator_;
  const Domain& domain_;
  ViprWriter& writer_;
  std::vector<Fact> facts_;  // by place
};

}  // namespace lp_solve
