// The same problem with its rows and columns in another order. The search then breaks every tie
// differently and takes another path, which must end at the same optimum.
#pragma once

#include "lp_solve/problem.h"
#include "util/random.h"

namespace lp_solve {

class Shuffle {
 public:
  // Leaves everything in its place.
  explicit Shuffle(const Problem& problem);
  Shuffle(const Problem& problem, Random& random);

  Problem shuffled(const Problem& problem) const;
  ColVector<double> shuffled(const ColVector<double>& values) const;
  ColVector<double> restored(const ColVector<double>& shuffled_values) const;

 private:
  RowVector<Row> new_rows_;
  ColVector<Col> new_cols_;
};

}  // namespace lp_solve
