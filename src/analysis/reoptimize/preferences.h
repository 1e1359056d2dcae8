// What decides among the optima of a problem: first the later objectives, in their order, and then
// the nearness to zero of each column in turn.
#pragma once

#include <vector>

#include "analysis/extension.h"
#include "lp_solve/model.h"

namespace lp_solve {

struct Preferences {
  bool are_indifferent() const { return later_objectives.empty() && canonical_cols == 0; }

  std::vector<Terms> later_objectives{};  // each is minimised
  int canonical_cols = 0;                 // so many of the first columns are brought near zero
};

inline Preferences preferences_of(const Model& model, bool is_canonical) {
  Preferences preferences{.canonical_cols = is_canonical ? model.col_count() : 0};
  for (const RankedObjective& objective : model.later_objectives) {
    Terms& minimised = preferences.later_objectives.emplace_back();
    for (const auto [col, cost] : objective.terms) {
      if (cost != 0) minimised.push_back({col, objective.sense == Sense::minimize ? cost : -cost});
    }
  }
  return preferences;
}

}  // namespace lp_solve
