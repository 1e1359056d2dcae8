// The settings in which one search differs from another. Each part of the search declares its own,
// with the defaults, beside the rule that reads them. No part knows which preset it runs under.
// The user's switches are in lp_solve/techniques.h; a technique that is off there never runs.
#pragma once

#include <span>

#include "lp_solve/exact.h"
#include "mip/heuristics/heuristic_selector.h"
#include "mip/policy.h"
#include "mip/root/root_solver.h"
#include "mip/search_result.h"
#include "mip/tree/tree_search.h"

namespace lp_solve {

struct SearchParameters {
  // A light search on behalf of a heuristic. It has a small root and starts no sub-MIP of its own.
  static SearchParameters sub_mip(SearchLimits limits);
  // The search of an independent part of the problem. The gaps of all parts add up, so it leaves a
  // far smaller one.
  static SearchParameters component(SearchLimits limits);
  // For tests. Every technique runs at the first chance, as it would only on a hard problem.
  static SearchParameters stress_test();

  SearchLimits limits{};
  // A gap at the root of more than this share of the objective is wide. No heuristic is then likely
  // to end the search, and the tree is expected to cost at least as much as everything before it.
  double wide_gap_share = 0.1;
  GapPromise promise{};
  bool presolves_thoroughly = true;
  bool restructures = true;  // by binaries in place of sets, and by solving components apart
  RootParameters root{};
  RootBudgetParameters root_budget{};
  RestartParameters restarts{};
  HeuristicParameters heuristics{};
  TreeParameters tree{};
  Policy parallel_rounds = Policy::when_it_pays;  // rounds of several tasks or separation jobs
  std::span<const ExactNumber> exact_numbers{};   // of the problem, under Options::exact
};

}  // namespace lp_solve
