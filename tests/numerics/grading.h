// What counts as a wrong answer. With z the true optimum of the model as it was meant:
//
//   "optimal"     is wrong if its point fails is_feasible (model/check.h), if the model is
//                 unbounded, or if its objective is above z by more than 1e-6 max(1, |z|) plus
//                 1e-12 of the objective's terms;
//   "infeasible"  is wrong if the model has any feasible point;
//   "unbounded"   is wrong if the model has an optimum, or if it has no feasible point even with
//                 every bound widened by the feasibility tolerance.
//
// An answer that is better than the truth, thanks to that tolerance, is tolerated. One that would
// be right if the matrix entries changed by 1e-15 of their size is not wrong either: doubles do not
// determine that model's answer, and it is counted as ill-posed.
#pragma once

#include <string_view>
#include <vector>

#include "lp_solve/options.h"
#include "numerics/exact.h"
#include "numerics/hard_models.h"
#include "numerics/large_models.h"

namespace lp_solve {

enum class Grade { right, tolerated, ill_posed, failed, hung, wrong };

Grade grade_of(const HardModel& model, const Truth& truth, const Result& result);

// An objective that is integral by its costs must be exact, and no such model is ill-posed.
Grade grade_of(const LargeModel& large, const Result& result);

struct Setting {
  std::string_view name;
  Options options;
};

// The defaults first, then the textbook, the primal simplex, each scaling, no presolve, and a
// search that must cut and branch. All have a time limit.
std::vector<Setting> settings_to_try();

}  // namespace lp_solve
