#include "presolve/schedule.h"

namespace lp_solve::presolving {
namespace {

// All of presolve ends after this many passes' worth of work, whatever is left to find.
constexpr int max_passes = 2000;

// Rules can feed each other small changes for ever, so no sweep runs more often than this.
constexpr int max_runs = 20;

// Work limits treat a smaller problem as if it had this many entries.
constexpr int smallest_pass = 2000;

// A sweep runs again when the reductions since its last start reach this share of the rows and
// columns. A search repays thoroughness at every node, and an LP only once.
constexpr double linear_rerun_share = 0.03;
constexpr double integer_rerun_share = 0.001;

// A sweep waits this many times longer if its own last run found less than that share divided by
// this.
constexpr double fruitless_delay = 10;

std::int64_t pass_work(const WorkingProblem& problem) {
  return std::int64_t{smallest_pass} + problem.nonzero_count() + problem.line_count();
}

bool applies(const RuleEntry& entry, const WorkingProblem& problem,
             const PresolveOptions& options) {
  if (options.switched_off[static_cast<std::size_t>(entry.rule)]) return false;
  if (entry.tier == Tier::expensive && !options.thorough) return false;
  if (entry.argument == Argument::dual && !options.dual_reductions) return false;
  return entry.scope != (problem.is_linear() ? Scope::integer : Scope::linear);
}

}  // namespace

Schedule::Schedule(WorkingProblem& problem, Reducer& reducer, const PresolveOptions& options)
    : problem_(problem), reducer_(reducer), work_limit_(max_passes * pass_work(problem)) {
  for (const RuleEntry& entry : rule_table()) {
    if (!applies(entry, problem, options)) continue;
    if (entry.on_row != nullptr) row_rules_.push_back(&entry);
    if (entry.on_col != nullptr) col_rules_.push_back(&entry);
    if (entry.sweep != nullptr) sweeps_.push_back({&entry});
  }
}

void Schedule::run() {
  run_local_rules();
  while (run_due_sweeps(Tier::cheap) || run_due_sweeps(Tier::expensive)) {
  }
  run_due_sweeps(Tier::last);
}

bool Schedule::is_over() {
  return reducer_.status() != PresolveStatus::reduced || reducer_.work().spent() > work_limit_ ||
         reducer_.work().stopped();
}

void Schedule::credit(const RuleEntry& entry) {
  reductions_[static_cast<std::size_t>(entry.rule)] += reducer_.reduction_count() - credited_;
  credited_ = reducer_.reduction_count();
}

void Schedule::run_local_rules() {
  while (!is_over()) {
    if (const Row row = problem_.next_changed_row(); row != no_row) {
      visit(row);
    } else if (const Col col = problem_.next_changed_col(); col != no_col) {
      visit(col);
    } else {
      return;
    }
    reducer_.work().charge(2);
  }
}

void Schedule::visit(Row row) {
  for (const RuleEntry* entry : row_rules_) {
    if (problem_.is_removed(row) || reducer_.status() != PresolveStatus::reduced) return;
    entry->on_row(reducer_, row);
    if (reducer_.reduction_count() != credited_) credit(*entry);
  }
}

void Schedule::visit(Col col) {
  if (problem_.is_protected(col)) return;
  for (const RuleEntry* entry : col_rules_) {
    if (problem_.is_removed(col) || reducer_.status() != PresolveStatus::reduced) return;
    entry->on_col(reducer_, col);
    if (reducer_.reduction_count() != credited_) credit(*entry);
  }
}

bool Schedule::is_due(const Sweep& sweep) const {
  if (sweep.runs == 0 || sweep.runs == max_runs) return sweep.runs == 0;
  double enough =
      (problem_.is_linear() ? linear_rerun_share : integer_rerun_share) * problem_.line_count();
  if (sweep.yield * fruitless_delay < enough) enough *= fruitless_delay;
  return reducer_.reduction_count() - sweep.count_at_start > enough;
}

// Runs the tier's sweeps that are due, and says whether any of them reduced the problem.
bool Schedule::run_due_sweeps(Tier tier) {
  const int count_before = reducer_.reduction_count();
  for (Sweep& sweep : sweeps_) {
    if (sweep.entry->tier != tier || !is_due(sweep) || problem_.line_count() == 0) continue;
    if (is_over()) return false;
    ++sweep.runs;
    sweep.count_at_start = reducer_.reduction_count();
    reducer_.work().allow(sweep.entry->passes * pass_work(problem_));
    sweep.entry->sweep(reducer_);
    sweep.yield = reducer_.reduction_count() - sweep.count_at_start;
    credit(*sweep.entry);
    run_local_rules();
  }
  return reducer_.reduction_count() > count_before;
}

}  // namespace lp_solve::presolving
