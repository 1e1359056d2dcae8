// Chooses the variable that enters the basis in the dual simplex.
//
// As the dual step grows, reduced costs reach zero at breakpoints. The step may pass one by
// flipping that variable to its other bound, for as long as the flips leave the leaving variable
// infeasible (Fourer 1994; Koberstein 2008). Breakpoints within the tolerance of each other form a
// group, from which the largest pivot is taken (Harris 1973).
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "lp/simplex/vertex.h"

namespace lp_solve {

class DualRatioTest {
 public:
  struct Breakpoint {
    Var var;
    bool negative;  // the sign of its entry in the row
    double rate;    // and the magnitude
    double slack;   // how far its reduced cost is from turning attractive
    double reach;   // how much of the infeasibility a flip removes
  };

  // `sign` is 1 if the leaving variable is above its upper bound, and -1 if it is below its lower.
  // Returns the variable and its entry in the row, or nothing if all flips together are not enough.
  std::optional<Entry<Var>> choose(const Vertex& vertex, const TableauRow& row, double sign,
                                   double infeasibility, double min_pivot);

  // The variables that the last choice passes.
  std::span<const Breakpoint> flips() const { return {breakpoints_.data(), flip_count_}; }

  std::int64_t work() const { return work_; }

 private:
  double collect(const Vertex& vertex, const TableauRow& row, double sign, double infeasibility,
                 double min_pivot);
  void keep_within(double step);
  double thin_out(double infeasibility);
  bool form_groups(double infeasibility);
  Breakpoint choose_from_groups();
  std::size_t grouped_count() const { return group_ends_.empty() ? 0 : group_ends_.back(); }

  // The step at which a reduced cost has used up its slack and the tolerance.
  double step_limit(double slack, double rate) const {
    return std::max(slack + tolerance_, 0.0) / rate;
  }
  std::size_t gather_within(double step, std::size_t first);
  double nearest_limit(std::size_t first) const;
  double reach_of(std::size_t first, std::size_t last) const;
  const Breakpoint& largest_in(std::size_t first, std::size_t last) const;

  std::vector<Breakpoint> breakpoints_;
  std::vector<std::size_t> group_ends_;
  std::size_t flip_count_ = 0;
  double tolerance_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
