#include "lp/crossover.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "linalg/lu/independent_columns.h"
#include "lp/simplex/dual_ratio_test.h"
#include "lp/simplex/primal_ratio_test.h"

namespace lp_solve {
namespace {

// Ignoring smaller pivots leaves a little for the simplex to mend, and keeps the basis well
// conditioned.
constexpr double firm_pivot = 1e-5;
constexpr double firm_column_share = 1e-3;  // of the largest entry in the column
// On a degenerate LP, the simplex takes as long to mend a large violation as to start afresh. So a
// weak pivot is taken if ignoring it would cause one.
constexpr double harmless_violation = 1e-6;
constexpr double weak_pivot = 1e-7;

// The work of the remaining pushes is forecast this often.
constexpr int forecast_stretches = 40;
constexpr int fewest_pushes_to_judge = 200;

class Crossover {
 public:
  Crossover(Vertex& vertex, PivotMonitor& monitor)
      : vertex_(vertex),
        lp_(vertex.lp()),
        tableau_(vertex.tableau()),
        monitor_(monitor),
        column_(lp_.row_count()),
        inverse_row_(lp_.row_count()) {}

  bool push_values(const ApproximateSolution& solution, double work_limit) {
    reduced_costs_ = solution.reduced_costs;
    bend_bounds(solution.values);
    crash_interior_variables(solution.values);
    const std::vector<Var> interior = interior_variables();
    const int count = static_cast<int>(interior.size());
    const int stretch = std::max(count / forecast_stretches, fewest_pushes_to_judge);
    std::int64_t work_before = work();
    for (int done = 0; done < count; ++done) {
      if (monitor_.must_stop()) return false;
      if (done > 0 && done % stretch == 0) {
        // Pushes seldom get cheaper.
        const auto recent_work = static_cast<double>(work() - std::exchange(work_before, work()));
        if (recent_work / stretch * (count - done) > work_limit) return false;
      }
      if (tableau_.needs_refactorization()) vertex_.refresh(monitor_.stop());
      push_value(interior[done]);
    }
    return true;
  }

  bool push_reduced_costs() {
    bend_costs();
    for (const Position position : tableau_.positions()) {
      if (monitor_.must_stop()) return false;
      if (tableau_.needs_refactorization()) refresh_costs();
      push_reduced_cost(position);
    }
    refresh_costs();
    return true;
  }

  // Returns what the vertex has not counted.
  std::int64_t own_work() const { return own_work_ + primal_test_.work() + dual_test_.work(); }

 private:
  std::int64_t work() const { return vertex_.work() + own_work(); }

  // A row with a dual value must be at its bound, and any other within its bounds.
  void bend_bounds(const VarVector<double>& values) {
    for (const Row row : lp_.rows()) {
      const Var var = lp_.logical(row);
      const double value = values[var];
      const bool fixed = lp_.lower[var] == lp_.upper[var];
      vertex_.use_bounds(
          var, fixed || reduced_costs_[var] > 0 ? value : std::min(value, lp_.lower[var]),
          fixed || reduced_costs_[var] < 0 ? value : std::max(value, lp_.upper[var]));
    }
  }

  // Makes as many of the variables between their bounds basic as are independent. Each of
  // them is spared a push.
  void crash_interior_variables(const VarVector<double>& values) {
    std::vector<Var> candidates;
    std::vector<SparseLine<Row>> columns;
    for (const Var var : lp_.vars()) {
      if (depth(var, values[var]) <= 0) continue;
      candidates.push_back(var);
      columns.push_back(lp_.column(var));
    }
    const IndependentColumns found =
        find_independent_columns(std::move(columns), lp_.row_count(), monitor_.stop());
    VarVector<BasisStatus> statuses(lp_.structural_count, BasisStatus::at_lower);
    statuses.resize(lp_.var_count(), BasisStatus::basic);
    for (const Elimination::Pivot& pivot : found.pivots) {
      statuses[lp_.logical(Row{pivot.row})] = BasisStatus::at_lower;
      statuses[candidates[pivot.col]] = BasisStatus::basic;
    }
    vertex_.set_basis(statuses);
    tableau_.factorize(monitor_.stop());
    for (const Var var : lp_.vars()) {
      if (!tableau_.is_basic(var)) vertex_.place(var, values[var]);
    }
    vertex_.refresh();
    for (const Position position : tableau_.positions()) vertex_.widen_to_value(position);
    own_work_ += found.work;
  }

