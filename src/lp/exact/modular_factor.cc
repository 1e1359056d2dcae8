#include "lp/exact/modular_factor.h"

#include <algorithm>
#include <functional>
#include <optional>
#include <queue>
#include <utility>

#include "util/reversed.h"

namespace lp_solve {

// Finds the shortest line that has entries, while the lengths change.
class ModularFactor::ShortestLine {
 public:
  explicit ShortestLine(std::size_t count) : lengths_(count) {}

  int length(int line) const { return lengths_[line]; }
  void add_to_length(int line, int change) { lengths_[line] += change; }
  // Call this once the line's length has changed.
  void requeue(int line) {
    if (lengths_[line] > 0) queue_.emplace(lengths_[line], line);
  }
  std::optional<int> find() {
    while (!queue_.empty() && queue_.top().first != lengths_[queue_.top().second]) queue_.pop();
    return queue_.empty() ? std::nullopt : std::optional(queue_.top().second);
  }

 private:
  using Queued = std::pair<int, int>;  // the length that a line once had, and the line

  std::vector<int> lengths_;
  std::priority_queue<Queued, std::vector<Queued>, std::greater<>> queue_;
};

// The part of the matrix that has no pivot yet.
class ModularFactor::Elimination {
 public:
  Elimination(std::vector<ModularLine> rows, Modulus modulus)
      : modulus_(modulus),
        rows_(std::move(rows)),
        columns_(rows_.size()),
        row_order_(rows_.size()),
        column_order_(rows_.size()),
        pivot_row_(rows_.size()),
        last_met_(rows_.size()) {
    for (int row = 0; row < std::ssize(rows_); ++row) {
      for (const ModularEntry& entry : rows_[row]) enter(row, entry.index);
      row_order_.requeue(row);
      work_ += 100 + 20 * std::ssize(rows_[row]);
    }
    for (int position = 0; position < std::ssize(rows_); ++position)
      column_order_.requeue(position);
  }

  // Returns nothing once no entry is left.
  std::optional<Pivot> eliminate_next() {
    std::optional<Pivot> pivot = choose_pivot();
    if (!pivot) return pivot;
    for (const auto [position, value] : std::exchange(rows_[pivot->row], {})) {
      leave(pivot->row, position);
      if (position == pivot->position) {
        pivot->inverse = modulus_.inverse(value);
      } else {
        pivot->rest_of_row.push_back({position, modulus_.negative(value)});
        pivot_row_[position] = pivot->rest_of_row.back().value;
      }
    }
    for (const int target : std::exchange(columns_[pivot->position], {})) {
      if (!rows_[target].empty()) clear_entry(target, *pivot);
    }
    for (const ModularEntry& entry : pivot->rest_of_row) {
      pivot_row_[entry.index] = 0;
      column_order_.requeue(entry.index);
    }
    work_ += 400 + 30 * std::ssize(pivot->rest_of_row);
    return pivot;
  }

  std::int64_t work() const { return work_; }

 private:
  void enter(int row, int position) {
    columns_[position].push_back(row);
    row_order_.add_to_length(row, 1);
    column_order_.add_to_length(position, 1);
  }
  void leave(int row, int position) {
    row_order_.add_to_length(row, -1);
    column_order_.add_to_length(position, -1);
  }

  std::int64_t fill_of(const Pivot& pivot) const {
    return std::int64_t{row_order_.length(pivot.row) - 1} *
           (column_order_.length(pivot.position) - 1);
  }

  // Takes the best entry of the shortest column or of the shortest row.
  std::optional<Pivot> choose_pivot() {
    const std::optional<int> position = column_order_.find();
    const std::optional<int> row = row_order_.find();
    if (!position || !row) return std::nullopt;
    std::vector<int>& holders = columns_[*position];
    std::erase_if(holders, [&](int holder) { return rows_[holder].empty(); });
    const auto row_length = [&](int holder) { return row_order_.length(holder); };
    const auto column_length = [&](ModularEntry entry) {
      return column_order_.length(entry.index);
    };
    const Pivot by_column{std::ranges::min(holders, {}, row_length), *position};
    if (holders.size() == 1) return by_column;
    const Pivot by_row{*row, std::ranges::min(rows_[*row], {}, column_length).index};
    return fill_of(by_row) < fill_of(by_column) ? by_row : by_column;
  }

