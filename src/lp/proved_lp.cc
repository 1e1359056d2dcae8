#include "lp/proved_lp.h"

namespace lp_solve {

ProvedLp::ProvedLp(LpStatus outcome, const UnscaledLp& lp) : status(outcome) {
  const int col_count = lp.problem().col_count();
  for (ColVector<double>* numbers : {&solution.values, &solution.reduced_costs, &remainders}) {
    numbers->resize(col_count);
  }
  solution.activities.resize(lp.row_count());
  solution.duals.resize(lp.row_count());
  solution.basis.cols.resize(col_count);
  solution.basis.rows.resize(lp.row_count());
}

void ProvedLp::set_variable(const UnscaledLp& lp, Var var, BasisStatus place,
                            const Enclosure& value, double reduced_cost) {
  // Between equal bounds, name the one that the reduced cost presses on.
  if (place != BasisStatus::basic && reduced_cost != 0 && lp.bounds(var).is_point()) {
    place = reduced_cost < 0 ? BasisStatus::at_upper : BasisStatus::at_lower;
  }
  const double rounded = value.nearest() + 0.0;
  if (lp.is_structural(var)) {
    const Col col = UnscaledLp::col_of(var);
    solution.values[col] = rounded;
    solution.reduced_costs[col] = reduced_cost + 0.0;
    solution.basis.cols[col] = place;
    if (place == BasisStatus::basic)
      remainders[col] = (value - Enclosure::exactly(rounded)).nearest();
  } else {
    const Row row = lp.row_of(var);
    solution.activities[row] = rounded;
    solution.duals[row] = reduced_cost + 0.0;
    solution.basis.rows[row] = place;
  }
}

}  // namespace lp_solve
