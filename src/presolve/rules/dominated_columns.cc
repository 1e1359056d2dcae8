// Looks for dominance between columns that are not parallel. A taker has an entry in every row
// that locks the giver, so only the shortest of those rows is searched, and signatures of the
// locking rows rule out most of its columns.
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

  void try_to_fix(Move giver);

 private:
  struct Profile {
    BySide<std::uint64_t> locks;  // signatures of the rows that lock each move
    double cost = 0;
  };

  bool may_make_up(Move giver, Move taker) const;
  bool makes_up(Move taker, int giver_locks);
  bool has_taker(Move giver, Entry<Row> lock);

  Reducer& reducer_;
  const WorkingProblem& problem_;
  ColVector<Profile> profiles_;
  RowVector<double> giver_changes_;  // what a unit of the giver's move does to each row
};

DominanceSearch::DominanceSearch(Reducer& reducer)
    : reducer_(reducer),
      problem_(reducer.problem()),
      profiles_(problem_.original_col_count()),
      giver_changes_(problem_.original_row_count()) {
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

bool DominanceSearch::may_make_up(Move giver, Move taker) const {
  const Profile& gives = profiles_[giver.col];
  const Profile& takes = profiles_[taker.col];
  const std::uint64_t unmatched = (gives.locks[giver.side] & ~takes.locks[opposite(taker.side)]) |
                                  (takes.locks[taker.side] & ~gives.locks[opposite(giver.side)]);
  return unmatched == 0 && sign_of(giver.side) * gives.cost + sign_of(taker.side) * takes.cost <= 0;
}

bool DominanceSearch::makes_up(Move taker, int giver_locks) {
  reducer_.work().charge(problem_[taker.col].size());
  for (const auto [row, value] : problem_[taker.col]) {
    const double given = giver_changes_[row];
    const double change = given + sign_of(taker.side) * value;
    if (change != 0 && locks(problem_, {row, change}, Side::upper)) return false;
    if (given != 0 && locks(problem_, {row, given}, Side::upper)) --giver_locks;
  }
  return giver_locks == 0;
}

bool DominanceSearch::has_taker(Move giver, Entry<Row> lock) {
  reducer_.work().charge(problem_[lock.index].size() / 2);
  const int lock_count = problem_.lock_count(giver.col, giver.side);
  const Side relief = opposite(giver.side * lock.value);
  for (const auto [col, value] : problem_[lock.index]) {
    const Move taker{col, relief * value};
    if (!may_make_up(giver, taker) || col == giver.col || problem_.is_protected(col)) continue;
    if (makes_up(taker, lock_count) && can_give_way(reducer_, giver, taker, 1)) return true;
    if (reducer_.must_stop()) break;
  }
  return false;
}

void DominanceSearch::try_to_fix(Move giver) {
  if (problem_.is_removed(giver.col) || !problem_.bounds(giver.col).has(giver.side)) return;
  Entry<Row> shortest{no_row, 0};
  bool only_equations = true;
  for (const Entry<Row> entry : problem_[giver.col]) {
    only_equations = only_equations && problem_.is_equation(entry.index);
    if (!locks(problem_, entry, giver.side)) continue;
    if (shortest.index == no_row ||
        problem_[entry.index].size() < problem_[shortest.index].size()) {
      shortest = entry;
    }
  }
  reducer_.work().charge(problem_[giver.col].size());
  if (shortest.index == no_row || only_equations)
    return;  // a taker would almost surely be parallel

  for (const auto [row, value] : problem_[giver.col]) {
    giver_changes_[row] = sign_of(giver.side) * value;
  }
  const bool is_dominated = has_taker(giver, shortest);
  for (const auto [row, value] : problem_[giver.col]) giver_changes_[row] = 0;
  if (!is_dominated) return;
  reducer_.fix(giver);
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