  double depth(Var var, double value) const {
    return std::min(value - vertex_.lower(var), vertex_.upper(var) - value);
  }

  // Short columns come first, which keeps the factor sparse for longer. Then come those furthest
  // inside, as they are the surest to belong in the basis.
  std::vector<Var> interior_variables() const {
    std::vector<Var> interior;
    for (const Var var : lp_.vars()) {
      if (vertex_.freedom(var) == Freedom::both) interior.push_back(var);
    }
    std::ranges::sort(interior, {}, [&](Var var) {
      return std::tuple(lp_.column(var).size(), -depth(var, vertex_.value(var)), var);
    });
    return interior;
  }

  struct Slope {
    double downhill;  // or on a level edge, toward the nearer bound
    bool is_level;
  };

  // The error in the solution gives each edge a slight slope. Going down it leaves less to mend.
  Slope slope_of(Var var) const {
    double slope = reduced_costs_[var];
    for (const Position position : column_.pattern()) {
      slope -= reduced_costs_[tableau_.basic(position)] * column_[position];
    }
    if (std::abs(slope) > vertex_.base_dual_tolerance()) return {slope < 0 ? 1.0 : -1.0, false};
    const double value = vertex_.value(var);
    return {lp_.upper[var] - value < value - lp_.lower[var] ? 1.0 : -1.0, true};
  }

  struct Push {
    double direction;
    PrimalStep step;
  };

  // Says whether the pivots that the push ignores leave their variables nearly within bounds.
  bool is_harmless(const Push& push) const {
    if (push.step.length == infinity) return false;
    return std::ranges::all_of(column_.pattern(), [&](Position position) {
      BasicValue basic = vertex_.basic(position);
      basic.value -= push.direction * push.step.length * column_[position];
      return basic.excess() <= harmless_violation;
    });
  }

  // Prefers a firm pivot in either direction to a weak one.
  std::optional<Push> choose_push(Var var) {
    double firm = firm_pivot;
    for (const Position position : column_.pattern())
      firm = std::max(firm, firm_column_share * std::abs(column_[position]));
    const Slope slope = slope_of(var);
    for (const double min_pivot : {firm, weak_pivot}) {
      for (const double direction : {slope.downhill, -slope.downhill}) {
        const Push push{direction,
                        primal_test_.choose(vertex_, var, direction, column_, min_pivot)};
        if (min_pivot == firm ? is_harmless(push) : push.step.length < infinity) return push;
        if (!slope.is_level && push.step.length < infinity) break;
      }
    }
    return std::nullopt;
  }

  void push_value(Var var) {
    tableau_.compute_column(var, column_);
    own_work_ += 100 + 5 * column_.count();
    const std::optional<Push> push = choose_push(var);
    if (!push) return;
    const PrimalStep& step = push->step;
    if (step.position == no_position) {
      vertex_.move_to_bound(var, step.leaving_value, column_);
    } else {
      const double pivot = column_[step.position];
      if (!pivots_agree(tableau_.prepare_inverse_row(step.position, inverse_row_), pivot, true))
        return;
      vertex_.step_primal(var, push->direction * step.length, column_);
      exchange(step.position, {var, pivot}, step.leaving_value, 0);
    }
    tolerate_errors();
  }

  // What the ignored pivots have pushed out of bounds must not look like a first phase's work.
  void tolerate_errors() {
    for (const Position position : column_.pattern()) vertex_.widen_to_value(position);
  }

