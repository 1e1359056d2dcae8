#include "mip/tree/round_shape.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace lp_solve {
namespace {

constexpr double rounds_per_search = 8;
// Rounds grow only with the root of a long search, so that its news is still reported often.
constexpr double round_growth = 5e7;

// A task must outweigh the copy of the solver that it starts with.
constexpr double least_task_work = 1e6;
constexpr double task_work_per_entry = 100;
constexpr double fewest_task_nodes = 2;

// Widths are small powers of two or multiples of this, which the usual numbers of workers divide.
constexpr int even_width = 8;
constexpr int most_tasks = 512;

int even_share_of(double tasks) {
  const auto whole = static_cast<unsigned>(std::clamp<double>(tasks, 1, most_tasks));
  return static_cast<int>(whole < even_width ? std::bit_floor(whole) : whole - whole % even_width);
}

}  // namespace

RoundShape shape_round(const Statistics& tree, std::int64_t open_nodes, std::int64_t size) {
  const auto work = static_cast<double>(tree.work);
  const double round_work = std::min(work / rounds_per_search, std::sqrt(round_growth * work));
  const double shortest_task =
      std::max({least_task_work, task_work_per_entry * static_cast<double>(size),
                fewest_task_nodes * work / static_cast<double>(tree.nodes + 1)});
  const double room = round_work / shortest_task;
  if (room < 2) return {};

  // Past an even width, tasks grow in length as fast as in number.
  const int wanted = even_share_of(std::min(room, std::sqrt(room * even_width)));
  return {std::min(wanted, even_share_of(static_cast<double>(open_nodes))),
          static_cast<std::int64_t>(round_work / wanted)};
}

}  // namespace lp_solve
