#include "mip/branching/degeneracy.h"

#include <cmath>

namespace lp_solve {
namespace {

// The weight falls at each of these shares of the unfixed nonbasic variables that cost nothing.
constexpr double degenerate_shares[] = {0.8, 0.9, 1};
constexpr double weight_per_step = 0.01;

}  // namespace

double gain_weight_of(const Simplex& lp) {
  const Vertex& vertex = lp.engine().vertex();
  int movable = 0;
  int costless = 0;
  for (const Var var : vertex.lp().vars()) {
    const auto can_move = static_cast<int>(vertex.freedom(var) != Freedom::none);
    movable += can_move;
    costless += can_move &
                static_cast<int>(std::abs(vertex.reduced_cost(var)) <= vertex.dual_tolerance(var));
  }
  double weight = 1;
  for (const double share : degenerate_shares) {
    if (costless >= share * movable) weight *= weight_per_step;
  }
  return weight;
}

}  // namespace lp_solve
