#include "linalg/cholesky/ordering.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>

#include "linalg/cholesky/minimum_fill.h"
#include "linalg/cholesky/nested_dissection.h"

namespace lp_solve {
namespace {

// Marks nodes that cause next to no fill, and no two that are neighbours. Eliminating them all at
// once spares their neighbours, which may have long lists, an update for each.
std::vector<bool> nodes_of_low_degree(const SymmetricGraph& graph) {
  constexpr int low_degree = 3;
  std::vector<bool> marks(graph.size());
  for (int degree = 0; degree <= low_degree; ++degree) {
    for (int node = 0; node < graph.size(); ++node) {
      if (graph.degree(node) == degree)
        marks[node] = std::ranges::none_of(graph[node], [&](int other) { return marks[other]; });
    }
  }
  return marks;
}

}  // namespace

std::optional<SymmetricGraph> graph_among(const std::vector<int>& kept, const SymmetricGraph& graph,
                                          WorkBudget& budget) {
  constexpr int most_graph_entries = 100'000'000;
  std::vector<int> place(graph.size(), -1);
  for (int k = 0; k < static_cast<int>(kept.size()); ++k) place[kept[k]] = k;
  std::vector<int> joined_to(graph.size(), -1);
  std::vector<int> found(kept.size() + 1);
  SymmetricGraph rest;
  for (const int node : kept) {
    int count = 0;
    const auto join = [&](int other) {
      found[count] = place[other];
      count += static_cast<int>(std::exchange(joined_to[other], node) != node);
    };
    joined_to[node] = node;
    for (const int neighbour : graph[node]) {
      if (place[neighbour] >= 0) {
        join(neighbour);
        continue;
      }
      for (const int other : graph[neighbour]) join(other);
      budget.spend(5 + graph.degree(neighbour));
    }
    rest.neighbours.insert(rest.neighbours.end(), found.begin(), found.begin() + count);
    rest.finish_node();
    budget.spend(10 + count);
    if (budget.is_exhausted() || rest.entry_count() > most_graph_entries) return std::nullopt;
  }
  return rest;
}

std::optional<Supernodes> find_order(const SymmetricGraph& graph, std::vector<bool> goes_first,
                                     OrderingMethod method, double most_work, WorkBudget& budget) {
  std::vector<int> order;
  std::vector<int> others(graph.size());
  std::iota(others.begin(), others.end(), 0);
  std::optional<SymmetricGraph> rest;
  do {
    std::vector<int> kept;
    for (int node = 0; node < static_cast<int>(others.size()); ++node) {
      if (goes_first[node]) {
        order.push_back(others[node]);
      } else {
        others[kept.size()] = others[node];
        kept.push_back(node);
      }
    }
    others.resize(kept.size());
    rest = graph_among(kept, rest ? *rest : graph, budget);
    if (!rest) return std::nullopt;
    goes_first = nodes_of_low_degree(*rest);
    budget.spend(std::int64_t{10} * rest->size());
  } while (std::ranges::count(goes_first, true) > rest->size() / 10);

  std::vector<int> stages;
  if (method == OrderingMethod::nested_dissection) stages = dissect(*rest, budget);
  if (budget.is_exhausted()) return std::nullopt;
  const std::optional<std::vector<int>> later =
      order_by_minimum_fill(*rest, stages, most_work / dense_multiplication_work, budget);
  if (!later) return std::nullopt;
  for (const int node : *later) order.push_back(others[node]);
  return find_supernodes(graph, order, budget);
}

}  // namespace lp_solve
