#include "exact/vertex_grid.h"

#include <algorithm>
#include <vector>

#include "util/disjoint_sets.h"

namespace lp_solve {
namespace {

// An entry of 1 or -1.
struct UnitEntry {
  int row;
  int col;
  bool is_positive;
};
using LineOf = int UnitEntry::*;

std::vector<int> line_lengths(const std::vector<UnitEntry>& entries, LineOf line, int count) {
  std::vector<int> lengths(count);
  for (const UnitEntry& entry : entries) ++lengths[entry.*line];
  return lengths;
}

// A line with one entry cannot spoil total unimodularity.
void drop_singletons(std::vector<UnitEntry>& entries, LineOf line, int count) {
  const std::vector<int> lengths = line_lengths(entries, line, count);
  std::erase_if(entries, [&](const UnitEntry& entry) { return lengths[entry.*line] == 1; });
}

// Says whether each arc has at most two nodes, and some nodes can be negated so that its entries
// have opposite signs. Each node has one set for staying as it is and one for being negated.
bool is_network(const std::vector<UnitEntry>& entries, LineOf arc, LineOf node, int count) {
  if (std::ranges::max(line_lengths(entries, arc, count)) > 2) return false;
  DisjointSets<int> choices(2 * count);
  std::vector<const UnitEntry*> first_ends(count);
  for (const UnitEntry& entry : entries) {
    const UnitEntry*& first = first_ends[entry.*arc];
    if (first == nullptr) {
      first = &entry;
      continue;
    }
    const int own = 2 * (entry.*node);
    const int other = 2 * (first->*node) + (first->is_positive == entry.is_positive ? 1 : 0);
    choices.join(own, other);
    choices.join(own + 1, other ^ 1);
    if (choices.leader(own) == choices.leader(own + 1)) return false;
  }
  return true;
}

void include_bounds(const ExactBounds& bounds, const Rational& scale, Rational& step) {
  for (const Side side : both_sides) {
    if (const std::optional<Rational>& bound = bounds[side])
      step = common_divisor(step, *bound / scale);
  }
}

}  // namespace

std::optional<Rational> continuous_step(const Problem& kinds, const ExactProblem& problem) {
  Rational step;
  RowVector<Rational> scales(kinds.row_count());  // the size of each row's continuous entries
  std::vector<UnitEntry> entries;
  for (const Col col : kinds.cols()) {
    if (kinds.is_integer[col]) continue;
    include_bounds(problem.col_bounds[col], 1, step);
    for (const auto& [row, value] : problem.matrix[col]) {
      if (sgn(scales[row]) == 0) scales[row] = abs(value);
      if (scales[row] != abs(value)) return std::nullopt;
      entries.push_back({row, col, sgn(value) > 0});
    }
  }
  const int count = 1 + std::max(scales.size(), kinds.col_count());
  for (const LineOf line : {&UnitEntry::row, &UnitEntry::col, &UnitEntry::row})
    drop_singletons(entries, line, count);
  if (!is_network(entries, &UnitEntry::col, &UnitEntry::row, count) &&
      !is_network(entries, &UnitEntry::row, &UnitEntry::col, count))
    return std::nullopt;

  for (const Row row : scales.indices()) {
    if (sgn(scales[row]) != 0) include_bounds(problem.row_bounds[row], scales[row], step);
  }
  for (const Col col : kinds.cols()) {
    for (const auto& [row, value] : problem.matrix[col]) {
      if (kinds.is_integer[col] && sgn(scales[row]) != 0)
        step = common_divisor(step, value / scales[row]);
    }
  }
  return step;
}

}  // namespace lp_solve
