// Takes a solution back over one step. If it was optimal and basic for the problem after the step,
// it is so for the problem before, and each nonbasic status agrees with the sign of its dual value
// even where the two bounds are equal. Row activities are not kept up.
#pragma once

#include "model/lp_solution.h"
#include "presolve/record.h"

namespace lp_solve::presolving {

// Returns the status of a nonbasic variable whose bounds are equal.
inline BasisStatus status_for_dual(double dual) {
  return dual >= 0 ? BasisStatus::at_lower : BasisStatus::at_upper;
}

class Undo {
 public:
  // The solution has the original's dimensions. If its basis is empty, only values are restored.
  Undo(const Record& record, LpSolution& solution)
      : record_(record), solution_(solution), values_only_(solution.basis.empty()) {}

  void operator()(const FixedColumn& step);
  void operator()(const InheritedBounds<Col>& step);
  void operator()(const InheritedBounds<Row>& step);
  void operator()(const TransferredBounds& step);
  void operator()(const ForcingRow& step);
  void operator()(const TightRow& step);
  void operator()(const ReleasedRow& step);
  void operator()(const SubstitutedColumn& step);
  void operator()(const SlackColumn& step);
  void operator()(const MergedColumns& step);
  void operator()(const ChangedVariable& step);
  void operator()(const ChangedBasis& step);

 private:
  double remainder(double level, Saved<Col> terms) const;
  double reduced_cost(double cost, Saved<Row> entries) const;
  void set_equation_dual(Row row, double dual);
  void make_basic(Col col);
  template <class Target>
  void return_bound(const InheritedBounds<Target>& step, BasisStatus& status, double& dual);

  const Record& record_;
  LpSolution& solution_;
  bool values_only_;
  Row last_binding_released_row_ = no_row;
};

}  // namespace lp_solve::presolving
