#include "presolve/binary_reformulation.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/bounds.h"
#include "model/column_bounds.h"
#include "presolve/arithmetic.h"

namespace lp_solve {
namespace {

// Beyond this, a binary that is off within the simplex's tolerance lets a whole unit through.
constexpr double largest_big_m = 1e6;

// A longer set would add many rows, and branching on the set itself is then cheaper.
constexpr int longest_set = 16;

bool is_moderate(double bound) { return std::abs(bound) <= largest_big_m; }

// Replaces the bounds that are not moderate by what this side of the row implies, if that is less.
void narrow_by_row(SparseLine<Col> entries, Side side, double limit, const ColumnBounds& given,
                   ColVector<Bounds>& narrowed) {
  const auto safest_end = [&](Entry<Col> entry) {
    return Bounds{given.lower[entry.index], given.upper[entry.index]}[opposite(side) * entry.value];
  };
  Enclosure room(limit);
  int open_ends = 0;
  for (const Entry<Col> entry : entries) {
    const double end = safest_end(entry);
    if (std::isinf(end)) {
      ++open_ends;
    } else if (end != 0) {
      room -= product_of(entry.value, end);
    }
  }
  for (const Entry<Col> entry : entries) {
    const Side moved = side * entry.value;
    const double end = safest_end(entry);
    Bounds& bounds = narrowed[entry.index];
    if (open_ends > static_cast<int>(std::isinf(end)) || is_moderate(bounds[moved])) continue;
    const Enclosure own = std::isinf(end) ? Enclosure() : product_of(entry.value, end);
    const double implied =
        presolving::rounded_outward(moved, (room + own) / Enclosure(entry.value));
    if (bounds.gain(moved, implied) > 0) bounds[moved] = implied;
  }
}

int window_count(const SpecialOrderedSet& set) {
  return static_cast<int>(set.members.size()) - set.order + 1;
}

class Reformulator {
 public:
  explicit Reformulator(const Problem& problem)
      : given_(problem),
        problem_(problem),
        rows_(problem.matrix_by_row()),
        hulls_(relaxed_bounds(problem)),
        switches_(problem.col_count(), no_col) {
    binaries_.old_col_count = problem.col_count();
    for (const Col col : problem.cols()) bounds_.push_back({hulls_.lower[col], hulls_.upper[col]});
    for (const Row row : problem.rows()) {
      const Bounds limits{problem.row_lower[row], problem.row_upper[row]};
      for (const Side side : both_sides) {
        if (limits.has(side)) narrow_by_row(rows_[row], side, limits[side], hulls_, bounds_);
      }
    }
  }

  std::optional<BinaryReformulation> run() {
    for (const Col col : given_.cols()) {
      if (given_.is_semicontinuous[col] && can_switch(col)) switch_of(col);
    }
    for (SpecialOrderedSet& set : std::exchange(problem_.sets, {})) {
      if (!can_switch_all(set)) {
        problem_.sets.push_back(std::move(set));
      } else if (set.order == 1) {
        add_choice(set);
      } else if (window_count(set) > 1) {
        binaries_.window_sets.push_back(std::move(set));
      }
    }
    for (const SpecialOrderedSet& set : binaries_.window_sets) add_windows(set);
    if (binaries_.switched_cols.empty() && problem_.sets == given_.sets) return std::nullopt;
    problem_.matrix = rows_.transposed(problem_.col_count());
    return BinaryReformulation{std::move(problem_), std::move(binaries_)};
  }

 private:
  bool can_switch(Col col) const {
    return is_moderate(bounds_[col].lower) && is_moderate(bounds_[col].upper);
  }

  // A row could not hold a column that is a member twice.
  bool can_switch_all(const SpecialOrderedSet& set) const {
    if (std::ssize(set.members) > longest_set) return false;
    std::vector<Col> cols;
    for (const auto [col, weight] : set.members) cols.push_back(col);
    std::ranges::sort(cols);
    return std::ranges::adjacent_find(cols) == cols.end() &&
           std::ranges::all_of(cols, [&](Col col) { return can_switch(col); });
  }

