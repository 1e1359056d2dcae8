#include "mip/debug/debug_solution.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>
#include <utility>

#include "model/check.h"

namespace lp_solve {
namespace {

// The optimum itself meets the rows only within a tolerance.
double watchdog_slack(double value) { return 1e-5 + 1e-8 * std::abs(value); }

[[noreturn]] void bark(std::string_view culprit) {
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

Watchdog::Watchdog(const Problem& problem, ColVector<double> optimum, const Goal& goal)
    : goal_(goal),
      optimum_(std::move(optimum)),
      objective_(optimum_.empty() ? infinity : objective_value(problem, optimum_)) {}

void Watchdog::follow_presolve(const Presolved& presolved) {
  if (!is_awake()) return;
  if (presolved.status == PresolveStatus::infeasible) bark("presolve");
  if (presolved.status != PresolveStatus::reduced) return;
  const Problem& reduced = presolved.problem;
  optimum_ = presolved.postsolve.reduce_values(optimum_);
  if (!meets_rows_and_bounds(reduced, optimum_)) bark("presolve");
  check_bound(objective_value(reduced, optimum_), "presolve");
}

bool Watchdog::meets(Bound bound) const {
  return bound.value == -infinity || bound.violation(optimum_) <= watchdog_slack(bound.value);
}

bool Watchdog::lies_in(const Domain& domain) const {
  for (const Col col : optimum_.indices()) {
    if (!meets(at_least(col, domain.lower(col))) || !meets(at_most(col, domain.upper(col)))) {
      return false;
    }
  }
  return !domain.has_failed();
}

void Watchdog::check_changes(const Domain& domain, int first_place) const {
  for (const BoundChange& change : domain.changes_from(first_place)) {
    if (!meets(change.bound)) bark(name_of(change.reason.kind));
  }
  if (domain.has_failed()) bark(name_of(domain.failure().reason.kind));
}

void Watchdog::check_bound(double bound, std::string_view source) const {
  if (bound > objective_ + watchdog_slack(objective_)) bark(source);
}

void Watchdog::check_conflict(std::span<const Bound> conflict) const {
  if (is_awake() && std::ranges::all_of(conflict, [&](Bound bound) { return meets(bound); })) {
    bark("a conflict");
  }
}

void Watchdog::check_cut(const Cut& cut) const {
  if (is_awake() && cut.violation(optimum_) > watchdog_slack(cut.upper)) bark("a cut");
}

void Watchdog::check_implications(const CliqueTable& cliques, const VariableBounds& bounds) const {
  if (!is_awake()) return;
  const auto is_true = [&](Literal literal) { return meets(bound_of(literal)); };
  for (const Clique clique : cliques.cliques()) {
    if (std::ranges::count_if(cliques.members(clique), is_true) > 1) bark("a clique");
  }
  const auto implied = [&](const VariableBound& bound) {
    return is_true(literal_of(bound.binary, true)) ? bound.if_one : bound.if_zero;
  };
  for (const Col col : optimum_.indices()) {
    for (const VariableBound& bound : bounds.lower(col)) {
      if (!meets(at_least(col, implied(bound)))) bark("a variable bound");
    }
    for (const VariableBound& bound : bounds.upper(col)) {
      if (!meets(at_most(col, implied(bound)))) bark("a variable bound");
    }
  }
}

}  // namespace lp_solve
