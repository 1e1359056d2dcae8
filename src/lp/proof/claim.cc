#include "lp/proof/claim.h"

#include <cmath>

namespace lp_solve {

LpClaim claim_of(const Simplex& simplex, LpStatus status) {
  return {status, simplex.solution(), direction_of(simplex.engine(), status)};
}

VarVector<double> direction_of(const Engine& engine, LpStatus status) {
  const StandardForm& lp = engine.lp();
  if (status != LpStatus::infeasible && status != LpStatus::unbounded) return {};
  VarVector<double> direction(lp.var_count());
  const SparseVector<Row>& multipliers = engine.infeasibility_proof();
  for (const Var var : lp.vars()) {
    if (status == LpStatus::unbounded) {
      direction[var] = engine.unbounded_ray()[var] * lp.unit[var];
    } else if (engine.vertex().tableau().is_basic(var) &&
               multipliers.dimension() == lp.row_count()) {
      // In scaled terms, each weight is 1, -1 or 0.
      direction[var] = std::rint(lp.column(var).dot(multipliers)) / lp.unit[var];
    }
  }
  return direction;
}

}  // namespace lp_solve
