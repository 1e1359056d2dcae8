#include "linalg/cholesky/supernodes.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace lp_solve {
namespace {

constexpr int no_parent = -1;
constexpr int longest_leaf = 100;  // a longer column may gain from joining a supernode

// The counted work of the parts of a factorization and of a solve.
constexpr double scattered_entry_work = 0.8;
constexpr double stored_entry_work = 2;
constexpr double supernode_work = 60;
constexpr double solved_entry_work = 0.5;
constexpr double solves_per_factorization = 4;

// Nodes are named by their places in the order.
std::vector<int> elimination_tree(const SymmetricGraph& graph, std::span<const int> order,
                                  const std::vector<int>& place) {
  std::vector<int> parents(graph.size(), no_parent);
  std::vector<int> ancestors(graph.size(), no_parent);
  for (int node = 0; node < graph.size(); ++node) {
    for (const int neighbour : graph[order[node]]) {
      for (int below = place[neighbour]; below < node;) {
        const int above = std::exchange(ancestors[below], node);
        if (above == no_parent) parents[below] = node;
        below = above == no_parent ? node : above;
      }
    }
  }
  return parents;
}

// Gives each subtree a range of `sizes[node]` summed over it, with its root's own part last.
// Returns where each range starts. Parents must come after their children.
std::vector<int> subtree_starts(const std::vector<int>& parents, std::vector<int>& sizes) {
  const int count = static_cast<int>(parents.size());
  std::vector<int> starts(count);
  std::vector<int> taken(count);
  int taken_by_roots = 0;
  for (int node = 0; node < count; ++node) {
    sizes[node] += taken[node];
    int& by_siblings = parents[node] == no_parent ? taken_by_roots : taken[parents[node]];
    starts[node] = std::exchange(by_siblings, by_siblings + sizes[node]);
  }
  for (int node = count - 1; node >= 0; --node) {
    if (parents[node] != no_parent) starts[node] += starts[parents[node]];
  }
  return starts;
}

// Returns the number of entries below the diagonal of each column. A row's entries form a subtree.
// Each of its leaves adds one to all the columns above it, and where two paths meet one is taken
// back.
std::vector<int> column_lengths(const SymmetricGraph& graph, std::span<const int> order,
                                const std::vector<int>& place, const std::vector<int>& parents) {
  const int count = graph.size();
  std::vector<int> sizes(count, 1);
  const std::vector<int> first = subtree_starts(parents, sizes);
  std::vector<int> postorder(count);
  for (int node = 0; node < count; ++node) postorder[first[node] + sizes[node] - 1] = node;

  std::vector<int> lengths(count);
  std::vector<int> last_leaf(count, no_parent);
  std::vector<int> ancestors(count);
  std::iota(ancestors.begin(), ancestors.end(), 0);
  const auto unfinished_ancestor = [&](int node) {
    while (ancestors[node] != node) node = ancestors[node] = ancestors[ancestors[node]];
    return node;
  };
  for (const int node : postorder) {
    if (sizes[node] > 1) --lengths[node];  // its own row ends below it
    for (const int neighbour : graph[order[node]]) {
      const int row = place[neighbour];
      if (row < node) continue;
      ++lengths[node];
      const int previous = std::exchange(last_leaf[row], node);
      if (previous != no_parent) --lengths[unfinished_ancestor(previous)];
    }
    if (parents[node] == no_parent) continue;
    lengths[parents[node]] += lengths[node];
    ancestors[node] = parents[node];
  }
  return lengths;
}

double trapezoid_entries(double width, double below) { return width * (below + (width + 1) / 2); }

double trapezoid_multiplications(double width, double below) {
  const double height = width + below;
  return (height * height * height - below * below * below) / 6;
}

double dense_work(double width, double below) {
  return dense_multiplication_work * trapezoid_multiplications(width, below) +
         (stored_entry_work + solves_per_factorization * solved_entry_work) *
             trapezoid_entries(width, below);
}

double scattering_work(double below) {
  return supernode_work + below * (10 + scattered_entry_work * below / 2);
}

// A supernode joins its parent while all the zeros in it cost less than scattering its update once.
// Leaves the width of each supernode with its last node, and zero with the others.
void amalgamate(const std::vector<int>& parents, const std::vector<int>& lengths,
                std::vector<int>& widths) {
  std::vector<int> children;
  for (int node = 0; node < static_cast<int>(parents.size()); ++node) {
    if (widths[node] > 0 && parents[node] != no_parent) children.push_back(node);
  }
  std::ranges::sort(children, {},
                    [&](int node) { return std::tuple(parents[node], -lengths[node], node); });
  std::vector<double> waste(parents.size());
  for (const int child : children) {
    const int parent = parents[child];
    const int front = widths[parent] + lengths[parent];
    const double wasted =
        waste[child] + dense_work(widths[child], front) - dense_work(widths[child], lengths[child]);
    if (front > lengths[child] && wasted > scattering_work(lengths[child])) continue;
    widths[parent] += std::exchange(widths[child], 0);
    waste[parent] += wasted;
  }
}

void add_leaf_cost(double length, FactorCost& cost) {
  cost.entries += length + 1;
  cost.multiplications += length * (length + 1) / 2;
  cost.factorization_work += 3 + length * (5 + length / 2);
  cost.solve_work += 4 + length;
}

void add_supernode_cost(double width, double below, FactorCost& cost) {
  const double entries = trapezoid_entries(width, below);
  const double multiplications = trapezoid_multiplications(width, below);
  cost.entries += entries;
  cost.multiplications += multiplications;
  cost.factorization_work += dense_multiplication_work * multiplications +
                             stored_entry_work * entries + scattering_work(below);
  cost.solve_work += 15 + 10 * width + 1.5 * below + solved_entry_work * entries;
}

}  // namespace

Supernodes find_supernodes(const SymmetricGraph& graph, std::span<const int> order,
                           WorkBudget& budget) {
  const int count = graph.size();
  std::vector<int> place(count);
  for (int node = 0; node < count; ++node) place[order[node]] = node;
  const std::vector<int> parents = elimination_tree(graph, order, place);
  const std::vector<int> lengths = column_lengths(graph, order, place, parents);
  budget.spend(std::int64_t{8} * graph.entry_count() + std::int64_t{80} * count);

  Supernodes result;
  std::vector<int> widths(count);
  for (int node = 0; node < count; ++node) {
    if (lengths[node] > longest_leaf) widths[node] = 1;
    if (parents[node] != no_parent) widths[parents[node]] = 1;
  }
  const std::vector<int> is_in_core = widths;
  for (int node = 0; node < count; ++node) {
    if (!is_in_core[place[node]]) {
      result.leaves.push_back(node);
      add_leaf_cost(lengths[place[node]], result.cost);
    }
  }
  amalgamate(parents, lengths, widths);

  // The ranges are filled from their ends, so a supernode's nodes keep their order.
  std::vector<int> ends = widths;
  const std::vector<int> starts = subtree_starts(parents, ends);
  std::vector<int> last_nodes(count);
  result.core.resize(count - result.leaves.size());
  for (int node = count - 1; node >= 0; --node) {
    if (!is_in_core[node]) continue;
    last_nodes[node] = widths[node] > 0 ? node : last_nodes[parents[node]];
    if (widths[node] > 0) {
      result.starts.push_back(ends[node] += starts[node]);
      add_supernode_cost(widths[node], lengths[node], result.cost);
    }
    result.core[--ends[last_nodes[node]]] = order[node];
  }
  std::ranges::sort(result.starts);
  return result;
}

}  // namespace lp_solve
