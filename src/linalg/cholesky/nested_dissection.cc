#include "linalg/cholesky/nested_dissection.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <queue>
#include <tuple>
#include <utility>

#include "util/random.h"

namespace lp_solve {
namespace {

constexpr int dissection_levels = 5;
constexpr int smallest_dissected = 200;
constexpr int coarsest_size = 100;
constexpr int first_separator_tries = 4;
constexpr double heaviest_side = 0.7;  // as a share of the whole
constexpr int fruitless_moves = 200;   // a pass of moves ends after so many with no gain

struct WeightedGraph : SymmetricGraph {
  std::vector<int> node_weights;
  std::vector<int> edge_weights;
};

// Says for each node whether it lies on side 0, on side 1 or in the separator.
using Sides = std::vector<std::uint8_t>;
constexpr int in_separator = 2;

class Bisection {
 public:
  Bisection(const WeightedGraph& graph, Sides sides, WorkBudget& budget)
      : graph_(graph), budget_(budget), sides_(std::move(sides)), gains_(graph.size()) {
    for (int node = 0; node < graph.size(); ++node)
      weights_[sides_[node]] += graph.node_weights[node];
  }

  // A light separator is good, and so are even sides.
  double cost() const {
    const double first = weights_[0] + 0.1;
    const double second = weights_[1] + 0.1;
    return (weights_[in_separator] + 0.1) * (first + second) * (first + second) / (first * second);
  }
  Sides take_sides() { return std::move(sides_); }

  void improve() {
    constexpr int most_passes = 10;
    int side = weights_[0] < weights_[1] ? 0 : 1;
    for (int pass = 0, failures = 0; pass < most_passes && failures < 2; ++pass, side = 1 - side)
      failures = push_toward(side) ? 0 : failures + 1;
  }

 private:
  double total() const { return weights_[0] + weights_[1] + weights_[in_separator]; }

  void put(int node, int side) {
    weights_[sides_[node]] -= graph_.node_weights[node];
    weights_[side] += graph_.node_weights[node];
    sides_[node] = side;
  }

  // A node that leaves the separator for one side pulls in its neighbours on the other.
  void offer(int node, int other_side) {
    int gain = graph_.node_weights[node];
    for (const int other : graph_[node])
      gain -= sides_[other] == other_side ? graph_.node_weights[other] : 0;
    queue_.emplace(gains_[node] = gain, node);
    budget_.spend(20 + graph_.degree(node));
  }

  void pull_in(int node, int from) {
    put(node, in_separator);
    moves_.emplace_back(node, from);
    offer(node, from);
    for (const int other : graph_[node]) {
      if (sides_[other] != in_separator) continue;
      queue_.emplace(gains_[other] += graph_.node_weights[node], other);
      budget_.spend(10);
    }
  }

  // Makes the best moves to one side, even those that lose, and goes back to the best state seen.
  bool push_toward(int side) {
    queue_ = {};
    moves_.clear();
    for (int node = 0; node < graph_.size(); ++node) {
      if (sides_[node] == in_separator) offer(node, 1 - side);
    }
    budget_.spend(graph_.size());
    double best = cost();
    std::size_t kept = 0;
    for (int fruitless = 0; !queue_.empty() && fruitless < fruitless_moves;) {
      const auto [gain, node] = queue_.top();
      queue_.pop();
      budget_.spend(30);
      if (sides_[node] != in_separator || gain != gains_[node]) continue;
      if (weights_[side] > heaviest_side * total() || budget_.is_exhausted()) break;
      put(node, side);
      moves_.emplace_back(node, in_separator);
      for (const int other : graph_[node]) {
        if (sides_[other] == 1 - side) pull_in(other, 1 - side);
      }
      ++fruitless;
      if (cost() >= best) continue;
      best = cost();
      kept = moves_.size();
      fruitless = 0;
    }
    for (; moves_.size() > kept; moves_.pop_back()) put(moves_.back().first, moves_.back().second);
    return kept > 0;
  }

