#include "lp/interior/factor_plan.h"

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "linalg/cholesky/ordering.h"

namespace lp_solve {
namespace {

constexpr double typical_iterations = 24;
constexpr double typical_solves = 4;  // in an iteration
constexpr double bytes_per_factor_entry = 10;
constexpr double vector_work_per_node = 60;

// The normal equations are the more accurate, so the augmented system must be this much cheaper.
constexpr double augmented_handicap = 1.3;
// Another order seldom saves much. It is tried if the factorizations would cost so many times as
// much as the trial.
constexpr double trial_payback = 12;
constexpr double dissection_work_per_fill_work = 2;
// An order is given up only this far above the limit on a run's work. A dissection may still cut it
// to a third, and the limit tends to grow while the simplex goes on.
constexpr double hopeless_excess = 12;

SymmetricMatrix newton_matrix(const StandardForm& lp) {
  VarMatrix columns;
  for (const Var var : lp.structurals()) {
    if (lp.lower[var] < lp.upper[var]) {
      columns.add_line(lp.column(var));
    } else {
      columns.finish_line();
    }
  }
  SymmetricMatrix matrix;
  matrix.values.reserve(std::size_t{2} * columns.nonzero_count());
  matrix.graph.neighbours.reserve(matrix.values.capacity());
  const auto add_nodes = [&](const auto& lines, int first_neighbour) {
    for (const auto line : lines.lines()) {
      for (const auto [index, value] : lines[line]) {
        matrix.graph.neighbours.push_back(first_neighbour + index);
        matrix.values.push_back(value);
      }
      matrix.graph.finish_node();
    }
  };
  add_nodes(columns, lp.structural_count);
  add_nodes(columns.transposed(lp.row_count()), 0);
  return matrix;
}

double iteration_work_of(const FactorCost& cost, const SymmetricGraph& graph) {
  return cost.factorization_work + typical_solves * cost.solve_work + graph.entry_count() +
         vector_work_per_node * graph.size();
}

// Tries the system that looks sparser, then the other, and then a dissection of the better one.
class FactorPlanner {
 public:
  FactorPlanner(const StandardForm& lp, const SymmetricGraph& graph, WorkBudget& budget)
      : lp_(lp), graph_(graph), budget_(budget) {}

  std::optional<Supernodes> plan(double most_work) {
    work_to_beat_ = hopeless_excess * most_work / typical_iterations;
    System first = normal_equations();
    System second{std::vector<bool>(graph_.size()), augmented_handicap};
    const int cols = lp_.structural_count;
    if (clique_entries(0, cols) > clique_entries(cols, graph_.size())) std::swap(first, second);

    const double first_work = try_order(first, OrderingMethod::minimum_fill, infinity);
    if (!best_) {
      try_order(second, OrderingMethod::minimum_fill, infinity);
    } else if (is_worth(first_work)) {
      try_order(second, OrderingMethod::minimum_fill, 1.5 * first_work);
    }
    if (best_ && is_worth(dissection_work_per_fill_work * best_trial_work_)) {
      System without_leaves{std::vector<bool>(graph_.size()), best_handicap_};
      for (const int leaf : best_->leaves) without_leaves.goes_first[leaf] = true;
      try_order(without_leaves, OrderingMethod::nested_dissection, infinity);
    }
    return std::move(best_);
  }

 private:
  struct System {
    std::vector<bool> goes_first;
    double handicap = 1;
  };

  // A column that is far longer than most stays in the system, beside the rows.
  System normal_equations() const {
    const double mean = graph_.starts[lp_.structural_count] / (lp_.structural_count + 1.0);
    System system{std::vector<bool>(graph_.size())};
    for (const Var var : lp_.structurals())
      system.goes_first[var] = graph_.degree(var) <= 50 + 5 * mean;
    return system;
  }

  // Returns what eliminating all these nodes first would add to the others, at most.
  double clique_entries(int first, int end) const {
    double entries = 0;
    for (int node = first; node < end; ++node) {
      if (!graph_.is_dense(node)) entries += 1.0 * graph_.degree(node) * graph_.degree(node);
    }
    return entries;
  }

  bool is_worth(double trial_work) const {
    return typical_iterations * best_->cost.factorization_work > trial_payback * trial_work;
  }

  // Returns the work that the trial took.
  double try_order(const System& system, OrderingMethod method, double work_limit) {
    WorkBudget trial = budget_.part(work_limit);
    std::optional<Supernodes> found =
        find_order(graph_, system.goes_first, method, work_to_beat_ / system.handicap, trial);
    budget_.spend(trial.spent());
    const auto trial_work = static_cast<double>(trial.spent());
    const double work = found ? system.handicap * iteration_work_of(found->cost, graph_) : infinity;
    if (work < work_to_beat_) {
      work_to_beat_ = work;
      best_ = std::move(found);
      best_handicap_ = system.handicap;
      best_trial_work_ = trial_work;
    }
    return trial_work;
  }

  const StandardForm& lp_;
  const SymmetricGraph& graph_;
  WorkBudget& budget_;
  double work_to_beat_ = infinity;  // of an iteration
  std::optional<Supernodes> best_;
  double best_handicap_ = 1;
  double best_trial_work_ = 0;
};

}  // namespace

double FactorPlan::iteration_work() const {
  return iteration_work_of(supernodes.cost, matrix.graph);
}

std::vector<int> FactorPlan::order() const {
  std::vector<int> nodes = supernodes.leaves;
  nodes.insert(nodes.end(), supernodes.core.begin(), supernodes.core.end());
  return nodes;
}

double FactorPlan::run_work() const { return typical_iterations * iteration_work(); }

std::optional<FactorPlan> plan_factor(const StandardForm& lp, double most_work, double memory,
                                      WorkBudget& budget) {
  SymmetricMatrix matrix = newton_matrix(lp);
  budget.spend(std::int64_t{5} * matrix.graph.entry_count());
  std::optional<Supernodes> supernodes = FactorPlanner(lp, matrix.graph, budget).plan(most_work);
  if (!supernodes || bytes_per_factor_entry * supernodes->cost.entries > memory)
    return std::nullopt;
  return FactorPlan{std::move(matrix), std::move(*supernodes)};
}

FactorPlan plan_factor_in_order(const StandardForm& lp, std::span<const int> order,
                                WorkBudget& budget) {
  SymmetricMatrix matrix = newton_matrix(lp);
  budget.spend(std::int64_t{5} * matrix.graph.entry_count());
  Supernodes supernodes = find_supernodes(matrix.graph, order, budget);
  return {std::move(matrix), std::move(supernodes)};
}

}  // namespace lp_solve
