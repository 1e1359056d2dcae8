#include "mip/root/probing.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace lp_solve {
namespace {

// Each success raises the work limit. Fixing or aggregating every binary would multiply it by this.
constexpr double full_success_reward = 200;
constexpr int max_implications_per_probe = 200;

class Prober {
 public:
  Prober(Subproblem& subproblem, Implications& implications)
      : subproblem_(subproblem),
        domain_(subproblem.domain()),
        implications_(implications),
        least_if_one_(2 * subproblem.problem().col_count(), -infinity),
        is_aggregated_(subproblem.problem().col_count()) {}

  bool is_binary(Col col) const {
    return subproblem_.formulation().is_integer(col) && domain_.lower(col) == 0 &&
           domain_.upper(col) == 1;
  }

  void probe(Col binary) {
    if (!is_binary(binary) || is_aggregated_[binary]) return;
    if (!try_value(literal_of(binary, true), if_one_)) return;
    if (!try_value(literal_of(binary, false), if_zero_)) return;
    compare_outcomes(binary);
    if (!subproblem_.propagate() || !is_binary(binary)) return;
    record_implications(literal_of(binary, true), if_one_);
    record_implications(literal_of(binary, false), if_zero_);
  }

  int successes() const { return domain_.trail_size() + static_cast<int>(equivalences_.size()); }
  // Returns the number of integer columns that probing has fixed, plus the columns of any kind that
  // it has aggregated.
  int count_removed() {
    for (const BoundChange& change : domain_.changes_from(counted_changes_)) {
      const Col col = change.bound.col();
      fixings_ +=
          static_cast<int>(subproblem_.formulation().is_integer(col) && domain_.is_fixed(col));
    }
    counted_changes_ = domain_.trail_size();
    return fixings_ + static_cast<int>(equivalences_.size());
  }
  std::vector<Equivalence> take_equivalences() { return std::move(equivalences_); }

 private:
  // Collects the last change to each bound. If the value fails, fixes the other instead.
  bool try_value(Literal literal, std::vector<BoundChange>& changes) {
    const int first_place = domain_.trail_size() + 1;
    const bool is_possible = subproblem_.try_bound(bound_of(literal));
    changes.clear();
    for (int place = first_place; is_possible && place < domain_.trail_size(); ++place) {
      const BoundChange& change = domain_.change(place);
      if (change.bound.value == domain_.least(change.bound.column)) changes.push_back(change);
    }
    subproblem_.count_work(10 * std::ssize(changes));
    subproblem_.backtrack(0);
    if (!is_possible) {
      subproblem_.deduce(bound_of(negation(literal)));
      subproblem_.propagate();
    }
    return is_possible;
  }

  void compare_outcomes(Col binary) {
    for (const BoundChange& change : if_one_) {
      least_if_one_[change.bound.column] = change.bound.value;
    }
    for (const BoundChange& change : if_zero_) {
      const auto [column, least_if_zero] = change.bound;
      const double shared = std::min(least_if_zero, least_if_one_[column]);
      if (shared > -infinity) subproblem_.deduce({column, shared});
      if (least_if_zero == domain_.greatest(column) &&
          least_if_one_[opposite(column)] == domain_.greatest(opposite(column))) {
        record_equivalence(column, binary);
      }
    }
    for (const BoundChange& change : if_one_) least_if_one_[change.bound.column] = -infinity;
  }

  // Records that the signed column is at its greatest if the binary is 0, and at its least if it is
  // 1.
  void record_equivalence(SignedCol column, Col binary) {
    const Col col = col_of(column);
    if (domain_.is_fixed(col) || is_aggregated_[col]) return;
    is_aggregated_[col] = true;
    const double sign = is_negated(column) ? -1 : 1;
    equivalences_.push_back(
        {col, binary, sign * domain_.greatest(column), sign * domain_.least(column)});
  }

  void record_implications(Literal cause, const std::vector<BoundChange>& changes) {
    int recorded = 0;
    for (const auto& [bound, previous_value, previous_place, level, reason] : changes) {
      // Skip what a clique implied. It follows again from the change that set the clique off.
      if (reason.kind == Reason::Kind::clique || domain_.is_fixed(bound.col())) continue;
      if (++recorded > max_implications_per_probe) break;
      if (is_binary(bound.col())) {
        if (bound == bound_of(literal_of(bound.column))) {
          implications_.cliques.add_implication(cause, literal_of(bound.column));
        }
      } else if (is_negated(bound.column)) {
        implications_.variable_bounds.add_upper(cause, bound.col(), -bound.value);
      } else {
        implications_.variable_bounds.add_lower(cause, bound.col(), bound.value);
      }
    }
    subproblem_.count_work(std::int64_t{60} * recorded);
  }

  Subproblem& subproblem_;
  const Domain& domain_;
  Implications& implications_;
  std::vector<BoundChange> if_zero_;
  std::vector<BoundChange> if_one_;
  SignedVector<double> least_if_one_;  // minus infinity between probes
  ColVector<bool> is_aggregated_;
  std::vector<Equivalence> equivalences_;
  int counted_changes_ = domain_.trail_size();
  int fixings_ = 0;
};

}  // namespace

std::vector<Equivalence> probe(Subproblem& subproblem, Implications& implications,
                               const ProbingLimits& limits, const StopCondition& stop) {
  assert(subproblem.level() == 0);
  Prober prober(subproblem, implications);
  const Formulation& formulation = subproblem.formulation();
  std::vector<Col> binaries = formulation.integer_cols;
  std::erase_if(binaries, [&](Col col) { return !prober.is_binary(col); });
  std::ranges::stable_sort(binaries, std::greater(),
                           [&](Col col) { return formulation.problem.matrix[col].size(); });

  const std::int64_t first_work = subproblem.work();
  const int first_successes = prober.successes();
  for (const Col binary : binaries) {
    const double success_share = std::min(
        1.0, (prober.successes() - first_successes) / static_cast<double>(binaries.size()));
    const double limit =
        static_cast<double>(limits.work) * (1 + full_success_reward * success_share);
    if (static_cast<double>(subproblem.work() - first_work) > limit ||
        prober.count_removed() > limits.removed_share * static_cast<double>(binaries.size()) ||
        subproblem.domain().has_failed() || stop.reached()) {
      break;
    }
    prober.probe(binary);
  }
  return prober.take_equivalences();
}

}  // namespace lp_solve
