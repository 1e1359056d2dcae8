#include "mip/cuts/cut_sets.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace lp_solve {
namespace {

constexpr double max_arc_gain = 100;    // and its inverse; beyond them round-off grows
constexpr double openness_noise = 0.3;  // leads later rounds to other sets

struct NetworkArc {
  Var flow;
  Row tail;
  Row head;
  double openness;
};

// Returns how open an arc is, from 0 to 1. It is 0 for an arc that harms no cut by crossing the
// border.
double openness_of(const LpView& lp, const VarState& flow) {
  if (flow.value - flow.lower <= point_tolerance) return 0;
  if (!flow.above.is_variable()) return flow.simple_distance() > point_tolerance ? 1 : 0;
  const double binary = lp.values()[flow.above.binary];
  return flow.above.slope > 0 ? binary : 1 - binary;
}

// Returns the arcs that are open at the point, the most open first.
std::vector<NetworkArc> open_arcs(const LpView& lp, Random& random) {
  RowVector<bool> nodes;
  for (const Row row : lp.model().problem.rows()) nodes.push_back(lp.balances_flows(row));

  std::vector<NetworkArc> arcs;
  std::vector<Row> ends;
  for (const Col col : lp.values().indices()) {
    const Var flow = LpView::var_of(col);
    const double openness = lp.model().is_binary(col) ? 0 : openness_of(lp, lp[flow]);
    if (openness == 0) continue;
    ends.clear();
    for (const auto [row, value] : lp.model().problem.matrix[col]) {
      if (nodes[row]) ends.push_back(row);
    }
    if (ends.size() != 2) continue;
    const bool is_wide_open = openness > 1 - point_tolerance;
    arcs.push_back(
        {flow, ends[0], ends[1], is_wide_open ? 1 : openness * random.real(1 - openness_noise, 1)});
  }
  std::ranges::stable_sort(arcs, std::greater{}, &NetworkArc::openness);
  return arcs;
}

// Disjoint sets of nodes, each with the sum of its rows.
class NodeSets {
 public:
  NodeSets(const LpView& lp, RowCutter& cutter)
      : lp_(lp),
        cutter_(cutter),
        is_new_(lp.row_count()),
        sums_(lp.row_count()),
        sum_(lp.var_count()) {
    for (const Row row : lp.rows()) parents_.push_back(row);
  }

  // Joins the sets at the arc's ends. Returns false if they are one already, or if the arc cannot
  // be cancelled.
  bool contract(const NetworkArc& arc) {
    const Row tail = leader(arc.tail);
    const Row head = leader(arc.head);
    if (tail == head) return false;
    const double multiplier = -coefficient(tail, arc.flow) / coefficient(head, arc.flow);
    if (!(std::abs(multiplier) <= max_arc_gain && std::abs(multiplier) >= 1 / max_arc_gain)) {
      return false;
    }
    sum_.clear();
    sum_.add_multiple(1, sums_[tail]);
    sum_.add_multiple(multiplier, std::exchange(sums_[head], {}));
    sum_.set(arc.flow, 0);
    sum_.drop_below(RowSum::cancelled);
    store_sum(tail);
    parents_[head] = tail;
    is_new_[tail] = true;
    cutter_.add_work(5 * sum_.count());
    return true;
  }

  // Seeks cuts on the border of the node's set, unless that set has been tried as it is.
  void cut_around(Row node) {
    const Row set = leader(node);
    if (!is_new_[set]) return;
    is_new_[set] = false;
    sum_.clear();
    sum_.add_multiple(1, sums_[set]);
    cutter_.cut(sum_, 1);
    cutter_.cut(sum_, -1);
  }

 private:
  Row leader(Row row) {
    while (parents_[row] != row) row = parents_[row] = parents_[parents_[row]];
    return row;
  }

  double coefficient(Row set, Var var) {
    if (sums_[set].empty()) {
      sum_.clear();
      lp_.add_row(1, set, sum_);
      store_sum(set);
    }
    const auto entry = std::ranges::find(sums_[set], var, &Entry<Var>::index);
    return entry == sums_[set].end() ? 0 : entry->value;
  }

  void store_sum(Row set) {
    sums_[set].clear();
    for (const Var var : sum_.pattern()) sums_[set].push_back({var, sum_[var]});
  }

  const LpView& lp_;
  RowCutter& cutter_;
  RowVector<Row> parents_;
  RowVector<bool> is_new_;
  RowVector<std::vector<Entry<Var>>> sums_;  // by leader; empty until a lone node is first read
  RowSum sum_;
};

}  // namespace

void separate_cut_sets(const LpView& lp, Random& random, RowCutter& cutter,
                       std::int64_t work_limit) {
  const std::vector<NetworkArc> arcs = open_arcs(lp, random);
  cutter.add_work(3 * std::int64_t{lp.var_count()});
  if (arcs.empty()) return;
  NodeSets sets(lp, cutter);
  // Contract the wide open arcs first. No set is worth trying while one of them crosses its border.
  for (const NetworkArc& arc : arcs) {
    if (arc.openness == 1 && cutter.work() < work_limit) sets.contract(arc);
  }
  for (const NetworkArc& arc : arcs) {
    if (cutter.work() >= work_limit) return;
    if (arc.openness < 1) sets.contract(arc);
    sets.cut_around(arc.tail);
  }
}

}  // namespace lp_solve
