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

#include <optional>
#include <string_view>
#include <vector>

#include "lp_solve/options.h"
#include "mip/parameters.h"
#include "numerics/exact.h"
#include "numerics/hard_models.h"

namespace lp_solve {

enum class Grade { right, tolerated, ill_posed, failed, hung, wrong };

Grade grade_of(const HardModel& model, const Truth& truth, const Result& result);

struct Setting {
  std::string_view name;
  Options options;
  // If set, the integer search runs alone, with these parameters and no audit, as on a large model.
  std::optional<SearchParameters> search_alone{};
};

Result solve_in(const Setting& setting, const Model& model);

// The defaults first, then the textbook, the primal simplex each scaling and the search
// alone. All have a time limit.
std::vector<Setting> settings_to_try();

}  // namespace lp_solve
