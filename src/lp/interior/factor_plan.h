// The pattern of an LP's Newton system and an order for it, which tell what an iteration will cost
// before any arithmetic is done. The system has a node for each structural variable, and one for
// each row, numbered as its logical:
//
//   [ -T  A' ]
//   [  A  R  ]     with T and R diagonal and positive.
//
// An order that takes the columns first solves the normal equations. One that mixes columns and
// rows solves the augmented system, where a dense column costs no more than a dense row.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "linalg/cholesky/graph.h"
#include "linalg/cholesky/supernodes.h"
#include "linalg/cholesky/work_budget.h"
#include "lp/standard_form.h"

namespace lp_solve {

struct FactorPlan {
  SymmetricMatrix matrix;  // without the columns of fixed variables
  Supernodes supernodes;

  // The counted work of a typical iteration, and of a typical run.
  double iteration_work() const;
  double run_work() const;
  std::vector<int> order() const;
};

// Returns nothing if the budget runs out first, if the factor would not fit in `memory` bytes, or
// if a run would take far more than `most_work`.
std::optional<FactorPlan> plan_factor(const StandardForm& lp, double most_work, double memory,
                                      WorkBudget& budget);

// Takes the order of another plan, such as one for the same LP with fewer variables fixed.
FactorPlan plan_factor_in_order(const StandardForm& lp, std::span<const int> order,
                                WorkBudget& budget);

}  // namespace lp_solve
