// Decides which rule runs when. The rules for single rows and columns run until nothing changes.
// Then each sweep over the whole problem runs, the expensive ones only when the cheap ones have
// stalled, and runs again once enough has changed to make that worth its cost.
#pragma once

#include <array>
#include <vector>

#include "presolve/presolve.h"
#include "presolve/reducer.h"
#include "presolve/rule_table.h"

namespace lp_solve::presolving {

class Schedule {
 public:
  Schedule(WorkingProblem& problem, Reducer& reducer, const PresolveOptions& options);

  void run();
  const std::array<int, presolve_rule_count>& reductions() const { return reductions_; }

 private:
  struct Sweep {
    const RuleEntry* entry;
    int runs = 0;
    int count_at_start = 0;  // the Reducer's count of reductions when it last started
    int yield = 0;           // what it found then
  };

  bool is_over();
  void run_local_rules();
  void visit(Row row);
  void visit(Col col);
  bool is_due(const Sweep& sweep) const;
  bool run_due_sweeps(Tier tier);
  void credit(const RuleEntry& entry);

  WorkingProblem& problem_;
  Reducer& reducer_;
  std::int64_t work_limit_;
  std::vector<const RuleEntry*> row_rules_;
  std::vector<const RuleEntry*> col_rules_;
  std::vector<Sweep> sweeps_;
  std::array<int, presolve_rule_count> reductions_{};
  int credited_ = 0;
};

}  // namespace lp_solve::presolving
