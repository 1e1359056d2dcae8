#include "mip/cuts/multi_commodity.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <unordered_set>
#include <utility>
#include <vector>

#include "util/disjoint_sets.h"

namespace lp_solve {
namespace {

// Noise in the order of contraction leads each commodity to other sets. It is in modules of
// capacity, and grows with the load, since a border with little flow has more to gain by rounding.
constexpr double spare_noise = 0.3;
constexpr double noise_per_load = 0.3;

using Commodity = FlowNetwork::Commodity;

// A capacity at the point, in units of its largest module.
struct CapacityState {
  double spare = 0;
  double size = 0;
  bool is_fractional = false;
};

CapacityState state_of(const LpView& lp, Entry<Row> capacity) {
  const auto [row, sign] = capacity;
  CapacityState state;
  double module = 0;
  for (const auto [col, value] : lp.entries(row)) {
    const VarState& var = lp[LpView::var_of(col)];
    if (!var.is_integer || sign * value > 0) continue;
    module = std::max(module, std::abs(value));
    state.size += std::abs(value * var.value);
    state.is_fractional = state.is_fractional || var.is_fractional();
  }
  if (module == 0) return state;
  state.spare = (lp.model().side(row, sign) - sign * lp[lp.var_of(row)].value) / module;
  state.size /= module;
  return state;
}

// Weights the nodes of a commodity so that no arc descends by more than its length, and as much
// demand as possible has to pay for a descent.
class NodePotentials {
 public:
  explicit NodePotentials(const FlowNetwork& network)
      : network_(network), potentials_(network.nodes.size()) {}

  double operator[](FlowNode node) const { return potentials_[node]; }
  // Returns the least total length that the commodity's flow must travel.
  double measure(Commodity commodity, const SparseVector<FlowArc>& lengths);
  std::int64_t take_work() { return std::exchange(work_, 0); }

 private:
  void find_distances(double direction, const SparseVector<FlowArc>& lengths);

  const FlowNetwork& network_;
  IndexedVector<FlowNode, double> potentials_;
  std::vector<Entry<FlowNode>> heap_;
  std::int64_t work_ = 0;
};

// Distances run from the sources if there are more sinks, and otherwise back from the sinks.
double NodePotentials::measure(Commodity commodity, const SparseVector<FlowArc>& lengths) {
  int sinks_less_sources = 0;
  for (const FlowNode node : commodity.nodes()) {
    const Bounds supply = network_.nodes[node].supply;
    sinks_less_sources += static_cast<int>(supply.upper < 0) - static_cast<int>(supply.lower > 0);
  }
  const double direction = sinks_less_sources >= 0 ? 1 : -1;
  const auto demand_of = [&](FlowNode node) {
    const Bounds supply = network_.nodes[node].supply;
    return direction > 0 ? -supply.upper : supply.lower;
  };
  for (const FlowNode node : commodity.nodes()) {
    potentials_[node] = demand_of(node) < 0 ? 0 : infinity;
    if (potentials_[node] == 0) heap_.push_back({node, 0});
  }
  find_distances(direction, lengths);

  double farthest = 0;
  for (const FlowNode node : commodity.nodes()) {
    if (potentials_[node] < infinity) farthest = std::max(farthest, potentials_[node]);
  }
  double total = 0;
  for (const FlowNode node : commodity.nodes()) {
    const double distance = std::min(potentials_[node], farthest);
    if (distance > 0) total += distance * demand_of(node);
    potentials_[node] = -direction * distance;
  }
  work_ += 20 + 10 * (commodity.end - commodity.first);
  return total;
}

// Dijkstra's method, from the nodes on the heap.
void NodePotentials::find_distances(double direction, const SparseVector<FlowArc>& lengths) {
  const auto is_farther = [](Entry<FlowNode> left, Entry<FlowNode> right) {
    return left.value > right.value;
  };
  while (!heap_.empty()) {
    std::ranges::pop_heap(heap_, is_farther);
    const auto [node, distance] = heap_.back();
    heap_.pop_back();
    if (distance > potentials_[node]) continue;
    for (const auto [arc, sign] : network_.incidence[node]) {
      if (sign != direction) continue;
      const FlowNode next = direction > 0 ? network_.arcs[arc].head : network_.arcs[arc].tail;
      if (distance + lengths[arc] >= potentials_[next]) continue;
      potentials_[next] = distance + lengths[arc];
      heap_.push_back({next, potentials_[next]});
      std::ranges::push_heap(heap_, is_farther);
    }
    work_ += 20 + 4 * network_.incidence[node].size();
  }
}

class BorderCutter {
 public:
  BorderCutter(const LpView& lp, const FlowNetwork& network, RowCutter& cutter,
               std::int64_t work_limit);

