// How many tasks a round has, and how long they are. The tasks of a round do not hear of each
// other's solutions and pseudocosts, so it is kept to a share of the search so far. Those beyond
// about an eighth are spare: they keep workers busy, and are dropped if the round finds a much
// better solution. All of this follows from counted work, and nothing from the number of workers.
#pragma once

#include <cstdint>

#include "lp_solve/result.h"

namespace lp_solve {

struct RoundInputs {
  Statistics tree;                 // of the search below the root so far
  std::int64_t foreseen_work = 0;  // how much the tree is expected to take, at the least
  std::int64_t open_nodes = 0;
  std::int64_t size = 0;            // the cost of a pass over the problem
  std::int64_t heuristic_work = 0;  // of the round's longest visit, as foreseen
};

struct RoundShape {
  bool is_shareable() const { return task_work > 0; }
  // The first are the longest, so that the workers finish together.
  std::int64_t work_of(int task) const;
  // Visits take the places of explorations, so that the round's width stays even.
  void make_room_for(int visits);

  int width = 1;
  std::int64_t task_work = 0;  // on average; zero while the tree is too small to share out
  int speculative_tasks = 0;   // the last ones
};

// Given nodes enough, widths are small powers of two or multiples of this, which the usual numbers
// of workers divide.
constexpr int even_width = 8;

RoundShape shape_round(const RoundInputs& inputs);

}  // namespace lp_solve
