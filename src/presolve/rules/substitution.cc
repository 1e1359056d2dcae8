// A column whose bounds are implied by its rows is as good as free, so an equation can define it,
// and both leave. An inequality serves too, if it alone stops the column's gainful move and does so
// before the column's own bound: some optimum then has it tight. Sparse pivots go first.
#include <algorithm>
#include <optional>
#include <vector>

#include "presolve/rules/doubleton_equation.h"
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// A pivot is at least this share of its row's or its column's largest entry. Lower removes more,
// and magnifies errors more.
constexpr double substitution_pivot_share = 0.01;

// It is never less than this share of its row's, by whose error the column's value is off.
constexpr double min_linear_pivot_share = 1e-5;
constexpr double min_integer_pivot_share = 1e-3;

// The matrix may gain this many entries for the loss of a row and a column. Cuts and propagation
// suffer from long rows more than a simplex does.
constexpr int linear_fill_limit = 20;
constexpr int integer_fill_limit = 0;

// A pivot with more possible fill than this is not examined, since too little of that fill will
// turn out to be there already.
constexpr std::int64_t largest_fill_to_count = 200;

struct Definition {
  Entry<Row> entry;
  double level;
  std::optional<Side> tight_side;      // if the row is an inequality
  std::optional<Bounds> other_bounds;  // if it is a doubleton that must pass bounds on
};

// Returns the entries that the matrix gains if none of the new ones is there already.
std::int64_t worst_fill(const WorkingProblem& problem, Row row, Col col) {
  const std::int64_t row_size = problem[row].size();
  const std::int64_t col_size = problem[col].size();
  return (row_size - 1) * (col_size - 1) - (row_size + col_size - 1);
}

bool has_little_fill(const WorkingProblem& problem, Row row, Col col) {
  const int limit = problem.is_linear() ? linear_fill_limit : integer_fill_limit;
  if (worst_fill(problem, row, col) <= limit) return true;
  int fill = 1 - problem[row].size() - problem[col].size();
  for (const auto [target, target_value] : problem[col]) {
    if (target == row) continue;
    for (const auto [other, value] : problem[row]) {
      if (other != col && problem.coefficient(target, other) == 0 && ++fill > limit) return false;
    }
  }
  return true;
}

bool is_sound_pivot(const WorkingProblem& problem, Entry<Row> entry, Col col, double level) {
  const auto [row, value] = entry;
  if (worst_fill(problem, row, col) > largest_fill_to_count) return false;
  const double row_share = std::abs(value) / problem.magnitude(row);
  if (row_share < (problem.is_linear() ? min_linear_pivot_share : min_integer_pivot_share)) {
    return false;
  }
  if (row_share < substitution_pivot_share) {
    for (const Entry<Row> other : problem[col]) {
      if (std::abs(value) < substitution_pivot_share * std::abs(other.value)) return false;
    }
  }
  return !problem.is_integer(col) || (problem.has_only_integers(row) &&
                                      is_integral_at_level(problem, row, {col, value}, level));
}

std::optional<Definition> definition_by_equation(const WorkingProblem& problem, Col col) {
  const int locks = problem.lock_count(col, Side::lower) + problem.lock_count(col, Side::upper);
  if (locks <= problem[col].size()) return {};  // an equation would lock both ways
  if (!is_bound_implied(problem, {col, Side::lower}) ||
      !is_bound_implied(problem, {col, Side::upper})) {
    return {};
  }
  std::optional<Definition> best;
  for (const Entry<Row> entry : problem[col]) {
    const Row row = entry.index;
    if (!problem.is_equation(row)) continue;
    if (best && problem[row].size() >= problem[best->entry.index].size()) continue;
    const double level = problem.bounds(row).lower;
    if (is_sound_pivot(problem, entry, col, level)) best = {entry, level, {}, {}};
  }
  return best;
}

std::optional<Definition> definition_by_inequality(const WorkingProblem& problem, Move move) {
  const std::optional<Entry<Row>> lock = only_lock(problem, move);
  if (!lock || !never_costs(problem, move) || problem.is_equation(lock->index)) return {};
  const Entry<Row> entry = *lock;
  if (!is_as_tight(problem, move, implied_bound(problem, entry, move))) return {};
  const Side side = move.side * entry.value;
  const double level = problem.bounds(entry.index)[side];
  if (!is_sound_pivot(problem, entry, move.col, level)) return {};

  const Move back{move.col, opposite(move.side)};
  if (is_as_tight(problem, back, implied_bound(problem, entry, back, level)) ||
      is_bound_implied(problem, back)) {
    return Definition{entry, level, side, {}};
  }
  if (problem[entry.index].size() != 2) return {};
  const auto other_bounds = bounds_after_doubleton(problem, entry.index, move.col, level);
  if (!other_bounds) return {};
  return Definition{entry, level, side, other_bounds};
}

std::optional<Definition> find_definition(Reducer& reducer, Col col) {
  const WorkingProblem& problem = reducer.problem();
  if (problem[col].size() < 2) return {};
  reducer.work().charge(problem[col].size());
  std::optional<Definition> found = definition_by_equation(problem, col);
  for (const Side side : both_sides) {
    if (!found && reducer.allows_dual_reductions()) {
      found = definition_by_inequality(problem, {col, side});
    }
  }
  return found;
}

void apply_definition(Reducer& reducer, Col col, const Definition& definition) {
  const auto [row, value] = definition.entry;
  if (definition.tight_side) reducer.make_equation(row, *definition.tight_side);
  if (definition.other_bounds) {
    reducer.substitute_in_doubleton(row, col, *definition.other_bounds);
  } else {
    reducer.substitute(row, {col, value});
  }
}

}  // namespace

void substitute_free_columns(Reducer& reducer) {
  const WorkingProblem& problem = reducer.problem();
  std::vector<std::pair<std::int64_t, Col>> candidates;
  for_each_column(reducer, [&](Col col) {
    if (const auto definition = find_definition(reducer, col)) {
      const std::int64_t others = problem[definition->entry.index].size() - 1;
      candidates.emplace_back(others * (problem[col].size() - 1), col);
    }
  });
  std::sort(candidates.begin(), candidates.end());
  for (const auto& [updates, col] : candidates) {
    if (reducer.must_stop()) return;
    // Look for the definition again. An earlier substitution may have taken away the bounds or the
    // row that it relied on.
    const auto definition = find_definition(reducer, col);
    if (!definition) continue;
    const auto [row, value] = definition->entry;
    if (has_little_fill(problem, row, col) &&
        can_eliminate(problem, row, {col, value}, problem[row])) {
      apply_definition(reducer, col, *definition);
    }
  }
}

}  // namespace lp_solve::presolving
