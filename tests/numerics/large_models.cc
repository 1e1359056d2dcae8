#include "numerics/large_models.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <utility>
#include <vector>

#include "numerics/hard_models.h"
#include "util/random.h"
#include "util/rational.h"

namespace lp_solve {
namespace {

constexpr int rows_wanted = 200;
constexpr int max_integer_blocks = 3;

void append_block(const Problem& block, const Truth& truth, LargeModel& whole) {
  Model& model = whole.model;
  const int first_row = model.row_count();
  for (const Row row : block.rows()) model.add_row(block.row_lower[row], block.row_upper[row]);
  for (const Col col : block.cols()) {
    for (const auto [row, value] : block.matrix[col])
      model.matrix.add_entry(Row{first_row + row}, value);
    const Col added = model.add_column(block.cost[col], block.col_lower[col], block.col_upper[col]);
    model.is_integer[added] = block.is_integer[col] != 0;
  }
  if (truth.status != Status::optimal) whole.truth.status = truth.status;
  whole.truth.objective += truth.objective;
  whole.truth.objective_terms += truth.objective_terms;
}

// One union in four has a block that is infeasible or unbounded.
void add_hard_blocks(Random& random, LargeModel& whole) {
  bool wants_odd_block = random.chance(0.25);
  int integer_blocks = random.chance(0.5) ? 0 : max_integer_blocks;
  while (whole.model.row_count() < rows_wanted) {
    const HardModel block = hard_model(random.bits());
    if (!block.meant.is_linear() && integer_blocks == 0) continue;
    const Truth truth = solve_exactly(block.meant);
    if (truth.status != Status::optimal && !std::exchange(wants_odd_block, false)) continue;
    // A huge objective would hide the faults in all other blocks.
    if (truth.objective_terms > 1e6) continue;
    integer_blocks -= static_cast<int>(!block.meant.is_linear());
    append_block(block.given, truth, whole);
  }
}

struct Planting {
  bool has_parallels;
  std::int64_t largest_value;
  std::int64_t entry_unit;  // entries are multiples of 1 over this
  double integer_share;
};

bool is_singular(std::vector<std::vector<Rational>> rows) {
  for (std::size_t step = 0; step < rows.size(); ++step) {
    const auto rest = std::span(rows).subspan(step);
    const auto pivot = std::ranges::find_if(rest, [&](const auto& row) { return row[step] != 0; });
    if (pivot == rest.end()) return true;
    std::swap(*pivot, rest.front());
    for (std::vector<Rational>& row : rest.subspan(1)) {
      const Rational factor = row[step] / rest.front()[step];
      for (std::size_t k = 0; k < row.size(); ++k) row[k] -= factor * rest.front()[k];
    }
  }
  return false;
}

// Every row is tight at the point and has a positive dual. All is computed in integers. A singular
// block is dropped: to find an integer point on its face of optima is no matter of numerics.
void add_planted_block(Random& random, const Planting& planting, LargeModel& whole) {
  const int size = random.integer(2, 4);
  const auto unit = static_cast<double>(planting.entry_unit);
  std::vector<std::int64_t> point(size);
  const std::int64_t top = random.chance(0.1)
                               ? planting.largest_value
                               : std::min<std::int64_t>(planting.largest_value, 1000);
  for (std::int64_t& value : point) value = 1 + static_cast<std::int64_t>(random.bits() % top);

  Problem block;
  std::vector<std::vector<Entry<Row>>> columns(size);
  std::vector<std::int64_t> entries(size);
  std::vector<std::int64_t> costs(size);
  std::vector<std::vector<Rational>> rows;
  for (const Row row : IndexRange<Row>(size)) {
    const bool is_parallel = planting.has_parallels && row == 1;
    const std::int64_t scale = planting.has_parallels && row == 0 ? 100'000 : 1;
    const std::int64_t dual = planting.entry_unit * random.integer(1, 2);
    std::int64_t side = 0;
    for (int k = 0; k < size; ++k) {
      const int largest = 4 * static_cast<int>(planting.entry_unit);
      entries[k] = is_parallel ? -entries[k] + random.integer(-1, 1)
                               : scale * random.integer(-largest, largest) + (k == row ? 1 : 0);
      side += entries[k] * point[k];
      costs[k] += dual * entries[k] / planting.entry_unit;
      columns[k].push_back({row, static_cast<double>(entries[k]) / unit});
    }
    rows.emplace_back(entries.begin(), entries.end());
    const double level = static_cast<double>(side) / unit;
    block.add_row(level, random.chance(0.3) ? level : infinity);
  }

  if (is_singular(std::move(rows))) return;

  Truth truth{Status::optimal, 0};
  for (int k = 0; k < size; ++k) {
    const double upper = random.chance(0.3) ? infinity : static_cast<double>(2 * top);
    const Col col = block.add_column(static_cast<double>(costs[k]), 0, upper, columns[k]);
    block.is_integer[col] = random.chance(planting.integer_share);
    truth.objective += static_cast<double>(costs[k] * point[k]);
  }
  append_block(block, truth, whole);
}

void add_knapsack(Random& random, LargeModel& whole) {
  Problem block;
  const Row first = block.add_row(-infinity, random.integer(20, 40));
  const Row second = block.add_row(-infinity, random.integer(20, 40));
  for (int count = 0; count < 4; ++count) {
    const auto weight = [&] { return static_cast<double>(random.integer(3, 17)); };
    const double cost = -weight();
    block.is_integer[block.add_column(cost, 0, 2, {{first, weight()}, {second, weight()}})] = true;
  }
  append_block(block, solve_exactly(block), whole);
}

// Each weight is a small multiple of up to 1e13, plus a few units that decide what fits.
void add_heavy_knapsack(Random& random, LargeModel& whole) {
  constexpr int rows = 3;
  constexpr int cols = 6;
  double scale = 1e6;
  for (int digits = random.below(8); digits > 0; --digits) scale *= 10;
  std::vector<std::vector<Entry<Row>>> columns(cols);
  std::vector<bool> is_packed;
  while (is_packed.size() < cols) is_packed.push_back(random.chance(0.5));
  Problem block;
  for (const Row row : IndexRange<Row>(rows)) {
    double side = random.below(2);
    for (int k = 0; k < cols; ++k) {
      const double weight = scale * random.integer(-2, 4) + random.integer(1, 3);
      columns[k].push_back({row, weight});
      side += is_packed[k] ? weight : 0;
    }
    block.add_row(-infinity, side);
  }
  for (const std::vector<Entry<Row>>& column : columns)
    block.is_integer[block.add_column(random.integer(-9, 3), 0, 1, column)] = true;
  append_block(block, solve_exactly(block), whole);
}

}  // namespace

LargeModel large_model(std::uint64_t seed) {
  constexpr std::array kinds{"union", "near", "ledger", "huge"};
  constexpr std::array plantings{Planting{true, 1000, 1, 0.6},
                                 Planting{false, 1'000'000'000, 100, 0.75},
                                 Planting{false, 1'000'000'000'000, 1, 1}};
  Random random(seed);
  const std::size_t kind = seed % kinds.size();
  LargeModel whole{kinds.at(kind), {}, {Status::optimal, 0}};
  if (kind == 0) {
    add_hard_blocks(random, whole);
    return whole;
  }
  add_knapsack(random, whole);
  add_knapsack(random, whole);
  while (whole.model.row_count() < rows_wanted)
    add_planted_block(random, plantings.at(kind - 1), whole);
  if (whole.kind == "huge") add_heavy_knapsack(random, whole);
  return whole;
}

}  // namespace lp_solve
