#include "mip/tree/node_queue.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <memory>
#include <new>

namespace lp_solve {
namespace {

constexpr int best_bound_period = 10;
constexpr int max_nodes_freed_at_a_stop = 5000;  // some tens of milliseconds

}  // namespace

NodeQueue::~NodeQueue() {
  if (size() <= max_nodes_freed_at_a_stop || !stop_.disposer() || !stop_.reached()) return;
  using Nodes = std::tuple<Ranked, decltype(by_bound_), std::vector<Node>>;
  try {
    stop_.disposer()(
        std::make_shared<Nodes>(std::move(by_rank_), std::move(by_bound_), std::move(stack_)));
  } catch (const std::bad_alloc&) {
    // The nodes are then freed here.
  }
}

void NodeQueue::push(Node node) {
  count(node, 1);
  if (is_depth_first() || bytes_ > memory_limit_) {
    stack_.push_back(std::move(node));
    return;
  }
  const Rank rank{node.rank(), -++pushes_};
  by_bound_.emplace(node.child.bound, node.child.depth, rank);
  by_rank_.emplace(rank, std::move(node));
}

Node NodeQueue::pop() {
  assert(!empty());
  if (is_depth_first()) {
    Node node = std::move(stack_.back());
    stack_.pop_back();
    count(node, -1);
    return node;
  }
  const bool by_bound = ++pops_ % best_bound_period == 0;
  return extract(by_bound ? by_rank_.find(std::get<Rank>(*by_bound_.begin())) : by_rank_.begin());
}

std::vector<Node> NodeQueue::best(std::size_t max_count) const {
  std::vector<Node> nodes;
  for (const auto& [rank, node] : by_rank_) {
    if (nodes.size() == max_count) break;
    nodes.push_back(node);
  }
  return nodes;
}

void NodeQueue::prune(double cutoff) {
  while (!by_bound_.empty() && std::get<double>(*by_bound_.rbegin()) > cutoff) {
    extract(by_rank_.find(std::get<Rank>(*by_bound_.rbegin())));
  }
  std::erase_if(stack_, [&](const Node& node) {
    if (node.child.bound > cutoff) count(node, -1);
    return node.child.bound > cutoff;
  });
}

double NodeQueue::lowest_bound() const {
  double lowest = by_bound_.empty() ? infinity : std::get<double>(*by_bound_.begin());
  for (const Node& node : stack_) lowest = std::min(lowest, node.child.bound);
  return lowest;
}

Node NodeQueue::extract(Ranked::iterator position) {
  Node node = std::move(position->second);
  by_bound_.erase({node.child.bound, node.child.depth, position->first});
  by_rank_.erase(position);
  count(node, -1);
  return node;
}

void NodeQueue::count(const Node& node, int sign) {
  bytes_ += sign * node.bytes();
  open_share_ += std::ldexp(sign, 1 - node.child.depth);
}

}  // namespace lp_solve
