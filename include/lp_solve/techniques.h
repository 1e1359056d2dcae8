// A switch for each technique of the integer search, so that its gain can be measured. None of them
// changes the optimum.
#pragma once

#include <array>
#include <string_view>

namespace lp_solve {

struct Techniques {
  bool quick_search = true;  // a short plain search, before anything more expensive
  bool propagation = true;
  bool reduced_cost_fixing = true;
  bool objective_step = true;
  bool conflicts = true;
  bool strong_branching = true;
  bool plunging = true;
  bool probing = true;
  bool cliques = true;
  bool restarts = true;
  bool symmetry = true;

  bool cuts = true;  // all of the next group
  bool tree_cuts = true;
  bool gomory_cuts = true;
  bool aggregation_cuts = true;
  bool zero_half_cuts = true;
  bool clique_cuts = true;
  bool implied_bound_cuts = true;
  bool mir_cuts = true;
  bool knapsack_cuts = true;
  bool flow_cuts = true;

  bool heuristics = true;  // all of the next group
  bool rounding = true;
  bool one_opt = true;
  bool feasibility_jump = true;
  bool diving = true;
  bool pump = true;
  bool rins = true;
  bool rens = true;

  // New switches go last, so that a list of initialisers keeps its meaning.
  bool cut_set_cuts = true;  // one of the cuts
  bool row_merging = true;
  bool parity = true;
  bool learning = true;  // a heuristic: the search by conflicts, with no LP
  bool vicinity = true;  // the graph neighbourhood heuristic
  bool components = true;
  bool binary_reformulation = true;  // of semi-continuous columns and sets
  // The next eight are heuristics.
  bool local_search = true;
  bool fix_and_propagate = true;
  bool repair = true;
  bool mutation = true;
  bool crossover = true;
  bool local_branching = true;
  bool proximity = true;
  bool zero_objective = true;
  bool flow_path_cuts = true;        // one of the cuts
  bool multi_commodity_cuts = true;  // likewise
  bool dual_proofs = true;           // kept as constraints
  bool enumeration = true;           // a part of probing
};

struct TechniqueName {
  std::string_view name;
  bool Techniques::*enabled;
};

inline constexpr std::array technique_names{
    TechniqueName{"quick-search", &Techniques::quick_search},
    TechniqueName{"propagation", &Techniques::propagation},
    TechniqueName{"reduced-cost-fixing", &Techniques::reduced_cost_fixing},
    TechniqueName{"objective-step", &Techniques::objective_step},
    TechniqueName{"conflicts", &Techniques::conflicts},
    TechniqueName{"strong-branching", &Techniques::strong_branching},
    TechniqueName{"plunging", &Techniques::plunging},
    TechniqueName{"probing", &Techniques::probing},
    TechniqueName{"cliques", &Techniques::cliques},
    TechniqueName{"restarts", &Techniques::restarts},
    TechniqueName{"symmetry", &Techniques::symmetry},
    TechniqueName{"cuts", &Techniques::cuts},
    TechniqueName{"tree-cuts", &Techniques::tree_cuts},
    TechniqueName{"gomory-cuts", &Techniques::gomory_cuts},
    TechniqueName{"aggregation-cuts", &Techniques::aggregation_cuts},
    TechniqueName{"zero-half-cuts", &Techniques::zero_half_cuts},
    TechniqueName{"clique-cuts", &Techniques::clique_cuts},
    TechniqueName{"implied-bound-cuts", &Techniques::implied_bound_cuts},
    TechniqueName{"mir-cuts", &Techniques::mir_cuts},
    TechniqueName{"knapsack-cuts", &Techniques::knapsack_cuts},
    TechniqueName{"flow-cuts", &Techniques::flow_cuts},
    TechniqueName{"heuristics", &Techniques::heuristics},
    TechniqueName{"rounding", &Techniques::rounding},
    TechniqueName{"one-opt", &Techniques::one_opt},
    TechniqueName{"feasibility-jump", &Techniques::feasibility_jump},
    TechniqueName{"diving", &Techniques::diving},
    TechniqueName{"pump", &Techniques::pump},
    TechniqueName{"rins", &Techniques::rins},
    TechniqueName{"rens", &Techniques::rens},
    TechniqueName{"cut-set-cuts", &Techniques::cut_set_cuts},
    TechniqueName{"row-merging", &Techniques::row_merging},
    TechniqueName{"parity", &Techniques::parity},
    TechniqueName{"learning", &Techniques::learning},
    TechniqueName{"vicinity", &Techniques::vicinity},
    TechniqueName{"components", &Techniques::components},
    TechniqueName{"binary-reformulation", &Techniques::binary_reformulation},
    TechniqueName{"local-search", &Techniques::local_search},
    TechniqueName{"fix-and-propagate", &Techniques::fix_and_propagate},
    TechniqueName{"repair", &Techniques::repair},
    TechniqueName{"mutation", &Techniques::mutation},
    TechniqueName{"crossover", &Techniques::crossover},
    TechniqueName{"local-branching", &Techniques::local_branching},
    TechniqueName{"proximity", &Techniques::proximity},
    TechniqueName{"zero-objective", &Techniques::zero_objective},
    TechniqueName{"flow-path-cuts", &Techniques::flow_path_cuts},
    TechniqueName{"multi-commodity-cuts", &Techniques::multi_commodity_cuts},
    TechniqueName{"dual-proofs", &Techniques::dual_proofs},
    TechniqueName{"enumeration", &Techniques::enumeration},
};

// Returns switches that are all off, for a search that names the few that it wants.
constexpr Techniques no_techniques() {
  Techniques techniques;
  for (const TechniqueName& technique : technique_names) techniques.*technique.enabled = false;
  return techniques;
}

}  // namespace lp_solve
