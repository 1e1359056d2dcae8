// The primal heuristics, and what the search needs to know of each.
#pragma once

#include <array>
#include <cstdint>

#include "lp_solve/techniques.h"

namespace lp_solve {

enum class Heuristic : std::int32_t {
  // These move through a node's LP.
  rounding,
  simple_rounding,
  largest_value_dive,
  vector_length_dive,
  pseudocost_dive,
  fewest_locks_dive,
  guided_dive,
  feasibility_pump,
  // These search a neighbourhood of a node's LP optimum as a sub-MIP.
  rens,
  rins,
  // The rest need no LP. These search other neighbourhoods as sub-MIPs.
  graph_neighbourhood,
  mutation,
  local_mutation,
  crossover,
  local_branching,
  proximity,
  zero_objective,
  repair,
  // These set the integer columns, and leave only the continuous ones to a sub-MIP.
  feasibility_jump,
  local_search,
  fix_and_propagate,
  rapid_learning,
};
constexpr int heuristic_count = static_cast<int>(Heuristic::rapid_learning) + 1;

constexpr bool moves_through_the_lp(Heuristic heuristic) { return heuristic < Heuristic::rens; }
constexpr bool needs_lp(Heuristic heuristic) { return heuristic <= Heuristic::rins; }
constexpr bool searches_neighbourhood(Heuristic heuristic) {
  return heuristic >= Heuristic::rens && heuristic <= Heuristic::repair;
}

struct HeuristicTraits {
  bool Techniques::*is_enabled;
  // Until rewards say otherwise, the heuristics share their work in proportion to these weights. A
  // heuristic with a weight of 0 does not run.
  double weight_without_incumbent;
  double weight_with_incumbent;
};

constexpr HeuristicTraits traits_of(Heuristic heuristic) {
  constexpr std::array<HeuristicTraits, heuristic_count> table{{
      {&Techniques::rounding, 0.2, 0.1},
      {&Techniques::rounding, 0.2, 0.1},
      {&Techniques::diving, 1, 0.4},
      {&Techniques::diving, 1, 0.4},
      {&Techniques::diving, 1, 0.4},
      {&Techniques::diving, 1, 0.4},
      {&Techniques::diving, 0, 0.4},
      {&Techniques::pump, 1.5, 0},
      {&Techniques::rens, 1, 1},
      {&Techniques::rins, 0, 3},
      {&Techniques::vicinity, 0, 2},
      {&Techniques::mutation, 0, 1},
      {&Techniques::mutation, 0, 1.5},
      {&Techniques::crossover, 0, 0.7},
      {&Techniques::local_branching, 0, 0.3},
      {&Techniques::proximity, 0, 0.3},
      {&Techniques::zero_objective, 0.5, 0},
      {&Techniques::repair, 3, 0},
      {&Techniques::feasibility_jump, 0.7, 0},
      {&Techniques::local_search, 0.7, 1.5},
      {&Techniques::fix_and_propagate, 1, 0.3},
      {&Techniques::learning, 2, 0.3},
  }};
  return table.at(static_cast<std::size_t>(heuristic));
}

}  // namespace lp_solve
