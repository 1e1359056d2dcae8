// Why a model has no optimum: the requirements that conflict, or a direction that never ends. Also
// what a given point breaks, and how little an infeasible model must give way.
#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "lp_solve/model.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"

namespace lp_solve {

// One thing that a solution must satisfy.
struct Requirement {
  enum class Kind {
    set,
    integer,
    semicontinuous,  // zero or within its bounds; such a column has no separate bound requirements
    row,             // with both of its limits, and its indicator if it has one
    lower_bound,
    upper_bound,
    objective_limit,
  };

  Kind kind;
  int index = 0;  // of the row, column or set

  Row row() const { return Row{index}; }
  Col col() const { return Col{index}; }
  bool operator==(const Requirement&) const = default;
};

enum class Minimality {
  proven,     // without any one member, the others can be met
  stopped,    // the time limit or an interrupt came first
  undecided,  // it was too hard to tell whether some member is needed
};

// Requirements that no point meets together, even if all the others are dropped.
struct InfeasibleSet {
  // By kind and index. Empty if the model misses feasibility too narrowly to say where.
  std::vector<Requirement> members;
  Minimality minimality = Minimality::proven;
  bool is_feasible_without_limit = false;  // known to be, so the objective limit is to blame
  // The least that the members' rows must give way in all, or else by how much two bounds cross.
  std::optional<double> shortfall{};
};

// From some solution, any large whole number of these steps leads to another. No such direction
// moves only some of these columns. Integer columns take whole steps, unless that needs huge ones.
struct UnboundedRay {
  std::vector<Entry<Col>> steps;  // by rising column; empty if the run was stopped or failed
  double objective_step = 0;
};

// Holds nothing for a result that is neither infeasible nor unbounded.
using Explanation = std::variant<std::monostate, InfeasibleSet, UnboundedRay>;

// `result` is what solve() returned for this model and these options. The time limit starts anew.
Explanation explain(const Model& model, const Options& options, const Result& result);

struct Violation {
  Requirement requirement;
  // How far the value lies above what is allowed, or below it if this is negative. For a set it is
  // the magnitude of the members that would have to be zero.
  double excess = 0;
};

// What these values break, whatever the columns that are left out may be within their bounds. The
// tolerances are those of the solver's final check. A continuous value may also be off by its
// rounding to `digits` significant digits, unless that is 0.
std::vector<Violation> violations_of(const Model& model, const std::vector<Entry<Col>>& values,
                                     int digits = 0);

struct LeastViolation {
  // The best solution that violates no more than `total`. It is infeasible if the requirements that
  // must hold conflict by themselves, and suboptimal after a stop. It has no duals.
  Result result;
  double total = 0;
  double total_bound = 0;               // no total is less than this
  std::vector<Violation> violations;    // by rising row
  bool is_objective_unbounded = false;  // then the solution is just one of least violation
};

// Lets all rows but the kept ones give way, by the least total. All else still holds, but for the
// objective limit. The limits on time, work and nodes start anew.
LeastViolation relax(const Model& model, const Options& options,
                     const std::vector<Row>& kept_rows = {});

}  // namespace lp_solve
