// The pattern of a symmetric matrix. Each edge is listed at both of its ends, and no node is its
// own neighbour.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

namespace lp_solve {

struct SymmetricGraph {
  std::vector<int> starts{0};
  std::vector<int> neighbours;

  int size() const { return static_cast<int>(starts.size()) - 1; }
  int entry_count() const { return starts.back(); }
  int degree(int node) const { return starts[node + 1] - starts[node]; }
  std::span<const int> operator[](int node) const {
    return {neighbours.data() + starts[node], static_cast<std::size_t>(degree(node))};
  }

  // Updating a node of such a degree again and again would take an ordering quadratic time.
  bool is_dense(int node) const {
    const double mean = static_cast<double>(entry_count()) / size();
    return degree(node) > std::min(10 * std::sqrt(size()), 400 + 20 * mean);
  }

  // A node is built by adding its neighbours and then finishing it.
  void finish_node() { starts.push_back(static_cast<int>(neighbours.size())); }
};

// The entries off the diagonal, with a value for each place in `graph.neighbours`.
struct SymmetricMatrix {
  SymmetricGraph graph;
  std::vector<double> values;
};

}  // namespace lp_solve
