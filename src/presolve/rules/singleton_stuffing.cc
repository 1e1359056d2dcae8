// The continuous singletons that gain by filling an inequality form a continuous knapsack, which
// takes them in order of gain for each unit of room. Those that fit even when the other columns
// take all they can are fixed full, and those that cannot fit in any case are fixed empty (Gamrath,
// Koch, Martin, Miltenberger and Weninger 2015).
#include <algorithm>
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
  ExtremeActivity fullest = problem.activity(row)[side];
  for (const Filler& filler : fillers) {
    const Bounds terms = problem.bounds(filler.move.col) * filler.value;
    fullest.remove(terms[side]);
    fullest.add(terms[opposite(side)]);
  }
  double least_room =
      fullest.is_finite() ? -sign_of(side) * fullest.minus(problem.bounds(row)[side]) : -infinity;
  double most_room = room(problem, row, side);
  for (const Filler& filler : fillers) {
    const double size = std::abs(filler.value) * problem.bounds(filler.move.col).width();
    if (size <= least_room && size <= largest_fixed_value) {
      reducer.fix(filler.move);
    } else if (most_room <= 0) {
      reducer.fix({filler.move.col, opposite(filler.move.side)});
    }
    if (size == infinity && most_room == infinity) return;
    least_room -= size;
    most_room -= size;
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
