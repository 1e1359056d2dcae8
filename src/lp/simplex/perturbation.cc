#include "lp/simplex/perturbation.h"

namespace lp_solve {
namespace {

// Larger sizes break ties more firmly, and leave more pivots to do once they are taken back.
constexpr double cost_perturbation = 5e-6;
constexpr double bound_perturbation = 1e-6;

bool is_boxed(const Vertex& vertex, Var var) {
  return vertex.lower(var) > -infinity && vertex.upper(var) < infinity;
}

// The sign of a cost change that makes the variable less likely to be attractive.
double safe_direction(const Vertex& vertex, Var var) {
  if (vertex.lower(var) == vertex.upper(var)) return 0;
  if (vertex.freedom(var) == Freedom::rise) return 1;
  if (vertex.freedom(var) == Freedom::fall) return -1;
  if (is_boxed(vertex, var)) return vertex.cost(var) < 0 ? -1 : 1;
  return static_cast<int>(vertex.lower(var) > -infinity) -
         static_cast<int>(vertex.upper(var) < infinity);
}

}  // namespace

void perturb_costs(Vertex& vertex, Random& random, bool basic_too) {
  for (const Var var : vertex.lp().vars()) {
    if (vertex.tableau().is_basic(var) && !(basic_too && var < vertex.lp().structural_count))
      continue;
    const double cost = vertex.cost(var);
    const double size = cost_perturbation * (1 + std::abs(cost)) * random.real(1, 2);
    vertex.use_cost(var, cost + safe_direction(vertex, var) * size);
  }
  vertex.update();
}

void perturb_bounds(Vertex& vertex, Var var, Random& random) {
  const double lower = vertex.lower(var);
  const double upper = vertex.upper(var);
  if (lower == upper) return;
  const double size = bound_perturbation * random.real(1, 2);
  vertex.use_bounds(var, lower - size * (1 + std::abs(lower)),
                    upper + size * (1 + std::abs(upper)));
}

bool flip_to_dual_feasibility(Vertex& vertex) {
  if (vertex.is_dual_feasible()) return true;
  bool enough = true;
  for (const Var var : vertex.lp().vars()) {
    if (!vertex.is_attractive(var)) continue;
    const double bound = vertex.reduced_cost(var) < 0 ? vertex.upper(var) : vertex.lower(var);
    if (std::isinf(bound)) {
      enough = false;
    } else {
      vertex.place(var, bound);
    }
  }
  vertex.update();
  return enough;
}

void force_dual_feasibility(Vertex& vertex, Random& random) {
  if (flip_to_dual_feasibility(vertex)) return;
  for (const Var var : vertex.lp().vars()) {
    if (!vertex.is_attractive(var)) continue;
    const double margin =
        safe_direction(vertex, var) * vertex.base_dual_tolerance() * random.real(1, 2);
    vertex.use_cost(var, vertex.cost(var) - vertex.reduced_cost(var) + margin);
  }
}

}  // namespace lp_solve
