#include "mip/cuts/flow_cover.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {

// Returns the entry's load on the node while its arc is closed. An entry with no binary to open it
// makes no arc, and stays at its nearer bound.
double FlowCoverFinder::add_arc(AnchoredEntry& entry) {
  const VarState& state = lp_[entry.var];
  const double coefficient = entry.coefficient;
  if (state.is_integer && state.upper - state.lower == 1) {
    const double openness = state.value - state.lower;
    arcs_.push_back(
        {&entry, entry.anchor, entry.anchor, coefficient, coefficient * openness, openness});
    return coefficient * state.lower;
  }

  const bool rises = state.above.is_variable() && state.lower > -infinity;
  const bool falls = state.below.is_variable() && state.upper < infinity;
  if (state.is_integer || (!rises && !falls)) return coefficient * state.nearer_bound();
  const AffineBound& bound = rises ? state.above : state.below;
  const double base = rises ? state.lower : state.upper;
  const bool opens_at_one = (bound.slope > 0) == rises;
  const double binary = lp_.values()[bound.binary];
  arcs_.push_back({&entry, rises ? Anchor::lower : Anchor::upper,
                   rises ? Anchor::variable_upper : Anchor::variable_lower,
                   coefficient * (opens_at_one ? bound.slope : -bound.slope),
                   coefficient * (state.value - base), opens_at_one ? binary : 1 - binary});
  return coefficient * base;
}

bool FlowCoverFinder::choose_anchors(std::span<AnchoredEntry> entries) {
  arcs_.clear();
  double excess = 0;
  for (AnchoredEntry& entry : entries) excess += add_arc(entry);
  const auto has_choice = [](const Arc& arc) { return arc.empty != arc.full; };
  if (!std::isfinite(excess) || std::ranges::none_of(arcs_, has_choice)) return false;

  // From the least load, switch arcs over until the node is overloaded.
  for (const Arc& arc : arcs_) excess += std::min(0.0, arc.capacity);
  std::ranges::sort(arcs_, [](const Arc& a, const Arc& b) {
    return a.loading() != b.loading() ? a.loading() > b.loading() : a.entry < b.entry;
  });
  std::size_t switched = 0;
  while (switched < arcs_.size() && excess <= point_tolerance) {
    excess += std::abs(arcs_[switched++].capacity);
  }
  if (excess <= point_tolerance) return false;

  bool changed = false;
  for (std::size_t k = 0; k < arcs_.size(); ++k) {
    const Arc& arc = arcs_[k];
    // An arc outside the cover is measured from its capacity only if that deepens the cut.
    const bool in_cover = (arc.capacity > 0) == (k < switched);
    const double break_even = arc.capacity > 0 ? arc.capacity - excess : excess;
    const bool deepens = std::abs(arc.flow) > break_even * arc.openness + point_tolerance;
    const Anchor anchor = in_cover || deepens ? arc.full : arc.empty;
    changed = changed || anchor != arc.entry->anchor;
    arc.entry->anchor = anchor;
  }
  return changed;
}

}  // namespace lp_solve
