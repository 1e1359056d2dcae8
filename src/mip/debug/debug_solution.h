// A test mode. Given an optimal solution, it throws std::logic_error the moment that a reduction, a
// cut, a conflict or a pruning excludes that solution while the goal still wants it.
#pragma once

#include <span>
#include <string_view>

#include "mip/cliques/clique_table.h"
#include "mip/cliques/variable_bounds.h"
#include "mip/cuts/cut.h"
#include "mip/objective_cutoff.h"
#include "mip/propagation/domain.h"
#include "presolve/presolve.h"

namespace lp_solve {

class DebugSolution {
 public:
  // With no optimum, the watchdog sleeps.
  DebugSolution(const Problem& problem, ColVector<double> optimum, const ObjectiveCutoff& cutoff);

  bool is_active() const { return !optimum_.empty() && objective_ <= cutoff_.value(); }
  // The presolve must have made no dual reductions, since those may keep another optimum.
  void apply_presolve(const Presolved& presolved);

  // Whether the optimum is wanted and lies in the domain.
  bool contained_in(const Domain& domain) const { return is_active() && lies_in(domain); }

  // For a domain that was guarded before the changes from this place on.
  void check_changes(const Domain& domain, int first_place) const;
  // For a guarded domain; infinity claims that it is infeasible.
  void check_bound(double bound, std::string_view source) const;

  void check_conflict(std::span<const Bound> conflict) const;
  void check_cut(const Cut& cut) const;
  void check_implications(const CliqueTable& cliques, const VariableBounds& bounds) const;

 private:
  bool lies_in(const Domain& domain) const;
  bool meets(Bound bound) const;

  const ObjectiveCutoff& cutoff_;
  ColVector<double> optimum_;
  double objective_;
};

}  // namespace lp_solve
