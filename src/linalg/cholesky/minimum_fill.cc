#include "linalg/cholesky/minimum_fill.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "linalg/lu/count_buckets.h"

namespace lp_solve {
namespace {

// A node is a variable until it is eliminated. It then becomes an element, which stands for the
// clique of its neighbours, until a later element absorbs it. Variables with the same neighbours
// are merged into one, whose weight is their number.
class QuotientGraph {
 public:
  QuotientGraph(const SymmetricGraph& graph, std::span<const int> stages, WorkBudget& budget)
      : budget_(budget),
        lists_(graph.neighbours),
        nodes_(graph.size()),
        weights_(graph.size(), 1),
        outside_(graph.size()),
        members_(graph.size()),
        next_merged_(graph.size(), none),
        hash_heads_(graph.size(), none),
        seen_(graph.size()),
        weight_left_(graph.size()) {
    queue_.reset(graph.size());
    set_dense_nodes_aside(graph);
    for (int node = 0; node < graph.size(); ++node) {
      nodes_[node] = {.start = graph.starts[node],
                      .length = graph.degree(node),
                      .stage = stages.empty() ? 0 : stages[node],
                      .last_merged = node};
      for (const int other : graph[node]) nodes_[node].degree += weights_[other];
      nodes_[node].score = nodes_[node].degree;
    }
    budget_.spend(std::int64_t{2} * graph.entry_count() + std::int64_t{30} * graph.size());
  }

  std::optional<std::vector<int>> order(double most_multiplications) {
    double multiplications = 0;
    while (weight_left_ > 0) {
      while (queued_ == 0) open_next_stage();
      const int pivot = take_best();
      const auto ordered_before = static_cast<double>(order_.size());
      eliminate(pivot);
      // The new element is a clique, whose own factorization is still to come.
      const double below = nodes_[pivot].degree;
      const double front = below + static_cast<double>(order_.size()) - ordered_before;
      if (multiplications + front * front * front / 6 > most_multiplications) return std::nullopt;
      multiplications += (front * front * front - below * below * below) / 6;
      if (budget_.is_exhausted()) return std::nullopt;
    }
    order_.insert(order_.end(), dense_.begin(), dense_.end());
    return std::move(order_);
  }

 private:
  static constexpr int none = -1;

  struct Node {
    int start = 0;  // a variable's list holds its elements, and then its variables
    int length = 0;
    int element_count = 0;
    int degree = 0;  // at least a variable's weighted degree, and exactly an element's weight
    int score = 0;
    int stage = 0;
    int last_merged = 0;
    int hash = 0;
    int next_of_hash = none;
  };

  void set_dense_nodes_aside(const SymmetricGraph& graph) {
    for (int node = 0; node < graph.size(); ++node) {
      if (!graph.is_dense(node)) continue;
      dense_.push_back(node);
      weights_[node] = 0;
      --weight_left_;
    }
    std::stable_sort(dense_.begin(), dense_.end(),
                     [&](int a, int b) { return graph.degree(a) < graph.degree(b); });
  }

  void open_next_stage() {
    ++stage_;
    for (int node = 0; node < static_cast<int>(nodes_.size()); ++node) {
      if (weights_[node] > 0) enqueue(node);
    }
    budget_.spend(static_cast<std::int64_t>(nodes_.size()));
  }

  void enqueue(int node) {
    if (nodes_[node].stage != stage_) return;
    queue_.insert(node, nodes_[node].score);
    lowest_score_ = std::min(lowest_score_, nodes_[node].score);
    ++queued_;
  }

  void dequeue(int node) {
    if (nodes_[node].stage != stage_) return;
    queue_.remove(node);
    --queued_;
  }

  int take_best() {
    while (!queue_.is_item(queue_.first(lowest_score_))) ++lowest_score_;
    const int best = queue_.first(lowest_score_);
    dequeue(best);
    return best;
  }

  std::span<int> elements_of(int node) {
    return std::span(lists_).subspan(nodes_[node].start, nodes_[node].element_count);
  }
  std::span<int> list_of(int node) {
    return std::span(lists_).subspan(nodes_[node].start, nodes_[node].length);
  }
  std::span<int> variables_of(int node) {
    return list_of(node).subspan(nodes_[node].element_count);
  }

  void number(int variable) {
    for (int node = variable; node != none; node = next_merged_[node]) order_.push_back(node);
    weight_left_ -= std::abs(std::exchange(weights_[variable], 0));
  }

  void absorb(int element) {
    outside_[element] = 0;
    members_[element] = std::vector<int>();
  }

  void eliminate(int pivot) {
    number(pivot);
    gather_clique(pivot);
    measure_elements();
    for (const int variable : clique_) update_list(variable, pivot);
    for (const int variable : clique_) merge_twins_of(variable);
    finish_element(pivot);
    stamp_ += static_cast<std::int64_t>(nodes_.size()) + 1;
    budget_.spend(60 + 25 * static_cast<std::int64_t>(clique_.size()));
  }

