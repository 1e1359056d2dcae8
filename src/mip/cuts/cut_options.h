// A switch for each kind of cut, so that its gain can be measured.
#pragma once

#include <cstdint>
#include <functional>

#include "mip/cuts/cut.h"

namespace lp_solve {

struct CutOptions {
  // Where the inequalities come from.
  bool gomory = true;           // rows of the tableau
  bool aggregation = true;      // rows of the problem, alone and summed along paths
  bool cut_sets = true;         // rows of a network, summed over sets of nodes
  bool multi_commodity = true;  // the same, for commodities that share capacities
  bool flow_paths = true;
  bool zero_half = true;
  bool cliques = true;
  bool implied_bounds = true;

  // How the first four kinds are turned into cuts.
  bool mir = true;
  bool knapsack_covers = true;
  bool flow_covers = true;

  std::function<void(const Cut&)> on_cut;  // if set, sees every cut that is generated
  std::uint64_t seed = 0;
};

}  // namespace lp_solve
