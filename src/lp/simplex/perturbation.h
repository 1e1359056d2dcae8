// Small random changes to the working costs or bounds. They break the ties of a degenerate LP, so
// that every pivot makes progress and none can come round again (Charnes 1952; Koberstein 2005).
#pragma once

#include "lp/simplex/vertex.h"
#include "util/random.h"

namespace lp_solve {

// Moves the nonbasic costs away from being attractive, and with `basic_too` the others toward their
// finite bounds.
void perturb_costs(Vertex& vertex, Random& random, bool basic_too);

// Widens the bounds of a basic variable, unless it is fixed.
void perturb_bounds(Vertex& vertex, Var var, Random& random);

// Makes the reduced costs feasible: by a flip where there is a second bound, or else by moving the
// cost (Koberstein 2005, section 6.2).
void force_dual_feasibility(Vertex& vertex, Random& random);

// Only the flips. Returns whether they were enough.
bool flip_to_dual_feasibility(Vertex& vertex);

// Counts steps in a row that gain nothing.
class StallDetector {
 public:
  explicit StallDetector(int patience) : patience_(patience) {}

  // True when the patience has run out. It is then doubled.
  bool is_stalled_after(bool degenerate) {
    streak_ = degenerate ? streak_ + 1 : 0;
    if (streak_ < patience_) return false;
    streak_ = 0;
    patience_ *= 2;
    return true;
  }

 private:
  int patience_;
  int streak_ = 0;
};

}  // namespace lp_solve
