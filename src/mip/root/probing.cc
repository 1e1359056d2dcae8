#include "mip/root/probing.h"

#include <algorithm>
#include <cassert>
#include <vector>

namespace lp_solve {
namespace {

constexpr int max_implications_per_probe = 200;

class Prober {
 public:
  Prober(Subproblem& subproblem, Implications& implications, ProbingRecord& record)
      : subproblem_(subproblem),
        domain_(subproblem.domain()),
        implications_(implications),
        record_(record),
        least_if_one_(2 * subproblem.problem().col_count(), -infinity) {}

  void probe(Col binary) {
    if (!record_.is_binary(binary) || record_.is_aggregated(binary)) return;
    if (!try_value(literal_of(binary, true), if_one_)) return;
    if (!try_value(literal_of(binary, false), if_zero_)) return;
    compare_outcomes(binary);
    if (!subproblem_.propagate() || !record_.is_binary(binary)) return;
    record_implications(literal_of(binary, true), if_one_);
    record_implications(literal_of(binary, false), if_zero_);
  }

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
    const double sign = is_negated(column) ? -1 : 1;
    record_.add(
        {col_of(column), binary, sign * domain_.greatest(column), sign * domain_.least(column)});
  }

  void record_implications(Literal cause, const std::vector<BoundChange>& changes) {
    int recorded = 0;
    for (const auto& [bound, previous_value, previous_place, level, reason] : changes) {
      // Skip what a clique implied. It follows again from the change that set the clique off.
      if (reason.kind == Reason::Kind::clique || domain_.is_fixed(bound.col())) continue;
      if (++recorded > max_implications_per_probe) break;
      if (record_.is_binary(bound.col())) {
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
  ProbingRecord& record_;
  std::vector<BoundChange> if_zero_;
  std::vector<BoundChange> if_one_;
  SignedVector<double> least_if_one_;  // minus infinity between probes
};

}  // namespace

void probe(Subproblem& subproblem, Implications& implications, ProbingRecord& record) {
  assert(subproblem.level() == 0);
  Prober prober(subproblem, implications, record);
  const Formulation& formulation = subproblem.formulation();
  std::vector<Col> binaries = formulation.integer_cols;
  std::erase_if(binaries, [&](Col col) { return !record.is_binary(col); });
  std::ranges::stable_sort(binaries, std::greater(),
                           [&](Col col) { return formulation.problem.matrix[col].size(); });
  for (const Col binary : binaries) {
    if (record.must_end()) break;
    prober.probe(binary);
  }
}

}  // namespace lp_solve
