#include "mip/branch_and_cut.h"

#include <cassert>
#include <cstdint>

namespace lp_solve {
namespace {

// Like the steps of the root solver, each function here returns false once the search is over.

// Searches a tree with no probing and no cuts for a few milliseconds, and then drops it.
bool search_quickly(RootSolver& root, TreeSearch& tree, SearchState& state,
                    const std::function<bool()>& has_structure) {
  if (!root.suits_quick_search()) return true;
  if (!root.solve_lp() || !root.round_lp_point()) return false;

  if (const std::int64_t work = root.quick_search_work(); work > 0) {
    const std::int64_t work_end = state.work() + work;
    tree.start_quick_search();
    while (state.work() < work_end) {
      if (!root.follow_round(tree.run_quick_round(work_end - state.work()))) return false;
    }
    state.drop_tree();
    if (!root.return_from_tree()) return false;
  }
  return root.find_first_solution() && root.consider_restart() && root.restart_if(has_structure());
}

bool solve_root(RootSolver& root) {
  return root.probe() && root.solve_lp() && root.find_first_solution() && root.cut() &&
         root.run_heuristics() && root.drop_weak_cuts() && root.consider_restart();
}

// Runs rounds of the tree. Between rounds the root may ask for a restart, or cut again.
void search_tree(RootSolver& root, TreeSearch& tree, SearchState& state) {
  root.prepare_nodes();
  tree.start();
  while (!state.is_over() && root.follow_round(tree.run_round())) {
    tree.test_divisibility();
    if (state.is_over() || !root.is_root_check_due() || !root.consider_restart()) continue;
    if (root.cut_again_if_due() == RootSolver::NewCuts::outdate_tree) state.start_tree();
  }
}

}  // namespace

void branch_and_cut(RootSolver& root, TreeSearch& tree, SearchState& state,
                    const std::function<bool()>& has_structure) {
  if (!state.is_over() && search_quickly(root, tree, state, has_structure) && solve_root(root)) {
    search_tree(root, tree, state);
  }
  assert(state.is_over());
}

}  // namespace lp_solve
