// The queue of open nodes. It mostly returns the node of lowest rank, and every tenth time the one
// with the best bound, so that the bound keeps rising. Once the nodes fill their memory, new ones
// go on a stack and come out first. The search is then depth-first, which needs only one node for
// each level.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include "mip/tree/node.h"
#include "util/stop_condition.h"

namespace lp_solve {

class NodeQueue {
 public:
  explicit NodeQueue(std::int64_t memory_limit, StopCondition stop = {})
      : memory_limit_(memory_limit), stop_(stop) {}
  NodeQueue(const NodeQueue&) = delete;
  NodeQueue& operator=(const NodeQueue&) = delete;
  // After a stop, a large queue goes to the stop's disposer, since freeing it takes seconds.
  ~NodeQueue();

  void push(Node node);
  Node pop();
  // Returns copies of the nodes of lowest rank, in order. The stack's nodes are not among them.
  std::vector<Node> best(std::size_t max_count) const;
  // Drops the nodes whose bound is above the cutoff.
  void prune(double cutoff);

  bool empty() const { return size() == 0; }
  std::int64_t size() const { return std::ssize(by_rank_) + std::ssize(stack_); }
  bool is_depth_first() const { return !stack_.empty(); }
  double lowest_bound() const;  // infinity if there are no nodes
  // Returns the share of a full binary tree that lies below the open nodes.
  double open_share() const { return open_share_; }

 private:
  using Rank = std::pair<double, std::int64_t>;  // of two equal nodes, the newer comes first
  using Ranked = std::map<Rank, Node>;

  Node extract(Ranked::iterator position);
  void count(const Node& node, int sign);

  std::int64_t memory_limit_;
  StopCondition stop_;
  Ranked by_rank_;
  // Of equal bounds the shallowest comes first, so that no endless path can starve the others.
  std::set<std::tuple<double, int, Rank>> by_bound_;
  std::vector<Node> stack_;
  std::int64_t bytes_ = 0;
  double open_share_ = 0;
  std::int64_t pushes_ = 0;
  std::int64_t pops_ = 0;
};

}  // namespace lp_solve
