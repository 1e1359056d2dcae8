#include "mip/parallel/round_shape.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace lp_solve {
namespace {

constexpr double min_search_to_share = 16e6;

// These are the sizes of a round, as shares of the search so far.
constexpr double usual_round_share = 0.125;
constexpr double early_round_share = 0.25;
constexpr double stretched_round_share = 0.45;
constexpr double longest_early_round = 6e7;  // room for an even width of tasks with several nodes
// A long search's rounds grow only with the square root of its work, so that solutions and
// pseudocosts are still shared often.
constexpr double round_growth = 5e7;
constexpr double max_stretch = 4;

// A task takes at least this much work, so that it outweighs the copy of the solver that it starts
// with.
constexpr double min_task_work = 5e5;
constexpr double task_work_per_entry = 50;
// A round holds at most this many of the shortest tasks per open node. In a longer one, most tasks
// would run out of nodes while a few go on.
constexpr double short_tasks_per_node = 3;

constexpr int widest_of_short_tasks = 16;  // past it, tasks grow in length as fast as in number
constexpr int max_tasks = 512;

int even_share_of(double tasks) {
  const auto count = static_cast<unsigned>(std::clamp<double>(tasks, 1, max_tasks));
  return static_cast<int>(count < even_width ? std::bit_floor(count) : count - count % even_width);
}

double usual_round_work(double search_work) {
  return std::min(usual_round_share * search_work, std::sqrt(round_growth * search_work));
}

// Returns the work of a round. It is stretched so that the other workers have something to do
// during a long heuristic task.
double round_work_for(double search_work, double heuristic_work) {
  const double usual = std::max(usual_round_work(search_work),
                                std::min(early_round_share * search_work, longest_early_round));
  const double longest = std::min(stretched_round_share * search_work, max_stretch * usual);
  return std::clamp((even_width - 1) * heuristic_work, usual, longest);
}

RoundShape shape_by_work(const RoundInputs& inputs) {
  const auto tree_work = static_cast<double>(inputs.tree.work);
  const auto open_nodes = static_cast<double>(inputs.open_nodes);
  const double shortest_task =
      std::max({min_task_work, task_work_per_entry * static_cast<double>(inputs.size),
                tree_work / static_cast<double>(inputs.tree.nodes + 1)});
  const double round_work =
      std::min(round_work_for(tree_work, static_cast<double>(inputs.heuristic_work)),
               std::max<double>(even_width, short_tasks_per_node * open_nodes) * shortest_task);
  const double room = round_work / shortest_task;
  if (tree_work < min_search_to_share || room < 2) return {};

  const int wanted = even_share_of(std::min(room, std::sqrt(room * widest_of_short_tasks)));
  // With too few nodes, give each a short task. Those soon hand back nodes enough for all.
  if (inputs.open_nodes < std::min(wanted, even_width)) {
    return {static_cast<int>(std::max(open_nodes, 1.0)), static_cast<std::int64_t>(shortest_task)};
  }
  const int width = std::min(wanted, even_share_of(open_nodes));
  const double task_work = round_work / wanted;
  const double certain_tasks = usual_round_work(tree_work) / task_work;
  return {width, static_cast<std::int64_t>(task_work),
          std::max(width - static_cast<int>(std::ceil(certain_tasks)), 0)};
}

// Shares even the smallest tree, with three nodes to a task and half of the tasks speculative.
RoundShape shape_by_open_nodes(const RoundInputs& inputs) {
  constexpr int work_per_entry = 500;
  const int width = static_cast<int>(inputs.open_nodes + 2) / 3;
  if (width <= 1) return {};
  return {width, inputs.size * work_per_entry, width / 2};
}

// Lets heuristic tasks take the places of up to half of the plunge tasks, so that the whole round
// keeps an even width.
void make_room_for(int heuristic_tasks, RoundShape& shape) {
  if (shape.width + heuristic_tasks <= even_width) return;
  const int places = std::min(heuristic_tasks, shape.width / 2);
  shape.width -= places;
  shape.speculative_tasks = std::max(shape.speculative_tasks - places, 0);
}

}  // namespace

RoundShape choose_round_shape(const RoundInputs& inputs, Policy policy) {
  if (policy == Policy::never) return {};
  RoundShape shape = policy == Policy::always ? shape_by_open_nodes(inputs) : shape_by_work(inputs);
  make_room_for(inputs.heuristic_tasks, shape);
  // Put the longest tasks of a wide round first, so that the workers finish together.
  shape.is_tapered = shape.width > even_width;
  return shape;
}

}  // namespace lp_solve
