#include "lp/exact/rational_factor.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "util/reversed.h"

namespace lp_solve {

// The part of the matrix that has no pivot yet, with its lines in order of length.
class RationalFactor::Elimination {
 public:
  Elimination(RationalFactor& factor, const std::vector<const RationalLine*>& columns)
      : factor_(factor), rows_(columns.size()), columns_(columns.size()) {
    for (int position = 0; position < std::ssize(columns); ++position) {
      for (const auto& [row, value] : *columns[position]) {
        rows_[row].emplace(position, value);
        columns_[position].insert(row);
      }
      factor_.work_ += 300 * (1 + std::ssize(*columns[position]));
    }
    for (int line = 0; line < std::ssize(columns); ++line) {
      list(rows_by_length_, rows_, line);
      list(columns_by_length_, columns_, line);
    }
  }

  // Returns nothing once no entry is left.
  std::optional<Pivot> eliminate_next() {
    if (columns_by_length_.empty()) return std::nullopt;
    const auto [row, position] = choose_pivot();
    unlist(rows_by_length_, rows_, row);
    Pivot pivot{row, position, rows_[row].at(position)};
    for (auto& [other, value] : std::exchange(rows_[row], {})) {
      unlist(columns_by_length_, columns_, other);
      columns_[other].erase(row);
      if (other != position) pivot.rest_of_row.push_back({other, std::move(value)});
    }
    for (const int target : std::exchange(columns_[position], {})) clear_entry(target, pivot);
    for (const RationalEntry& entry : pivot.rest_of_row)
      list(columns_by_length_, columns_, entry.index);
    return pivot;
  }

 private:
  using ByLength = std::set<std::pair<std::size_t, int>>;

  template <class Lines>
  static void list(ByLength& order, const Lines& lines, int line) {
    if (!lines[line].empty()) order.emplace(lines[line].size(), line);
  }
  template <class Lines>
  static void unlist(ByLength& order, const Lines& lines, int line) {
    order.erase({lines[line].size(), line});
  }

  // Takes a singleton row if there is one, or else the shortest row of the shortest column.
  std::pair<int, int> choose_pivot() const {
    if (const auto [length, row] = *rows_by_length_.begin(); length == 1)
      return {row, rows_[row].begin()->first};
    const int position = columns_by_length_.begin()->second;
    return {std::ranges::min(columns_[position], {}, [&](int row) { return rows_[row].size(); }),
            position};
  }

  void clear_entry(int target, Pivot& pivot) {
    unlist(rows_by_length_, rows_, target);
    std::map<int, Rational>& entries = rows_[target];
    Rational multiplier = entries.extract(pivot.position).mapped() / pivot.value;
    for (const auto& [position, value] : pivot.rest_of_row) {
      Rational& entry = entries[position];
      factor_.subtract_product(entry, multiplier, value);
      if (entry == 0) {
        entries.erase(position);
        columns_[position].erase(target);
      } else {
        columns_[position].insert(target);
      }
    }
    pivot.multipliers.push_back({target, std::move(multiplier)});
    list(rows_by_length_, rows_, target);
  }

  RationalFactor& factor_;
  std::vector<std::map<int, Rational>> rows_;
  std::vector<std::set<int>> columns_;
  ByLength rows_by_length_;
  ByLength columns_by_length_;
};

std::vector<RationalFactor::Deficiency> RationalFactor::factorize(
    const std::vector<const RationalLine*>& columns, const std::function<bool()>& must_stop) {
  pivots_.clear();
  updates_.clear();
  std::vector<bool> is_row_done(columns.size());
  std::vector<bool> is_position_done(columns.size());
  Elimination elimination(*this, columns);
  while (std::optional<Pivot> pivot = must_stop() ? std::nullopt : elimination.eliminate_next()) {
    is_row_done[pivot->row] = is_position_done[pivot->position] = true;
    pivots_.push_back(std::move(*pivot));
  }

  std::vector<Deficiency> deficiencies;
  for (int position = 0, row = 0; position < std::ssize(columns); ++position) {
    if (is_position_done[position]) continue;
    while (is_row_done[row]) ++row;
    deficiencies.push_back({position, row++});
  }
  return deficiencies;
}

void RationalFactor::subtract_product(Rational& target, const Rational& first,
                                      const Rational& second) {
  ++work_;
  if (sgn(first) == 0 || sgn(second) == 0) return;
  product_ = first * second;
  target -= product_;
  work_ += 200 * static_cast<std::int64_t>(mpz_size(target.get_den_mpz_t()));
}

RationalVector RationalFactor::ftran(RationalVector by_row) {
  for (const Pivot& pivot : pivots_) {
    for (const auto& [row, multiplier] : pivot.multipliers)
      subtract_product(by_row[row], multiplier, by_row[pivot.row]);
  }
  RationalVector solved(by_row.size());
  for (const Pivot& pivot : reversed(pivots_)) {
    Rational& sum = by_row[pivot.row];
    for (const auto& [position, value] : pivot.rest_of_row)
      subtract_product(sum, value, solved[position]);
    if (sgn(sum) != 0) solved[pivot.position] = sum / pivot.value;
  }
  for (const Update& update : updates_) {
    const Rational& step = solved[update.position] /= update.pivot;
    for (const auto& [position, value] : update.others)
      subtract_product(solved[position], value, step);
  }
  work_ += 50 * std::ssize(solved);
  return solved;
}

RationalVector RationalFactor::btran(RationalVector by_position) {
  for (const Update& update : reversed(updates_)) {
    Rational& sum = by_position[update.position];
    for (const auto& [position, value] : update.others)
      subtract_product(sum, value, by_position[position]);
    sum /= update.pivot;
  }
  RationalVector solved(by_position.size());
  for (const Pivot& pivot : pivots_) {
    if (sgn(by_position[pivot.position]) == 0) continue;
    const Rational& step = solved[pivot.row] = by_position[pivot.position] / pivot.value;
    for (const auto& [position, value] : pivot.rest_of_row)
      subtract_product(by_position[position], value, step);
  }
  for (const Pivot& pivot : reversed(pivots_)) {
    for (const auto& [row, multiplier] : pivot.multipliers)
      subtract_product(solved[pivot.row], multiplier, solved[row]);
  }
  work_ += 50 * std::ssize(solved);
  return solved;
}

void RationalFactor::update(int position, const RationalVector& solved_column) {
  Update& added = updates_.emplace_back(Update{position, solved_column[position]});
  for (int other = 0; other < std::ssize(solved_column); ++other) {
    if (other != position && sgn(solved_column[other]) != 0)
      added.others.push_back({other, solved_column[other]});
  }
}

}  // namespace lp_solve
