#include "lp_solve/options.h"

namespace lp_solve {

Options Options::textbook() {
  Options options;
  options.presolve = false;
  options.simplex.scaling.method = ScalingMethod::none;
  options.simplex.perturb = false;
  options.search.depth_first = true;
  options.search.branch_rule = BranchRule::lowest_index;
  options.search.direction = BranchDirection::floor;
  return options;
}

}  // namespace lp_solve
