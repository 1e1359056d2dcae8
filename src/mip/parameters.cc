#include "mip/parameters.h"

namespace lp_solve {

SearchParameters SearchParameters::sub_mip(SearchLimits limits) {
  constexpr int root_discount = 10;  // probing and cuts get this many times less work
  return {.limits = limits,
          .wide_gap_share = infinity,
          .presolves_thoroughly = false,
          .restructures = false,
          .root = {.detects_symmetry = false,
                   .work_before_pauses = unlimited,
                   .node_cuts = Policy::never},
          .root_budget = {.probing_divisor = root_discount,
                          .tree_earns_probing = false,
                          .max_cut_work = limits.work / root_discount,
                          .extends_cut_work = false,
                          .return_to_root = Policy::never},
          .restarts = {.max_restarts = 2},
          .heuristics = {.feasibility_heuristics = Policy::never,
                         .runs_sub_mips = false,
                         .shortens_calls_in_tree = false,
                         .rate_without_incumbent = 0.3},
          .tree = {.reliability = light_reliability, .narrow_gap_delays_heuristics = false},
          .parallel_rounds = Policy::never};
}

SearchParameters SearchParameters::component(SearchLimits limits) {
  return {.limits = limits, .promise = {.share = 0.01}, .parallel_rounds = Policy::never};
}

SearchParameters SearchParameters::stress_test() {
  return {
      .root = {.searches_quickly = false, .drops_weak_cuts = false, .node_cuts = Policy::always},
      .root_budget = {.return_to_root = Policy::always},
      .restarts = {.min_share = 0, .min_share_after_probing = 0, .share_per_progress = 0},
      .heuristics = {.feasibility_heuristics = Policy::always, .has_budget = false},
      .tree = {.alternates_heuristics_and_nodes = true, .decisive_gap_share = 0},
      .parallel_rounds = Policy::always};
}

}  // namespace lp_solve