  // Keeps a reduced cost only if its variable is at the bound that it presses on.
  void bend_costs() {
    for (const Var var : lp_.vars()) {
      const double bound = reduced_costs_[var] > 0 ? vertex_.lower(var) : vertex_.upper(var);
      const bool fixed = lp_.lower[var] == lp_.upper[var];
      if (!fixed && std::abs(vertex_.value(var) - bound) > vertex_.primal_tolerance(var))
        reduced_costs_[var] = 0;
    }
    impose_costs();
  }

  // With no cost on the basic variables, the others' costs are their reduced costs.
  void impose_costs() {
    for (const Var var : lp_.vars())
      vertex_.use_cost(var, tableau_.is_basic(var) ? 0 : reduced_costs_[var]);
    vertex_.refresh(monitor_.stop());
  }

  void refresh_costs() {
    for (const Var var : lp_.vars()) {
      if (!tableau_.is_basic(var)) reduced_costs_[var] = vertex_.reduced_cost(var);
    }
    impose_costs();
  }

  void push_reduced_cost(Position position) {
    const Var var = tableau_.basic(position);
    const double excess = reduced_costs_[var];
    if (std::abs(excess) <= vertex_.base_dual_tolerance()) return;
    tableau_.compute_inverse_row(position, inverse_row_);
    tableau_.rows().multiply(inverse_row_, PartitionedRows::Part::nonbasic, row_);
    const double sign = std::copysign(1.0, excess);
    const std::optional<Entry<Var>> entering =
        dual_test_.choose(vertex_, row_, sign, 0, firm_pivot);
    const double room =
        entering ? std::max(sign * vertex_.reduced_cost(entering->index) / entering->value, 0.0)
                 : infinity;
    if (room >= std::abs(excess)) {
      vertex_.step_dual(excess, row_);
      return;
    }
    if (!pivots_agree(entering->value, tableau_.prepare_column(entering->index, column_), true))
      return;
    vertex_.step_dual(sign * room, row_);
    exchange(position, *entering, excess > 0 ? vertex_.lower(var) : vertex_.upper(var),
             excess - sign * room);
  }

  void exchange(Position position, Entry<Var> entering, double leaving_value,
                double leaving_reduced_cost) {
    const auto [var, pivot] = entering;
    monitor_.count_pivot(vertex_, false, var, tableau_.basic(position), pivot);
    vertex_.exchange(position, var, pivot, leaving_value, leaving_reduced_cost);
  }

  Vertex& vertex_;
  const StandardForm& lp_;
  RevisedTableau& tableau_;
  PivotMonitor& monitor_;
  VarVector<double> reduced_costs_;
  SparseVector<Position> column_;
  SparseVector<Row> inverse_row_;
  TableauRow row_;
  PrimalRatioTest primal_test_;
  DualRatioTest dual_test_;
  std::int64_t own_work_ = 0;
};

}  // namespace

bool cross_over(const ApproximateSolution& solution, Vertex& vertex, PivotMonitor& monitor,
                double work_limit) {
  monitor.report_phase("crossover", vertex.lp());
  Crossover crossover(vertex, monitor);
  const bool finished =
      crossover.push_values(solution, work_limit) && crossover.push_reduced_costs();
  monitor.charge(0, crossover.own_work());
  vertex.restore_bounds();
  return finished;
}

// Where many reduced costs are zero, nothing guides the dual simplex, and it may wander far from a
// point that was nearly feasible. The primal simplex never lets the sum of the violations grow.
SimplexMethod method_after_crossover(Vertex& vertex) {
  constexpr double ties_per_violation = 10;
  constexpr double small_violation = 1;
  vertex.update();
  int violations = 0;
  double sum = 0;
  for (const Position position : vertex.tableau().positions()) {
    violations += static_cast<int>(vertex.basic(position).excess() > 0);
    sum += vertex.basic(position).excess();
  }
  int ties = 0;
  for (const Var var : vertex.lp().vars()) {
    ties += static_cast<int>(vertex.freedom(var) != Freedom::none &&
                             std::abs(vertex.reduced_cost(var)) <= vertex.dual_tolerance(var));
  }
  return violations > 0 && sum < small_violation && ties > ties_per_violation * violations
             ? SimplexMethod::primal
             : SimplexMethod::dual;
}

}  // namespace lp_solve