  const WeightedGraph& graph_;
  WorkBudget& budget_;
  Sides sides_;
  std::array<int, 3> weights_{};
  std::vector<int> gains_;
  std::priority_queue<std::pair<int, int>> queue_;  // gains and nodes, some out of date
  std::vector<std::pair<int, int>> moves_;          // nodes and where they were
};

class Dissector {
 public:
  Dissector(int size, WorkBudget& budget) : budget_(budget), stages_(size) {}

  std::vector<int> take_stages() { return std::move(stages_); }

  // `names` are the numbers of the nodes in the whole graph.
  void split(const WeightedGraph& graph, const std::vector<int>& names, int stage) {
    if (stage == 0 || graph.size() < smallest_dissected || budget_.is_exhausted()) return;
    const Sides sides = separate(graph);
    for (int node = 0; node < graph.size(); ++node) {
      if (sides[node] == in_separator) stages_[names[node]] = stage;
    }
    for (const int side : {0, 1}) split_side(graph, names, sides, side, stage - 1);
  }

  void split_side(const SymmetricGraph& graph, const std::vector<int>& names, const Sides& sides,
                  int side, int stage) {
    std::vector<int> place(graph.size());
    std::vector<int> own_names;
    for (int node = 0; node < graph.size(); ++node) {
      place[node] = static_cast<int>(own_names.size());
      if (sides[node] == side) own_names.push_back(names[node]);
    }
    WeightedGraph part;
    for (int node = 0; node < graph.size(); ++node) {
      if (sides[node] != side) continue;
      for (const int other : graph[node]) {
        if (sides[other] == side) part.neighbours.push_back(place[other]);
      }
      part.finish_node();
    }
    part.node_weights.assign(part.size(), 1);
    part.edge_weights.assign(part.entry_count(), 1);
    budget_.spend(std::int64_t{2} * graph.entry_count());
    split(part, own_names, stage);
  }

 private:
  Sides separate(const WeightedGraph& graph) {
    if (graph.size() <= coarsest_size || budget_.is_exhausted()) return first_separator(graph);
    std::vector<int> coarse_nodes;
    const WeightedGraph coarse = contract(graph, match(graph), coarse_nodes);
    if (coarse.size() > 0.9 * graph.size()) return first_separator(graph);
    const Sides coarse_sides = separate(coarse);
    Sides sides;
    for (const int node : coarse_nodes) sides.push_back(coarse_sides[node]);
    Bisection bisection(graph, std::move(sides), budget_);
    bisection.improve();
    return bisection.take_sides();
  }

  // Returns each node's mate, along its heaviest free edge. A node that finds none waits at its
  // heaviest neighbour for another such node, or else is its own mate.
  std::vector<int> match(const WeightedGraph& graph) {
    std::vector<int> order(graph.size());
    std::iota(order.begin(), order.end(), 0);
    random_.shuffle(order);
    const int heaviest =
        2 * std::reduce(graph.node_weights.begin(), graph.node_weights.end()) / coarsest_size;
    std::vector<int> mates(graph.size(), -1);
    std::vector<int> waiting(graph.size() + 1, -1);
    for (const int node : order) {
      if (mates[node] >= 0) continue;
      const int room = heaviest - graph.node_weights[node];
      int mate = node;
      int hub = graph.size();
      int mate_edge = 0;
      int hub_edge = 0;
      for (int k = graph.starts[node]; k < graph.starts[node + 1]; ++k) {
        const int other = graph.neighbours[k];
        const int edge = graph.edge_weights[k];
        if (edge > hub_edge) std::tie(hub, hub_edge) = std::pair(other, edge);
        if (edge > mate_edge && mates[other] < 0 && graph.node_weights[other] <= room)
          std::tie(mate, mate_edge) = std::pair(other, edge);
      }
      if (mate == node && 2 * graph.node_weights[node] <= heaviest) {
        if (waiting[hub] >= 0) mate = waiting[hub];
        waiting[hub] = mate == node ? node : -1;
      }
      mates[node] = mate;
      mates[mate] = node;
    }
    return mates;
  }

