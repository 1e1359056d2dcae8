// Undoes a presolve's reductions, last first. Copies share one record, which never changes.
#pragma once

#include <memory>
#include <utility>

#include "lp_solve/problem.h"
#include "model/lp_solution.h"

namespace lp_solve {

namespace presolving {
struct Record;
}

class Postsolve {
 public:
  Postsolve() = default;  // of no presolve: it maps everything to itself
  explicit Postsolve(std::shared_ptr<const presolving::Record> record)
      : record_(std::move(record)) {}

  // Maps feasible values of the reduced problem to feasible values of the original, at the same
  // cost.
  ColVector<double> restore_values(const ColVector<double>& reduced) const;

  // Maps an optimal basic solution of a reduced LP to an optimal basic solution of the original.
  LpSolution restore_solution(const Problem& original, const LpSolution& reduced) const;

  // Maps values of the original problem to the reduced one. NaN stands for an unknown value, in the
  // argument and the result. After dual reductions, the image of a feasible point may be
  // infeasible.
  ColVector<double> reduce_values(const ColVector<double>& original) const;

  // These return where a reduced column or row came from. A column may since have been shifted,
  // scaled or combined with others, so values must go through the functions above. A row that
  // presolve added, which it does only to an integer problem, lies past the original's last.
  Col original_col(Col reduced) const;
  Row original_row(Row reduced) const;

 private:
  std::shared_ptr<const presolving::Record> record_;
};

}  // namespace lp_solve
