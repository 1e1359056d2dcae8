// The presolves that lead from the problem as given to the one being searched: one at the start,
// and one more for each restart.
#pragma once

#include <utility>
#include <variant>
#include <vector>

#include "presolve/binary_reformulation.h"
#include "presolve/postsolve.h"

namespace lp_solve {

class PresolveChain {
 public:
  using Link = std::variant<Postsolve, AddedBinaries>;

  bool empty() const { return links_.empty(); }
  void append(Link link) { links_.push_back(std::move(link)); }

  ColVector<double> restore(ColVector<double> values) const {
    const auto undo = [&](const auto& link) { values = link.restore_values(values); };
    for (auto k = links_.size(); k > 0; --k) std::visit(undo, links_[k - 1]);
    return values;
  }

  // Maps values of the given problem to the searched one. Presolve keeps only some of the
  // solutions, so the result is no more than a hint.
  ColVector<double> reduce(ColVector<double> values) const {
    const auto follow = [&](const auto& link) { values = link.reduce_values(values); };
    for (const Link& link : links_) std::visit(follow, link);
    return values;
  }

 private:
  std::vector<Link> links_;
};

}  // namespace lp_solve