  void clear_entry(int target, Pivot& pivot) {
    ModularLine& entries = rows_[target];
    ModularEntry& cleared = *std::ranges::find(entries, pivot.position, &ModularEntry::index);
    const Residue multiplier = modulus_.product(cleared.value, pivot.inverse);
    pivot.multipliers.push_back({target, modulus_.negative(multiplier)});
    leave(target, pivot.position);
    cleared = entries.back();
    entries.pop_back();
    if (!pivot.rest_of_row.empty()) add_pivot_row(target, multiplier, pivot);
    row_order_.requeue(target);
    work_ += 40 + 3 * std::ssize(entries);
  }

  void add_pivot_row(int target, Residue multiplier, const Pivot& pivot) {
    ModularLine& entries = rows_[target];
    ++visit_;
    std::size_t kept = 0;
    for (auto [position, value] : entries) {
      if (pivot_row_[position] != 0) {
        last_met_[position] = visit_;
        value = modulus_.plus_product(value, multiplier, pivot_row_[position]);
      }
      if (value != 0) {
        entries[kept++] = {position, value};
      } else {
        leave(target, position);
        std::erase(columns_[position], target);
      }
    }
    entries.resize(kept);
    for (const auto [position, value] : pivot.rest_of_row) {
      if (last_met_[position] == visit_) continue;
      entries.push_back({position, modulus_.product(multiplier, value)});
      enter(target, position);
    }
  }

  Modulus modulus_;
  std::vector<ModularLine> rows_;
  std::vector<std::vector<int>> columns_;  // they may still list rows that have become empty
  ShortestLine row_order_;
  ShortestLine column_order_;
  std::vector<Residue> pivot_row_;  // the rest of it, by position
  std::vector<std::int64_t> last_met_;
  std::int64_t visit_ = 0;
  std::int64_t work_ = 0;
};

ModularFactor::ModularFactor(std::vector<ModularLine> rows, Modulus modulus,
                             const StopCondition& stop)
    : modulus_(modulus), size_(static_cast<int>(rows.size())) {
  Elimination elimination(std::move(rows), modulus);
  while (std::optional<Pivot> pivot = elimination.eliminate_next()) {
    const bool took_time = !pivot->multipliers.empty();
    nonzero_count_ += std::ssize(pivot->rest_of_row) + std::ssize(pivot->multipliers);
    pivots_.push_back(std::move(*pivot));
    if (took_time && stop.reached()) break;
  }
  work_ = elimination.work();
}

std::vector<ModularFactor::Deficiency> ModularFactor::deficiencies() const {
  std::vector<bool> is_row_done(size_);
  std::vector<bool> is_position_done(size_);
  for (const Pivot& pivot : pivots_)
    is_row_done[pivot.row] = is_position_done[pivot.position] = true;
  std::vector<Deficiency> deficiencies;
  for (int position = 0, row = 0; position < size_; ++position) {
    if (is_position_done[position]) continue;
    while (is_row_done[row]) ++row;
    deficiencies.push_back({position, row++});
  }
  return deficiencies;
}

// The sum is reduced only when another product might no longer fit.
Residue ModularFactor::plus_dot(Residue start, const ModularLine& line,
                                const std::vector<Residue>& dense) const {
  WideResidue sum = start;
  for (const auto [index, value] : line) {
    sum += WideResidue{value} * dense[index];
    if (sum >> 127 != 0) sum = modulus_.reduce(sum);
  }
  return modulus_.reduce(sum);
}

void ModularFactor::add_multiple(Residue factor, const ModularLine& line,
                                 std::vector<Residue>& dense) const {
  if (factor == 0) return;
  for (const auto [index, value] : line)
    dense[index] = modulus_.plus_product(dense[index], factor, value);
}

std::vector<Residue> ModularFactor::ftran(std::vector<Residue> by_row) const {
  for (const Pivot& pivot : pivots_) add_multiple(by_row[pivot.row], pivot.multipliers, by_row);
  std::vector<Residue> solved(size_);
  for (const Pivot& pivot : reversed(pivots_)) {
    solved[pivot.position] =
        modulus_.product(plus_dot(by_row[pivot.row], pivot.rest_of_row, solved), pivot.inverse);
  }
  return solved;
}

std::vector<Residue> ModularFactor::btran(std::vector<Residue> by_position) const {
  std::vector<Residue> solved(size_);
  for (const Pivot& pivot : pivots_) {
    solved[pivot.row] = modulus_.product(by_position[pivot.position], pivot.inverse);
    add_multiple(solved[pivot.row], pivot.rest_of_row, by_position);
  }
  for (const Pivot& pivot : reversed(pivots_))
    solved[pivot.row] = plus_dot(solved[pivot.row], pivot.multipliers, solved);
  return solved;
}

}  // namespace lp_solve
