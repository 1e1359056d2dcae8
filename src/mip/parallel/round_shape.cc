#include "mip/parallel/round_shape.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace lp_solve {
namespace {

constexpr double min_search_to_share = 16e6;

// Shares of the search so far.
constexpr double usual_round_share = 0.125;
constexpr double early_round_share = 0.25;
constexpr double stretched_round_share = 0.45;
constexpr double longest_early_round = 6e7;  // room for an even width of tasks with several nodes
// Rounds grow only with the root of a long search, so that its news is still reported often.
constexpr double round_growth = 5e7;
constexpr double max_stretch = 4;

// A task must outweigh the copy of the solver that it starts with.
constexpr double min_task_work = 5e5;
constexpr double task_work_per_entry = 50;
// In a longer round, most tasks would run out of nodes while a few go on.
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

// A round is stretched so that the other workers have something to do during a long visit.
double round_work_for(double search_work, double heuristic_work) {
  const double usual = std::max(usual_round_work(search_work),
                                std::min(early_round_share * search_work, longest_early_round));
  const double longest = std::min(stretched_round_share * search_work, max_stretch * usual);
  return std::clamp((even_width - 1) * heuristic_work, usual, longest);
}

}  // namespace

std::int64_t RoundShape::work_of(int task) const {
  if (width <= even_width) return task_work;
  return task_work * 3 / 2 - task_work * task / (width - 1);
}

void RoundShape::make_room_for(int visits) {
  if (width + visits <= even_width) return;
  const int places = std::min(visits, width / 2);
  width -= places;
  speculative_tasks = std::max(speculative_tasks - places, 0);
}

RoundShape shape_round(const RoundInputs& inputs) {
  const auto tree_work = static_cast<double>(inputs.tree.work);
  const double search_work = std::max(tree_work, static_cast<double>(inputs.foreseen_work));
  const auto open_nodes = static_cast<double>(inputs.open_nodes);
  const double shortest_task =
      std::max({min_task_work, task_work_per_entry * static_cast<double>(inputs.size),
                tree_work / static_cast<double>(inputs.tree.nodes + 1)});
  const double round_work =
      std::min(round_work_for(search_work, static_cast<double>(inputs.heuristic_work)),
               std::max<double>(even_width, short_tasks_per_node * open_nodes) * shortest_task);
  const double room = round_work / shortest_task;
  if (search_work < min_search_to_share || room < 2) return {};

  const int wanted = even_share_of(std::min(room, std::sqrt(room * widest_of_short_tasks)));
  // Short tasks soon hand back nodes enough for all.
  if (inputs.open_nodes < std::min(wanted, even_width)) {
    return {static_cast<int>(std::max(open_nodes, 1.0)), static_cast<std::int64_t>(shortest_task)};
  }
  const int width = std::min(wanted, even_share_of(open_nodes));
  const double task_work = round_work / wanted;
  const double firm_tasks = usual_round_work(tree_work) / task_work;
  return {width, static_cast<std::int64_t>(task_work),
          std::max(width - static_cast<int>(std::ceil(firm_tasks)), 0)};
}

}  // namespace lp_solve
