#include "mip/root/enumeration.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cmath>
#include <cstdint>
#include <limits>
#include <span>
#include <utility>
#include <vector>

namespace lp_solve {
namespace {

using CaseSet = std::uint64_t;

constexpr int max_cases = std::numeric_limits<CaseSet>::digits;
constexpr int max_fruitless_rows = 6;

class Enumerator {
 public:
  Enumerator(Subproblem& subproblem, ProbingRecord& record)
      : subproblem_(subproblem),
        domain_(subproblem.domain()),
        record_(record),
        findings_(2 * subproblem.problem().col_count()) {}

  // Returns the row's free columns if they are binaries with few enough cases, and otherwise none.
  std::vector<Col> binaries_of(Row row) const;
  void enumerate(std::span<const Col> binaries);

 private:
  struct Finding {
    CaseSet raising_cases = 0;  // those that raise the signed column's least value
    double weakest = infinity;  // of the values that they raise it to
  };

  bool visit(std::span<const Col> binaries);
  void record_case();
  void find_equivalences(CaseSet all);

  Subproblem& subproblem_;
  const Domain& domain_;
  ProbingRecord& record_;
  SignedVector<Finding> findings_;
  std::vector<SignedCol> raised_;  // in any case
  int case_count_ = 0;
};

std::vector<Col> Enumerator::binaries_of(Row row) const {
  std::vector<Col> binaries;
  double least = 0;
  double smallest_weight = infinity;
  for (const auto [col, value] : subproblem_.formulation().rows[row]) {
    if (domain_.is_fixed(col)) {
      least += value * domain_.lower(col);
      continue;
    }
    if (!record_.is_binary(col) || std::ssize(binaries) == max_cases) return {};
    binaries.push_back(col);
    least += std::min(value, 0.0);
    smallest_weight = std::min(smallest_weight, std::abs(value));
  }
  const Problem& problem = subproblem_.problem();
  const bool chooses_one =
      problem.row_lower[row] > least && problem.row_upper[row] < least + 2 * smallest_weight;
  const bool is_short = std::ssize(binaries) <= std::countr_zero(CaseSet{max_cases});
  return binaries.size() > 2 && (chooses_one || is_short) ? binaries : std::vector<Col>();
}

void Enumerator::enumerate(std::span<const Col> binaries) {
  case_count_ = 0;
  if (visit(binaries)) {
    if (case_count_ == 0) {
      subproblem_.declare_infeasible();
      return;
    }
    const CaseSet all = ~CaseSet{0} >> (max_cases - case_count_);
    for (const SignedCol column : raised_) {
      const auto [cases, weakest] = findings_[column];
      if (cases == all) subproblem_.deduce({column, weakest});
    }
    find_equivalences(all);
  }
  for (const SignedCol column : raised_) findings_[column] = {};
  raised_.clear();
  subproblem_.propagate();
}

// Records the cases below the present level. Returns false if there are too many.
bool Enumerator::visit(std::span<const Col> binaries) {
  while (!binaries.empty() && domain_.is_fixed(binaries.front())) binaries = binaries.subspan(1);
  if (binaries.empty()) {
    if (case_count_ == max_cases) return false;
    record_case();
    return true;
  }
  const int level = subproblem_.level();
  for (const bool value : {true, false}) {
    const bool is_possible = subproblem_.try_bound(bound_of(literal_of(binaries.front(), value)));
    const bool is_listed = !is_possible || visit(binaries);
    subproblem_.backtrack(level);
    if (!is_listed) return false;
  }
  return true;
}

void Enumerator::record_case() {
  const std::span<const BoundChange> changes = domain_.changes_from(domain_.end_of_level(0));
  for (const BoundChange& change : changes) {
    const SignedCol column = change.bound.column;
    Finding& finding = findings_[column];
    if (finding.raising_cases == 0) raised_.push_back(column);
    finding.raising_cases |= CaseSet{1} << case_count_;
    finding.weakest = std::min(finding.weakest, domain_.least(column));
  }
  subproblem_.count_work(4 * std::ssize(changes));
  ++case_count_;
}

// Takes the binaries that every case fixes, each by its literal that is true in the first case, and
// groups them by the cases in which that literal is true.
void Enumerator::find_equivalences(CaseSet all) {
  std::vector<std::pair<CaseSet, SignedCol>> literals;
  for (const SignedCol column : raised_) {
    const CaseSet cases = findings_[column].raising_cases;
    if ((cases & 1) != 0 && (cases | findings_[opposite(column)].raising_cases) == all &&
        record_.is_binary(col_of(column)) && !record_.is_aggregated(col_of(column)))
      literals.emplace_back(cases, column);
  }
  std::ranges::sort(literals);
  std::pair<CaseSet, SignedCol> leader{0, no_signed_col};
  for (const auto& [cases, column] : literals) {
    if (cases != leader.first) {
      leader = {cases, column};
      continue;
    }
    const double if_one = is_negated(column) == is_negated(leader.second) ? 1 : 0;
    record_.add({col_of(column), col_of(leader.second), 1 - if_one, if_one});
  }
}

}  // namespace

void enumerate_rows(Subproblem& subproblem, ProbingRecord& record) {
  assert(subproblem.level() == 0);
  Enumerator enumerator(subproblem, record);
  std::vector<std::pair<std::size_t, Row>> rows;
  for (const Row row : subproblem.problem().rows()) {
    if (const std::size_t size = enumerator.binaries_of(row).size(); size > 0)
      rows.emplace_back(size, row);
  }
  std::ranges::sort(rows);
  subproblem.count_work(3 * std::int64_t{subproblem.formulation().size()});

  int fruitless_rows = 0;
  for (const auto& [size, row] : rows) {
    if (fruitless_rows == max_fruitless_rows || record.must_end()) break;
    const std::vector<Col> binaries = enumerator.binaries_of(row);
    if (binaries.empty()) continue;
    const int removed = record.count_removed();
    enumerator.enumerate(binaries);
    fruitless_rows = record.count_removed() > removed ? 0 : fruitless_rows + 1;
  }
}

}  // namespace lp_solve
