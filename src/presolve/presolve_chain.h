// The presolves that lead from the problem as given to the one being searched: one at the start,
// and one more for each restart.
#pragma once

#include <utility>
#include <vector>

#include "presolve/postsolve.h"

namespace lp_solve {

class PresolveChain {
 public:
  void append(Postsolve postsolve) { links_.push_back(std::move(postsolve)); }

  ColVector<double> restore(ColVector<double> values) const {
    for (auto k = links_.size(); k > 0; --k) values = links_[k - 1].restore_values(values);
    return values;
  }

  // Maps values of the given problem to the searched one. Presolve keeps only some of the
  // solutions, so the result is no more than a hint.
  ColVector<double> reduce(ColVector<double> values) const {
    for (const Postsolve& link : links_) values = link.reduce_values(values);
    return values;
  }

 private:
  std::vector<Postsolve> links_;
};

}  // namespace lp_solve