  void cut_sets_of(Commodity commodity, Random& random);
  bool has_work_left() const { return cutter_.work() < work_limit_; }

 private:
  Entry<Capacity> tightest_load(FlowArc arc) const;
  std::vector<Entry<FlowArc>> contraction_order(Commodity commodity, Random& random) const;
  void cut_around(FlowNode leader, Commodity commodity);
  bool find_new_border(FlowNode leader, double direction);
  double demand_across(FlowNode leader, double direction) const;
  void subtract_node(FlowNode node, double potential);

  const LpView& lp_;
  const FlowNetwork& network_;
  RowCutter& cutter_;
  std::int64_t work_limit_;
  IndexedVector<Capacity, CapacityState> states_;
  DisjointSets<FlowNode> sets_;
  IndexedVector<FlowNode, std::vector<FlowNode>> members_;  // by leader
  SparseVector<Capacity> border_;                           // with the rows' multipliers
  std::unordered_set<std::uint64_t> tried_borders_;
  SparseVector<FlowArc> lengths_;
  NodePotentials potentials_;
  RowSum sum_;
};

BorderCutter::BorderCutter(const LpView& lp, const FlowNetwork& network, RowCutter& cutter,
                           std::int64_t work_limit)
    : lp_(lp),
      network_(network),
      cutter_(cutter),
      work_limit_(work_limit),
      sets_(network.nodes.size()),
      members_(network.nodes.size()),
      border_(network.capacities.size()),
      lengths_(network.arcs.size()),
      potentials_(network),
      sum_(lp.var_count()) {
  for (const Entry<Row> capacity : network.capacities) states_.push_back(state_of(lp, capacity));
  cutter.add_work(3 * std::int64_t{network.users.nonzero_count() + lp.var_count()});
}

void BorderCutter::cut_sets_of(Commodity commodity, Random& random) {
  for (const FlowNode node : commodity.nodes()) members_[node] = {node};
  for (const FlowNode node : commodity.nodes()) {
    if (has_work_left()) cut_around(node, commodity);
  }
  for (const auto [arc, priority] : contraction_order(commodity, random)) {
    if (!has_work_left()) return;
    const FlowNode tail = sets_.leader(network_.arcs[arc].tail);
    const FlowNode head = sets_.leader(network_.arcs[arc].head);
    if (!sets_.join(tail, head)) continue;
    const auto [leader, follower] = std::minmax(tail, head);
    members_[leader].insert(members_[leader].end(), members_[follower].begin(),
                            members_[follower].end());
    cut_around(leader, commodity);
  }
}

// The arc must have a capacity.
Entry<Capacity> BorderCutter::tightest_load(FlowArc arc) const {
  Entry<Capacity> tightest = *network_.loads[arc].begin();
  for (const Entry<Capacity> load : network_.loads[arc]) {
    if (states_[load.index].spare < states_[tightest.index].spare) tightest = load;
  }
  return tightest;
}

std::vector<Entry<FlowArc>> BorderCutter::contraction_order(Commodity commodity,
                                                            Random& random) const {
  std::vector<Entry<FlowArc>> order;
  for (const FlowNode node : commodity.nodes()) {
    for (const auto [arc, sign] : network_.incidence[node]) {
      if (sign < 0) continue;
      order.push_back({arc, infinity});
      if (network_.loads[arc].empty()) continue;
      const CapacityState& state = states_[tightest_load(arc).index];
      order.back().value = state.spare + random.real(0, spare_noise + noise_per_load * state.size);
    }
  }
  std::ranges::stable_sort(order, std::greater{}, &Entry<FlowArc>::value);
  cutter_.add_work(50 * std::ssize(order));
  return order;
}

// Tries the flow out of the set, and the flow into it.
void BorderCutter::cut_around(FlowNode leader, Commodity commodity) {
  for (const double direction : {1.0, -1.0}) {
    if (!find_new_border(leader, direction)) continue;
    sum_.clear();
    lengths_.clear();
    for (const Capacity capacity : border_.pattern()) {
      const auto [row, sign] = network_.capacities[capacity];
      lp_.add_row(sign * border_[capacity], row, sum_);
      lengths_.add_multiple(border_[capacity], network_.users[capacity]);
    }
    for (const Commodity other : network_.commodities) {
      const double demand = potentials_.measure(other, lengths_);
      // Distances say little of a commodity with sources and sinks on both sides.
      if (other.first == commodity.first && demand_across(leader, direction) > demand) {
        for (const FlowNode node : members_[leader]) subtract_node(node, direction);
      } else if (demand > 0) {
        for (const FlowNode node : other.nodes()) subtract_node(node, potentials_[node]);
      }
    }
    cutter_.add_work(potentials_.take_work() + 4 * lengths_.count());
    sum_.drop_below(RowSum::cancelled);
    cutter_.round(sum_, 1);
  }
}

// Finds the capacities of the arcs that cross the set's border in one direction. Returns false if
// an arc has none, if none is fractional, or if they have been tried.
bool BorderCutter::find_new_border(FlowNode leader, double direction) {
  border_.clear();
  bool is_fractional = false;
  std::uint64_t hash = 0;
  for (const FlowNode node : members_[leader]) {
    cutter_.add_work(5 + 5 * network_.incidence[node].size());
    for (const auto [arc, sign] : network_.incidence[node]) {
      const auto [tail, head] = network_.arcs[arc];
      if (sign != direction || sets_.leader(direction > 0 ? head : tail) == leader) continue;
      if (network_.loads[arc].empty()) return false;
      const auto [capacity, load] = tightest_load(arc);
      if (border_[capacity] != 0) continue;
      border_.set(capacity, 1 / load);
      is_fractional = is_fractional || states_[capacity].is_fractional;
      hash += scramble(capacity + 1);
    }
  }
  return is_fractional && tried_borders_.insert(hash).second;
}

// Returns minus infinity if the set holds the outside.
double BorderCutter::demand_across(FlowNode leader, double direction) const {
  double demand = 0;
  for (const FlowNode node : members_[leader]) {
    const Bounds supply = network_.nodes[node].supply;
    demand += direction > 0 ? supply.lower : -supply.upper;
  }
  return demand;
}

void BorderCutter::subtract_node(FlowNode node, double potential) {
  if (potential == 0) return;
  const auto [row, multiplier] = network_.nodes[node].row;
  lp_.add_row(-potential * multiplier, row, sum_);
  cutter_.add_work(5 + 4 * lp_.entries(row).size());
}

}  // namespace

void separate_multi_commodity(const LpView& lp, const FlowNetwork& network, Random& random,
                              RowCutter& cutter, std::int64_t work_limit) {
  BorderCutter borders(lp, network, cutter, work_limit);
  std::vector<Commodity> commodities = network.commodities;
  random.shuffle(commodities);
  for (const Commodity commodity : commodities) {
    if (borders.has_work_left()) borders.cut_sets_of(commodity, random);
  }
}

}  // namespace lp_solve
