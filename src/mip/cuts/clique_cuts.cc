#include "mip/cuts/clique_cuts.h"

#include <algorithm>

#include "mip/cliques/clique_extender.h"
#include "mip/cuts/lp_view.h"
#include "util/bit_set.h"

namespace lp_solve {
namespace {

constexpr std::size_t max_graph_vertices = 2000;  // the graph takes their square in bits
constexpr int branchings_per_vertex = 50;         // beyond the first, greedy descent
constexpr double min_clique_weight = 1.01;        // lighter cliques barely move the point

// The conflicts among the literals that are partly true. Vertices are numbered by falling truth.
struct SupportGraph {
  std::vector<Entry<Literal>> vertices;
  std::vector<BitSet> neighbours;
  std::int64_t work = 0;

  int size() const { return static_cast<int>(vertices.size()); }
};

std::vector<Entry<Literal>> partly_true_literals(const BoundedProblem& model,
                                                 const CliqueTable& table,
                                                 const ColVector<double>& values) {
  std::vector<Entry<Literal>> literals;
  for (const Literal literal : IndexRange<Literal>(table.literal_count())) {
    if (table.cliques_of(literal).empty() || model.is_fixed(col_of(literal))) continue;
    const double truth = truth_of(literal, values);
    if (truth > point_tolerance) literals.push_back({literal, truth});
  }
  if (literals.size() > max_graph_vertices) {
    std::ranges::stable_sort(literals, std::greater{}, [](const Entry<Literal>& literal) {
      return distance_to_integer(literal.value);
    });
    literals.resize(max_graph_vertices);
  }
  std::ranges::stable_sort(literals, std::greater{}, &Entry<Literal>::value);
  return literals;
}

SupportGraph support_graph(const CliqueTable& table, std::vector<Entry<Literal>> vertices) {
  SupportGraph graph{std::move(vertices), {}, 0};
  SparseMatrix<int, Clique> cliques_by_vertex;
  for (const auto [literal, truth] : graph.vertices) {
    for (const Clique clique : table.cliques_of(literal)) cliques_by_vertex.add_entry(clique, 1);
    cliques_by_vertex.finish_line();
  }
  const auto vertices_by_clique = cliques_by_vertex.transposed(table.clique_count());
  graph.work = 2 * (table.literal_count() + table.clique_count()) +
               10 * static_cast<std::int64_t>(cliques_by_vertex.nonzero_count());

  for (const int vertex : cliques_by_vertex.lines()) {
    BitSet& neighbours = graph.neighbours.emplace_back(graph.size());
    for (const Entry<Clique> clique : cliques_by_vertex[vertex]) {
      for (const Entry<int> other : vertices_by_clique[clique.index])
        neighbours.insert(other.index);
      graph.work += vertices_by_clique[clique.index].size();
    }
    neighbours.erase(vertex);
  }
  return graph;
}

class HeavyCliqueSearch {
 public:
  explicit HeavyCliqueSearch(const SupportGraph& graph) : graph_(graph) {}

  // Returns a violated clique that holds this vertex, or an empty one if it finds none.
  const std::vector<int>& clique_with(int vertex) {
    best_.clear();
    best_weight_ = min_clique_weight;
    branchings_left_ = branchings_per_vertex;
    descend(vertex, 0, graph_.neighbours[vertex]);
    return best_;
  }

  std::int64_t work() const { return work_; }

 private:
  void descend(int vertex, double weight, BitSet candidates) {
    path_.push_back(vertex);
    weight += graph_.vertices[vertex].value;
    if (weight > best_weight_) {
      best_weight_ = weight;
      best_ = path_;
    }
    candidates &= graph_.neighbours[vertex];
    work_ += 40 + 2 * candidates.word_count();
    double reachable = weight;
    for (int k = candidates.next(0); k != BitSet::none; k = candidates.next(k + 1)) {
      reachable += graph_.vertices[k].value;
      work_ += 3;
    }
    for (int k = candidates.next(0); k != BitSet::none; k = candidates.next(k + 1)) {
      if (reachable <= best_weight_ + point_tolerance) break;
      descend(k, weight, candidates);
      if (--branchings_left_ < 0) break;
      candidates.erase(k);
      reachable -= graph_.vertices[k].value;
    }
    path_.pop_back();
  }

  const SupportGraph& graph_;
  std::vector<int> path_;
  std::vector<int> best_;
  double best_weight_ = 0;
  int branchings_left_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace

std::int64_t separate_cliques(const BoundedProblem& model, const CliqueTable& table,
                              const ColVector<double>& values, std::int64_t work_limit,
                              std::vector<Cut>& found) {
  if (table.clique_count() == 0) return 0;
  const SupportGraph graph = support_graph(table, partly_true_literals(model, table, values));
  HeavyCliqueSearch search(graph);
  CliqueExtender extender;
  BitSet covered(graph.size());
  for (int start = 0; start < graph.size(); ++start) {
    if (search.work() + extender.work() >= work_limit) break;
    if (covered.contains(start) || graph.vertices[start].value > 1 - point_tolerance) continue;
    std::vector<Literal> clique;
    for (const int vertex : search.clique_with(start)) {
      covered.insert(vertex);
      clique.push_back(graph.vertices[vertex].index);
    }
    if (clique.empty()) continue;
    std::vector<Literal> candidates = extender.candidates(table, clique);
    std::erase_if(candidates, [&](Literal literal) { return model.is_fixed(col_of(literal)); });
    extender.extend(table, clique, std::move(candidates));
    found.push_back(cut_of_clique(clique));
  }
  return graph.work + search.work() + extender.work();
}

}  // namespace lp_solve
