#include "mip/cuts/flow_paths.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace lp_solve {
namespace {

constexpr int longest_flow_path = 30;
constexpr double max_flow_gain = 100;  // and its inverse; beyond them round-off grows

// Returns the literal without which the variable rests on its lower bound, as a term of weight 0.
std::optional<KnapsackTerm> switch_of(const LpView& lp, const VarState& flow) {
  if (!flow.above.is_variable()) return std::nullopt;
  const auto [constant, slope, binary, distance] = flow.above;
  if (std::min(constant, constant + slope) > flow.lower) return std::nullopt;
  const double value = lp.values()[binary];
  return KnapsackTerm{0, slope > 0 ? value : 1 - value, 1, LpView::var_of(binary),
                      slope > 0 ? Anchor::lower : Anchor::upper};
}

// Returns the rows, each with its sign, that are fed through a switch that is partly on.
std::vector<Entry<Row>> path_starts(const LpView& lp) {
  std::vector<Entry<Row>> starts;
  for (const Col col : lp.values().indices()) {
    const VarState& flow = lp[LpView::var_of(col)];
    const std::optional<KnapsackTerm> literal = switch_of(lp, flow);
    if (!literal || !lp[literal->var].is_fractional() || flow.value - flow.lower <= point_tolerance)
      continue;
    for (const auto [row, value] : lp.model().problem.matrix[col])
      starts.push_back({row, value > 0 ? 1.0 : -1.0});
  }
  std::ranges::sort(starts, {}, [](Entry<Row> start) {
    return 2.0 * static_cast<int>(start.index) + start.value / 2;
  });
  starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
  std::erase_if(starts, [&](Entry<Row> start) { return !lp.balances_flows(start.index); });
  return starts;
}

class FlowPath {
 public:
  FlowPath(const LpView& lp, RowCutter& cutter)
      : lp_(lp), cutter_(cutter), sum_(lp.var_count()), places_(lp.var_count(), -1) {}

  void cut_from(Entry<Row> start);

 private:
  struct Inflow {
    KnapsackTerm term;     // with its greatest weight in any of the sums so far
    double demand_before;  // that of the rows before the first one that it feeds
  };

  KnapsackTerm term_of(Var var) const;
  bool read_sum();
  void offer_cut();
  bool extend();
  Entry<Row> row_to_take(Col outflow) const;