  WeightedGraph contract(const WeightedGraph& graph, const std::vector<int>& mates,
                         std::vector<int>& coarse_nodes) {
    coarse_nodes.resize(graph.size());
    int count = 0;
    for (int node = 0; node < graph.size(); ++node)
      coarse_nodes[node] = mates[node] < node ? coarse_nodes[mates[node]] : count++;

    WeightedGraph coarse;
    coarse.node_weights.resize(count);
    coarse.neighbours.resize(graph.entry_count());
    coarse.edge_weights.resize(graph.entry_count());
    std::vector<int> places(count, -1);  // of the last edge to each coarse node
    int end = 0;
    const auto add_edges_of = [&](int node) {
      coarse.node_weights[coarse_nodes[node]] += graph.node_weights[node];
      for (int k = graph.starts[node]; k < graph.starts[node + 1]; ++k) {
        const int other = coarse_nodes[graph.neighbours[k]];
        if (other == coarse_nodes[node]) continue;
        const bool is_new = places[other] < coarse.starts.back();
        const int place = places[other] = is_new ? end : places[other];
        end += static_cast<int>(is_new);
        coarse.neighbours[place] = other;
        coarse.edge_weights[place] += graph.edge_weights[k];
      }
    };
    for (int node = 0; node < graph.size(); ++node) {
      if (mates[node] < node) continue;
      add_edges_of(node);
      if (mates[node] != node) add_edges_of(mates[node]);
      coarse.starts.push_back(end);
    }
    budget_.spend(std::int64_t{6} * graph.entry_count() + std::int64_t{50} * graph.size());
    return coarse;
  }

  Sides first_separator(const WeightedGraph& graph) {
    Sides best;
    double best_cost = 0;
    for (int attempt = 0; attempt < first_separator_tries; ++attempt) {
      Bisection bisection(graph, grow_side(graph), budget_);
      bisection.improve();
      if (attempt > 0 && bisection.cost() >= best_cost) continue;
      best_cost = bisection.cost();
      best = bisection.take_sides();
      if (budget_.is_exhausted()) break;
    }
    return best;
  }

  // Grows side 0 breadth-first from a random node. Its frontier is the separator.
  Sides grow_side(const WeightedGraph& graph) {
    Sides sides(graph.size(), 1);
    std::vector<int> reached;
    int lead = std::reduce(graph.node_weights.begin(), graph.node_weights.end());  // of side 1
    const auto reach = [&](int node) {
      if (sides[node] != 1) return;
      sides[node] = in_separator;
      lead -= graph.node_weights[node];
      reached.push_back(node);
    };
    int seed = random_.below(graph.size());
    for (std::size_t next = 0; lead > 0; ++next) {
      for (; next == reached.size(); seed = (seed + 1) % graph.size()) reach(seed);
      const int node = reached[next];
      sides[node] = 0;
      lead -= graph.node_weights[node];
      for (const int other : graph[node]) reach(other);
    }
    budget_.spend(graph.entry_count());
    return sides;
  }

  WorkBudget& budget_;
  Random random_{0};
  std::vector<int> stages_;
};

}  // namespace

std::vector<int> dissect(const SymmetricGraph& graph, WorkBudget& budget) {
  std::vector<int> names(graph.size());
  std::iota(names.begin(), names.end(), 0);
  Sides sides;
  for (const int node : names) sides.push_back(graph.is_dense(node) ? in_separator : 0);
  Dissector dissector(graph.size(), budget);
  dissector.split_side(graph, names, sides, 0, dissection_levels);
  return dissector.take_stages();
}

}  // namespace lp_solve
