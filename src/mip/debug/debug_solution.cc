#include "mip/debug/debug_solution.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>
#include <utility>

#include "model/check.h"

namespace lp_solve {
namespace {

// Returns how far the optimum may break a bound, since it meets the rows only within a tolerance
// itself.
double debug_tolerance(double value) { return 1e-5 + 1e-8 * std::abs(value); }

[[noreturn]] void report_exclusion(std::string_view culprit) {
  throw std::logic_error(std::string(culprit) + " excludes the known optimum");
}

std::string_view name_of(Reason::Kind kind) {
  switch (kind) {
    case Reason::Kind::inequality:
      return "the propagation of an inequality";
    case Reason::Kind::conflict:
      return "the propagation of a conflict";
    case Reason::Kind::clique:
      return "the propagation of a clique";
    default:
      return "a fixing";
  }
}

}  // namespace

DebugSolution::DebugSolution(const Problem& problem, ColVector<double> optimum,
                             const ObjectiveCutoff& cutoff)
    : cutoff_(cutoff),
      optimum_(std::move(optimum)),
      objective_(optimum_.empty() ? infinity : objective_value(problem, optimum_)) {}

void DebugSolution::apply_presolve(const Presolved& presolved) {
  if (!is_active()) return;
  if (presolved.status == PresolveStatus::infeasible) report_exclusion("presolve");
  if (presolved.status != PresolveStatus::reduced) return;
  const Problem& reduced = presolved.problem;
  optimum_ = presolved.postsolve.reduce_values(optimum_);
  if (!meets_rows_and_bounds(reduced, optimum_)) report_exclusion("presolve");
  check_bound(objective_value(reduced, optimum_), "presolve");
}

bool DebugSolution::meets(Bound bound) const {
  return bound.value == -infinity || bound.violation(optimum_) <= debug_tolerance(bound.value);
}

bool DebugSolution::lies_in(const Domain& domain) const {
  for (const Col col : optimum_.indices()) {
    if (!meets(at_least(col, domain.lower(col))) || !meets(at_most(col, domain.upper(col)))) {
      return false;
    }
  }
  return !domain.has_failed();
}

void DebugSolution::check_changes(const Domain& domain, int first_place) const {
  for (const BoundChange& change : domain.changes_from(first_place)) {
    if (!meets(change.bound)) report_exclusion(name_of(change.reason.kind));
  }
  if (domain.has_failed()) report_exclusion(name_of(domain.failure().reason.kind));
}

void DebugSolution::check_bound(double bound, std::string_view source) const {
  if (bound > objective_ + debug_tolerance(objective_)) report_exclusion(source);
}

void DebugSolution::check_conflict(std::span<const Bound> conflict) const {
  if (is_active() && std::ranges::all_of(conflict, [&](Bound bound) { return meets(bound); })) {
    report_exclusion("a conflict");
  }
}

void DebugSolution::check_cut(const Cut& cut) const {
  if (is_active() && cut.violation(optimum_) > debug_tolerance(cut.upper))
    report_exclusion("a cut");
}

void DebugSolution::check_implications(const CliqueTable& cliques,
                                       const VariableBounds& bounds) const {
  if (!is_active()) return;
  const auto is_true = [&](Literal literal) { return meets(bound_of(literal)); };
  for (const Clique clique : cliques.cliques()) {
    if (std::ranges::count_if(cliques.members(clique), is_true) > 1) report_exclusion("a clique");
  }
  const auto implied = [&](const VariableBound& bound) {
    return is_true(literal_of(bound.binary, true)) ? bound.if_one : bound.if_zero;
  };
  for (const Col col : optimum_.indices()) {
    for (const VariableBound& bound : bounds.lower(col)) {
      if (!meets(at_least(col, implied(bound)))) report_exclusion("a variable bound");
    }
    for (const VariableBound& bound : bounds.upper(col)) {
      if (!meets(at_most(col, implied(bound)))) report_exclusion("a variable bound");
    }
  }
}

}  // namespace lp_solve
