// A debug solution is a known optimum that a test gives to the search. This class throws
// std::logic_error the moment that a reduction, a cut, a conflict or a pruning excludes that
// optimum while it is still an improving solution.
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
  // If `optimum` is empty, nothing is checked.
  DebugSolution(const Problem& problem, ColVector<double> optimum, const ObjectiveCutoff& cutoff);

  bool is_active() const { return !optimum_.empty() && objective_ <= cutoff_.value(); }
  // Maps the optimum to the presolved problem, and checks it there. The presolve must have made no
  // dual reductions, since those may keep another optimum.
  void apply_presolve(const Presolved& presolved);

  // Says whether the optimum is still an improving solution and lies in the domain.
  bool contained_in(const Domain& domain) const { return is_active() && lies_in(domain); }

  // Checks the changes from this place on. The domain must have contained the optimum before them.
  void check_changes(const Domain& domain, int first_place) const;
  // Checks a bound on the objective of a domain that contains the optimum. Infinity claims that the
  // domain is infeasible.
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
