// Flow covers (Van Roy and Wolsey 1986; Gu, Nemhauser and Savelsbergh 1999). An inequality is read
// as flows into and out of a node, each within a capacity that a binary opens. A flow cover is a
// set of open arcs that overloads the node. Once the flows of the right arcs are measured from
// their capacities and the others from zero, the lifted flow cover cut is a lifted cover of the
// resulting mixed knapsack (Louveaux and Wolsey 2003). So all that is chosen here is the anchors.
#pragma once

#include <span>
#include <vector>

#include "mip/cuts/substitution.h"

namespace lp_solve {

class FlowCoverFinder {
 public:
  explicit FlowCoverFinder(const LpView& lp) : lp_(lp) {}

  // Sets the entries' anchors for a flow cover. Returns false if there is no cover, or if it asks
  // for the anchors that they already have.
  bool choose_anchors(std::span<AnchoredEntry> entries);

 private:
  struct Arc {
    AnchoredEntry* entry;
    Anchor empty;     // the bound at which there is no flow
    Anchor full;      // and the one at which the flow is at its capacity
    double capacity;  // negative for an arc that leaves the node
    double flow;      // at the point, with the sign of the capacity
    double openness;  // at the point

    // Returns how near the arc is to the state that loads the node: open if it enters, and closed
    // if it leaves.
    double loading() const { return capacity > 0 ? openness : 1 - openness; }
  };

  double add_arc(AnchoredEntry& entry);

  const LpView& lp_;
  std::vector<Arc> arcs_;
};

}  // namespace lp_solve