  const LpView& lp_;
  RowCutter& cutter_;
  RowSum sum_;
  double demand_ = 0;  // the greatest of the sums so far
  std::vector<Inflow> inflows_;
  VarVector<int> places_;  // in `inflows_`, or -1
  MixedKnapsack cut_;
};

void FlowPath::cut_from(Entry<Row> start) {
  sum_.clear();
  lp_.add_row(start.value, start.index, sum_);
  demand_ = 0;
  for (int rows = 1; read_sum(); ++rows) {
    if (rows > 1) offer_cut();
    if (rows == longest_flow_path || std::ssize(inflows_) > cutter_.max_size() || !extend()) break;
  }
  cutter_.keep_best();
  for (const Inflow& inflow : inflows_) places_[inflow.term.var] = -1;
  inflows_.clear();
}

// Measures the variable from its lower bound, unless it has none or is an open arc at its capacity.
KnapsackTerm FlowPath::term_of(Var var) const {
  const VarState& state = lp_[var];
  const double range = state.upper - state.lower;
  const bool is_full = state.upper - state.value <= point_tolerance && !state.above.is_variable();
  if (state.lower == -infinity || is_full)
    return {-sum_[var], state.upper - state.value, range, var, Anchor::upper};
  return {sum_[var], state.value - state.lower, range, var, Anchor::lower};
}

// Drops the sum's outflows, and notes its inflows and its demand, less what round-off may have
// added. Returns false if a variable has no bound to be measured from.
bool FlowPath::read_sum() {
  double demand = 0;
  double magnitude = 0;
  for (const Var var : sum_.pattern()) {
    if (sum_[var] == RowSum::cancelled) continue;
    const KnapsackTerm term = term_of(var);
    const double bound = term.anchor == Anchor::lower ? lp_[var].lower : lp_[var].upper;
    if (std::isinf(bound)) return false;
    demand -= sum_[var] * bound;
    magnitude += std::abs(sum_[var]) * std::max(lp_[var].reach, std::abs(bound));
    if (term.weight < 0 || term.range == 0) continue;
    if (places_[var] < 0) {
      places_[var] = static_cast<int>(inflows_.size());
      inflows_.push_back({term, demand_});
    }
    double& weight = inflows_[places_[var]].term.weight;
    weight = std::max(weight, term.weight);
  }
  demand_ = std::max(demand_, demand - (cut_error + sum_error(sum_.count())) * magnitude);
  cutter_.add_work(30 + 12 * sum_.count());
  return true;
}

// Gives each inflow the form that is smaller at the point.
void FlowPath::offer_cut() {
  cut_.integers.clear();
  cut_.continuous.clear();
  cut_.capacity = -demand_;
  for (auto [term, demand_before] : inflows_) {
    std::optional<KnapsackTerm> literal =
        term.anchor == Anchor::lower ? switch_of(lp_, lp_[term.var]) : std::nullopt;
    const double demand_left = demand_ - demand_before;
    if (literal && demand_left * literal->value <= term.weight * term.value + point_tolerance) {
      literal->weight = -demand_left;
      cut_.integers.push_back(*literal);
    } else {
      term.weight = -term.weight;
      cut_.continuous.push_back(term);
    }
  }
  cutter_.add_work(12 * std::ssize(inflows_));
  if (cut_.violation() > min_efficacy * demand_ + point_tolerance) cutter_.offer(cut_);
}

// Follows the largest outflow, since dropping it weakens the cut most.
bool FlowPath::extend() {
  Entry<Row> next{no_row, 0};
  Var followed{};
  double largest = point_tolerance;
  for (const Var var : sum_.pattern()) {
    if (!lp_.is_column(var) || lp_.model().is_binary(LpView::col_of(var))) continue;
    const KnapsackTerm term = term_of(var);
    if (!(-term.weight * term.value > largest)) continue;
    const Entry<Row> link = row_to_take(LpView::col_of(var));
    if (link.index == no_row) continue;
    largest = -term.weight * term.value;
    next = link;
    followed = var;
  }
  cutter_.add_work(8 * sum_.count());
  if (next.index == no_row) return false;
  lp_.add_row(next.value, next.index, sum_);
  sum_.set(followed, 0);
  return true;
}

// Returns the shortest new row that takes the outflow in, with the multiplier that cancels it.
Entry<Row> FlowPath::row_to_take(Col outflow) const {
  Entry<Row> best{no_row, 0};
  for (const auto [row, value] : lp_.model().problem.matrix[outflow]) {
    const double multiplier = -sum_[LpView::var_of(outflow)] / value;
    const double gain = std::abs(multiplier);
    const int size = lp_.entries(row).size();
    if (sum_[lp_.var_of(row)] != 0 || gain > max_flow_gain || gain < 1 / max_flow_gain ||
        (best.index != no_row && size >= lp_.entries(best.index).size()))
      continue;
    cutter_.add_work(10 + size);
    if (lp_.balances_flows(row)) best = {row, multiplier};
  }
  return best;
}

}  // namespace

void separate_flow_paths(const LpView& lp, Random& random, RowCutter& cutter,
                         std::int64_t work_limit) {
  std::vector<Entry<Row>> starts = path_starts(lp);
  cutter.add_work(3 * std::int64_t{lp.var_count()});
  if (starts.empty()) return;
  random.shuffle(starts);
  FlowPath path(lp, cutter);
  for (const Entry<Row> start : starts) {
    if (cutter.work() >= work_limit) return;
    path.cut_from(start);
  }
}

}  // namespace lp_solve
