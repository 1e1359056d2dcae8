#include "mip/tree/plunger.h"

#include <algorithm>
#include <memory>
#include <utility>

namespace lp_solve {
namespace {

// A basis that is fewer pivots than this from the parent's is not worth a new factorization.
constexpr int pivots_worth_restoring = 12;

// Appends what a level added, but for what propagation finds again.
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

// Of equals, the newest.
Node take_best(std::vector<Node>& nodes) {
  const auto best = std::ranges::min_element(nodes.rbegin(), nodes.rend(), {}, &Node::rank);
  Node node = std::move(*best);
  nodes.erase(std::next(best).base());
  return node;
}

}  // namespace

TaskResult Explorer::run(const Exploration& task, NodeSolver& solver, IsVoid is_void) {
  is_void_ = std::move(is_void);
  work_end_ = solver.work() + task.work_limit;
  TaskResult result;
  for (const Node& node : task.nodes) {
    if (result.plunges > 0 && must_end(solver)) {
      result.open_nodes.push_back(node);
    } else {
      plunge(node, task, solver, result);
    }
  }
  while (task.goes_on && !result.open_nodes.empty() && !must_end(solver)) {
    plunge(take_best(result.open_nodes), task, solver, result);
  }
  is_void_ = never_void;
  result.solutions = solver.take_solutions();
  return result;
}

bool Explorer::must_end(const NodeSolver& solver) const {
  return solver.has_solutions() || solver.work() >= work_end_ || is_void_() || stop_.reached();
}

void Explorer::plunge(const Node& start, const Exploration& task, NodeSolver& solver,
                      TaskResult& result) {
  move_to(start, solver);
  ++result.plunges;
  fork_count_ = 0;
  Child child = start.child;
  for (std::int64_t nodes = 1;; ++nodes) {
    const NodeResult node = solver.solve(child, task.trials);
    result.promise = node.promise;
    const bool is_leaf = node.outcome != NodeResult::Outcome::branched;
    if (!is_leaf) push_fork(node, solver);
    if (node.is_left_open()) result.set_aside_bound = std::min(result.set_aside_bound, node.bound);
    if (must_end(solver) || (is_leaf && nodes >= task.plunge_nodes)) break;
    const Child* next = enter_next(solver);
    if (next == nullptr) break;
    child = *next;
  }
  hand_back_forks(start, solver.subproblem().domain(), result);
}

void Explorer::push_fork(const NodeResult& node, NodeSolver& solver) {
  if (fork_count_ == std::ssize(forks_)) forks_.emplace_back();
  Fork& fork = forks_[fork_count_++];
  fork.level = solver.subproblem().level();
  fork.children = node.children;
  fork.is_open = {node.children[0].bound <= goal_.cutoff(),
                  node.children[1].bound <= goal_.cutoff()};
  solver.subproblem().node_lp().store_basis(fork.basis);
  fork.pivots = solver.subproblem().lp().pivots();
}

// Enters the deepest open child, if there is one.
const Child* Explorer::enter_next(NodeSolver& solver) {
  for (; fork_count_ > 0; --fork_count_) {
    Fork& fork = forks_[fork_count_ - 1];
    const int which = fork.is_open[0] ? 0 : 1;
    if (!fork.is_open[which]) continue;
    fork.is_open[which] = false;

    Subproblem& subproblem = solver.subproblem();
    subproblem.backtrack(fork.level);
    solver.enter(fork.children[which]);
    if (subproblem.lp().pivots() - fork.pivots >= pivots_worth_restoring) {
      subproblem.restore_basis(fork.basis);
    }
    return &fork.children[which];
  }
  return nullptr;
}

void Explorer::hand_back_forks(const Node& start, const Domain& domain, TaskResult& result) {
  std::shared_ptr<const Path> path = start.path;
  for (const Fork& fork : std::span(forks_).first(fork_count_)) {
    path = extend_path(std::move(path), domain, fork.level);
    if (!fork.is_open[0] && !fork.is_open[1]) continue;
    const auto basis = std::make_shared<const StoredBasis>(fork.basis);
    for (const int which : {1, 0}) {
      if (fork.is_open[which]) result.open_nodes.push_back({fork.children[which], path, basis});
    }
  }
}

}  // namespace lp_solve
