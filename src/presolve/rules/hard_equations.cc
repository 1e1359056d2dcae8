#include "presolve/rules/hard_equations.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <map>
#include <numeric>
#include <optional>
#include <utility>

#include "presolve/rules/rules.h"
#include "util/disjoint_sets.h"

namespace lp_solve::presolving {
namespace {

// The reduction of a basis takes at least cubic work in the number of columns.
constexpr int max_block_cols = 120;

// A row is scaled up by at most this, so that a point within the tolerance meets it exactly.
constexpr double largest_decimal_scale = 1e5;

// A row of a smaller modulus is easy.
constexpr double least_row_modulus = 10;

// The least product of a block's moduli. It is higher if most columns are binary, since those lose
// their cliques, covers and probing.
constexpr double least_block_modulus = 200;
constexpr double least_binary_block_modulus = 1e4;

// Branching soon enumerates a block with fewer points than this.
constexpr double least_block_points = 1000;

// A block's columns may come to have this many times their entries in other rows, and so many more.
constexpr int max_fill_factor = 10;
constexpr int free_fill = 1000;

// Returns the least power of ten that makes the coefficients exact integers.
std::optional<double> decimal_scale(LineView<Col> entries) {
  double scale = 1;
  for (const auto [col, value] : entries) {
    while (!product_of(value, scale).is_integer()) {
      scale *= 10;
      if (scale > largest_decimal_scale) return std::nullopt;
    }
  }
  return scale;
}

// Returns nothing unless the row has two bounds and only integer columns, and scales exactly.
std::optional<ScaledRow> scaled_row(Reducer& reducer, Row row) {
  const WorkingProblem& problem = reducer.problem();
  const Bounds& bounds = problem.bounds(row);
  if (!std::isfinite(bounds.width()) || !problem.has_only_integers(row) ||
      problem[row].size() > max_block_cols) {
    return std::nullopt;
  }
  reducer.work().charge(problem[row].size());
  const std::optional<double> scale = decimal_scale(problem[row]);
  if (!scale) return std::nullopt;
  ScaledRow scaled{row, {}, {}};
  std::int64_t divisor = 0;
  for (const auto [col, value] : problem[row]) {
    const double integer = std::rint(product_of(value, *scale).nearest());
    if (problem.is_protected(col) || !is_exact_integer(integer)) return std::nullopt;
    scaled.entries.push_back({col, integer});
    divisor = std::gcd(divisor, static_cast<std::int64_t>(integer));
  }
  const Ratio factor{*scale, static_cast<double>(divisor)};
  for (Entry<Col>& entry : scaled.entries) entry.value /= factor.denominator;
  for (const Side side : both_sides) {
    scaled.bounds[side] =
        integer_within(side, factor.times(bounds[side]), accepted_violation * factor.rounded());
    if (!is_exact_integer(scaled.bounds[side])) return std::nullopt;
  }
  if (scaled.bounds.width() < 0) return std::nullopt;
  return scaled;
}

// A column that moves the activity across a typical coefficient leaves only its own step to be met.
// A narrower one still gives a chance for each of its values.
double modulus_of(const WorkingProblem& problem, const ScaledRow& scaled) {
  std::vector<double> sizes;
  for (const auto [col, value] : scaled.entries) sizes.push_back(std::abs(value));
  const auto median = sizes.begin() + std::ssize(sizes) / 2;
  std::ranges::nth_element(sizes, median);
  double modulus = *median;
  for (const auto [col, value] : scaled.entries) {
    modulus =
        std::min(modulus, std::max(std::abs(value), *median / (problem.bounds(col).width() + 1)));
  }
  return modulus / (scaled.bounds.width() + 1);
}

// Says at little cost whether the coefficients differ in size, as in no flow or partitioning row.
bool has_unequal_coefficients(LineView<Col> entries) {
  for (const auto [col, value] : entries) {
    if (std::abs(value) != std::abs(entries[0].value)) return true;
  }
  return false;
}

// Groups the rows that are linked by columns.
std::vector<EquationBlock> connected_blocks(std::vector<ScaledRow> rows) {
  DisjointSets<int> linked(static_cast<int>(rows.size()));
  std::map<Col, int> first_rows;
  for (int place = 0; place < std::ssize(rows); ++place) {
    for (const auto [col, value] : rows[place].entries) {
      linked.join(first_rows.try_emplace(col, place).first->second, place);
    }
  }
  std::vector<EquationBlock> blocks(rows.size());
  for (int place = 0; place < std::ssize(rows); ++place) {
    blocks[linked.leader(place)].rows.push_back(std::move(rows[place]));
  }
  for (const auto& [col, place] : first_rows) blocks[linked.leader(place)].cols.push_back(col);
  std::erase_if(blocks, [](const EquationBlock& block) {
    return block.rows.empty() || std::ssize(block.cols) > max_block_cols;
  });
  return blocks;
}

// Returns how many entries each row outside the block has in its columns.
std::map<Row, int> outer_rows(Reducer& reducer, const EquationBlock& block) {
  std::map<Row, int> counts;
  for (const Col col : block.cols) {
    for (const auto [row, value] : reducer.problem()[col]) ++counts[row];
    reducer.work().charge(reducer.problem()[col].size());
  }
  for (const ScaledRow& scaled : block.rows) counts.erase(scaled.row);
  return counts;
}

void add_inner_equations(Reducer& reducer, EquationBlock& block) {
  const WorkingProblem& problem = reducer.problem();
  for (const auto& [row, count] : outer_rows(reducer, block)) {
    if (count < problem[row].size() || !problem.is_equation(row)) continue;
    if (std::optional<ScaledRow> scaled = scaled_row(reducer, row)) {
      block.rows.push_back(std::move(*scaled));
    }
  }
}

bool is_mostly_binary(const WorkingProblem& problem, const EquationBlock& block) {
  return 2 * std::ranges::count_if(block.cols, [&](Col col) { return is_binary(problem, col); }) >
         std::ssize(block.cols);
}

// In a long equation, some exchange of two columns meets a modulus below the square of their
// number.
bool has_large_modulus(const WorkingProblem& problem, const EquationBlock& block) {
  double modulus = 1;
  for (const ScaledRow& scaled : block.rows) modulus *= modulus_of(problem, scaled);
  const double least =
      is_mostly_binary(problem, block) ? least_binary_block_modulus : least_block_modulus;
  return modulus >= std::max(least, static_cast<double>(block.cols.size() * block.cols.size()));
}

// Counts the points in the columns' bounds, but for the widest column, which a row then settles.
bool has_many_points(const WorkingProblem& problem, const EquationBlock& block) {
  std::vector<double> ranges;
  for (const Col col : block.cols) ranges.push_back(problem.bounds(col).width() + 1);
  *std::ranges::max_element(ranges) = 1;
  return std::accumulate(ranges.begin(), ranges.end(), 1.0, std::multiplies()) >=
         least_block_points;
}

// Binaries that are in many other rows carry a model's logic, and are better left as they are.
bool is_loosely_linked(Reducer& reducer, const EquationBlock& block) {
  const std::map<Row, int> others = outer_rows(reducer, block);
  if (is_mostly_binary(reducer.problem(), block)) return others.size() <= block.rows.size();
  std::int64_t entries = 0;
  for (const auto& [row, count] : others) entries += count;
  return std::ssize(others) * std::ssize(block.cols) <= max_fill_factor * entries + free_fill;
}

}  // namespace

std::vector<EquationBlock> hard_equation_blocks(Reducer& reducer) {
  const WorkingProblem& problem = reducer.problem();
  std::vector<ScaledRow> hard_rows;
  for_each_row(reducer, [&](Row row) {
    if (!problem.has_only_integers(row) || !has_unequal_coefficients(problem[row])) return;
    std::optional<ScaledRow> scaled = scaled_row(reducer, row);
    if (scaled && modulus_of(problem, *scaled) >= least_row_modulus) {
      hard_rows.push_back(std::move(*scaled));
    }
  });
  std::vector<EquationBlock> blocks;
  for (EquationBlock& block : connected_blocks(std::move(hard_rows))) {
    if (reducer.must_stop()) break;
    if (!has_large_modulus(problem, block) || !has_many_points(problem, block) ||
        !is_loosely_linked(reducer, block)) {
      continue;
    }
    add_inner_equations(reducer, block);
    blocks.push_back(std::move(block));
  }
  return blocks;
}

}  // namespace lp_solve::presolving
