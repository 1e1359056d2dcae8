// The solver never prints: it tells an observer what happens. Events arrive on the calling thread,
// with objective values in the model's own sense. Pivots and nodes name the model's own rows and
// columns only when presolve is off.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "lp_solve/exact.h"
#include "lp_solve/problem.h"

namespace lp_solve {

// A column, or else a row's activity. The other field is no_col or no_row.
struct Variable {
  Col col = no_col;
  Row row = no_row;
};

struct PhaseEvent {
  std::string_view name;  // "presolve", "simplex", "branch and cut" ...
  int rows = 0;           // the size of the problem that the phase starts on
  int cols = 0;
  int nonzeros = 0;
};

struct PivotEvent {
  std::int64_t number = 0;
  bool dual = false;
  Variable entering;
  Variable leaving;  // the same as `entering` when that only moves to its other bound
  double pivot = 0;
};

struct FactorizationEvent {
  std::int64_t pivots = 0;
  int rows = 0;
  int basis_nonzeros = 0;
  int factor_nonzeros = 0;
};

struct NodeEvent {
  enum class Outcome { infeasible, no_better, improved, branched };
  int depth = 1;  // the root's is 1
  Outcome outcome = Outcome::infeasible;
  double objective = 0;
  const ColVector<double>* values = nullptr;  // null if the node's LP has no solution
  Col branch_col = no_col;
};

// The search goes on below a node of this depth with new bounds on a column.
struct BranchEvent {
  int depth = 1;
  Col col = no_col;
  double lower = 0;
  double upper = 0;
};

// An improved solution, checked against the model.
struct SolutionEvent {
  double objective = 0;
  const ColVector<double>* values = nullptr;
  const ExactValues* exact = nullptr;  // its objective and values, under Options::exact
};

struct ProgressEvent {
  std::int64_t pivots = 0;
  std::int64_t nodes = 0;
  std::int64_t open_nodes = 0;
  double best_objective = infinity;  // infinite while there is no solution
  double best_bound = -infinity;
  std::int64_t iterations = 0;  // of an interior point or first-order method, while it runs
  double error = 0;             // its relative infeasibility or gap
};

// The search has run tasks, or separators at the root, that several workers could share.
struct RoundEvent {
  std::span<const std::int64_t> task_work;  // in counted operations, in the order of their start
};

class Observer {
 public:
  virtual ~Observer() = default;

  // These two kinds of event are frequent, so they are made only for an observer that asks. To show
  // every pivot, an LP then starts plainly, and may end at another of several optima.
  virtual bool wants_pivots() const { return false; }  // and factorizations
  virtual bool wants_nodes() const { return false; }   // and branches

  virtual void on_phase(const PhaseEvent& /*event*/) {}
  virtual void on_pivot(const PivotEvent& /*event*/) {}
  virtual void on_factorization(const FactorizationEvent& /*event*/) {}
  virtual void on_node(const NodeEvent& /*event*/) {}
  virtual void on_branch(const BranchEvent& /*event*/) {}
  virtual void on_solution(const SolutionEvent& /*event*/) {}
  virtual void on_progress(const ProgressEvent& /*event*/) {}
  virtual void on_warning(std::string_view /*message*/) {}
  virtual void on_round(const RoundEvent& /*event*/) {}

  // Asked after every event. Once it is true, the solve ends soon, as it does on an interrupt.
  virtual bool wants_stop() { return false; }
};

}  // namespace lp_solve