  Col add_binary() {
    const Col binary = problem_.add_column(0, 0, 1);
    problem_.is_integer[binary] = true;
    return binary;
  }

  void finish_row(const Bounds& limits) {
    rows_.finish_line();
    problem_.add_row(limits.lower, limits.upper);
  }

  // Keeps the column within `when_on` if `on` less `off` is 1, and at zero if that is 0.
  void tie(Col col, const Bounds& when_on, Col on, Col off = no_col) {
    for (const Side side : both_sides) {
      if (when_on[side] == 0 && Bounds{hulls_.lower[col], hulls_.upper[col]}[side] == 0) continue;
      rows_.add_entry(col, 1);
      if (when_on[side] != 0) {
        rows_.add_entry(on, -when_on[side]);
        if (off != no_col) rows_.add_entry(off, when_on[side]);
      }
      Bounds limits;
      limits[side] = 0;
      finish_row(limits);
    }
  }

  // Returns the binary that is on if the column is not zero, and adds it on the first call.
  Col switch_of(Col col) {
    if (switches_[col] != no_col) return switches_[col];
    const Col binary = switches_[col] = add_binary();
    binaries_.switched_cols.push_back(col);
    Bounds when_on = bounds_[col];
    if (given_.is_semicontinuous[col]) {
      when_on.narrow_to({rounded_lower(given_, col), rounded_upper(given_, col)});
      problem_.is_semicontinuous[col] = false;
      problem_.col_lower[col] = hulls_.lower[col];
      problem_.col_upper[col] = hulls_.upper[col];
    }
    if (when_on.width() < 0) {
      when_on = {0, 0};
      problem_.col_upper[binary] = 0;
    }
    tie(col, when_on, binary);
    return binary;
  }

  void add_choice(const SpecialOrderedSet& set) {
    for (const auto [col, weight] : set.members) switch_of(col);
    for (const auto [col, weight] : set.members) rows_.add_entry(switches_[col], 1);
    finish_row({-infinity, 1});
  }

  // The binary of a window is on if the nonzeros lie in it or in a later one. The first is always
  // on, and one more after the last never is.
  void add_windows(const SpecialOrderedSet& set) {
    const int count = window_count(set);
    const Col first = add_binary();
    for (int window = 0; window < count; ++window) {
      rows_.add_entry(Col{first + window}, 1);
      rows_.add_entry(add_binary(), -1);
      finish_row({0, infinity});
    }
    problem_.col_lower[first] = 1;
    problem_.col_upper[Col{first + count}] = 0;
    for (int place = 0; const auto [col, weight] : set.members) {
      tie(col, bounds_[col], Col{first + std::max(0, place - set.order + 1)},
          Col{first + std::min(count, place + 1)});
      ++place;
    }
  }

  const Problem& given_;
  Problem problem_;  // its matrix is out of date until the end
  RowMatrix rows_;
  ColumnBounds hulls_;
  ColVector<Bounds> bounds_;  // the hulls, narrowed by the rows
  ColVector<Col> switches_;
  AddedBinaries binaries_;
};

}  // namespace

ColVector<double> AddedBinaries::reduce_values(ColVector<double> values) const {
  for (const Col col : switched_cols) values.push_back(values[col] != 0 ? 1 : 0);
  for (const SpecialOrderedSet& set : window_sets) {
    int chosen = 0;
    while (chosen + 1 < window_count(set) && values[set.members[chosen].index] == 0) ++chosen;
    for (int window = 0; window <= window_count(set); ++window)
      values.push_back(window <= chosen ? 1 : 0);
  }
  return values;
}

ColVector<double> AddedBinaries::restore_values(ColVector<double> values) const {
  values.resize(old_col_count);
  return values;
}

std::optional<BinaryReformulation> reformulate_with_binaries(const Problem& problem) {
  if (problem.sets.empty() && std::ranges::count(problem.is_semicontinuous, true) == 0)
    return std::nullopt;
  return Reformulator(problem).run();
}

}  // namespace lp_solve
