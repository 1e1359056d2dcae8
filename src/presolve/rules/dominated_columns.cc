// Looks for dominance between columns that are not parallel. A dominating column has an entry in
// every row that locks the dominated one, so only the shortest of those rows is searched, and
// signatures of the locking rows rule out most of its columns.
#include <cstdint>

#include "presolve/rules/containing_rows.h"
#include "presolve/rules/dominance.h"
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// Each fixed column earns the search this much more work.
constexpr int dominance_reward = 5000;

class DominanceSearch {
 public:
  explicit DominanceSearch(Reducer& reducer);

  void try_to_fix(Move dominated);

 private:
  struct Profile {
    BySide<std::uint64_t> locks;  // signatures of the rows that lock each move
    double cost = 0;
  };

  bool may_make_up(Move dominated, Move dominating) const;
  bool makes_up(Move dominating, int dominated_locks);
  bool has_dominating(Move dominated, Entry<Row> lock);

  Reducer& reducer_;
  const WorkingProblem& problem_;
  ColVector<Profile> profiles_;
  RowVector<double> dominated_changes_;  // what a unit of the dominated move does to each row
};

DominanceSearch::DominanceSearch(Reducer& reducer)
    : reducer_(reducer),
      problem_(reducer.problem()),
      profiles_(problem_.original_col_count()),
      dominated_changes_(problem_.original_row_count()) {
  for (const Col col : problem_.cols()) {
    profiles_[col].cost = problem_.cost(col);
    for (const Entry<Row> entry : problem_[col]) {
      for (const Side side : both_sides) {
        if (locks(problem_, entry, side)) profiles_[col].locks[side] |= signature_bit(entry.index);
      }
    }
  }
  reducer_.work().charge(problem_.nonzero_count());
}

bool DominanceSearch::may_make_up(Move dominated, Move dominating) const {
  const Profile& dominated_profile = profiles_[dominated.col];
  const Profile& dominating_profile = profiles_[dominating.col];
  const std::uint64_t unmatched = (dominated_profile.locks[dominated.side] &
                                   ~dominating_profile.locks[opposite(dominating.side)]) |
                                  (dominating_profile.locks[dominating.side] &
                                   ~dominated_profile.locks[opposite(dominated.side)]);
  return unmatched == 0 && sign_of(dominated.side) * dominated_profile.cost +
                                   sign_of(dominating.side) * dominating_profile.cost <=
                               0;
}

bool DominanceSearch::makes_up(Move dominating, int dominated_locks) {
  reducer_.work().charge(problem_[dominating.col].size());
  for (const auto [row, value] : problem_[dominating.col]) {
    const double given = dominated_changes_[row];
    const double change = given + sign_of(dominating.side) * value;
    if (change != 0 && locks(problem_, {row, change}, Side::upper)) return false;
    if (given != 0 && locks(problem_, {row, given}, Side::upper)) --dominated_locks;
  }
  return dominated_locks == 0;
}

bool DominanceSearch::has_dominating(Move dominated, Entry<Row> lock) {
  reducer_.work().charge(problem_[lock.index].size() / 2);
  const int lock_count = problem_.lock_count(dominated.col, dominated.side);
  const Side relief = opposite(dominated.side * lock.value);
  for (const auto [col, value] : problem_[lock.index]) {
    const Move dominating{col, relief * value};
    if (!may_make_up(dominated, dominating) || col == dominated.col || problem_.is_protected(col))
      continue;
    if (makes_up(dominating, lock_count) && can_fix_dominated(reducer_, dominated, dominating, {1}))
      return true;
    if (reducer_.must_stop()) break;
  }
  return false;
}

void DominanceSearch::try_to_fix(Move dominated) {
  if (problem_.is_removed(dominated.col) || !problem_.bounds(dominated.col).has(dominated.side))
    return;
  Entry<Row> shortest{no_row, 0};
  bool only_equations = true;
  for (const Entry<Row> entry : problem_[dominated.col]) {
    only_equations = only_equations && problem_.is_equation(entry.index);
    if (!locks(problem_, entry, dominated.side)) continue;
    if (shortest.index == no_row ||
        problem_[entry.index].size() < problem_[shortest.index].size()) {
      shortest = entry;
    }
  }
  reducer_.work().charge(problem_[dominated.col].size());
  // Skip a column that lies only in equations. Whatever dominates it is almost surely parallel.
  if (shortest.index == no_row || only_equations) return;

  for (const auto [row, value] : problem_[dominated.col]) {
    dominated_changes_[row] = sign_of(dominated.side) * value;
  }
  const bool can_fix = has_dominating(dominated, shortest);
  for (const auto [row, value] : problem_[dominated.col]) dominated_changes_[row] = 0;
  if (!can_fix) return;
  reducer_.fix(dominated);
  reducer_.work().extend(dominance_reward);
}

}  // namespace

void fix_dominated_columns(Reducer& reducer) {
  DominanceSearch search(reducer);
  for_each_column(reducer, [&](Col col) {
    for (const Side side : both_sides) search.try_to_fix({col, side});
  });
}

}  // namespace lp_solve::presolving
