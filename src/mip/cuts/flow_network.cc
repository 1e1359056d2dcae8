#include "mip/cuts/flow_network.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <queue>
#include <utility>

namespace lp_solve {
namespace {

constexpr FlowArc no_arc{-1};
constexpr int unfit_as_node = std::numeric_limits<int>::max();

// Ranks a row as a node, where lower is better: equations come first, and then short rows. A long
// one more often adds up the flows of several commodities.
int rank_as_node(const BoundedProblem& model, Row row) {
  const SparseLine<Col> entries = model.rows[row];
  const bool is_equation = model.problem.row_lower[row] == model.problem.row_upper[row];
  double magnitude = 0;
  for (const auto [col, value] : entries) {
    if (model.is_fixed(col)) continue;
    if (magnitude == 0) magnitude = std::abs(value);
    if (std::abs(value) != magnitude || model.lower[col] == -infinity ||
        (!is_equation && model.is_integer(col)))
      return unfit_as_node;
  }
  if (magnitude == 0) return unfit_as_node;
  return entries.size() + (is_equation ? 0 : model.problem.col_count());
}

class NetworkFinder {
 public:
  explicit NetworkFinder(const BoundedProblem& model)
      : model_(model),
        is_node_(model.problem.row_count()),
        arcs_(model.problem.col_count(), no_arc) {
    for (const Row row : model.problem.rows()) ranks_.push_back(rank_as_node(model, row));
  }

  FlowNetwork find();

 private:
  void grow_commodity(Row seed);
  Row best_row_for(Col col) const;
  double multiplier_for(Row row, FlowNode outside) const;
  void try_node(Row row, FlowNode outside);
  void try_capacity(Row row);
  void index_arcs();

  const BoundedProblem& model_;
  FlowNetwork network_;
  RowVector<int> ranks_;  // a row is unfit once it has been tried
  RowVector<bool> is_node_;
  ColVector<FlowArc> arcs_;
  std::queue<Col> open_cols_;  // arcs whose other end is yet to be sought
};

FlowNetwork NetworkFinder::find() {
  std::vector<Row> seeds;
  for (const Row row : ranks_.indices()) {
    if (ranks_[row] != unfit_as_node) seeds.push_back(row);
  }
  std::ranges::stable_sort(seeds, {}, [&](Row row) { return ranks_[row]; });
  for (const Row seed : seeds) {
    if (ranks_[seed] != unfit_as_node) grow_commodity(seed);
  }
  if (network_.arcs.empty()) return {};
  for (const Row row : ranks_.indices()) {
    if (!is_node_[row]) try_capacity(row);
  }
  index_arcs();

  int limited_arcs = 0;
  for (const FlowArc arc : network_.arcs.indices())
    limited_arcs += static_cast<int>(!network_.loads[arc].empty());
  if (network_.capacities.size() < 2 || 2 * limited_arcs < network_.arcs.size()) return {};
  return std::move(network_);
}

void NetworkFinder::grow_commodity(Row seed) {
  const FlowNode outside{network_.nodes.size()};
  network_.nodes.push_back({{no_row, 0}, {-infinity, infinity}});
  try_node(seed, outside);
  for (; !open_cols_.empty(); open_cols_.pop()) {
    const Col col = open_cols_.front();
    const FlowNetwork::Arc arc = network_.arcs[arcs_[col]];
    if (arc.tail != outside && arc.head != outside) continue;
    if (const Row row = best_row_for(col); row != no_row) try_node(row, outside);
  }
  network_.commodities.push_back({outside, FlowNode{network_.nodes.size()}});
}

Row NetworkFinder::best_row_for(Col col) const {
  Row best = no_row;
  int best_rank = unfit_as_node;
  for (const auto [row, value] : model_.problem.matrix[col]) {
    if (ranks_[row] < best_rank) best_rank = ranks_[best = row];
  }
  return best;
}

// Returns the multiplier with which the row supplies the missing end of each arc that it holds, or
// 0 if there is none.
double NetworkFinder::multiplier_for(Row row, FlowNode outside) const {
  double multiplier = 0;
  double magnitude = 0;
  for (const auto [col, value] : model_.rows[row]) {
    if (model_.is_fixed(col)) continue;
    magnitude = std::abs(value);
    if (arcs_[col] == no_arc) continue;
    const auto [tail, head] = network_.arcs[arcs_[col]];
    const double needed = (tail == outside ? 1 : -1) / value;
    if ((tail != outside && head != outside) || needed == -multiplier) return 0;
    multiplier = needed;
  }
  return multiplier != 0 ? multiplier : 1 / magnitude;
}

void NetworkFinder::try_node(Row row, FlowNode outside) {
  ranks_[row] = unfit_as_node;
  const double multiplier = multiplier_for(row, outside);
  if (multiplier == 0) return;
  is_node_[row] = true;
  const FlowNode node{network_.nodes.size()};
  double least_activity = 0;
  for (const auto [col, value] : model_.rows[row]) {
    least_activity += value * model_.lower[col];
    if (model_.is_fixed(col)) continue;
    if (arcs_[col] == no_arc) {
      arcs_[col] = FlowArc{network_.arcs.size()};
      network_.arcs.push_back({outside, outside});
      open_cols_.push(col);
    }
    FlowNetwork::Arc& arc = network_.arcs[arcs_[col]];
    (multiplier * value > 0 ? arc.tail : arc.head) = node;
  }
  const double first = multiplier * (model_.problem.row_lower[row] - least_activity);
  const double second = multiplier * (model_.problem.row_upper[row] - least_activity);
  network_.nodes.push_back({{row, multiplier}, {std::min(first, second), std::max(first, second)}});
}

// A row that only bounds one flow by one binary is left to bound substitution.
void NetworkFinder::try_capacity(Row row) {
  const SparseLine<Col> entries = model_.rows[row];
  double total_load = 0;
  for (const auto [col, value] : entries) total_load += arcs_[col] == no_arc ? 0 : value;
  const double sign = total_load > 0 ? 1 : -1;
  if (total_load == 0 || model_.side(row, sign) == infinity) return;
  bool has_module = false;
  for (const auto [col, value] : entries) {
    has_module = has_module || (arcs_[col] == no_arc && model_.is_integer(col) &&
                                (entries.size() > 2 || !model_.is_binary(col)));
  }
  if (!has_module) return;
  network_.capacities.push_back({row, sign});
  for (const auto [col, value] : entries) {
    if (arcs_[col] != no_arc && sign * value > 0)
      network_.users.add_entry(arcs_[col], sign * value);
  }
  network_.users.finish_line();
}

void NetworkFinder::index_arcs() {
  network_.loads = network_.users.transposed(network_.arcs.size());
  SparseMatrix<FlowArc, FlowNode> ends;
  for (const auto [tail, head] : network_.arcs) {
    ends.add_entry(tail, 1);
    ends.add_entry(head, -1);
    ends.finish_line();
  }
  network_.incidence = ends.transposed(network_.nodes.size());
}

}  // namespace

FlowNetwork find_flow_network(const BoundedProblem& model) { return NetworkFinder(model).find(); }

}  // namespace lp_solve
