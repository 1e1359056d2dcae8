// Finds the rows, or the columns, that are multiples of each other, in one pass and a hash table.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "presolve/working_problem.h"
#include "util/random.h"

namespace lp_solve::presolving {

template <class Line>
struct ParallelLine {
  Line leader;  // the first of its class
  Line line;
  double factor;  // line = factor * leader
};

// Hashes a line's direction. The hash is the same for any multiple of the line and any order of its
// entries, but for rare bad luck in rounding, which only costs a reduction.
template <class Index>
std::uint64_t direction_hash(LineView<Index> line) {
  std::uint64_t pattern = 0;
  double first_sum = 0;
  double second_sum = 0;
  for (const auto [index, value] : line) {
    const std::uint64_t bits = scramble(static_cast<std::uint64_t>(index) + 1);
    pattern += bits;
    first_sum += static_cast<std::int32_t>(bits) * value;
    second_sum += static_cast<std::int32_t>(bits >> 32) * value;
  }
  const auto ratio = static_cast<float>(second_sum == 0 ? 0 : first_sum / second_sum);
  return scramble(pattern + std::bit_cast<std::uint32_t>(ratio));
}

// Returns the factor that turns `leader` into `line`, or zero. `scratch` is all zeros before and
// after.
template <class Index>
double factor_between(LineView<Index> leader, LineView<Index> line, const Arithmetic& arithmetic,
                      IndexedVector<Index, double>& scratch) {
  if (leader.size() != line.size()) return 0;
  for (const auto [index, value] : leader) scratch[index] = value;
  const Ratio ratio{line[0].value, scratch[line[0].index]};
  double factor = ratio.denominator == 0 ? 0 : ratio.rounded();
  for (const auto [index, value] : line) {
    if (factor != 0 && !arithmetic.is_multiple(value, ratio, scratch[index])) factor = 0;
  }
  for (const auto [index, value] : leader) scratch[index] = 0;
  return factor;
}

// Returns each of `lines` that is parallel to an earlier one, ordered by leader. No line may be
// empty.
template <class Line, class Index>
std::vector<ParallelLine<Line>> find_parallel_lines(const WorkingProblem& problem,
                                                    const std::vector<Line>& lines,
                                                    IndexedVector<Index, double> scratch,
                                                    WorkMeter& work) {
  struct Slot {
    std::uint32_t tag = 0;  // the hash's upper half, made odd so that zero means free
    Line line{};
  };
  std::vector<Slot> table(std::bit_ceil(lines.size() + lines.size() / 2 + 1));
  std::vector<ParallelLine<Line>> found;
  for (const Line line : lines) {
    work.charge(1 + problem[line].size());
    if (work.stopped()) return {};
    const std::uint64_t hash = direction_hash(problem[line]);
    const std::uint32_t tag = static_cast<std::uint32_t>(hash >> 32) | 1;
    std::size_t place = hash & (table.size() - 1);
    while (table[place].tag != 0 && table[place].tag != tag) {
      place = (place + 1) & (table.size() - 1);
    }
    Slot& slot = table[place];
    if (slot.tag == 0) {
      slot = {tag, line};
    } else if (const double factor =
                   factor_between(problem[slot.line], problem[line], problem.arithmetic(), scratch);
               factor != 0) {
      found.push_back({slot.line, line, factor});
    }
  }
  std::stable_sort(found.begin(), found.end(), [](const auto& first, const auto& second) {
    return first.leader < second.leader;
  });
  return found;
}

}  // namespace lp_solve::presolving
