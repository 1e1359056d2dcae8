#include "analysis/tableau.h"

#include <vector>

namespace lp_solve {

Tableau compute_tableau(Simplex& simplex) {
  Tableau tableau;
  tableau.basic.resize(simplex.row_count());
  for (const Row row : IndexRange<Row>(simplex.row_count())) {
    if (simplex.status(row) == BasisStatus::basic) {
      tableau.basic[row] = {.row = row};
    } else {
      tableau.nonbasic.push_back({.row = row});
    }
  }

  // The basic columns take the places of the nonbasic rows, in order.
  ColVector<Row> places(simplex.col_count());
  int places_taken = 0;
  for (const Col col : places.indices()) {
    if (simplex.status(col) == BasisStatus::basic) {
      places[col] = tableau.nonbasic[places_taken++].row;
      tableau.basic[places[col]] = {.col = col};
    } else {
      tableau.nonbasic.push_back({.col = col});
    }
  }

  std::vector<Entry<Position>> direction;
  for (const Variable nonbasic : tableau.nonbasic) {
    std::vector<double>& rates = tableau.rates.emplace_back(tableau.basic.size());
    simplex.edge_direction(nonbasic, direction);
    for (const auto [position, rate] : direction) {
      const Variable basic = simplex.basic_variable(position);
      rates[basic.col == no_col ? basic.row : places[basic.col]] = rate;
    }
  }
  return tableau;
}

}  // namespace lp_solve
