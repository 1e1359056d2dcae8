// An open node is a value: the bounds that lead to it from the root, and a basis to start from. Any
// worker can take it up. Bounds that propagation would find again are not stored, and nodes share
// the part of the path that they have in common.
#pragma once

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "mip/node/node_solver.h"

namespace lp_solve {

// The bounds that one node added to its parent's.
struct Path {
  Path() = default;
  Path(const Path&) = delete;
  Path& operator=(const Path&) = delete;
  // Frees the ancestors in a loop, because a path may be far longer than the call stack is deep.
  ~Path() {
    while (parent.use_count() == 1) parent = std::move(parent->parent);
  }

  mutable std::shared_ptr<const Path> parent;
  std::vector<Bound> bounds;
  int decision_count = 0;  // the first bounds are decisions, and the rest were deduced
};

struct Node {
  // Estimates the node's memory. It leaves out the path above the parent, which other nodes have
  // been charged for.
  std::int64_t bytes() const {
    constexpr int bookkeeping = 512;
    return bookkeeping + (path ? std::ssize(path->bounds) * 16 : 0) + (basis ? basis->bytes() : 0);
  }

  // Blends the bound and the estimate. The node of lowest rank is the most promising.
  double rank() const {
    constexpr double estimate_weight = 0.8;  // higher finds solutions sooner, and lower a bound
    return (1 - estimate_weight) * child.bound + estimate_weight * child.estimate;
  }

  Child child;
  std::shared_ptr<const Path> path{};          // to its parent; null for the root
  std::shared_ptr<const StoredBasis> basis{};  // null to go on from any basis
};

// Brings the solver from wherever it is into the node.
void move_to(const Node& node, NodeSolver& solver);
// Moves to the node and solves its LP. If that is optimal, the node keeps the basis.
LpStatus solve_at(Node& node, NodeSolver& solver);

}  // namespace lp_solve
