// Writes the step that closes a leaf: a sum of rows, and of the bounds that cancel what is left on
// each column. Any multipliers give a valid sum, so those of the simplex are rounded to a few
// digits first. Only where they prove too little does it take those of the exact LP.
#pragma once

#include <optional>
#include <vector>

#include "certificate/derived_bounds.h"
#include "mip/relaxation/subproblem.h"

namespace lp_solve {

// An absurdity, or else that the objective is no better than the optimum.
struct Conclusion {
  Fact fact;
  bool is_absurd = true;
};

Statement statement_of(bool is_absurd, const ProvedProblem& problem);

class LeafProver {
 public:
  // `numbers` are those of the problem, and the subproblem's formulation encloses them.
  LeafProver(const ProvedProblem& problem, const ExactProblem& numbers,
             const Subproblem& subproblem, DerivedBounds& bounds, ViprWriter& writer,
             const StopCondition& stop);

  // Returns nothing if the subproblem's node cannot be closed.
  std::optional<Conclusion> prove();
  std::int64_t work() const { return work_; }

 private:
  // The sum is the objective times its weight, less the rows times theirs.
  struct Multipliers {
    Integer objective{};
    ExactLine<Row> rows{};  // integers
  };
  // A bound of a column, with its weight in the sum.
  struct UsedBound {
    Col col;
    Integer weight;
    int place;  // on the trail, or -1
  };

  Multipliers of_failed_row() const;
  std::optional<Conclusion> prove_by_simplex();
  Multipliers rounded(const std::vector<Entry<Row>>& duals, bool has_objective, int bits) const;
  std::optional<Conclusion> prove_by_exact_lp();

  std::optional<Conclusion> prove_by(const Multipliers& multipliers);
  std::vector<UsedBound> bounds_for(const Multipliers& multipliers);
  void prefer_own_bounds(std::vector<UsedBound>& used, Rational slack) const;
  std::optional<Conclusion> write(const Multipliers& multipliers,
                                  const std::vector<UsedBound>& used, bool is_absurd);
  const std::optional<ProvedBound>& own_bound(const UsedBound& used) const {
    return problem_.col_bounds[used.col][Side::lower * sgn(used.weight)];
  }

  const ProvedProblem& problem_;
  const ExactProblem& numbers_;
  const Subproblem& subproblem_;
  DerivedBounds& bounds_;
  ViprWriter& writer_;
  StopCondition stop_;
  RowVector<double> row_sizes_;  // the largest coefficients
  ColVector<Integer> rates_;     // all zero between leaves
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
