// The shape and the cost of a factor, found from an order in nearly linear time: the elimination
// tree (Liu 1986), the lengths of the columns (Gilbert, Ng and Peyton 1994), and supernodes that
// take in some zeros where that saves time (Ashcraft and Grimes 1989).
//
// A leaf is a short column that no other column updates, so the factor can use the matrix's own
// entries for it. Eliminating the columns of an LP as leaves gives its normal equations.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "linalg/cholesky/graph.h"
#include "linalg/cholesky/work_budget.h"

namespace lp_solve {

struct FactorCost {
  double entries = 0;
  double multiplications = 0;
  double factorization_work = 0;
  double solve_work = 0;
};

struct Supernodes {
  std::vector<int> leaves;
  std::vector<int> core;       // the other nodes in their order, each subtree in one piece
  std::vector<int> starts{0};  // of each supernode in `core`
  FactorCost cost;

  int count() const { return static_cast<int>(starts.size()) - 1; }
};

Supernodes find_supernodes(const SymmetricGraph& graph, std::span<const int> order,
                           WorkBudget& budget);

// The counted work of one multiplication in the dense kernel.
constexpr double dense_multiplication_work = 0.04;

}  // namespace lp_solve