  // The members of the clique are marked by a negative weight.
  void gather_clique(int pivot) {
    clique_.clear();
    const auto gather = [&](std::span<const int> variables) {
      for (const int variable : variables) {
        if (weights_[variable] <= 0) continue;
        weights_[variable] = -weights_[variable];
        clique_.push_back(variable);
        dequeue(variable);
      }
      budget_.spend(static_cast<std::int64_t>(variables.size()));
    };
    for (const int element : elements_of(pivot)) {
      gather(members_[element]);
      absorb(element);
    }
    gather(variables_of(pivot));
  }

  // Leaves `stamp_` plus its weight outside the clique with each element that meets the clique.
  void measure_elements() {
    for (const int variable : clique_) {
      const int negated_weight = weights_[variable];
      for (const int element : elements_of(variable)) {
        std::int64_t& outside = outside_[element];
        if (outside == 0) continue;
        outside = (outside < stamp_ ? stamp_ + nodes_[element].degree : outside) + negated_weight;
      }
    }
  }

  // Drops what the new element covers, and bounds the variable's degree outside of that.
  void update_list(int variable, int pivot) {
    Node& node = nodes_[variable];
    int* const list = lists_.data() + node.start;
    int length = 0;
    std::int64_t degree = 0;
    unsigned hash = 0;
    for (const int element : elements_of(variable)) {
      if (outside_[element] == stamp_) absorb(element);
      if (outside_[element] == 0) continue;
      degree += outside_[element] - stamp_;
      hash += element;
      list[length++] = element;
    }
    const int element_count = length;
    for (const int other : variables_of(variable)) {
      const int weight = std::max(weights_[other], 0);
      degree += weight;
      hash += weight > 0 ? other : 0;
      list[length] = other;
      length += static_cast<int>(weight > 0);
    }
    budget_.spend(node.length + 3 * node.element_count);
    if (length == 0 && node.stage == stage_) return number(variable);

    // The pivot or one of its elements has left the list, so there is room.
    list[length] = list[element_count];
    list[element_count] = pivot;
    node.length = length + 1;
    node.element_count = element_count + 1;
    node.degree = static_cast<int>(std::min<std::int64_t>(node.degree, degree));
    node.hash = static_cast<int>(hash % static_cast<unsigned>(nodes_.size()));
    node.next_of_hash = std::exchange(hash_heads_[node.hash], variable);
  }

  void merge_twins_of(int variable) {
    if (weights_[variable] == 0) return;
    int kept = std::exchange(hash_heads_[nodes_[variable].hash], none);
    for (; kept != none && nodes_[kept].next_of_hash != none; kept = nodes_[kept].next_of_hash) {
      ++comparison_;
      for (const int entry : list_of(kept)) seen_[entry] = comparison_;
      for (int* link = &nodes_[kept].next_of_hash; *link != none;) {
        const int other = *link;
        if (is_twin(kept, other)) {
          weights_[kept] += std::exchange(weights_[other], 0);
          next_merged_[std::exchange(nodes_[kept].last_merged, nodes_[other].last_merged)] = other;
          *link = nodes_[other].next_of_hash;
        } else {
          link = &nodes_[other].next_of_hash;
        }
        budget_.spend(5);
      }
    }
  }

  bool is_twin(int kept, int other) {
    if (nodes_[kept].length != nodes_[other].length || nodes_[kept].stage != nodes_[other].stage)
      return false;
    return std::ranges::all_of(list_of(other),
                               [&](int entry) { return seen_[entry] == comparison_; });
  }

  void finish_element(int pivot) {
    std::vector<int>& members = members_[pivot];
    members.reserve(clique_.size());
    int clique_weight = 0;
    for (const int variable : clique_) {
      if (weights_[variable] == 0) continue;
      clique_weight += weights_[variable] = -weights_[variable];
      members.push_back(variable);
    }
    nodes_[pivot].degree = clique_weight;
    outside_[pivot] = 1;
    for (const int variable : members) {
      Node& node = nodes_[variable];
      const int weight = weights_[variable];
      node.degree = std::min(node.degree + clique_weight, weight_left_) - weight;
      // The edges within the clique are there already. The root keeps a score below the size.
      const double degree = node.degree;
      const double joined = clique_weight - weight;
      const double fill = (degree * degree - joined * joined) / std::sqrt(weight);
      node.score = static_cast<int>(std::sqrt(fill));
      enqueue(variable);
    }
  }

  WorkBudget& budget_;
  std::vector<int> lists_;
  std::vector<Node> nodes_;
  std::vector<int> weights_;               // zero for all but a variable
  std::vector<std::int64_t> outside_;      // zero for all but an element
  std::vector<std::vector<int>> members_;  // of each element
  std::vector<int> next_merged_;
  std::vector<int> hash_heads_;
  std::vector<std::int64_t> seen_;
  std::int64_t stamp_ = 2;
  std::int64_t comparison_ = 0;

  CountBuckets queue_;  // the variables of the open stage, by score
  int queued_ = 0;
  int lowest_score_ = 0;
  int stage_ = -1;

  int weight_left_;
  std::vector<int> clique_;
  std::vector<int> dense_;
  std::vector<int> order_;
};

}  // namespace

std::optional<std::vector<int>> order_by_minimum_fill(const SymmetricGraph& graph,
                                                      std::span<const int> stages,
                                                      double most_multiplications,
                                                      WorkBudget& budget) {
  return QuotientGraph(graph, stages, budget).order(most_multiplications);
}

}  // namespace lp_solve
