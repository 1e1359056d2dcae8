// The continuous singletons that gain by filling an inequality form a continuous knapsack, which
// takes them in order of gain for each unit of room. Those that fit even when the other columns
// take all they can are fixed full, and those that cannot fit in any case are fixed empty (Gamrath,
// Koch, Martin, Miltenberger and Weninger 2015).
#include <algorithm>
#include <optional>
#include <span>
#include <tuple>
#include <vector>

#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

struct Filler {
  Row row;
  double gain;  // for each unit of the row
  Move move;
  double value;
};

void stuff_row(Reducer& reducer, std::span<const Filler> fillers) {
  const WorkingProblem& problem = reducer.problem();
  const Row row = fillers[0].row;
  const Side side = fillers[0].move.side * fillers[0].value;
  const auto size_of = [&](const Filler& filler) {
    const Bounds& bounds = problem.bounds(filler.move.col);
    return Enclosure(std::abs(filler.value)) * (Enclosure(bounds.upper) - Enclosure(bounds.lower));
  };

  // These are the rooms with every filler empty, if the other columns take the most and the least.
  Enclosure least_room = -enclosed_excess(problem, row, side);
  std::optional<Enclosure> most_room;
  if (room(problem, row, side) < infinity) most_room = enclosed_room(problem, row, side);
  ExtremeActivity others = problem.activity(row)[side];
  for (const Filler& filler : fillers) {
    const Bounds& bounds = problem.bounds(filler.move.col);
    others.remove(bounds[filler.move.side] * filler.value);
    least_room += bounds.has(filler.move.side) ? size_of(filler)
                                               : product_of(-sign_of(side) * filler.value,
                                                            bounds[opposite(filler.move.side)]);
  }
  bool may_fill = others.is_finite();

  for (const Filler& filler : fillers) {
    const bool is_full = most_room && most_room->upper() <= 0;
    if (is_full) {
      reducer.fix({filler.move.col, opposite(filler.move.side)});
    } else if (!problem.bounds(filler.move.col).has(filler.move.side)) {
      if (!most_room) return;
      most_room = Enclosure();
      may_fill = false;
    } else {
      const Enclosure size = size_of(filler);
      if (most_room) *most_room -= size;
      least_room -= size;
      if (may_fill && least_room.lower() >= 0 && size.nearest() <= largest_fixed_value)
        reducer.fix(filler.move);
    }
  }
}

}  // namespace

void stuff_singletons(Reducer& reducer) {
  const WorkingProblem& problem = reducer.problem();
  std::vector<Filler> fillers;
  for_each_column(reducer, [&](Col col) {
    if (problem[col].size() != 1 || problem.is_integer(col) || problem.cost(col) == 0) return;
    const Entry<Row> entry = problem[col][0];
    const Side side = Side::lower * problem.cost(col);
    if (!locks(problem, entry, side) || locks(problem, entry, opposite(side))) return;
    if (std::abs(problem.bounds(col)[opposite(side)]) > largest_fixed_value) return;
    fillers.push_back(
        {entry.index, std::abs(problem.cost(col) / entry.value), {col, side}, entry.value});
  });
  std::sort(fillers.begin(), fillers.end(), [](const Filler& first, const Filler& second) {
    return std::tuple(first.row, -first.gain, first.move.col) <
           std::tuple(second.row, -second.gain, second.move.col);
  });
  for (auto first = fillers.begin(); first != fillers.end() && !reducer.must_stop();) {
    const auto last = std::find_if(first, fillers.end(),
                                   [&](const Filler& filler) { return filler.row != first->row; });
    stuff_row(reducer, {first, last});
    first = last;
  }
}

}  // namespace lp_solve::presolving
