#include "mip/tree/plunger.h"

#include <algorithm>
#include <memory>
#include <utility>

namespace lp_solve {
namespace {

// The parent's basis is restored only if the LP has made this many pivots since. A nearer basis is
// not worth a new factorization.
constexpr int pivots_worth_restoring = 12;

// Appends the bounds that a level added, except those that propagation will find again.
std::shared_ptr<const Path> extend_path(std::shared_ptr<const Path> parent, const Domain& domain,
                                        int level) {
  auto path = std::make_shared<Path>();
  path->parent = std::move(parent);
  for (const int place :
       IndexRange<int>(domain.end_of_level(level - 1), domain.end_of_level(level))) {
    const BoundChange& change = domain.change(place);
    if (change.reason.is_propagated()) continue;
    path->bounds.push_back(change.bound);
    if (change.reason.kind == Reason::Kind::decision) ++path->decision_count;
  }
  return path;
}

// Removes and returns the node of lowest rank, or the newest of several.
Node take_best(std::vector<Node>& nodes) {
  const auto best = std::ranges::min_element(nodes.rbegin(), nodes.rend(), {}, &Node::rank);
  Node node = std::move(*best);
  nodes.erase(std::next(best).base());
  return node;
}

}  // namespace

TaskResult Plunger::run(const PlungeTask& task, NodeSolver& solver, IsCancelled is_cancelled) {
  is_cancelled_ = std::move(is_cancelled);
  work_end_ = solver.work() + task.work_limit;
  TaskResult result;
  for (const Node& node : task.nodes) {
    if (result.plunges > 0 && must_end(solver)) {
      result.open_nodes.push_back(node);
    } else {
      plunge(node, task, solver, result);
    }
  }
  while (task.continues && !result.open_nodes.empty() && !must_end(solver)) {
    plunge(take_best(result.open_nodes), task, solver, result);
  }
  is_cancelled_ = never_cancelled;
  result.solutions = solver.take_solutions();
  return result;
}

bool Plunger::must_end(const NodeSolver& solver) const {
  return solver.has_solutions() || solver.work() >= work_end_ || is_cancelled_() || stop_.reached();
}

void Plunger::plunge(const Node& start, const PlungeTask& task, NodeSolver& solver,
                     TaskResult& result) {
  const Subproblem& subproblem = solver.subproblem();
  move_to(start, solver);
  ++result.plunges;
  branch_point_count_ = 0;
  Child child = start.child;
  for (std::int64_t nodes = 1;; ++nodes) {
    const NodeResult node = solver.solve(child);
    const bool is_leaf = node.outcome != NodeResult::Outcome::branched;
    if (!is_leaf) push_branch_point(node, solver);
    if (node.is_left_open()) result.set_aside_bound = std::min(result.set_aside_bound, node.bound);
    if (must_end(solver) || (is_leaf && nodes >= task.plunge_nodes)) break;
    const Child* next = enter_next(solver);
    if (next == nullptr) break;
    child = *next;
  }
  collect_open_nodes(start, subproblem.domain(), result);
}

void Plunger::push_branch_point(const NodeResult& node, NodeSolver& solver) {
  if (branch_point_count_ == std::ssize(branch_points_)) branch_points_.emplace_back();
  BranchPoint& branch_point = branch_points_[branch_point_count_++];
  Subproblem& subproblem = solver.subproblem();
  branch_point.level = subproblem.level();
  branch_point.children = node.children;
  branch_point.is_open = {node.children[0].bound <= cutoff_.value(),
                          node.children[1].bound <= cutoff_.value()};
  subproblem.store_basis(branch_point.basis);
  branch_point.pivots = subproblem.lp().pivots();
}

// Enters the deepest open child, if there is one.
const Child* Plunger::enter_next(NodeSolver& solver) {
  for (; branch_point_count_ > 0; --branch_point_count_) {
    BranchPoint& branch_point = branch_points_[branch_point_count_ - 1];
    const int which = branch_point.is_open[0] ? 0 : 1;
    if (!branch_point.is_open[which]) continue;
    branch_point.is_open[which] = false;

    Subproblem& subproblem = solver.subproblem();
    subproblem.backtrack(branch_point.level);
    solver.enter(branch_point.children[which]);
    if (subproblem.lp().pivots() - branch_point.pivots >= pivots_worth_restoring) {
      subproblem.restore_basis(branch_point.basis);
    }
    return &branch_point.children[which];
  }
  return nullptr;
}

void Plunger::collect_open_nodes(const Node& start, const Domain& domain, TaskResult& result) {
  std::shared_ptr<const Path> path = start.path;
  for (const BranchPoint& branch_point : std::span(branch_points_).first(branch_point_count_)) {
    path = extend_path(std::move(path), domain, branch_point.level);
    if (!branch_point.is_open[0] && !branch_point.is_open[1]) continue;
    const auto basis = std::make_shared<const StoredBasis>(branch_point.basis);
    for (const int which : {1, 0}) {
      if (branch_point.is_open[which])
        result.open_nodes.push_back({branch_point.children[which], path, basis});
    }
  }
}

}  // namespace lp_solve
