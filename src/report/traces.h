// Observers that show a solve step by step.
#pragma once

#include <string_view>

#include "lp_solve/observer.h"
#include "lp_solve/result.h"
#include "report/log.h"
#include "report/output.h"
#include "report/style.h"

namespace lp_solve {

// -t: a line for each pivot.
class PivotTrace : public Observer {
 public:
  PivotTrace(Log& log, const Style& style) : log_(log), style_(style) {}

  bool wants_pivots() const override { return true; }
  void on_pivot(const PivotEvent& event) override;

 private:
  Log& log_;
  const Style& style_;
};

// The lines that end -t.
void log_trace_totals(Log& log, const Statistics& statistics);

// -I: a line for each factorization.
class FactorizationTrace : public Observer {
 public:
  explicit FactorizationTrace(Log& log) : log_(log) {}

  bool wants_pivots() const override { return true; }
  void on_factorization(const FactorizationEvent& event) override;

 private:
  Log& log_;
};

// -d: each node's solution and each branch, indented by depth.
class NodeTrace : public Observer {
 public:
  NodeTrace(Output& out, const Style& style) : out_(out), style_(style) {}

  bool wants_nodes() const override { return true; }
  void on_node(const NodeEvent& event) override;
  void on_branch(const BranchEvent& event) override;

 private:
  Output& begin_line(int depth);
  void print_verdict(const NodeEvent& event);

  Output& out_;
  const Style& style_;
};

}  // namespace lp_solve
