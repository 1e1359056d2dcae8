#include "solve/exact/exact_solve.h"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "analysis/indicators.h"
#include "certificate/certificate.h"
#include "exact/completion.h"
#include "exact/exact_lp.h"
#include "lp/scaling.h"
#include "lp_solve/model_error.h"
#include "model/sense.h"
#include "model/statistics.h"
#include "solve/exact/exact_result.h"
#include "solve/limits.h"
#include "solve/model_observer.h"
#include "solve/requested_analysis.h"
#include "solve/start.h"

namespace lp_solve {
namespace {

constexpr double seconds_for_exact_duals_after_a_stop = 0.1;

void refuse_what_is_not_exact(const Model& model, const Options& options) {
  if (options.canonical || options.solution_count > 1 || options.requests.tableau) {
    throw ModelError(
        "an exact solve gives no canonical optimum, no further solutions and no tableau");
  }
  const bool has_other_conditions = !model.sets.empty() || !model.indicators.empty() ||
                                    std::ranges::count(model.is_semicontinuous, true) > 0;
  if (options.certificate != nullptr && (has_other_conditions || !model.later_objectives.empty())) {
    throw ModelError(
        "a certificate cannot state sets, semi-continuous columns, indicators or later objectives");
  }
}

ExactProblem minimised(ExactProblem problem, Sense sense) {
  if (sense == Sense::minimize) return problem;
  for (Rational& cost : problem.cost) cost = -cost;
  problem.cost_offset = -problem.cost_offset;
  return problem;
}

// Returns a problem with no rows, whose objective is the model's of this rank.
ExactProblem later_objective(const Model& model, int rank) {
  const RankedObjective& objective = model.later_objectives[rank - 1];
  Problem bare;
  for (int k = 0; k < model.col_count(); ++k) bare.add_column(0, 0, 0);
  bare = with_objective(std::move(bare), objective.terms);
  bare.cost_offset = objective.constant;
  std::vector<ExactNumber> numbers;
  for (const ExactNumber& number : model.exact_numbers) {
    if (number.rank == rank) numbers.emplace_back(number).rank = 0;
  }
  return ExactProblem(bare, numbers);
}

// An added row has the coefficients and the sides of its indicator's row, and so their exact
// numbers.
std::vector<ExactNumber> lowered_numbers(const Model& model, const LoweredProblem& lowered) {
  std::map<Row, Row> added_rows;
  for (const Row row : IndexRange<Row>(model.row_count(), lowered.origins.size()))
    added_rows[lowered.origins[row]] = row;
  std::vector<ExactNumber> numbers = model.exact_numbers;
  for (const ExactNumber& number : model.exact_numbers) {
    const auto added = added_rows.find(number.row);
    if (number.row != no_row && added != added_rows.end())
      numbers.emplace_back(number).row = added->second;
  }
  return numbers;
}

// It minimises the model's first objective, in whose terms the options must be.
class ExactSolve {
 public:
  ExactSolve(const Model& model, Options options, Observer& observer, const StopCondition& stop)
      : model_(model), options_(std::move(options)), observer_(observer), stop_(stop) {
    options_.exact = true;
    if (!model.indicators.empty()) {
      // A big M that is made from rounded numbers could not be told exactly.
      lowered_ = lower_indicators(static_cast<const Problem&>(model), model.indicators,
                                  model.exact_numbers.empty() ? BigM::where_exact : BigM::never);
    }
    problem_ = minimised(
        ExactProblem(kinds(), lowered_ ? lowered_numbers(model, *lowered_) : model.exact_numbers),
        model.sense);
  }

  Result run() {
    ModelObserver events(observer_, kinds(), model_, 0);
    outcome_ = solve_problem_exactly(kinds(), problem_, options_, events, stop_);
    if (options_.certificate != nullptr) certify();
    if (!model_.later_objectives.empty()) optimise_later_objectives();
    Result result = result_of(outcome_);
    result.is_certified = is_certified_;
    result.unbounded_rank = unbounded_rank_;
    if (outcome_.point) describe(outcome_.point->values, result);
    if (options_.requests.scale_factors)
      result.scale_factors = choose_scale_factors(model_, options_.simplex.scaling);
    return result;
  }

 private:
  const Problem& kinds() const { return lowered_ ? lowered_->problem : model_; }

  // A solve that ends before its proof does counts as stopped.
  void certify() {
    const bool is_infeasible =
        outcome_.status == Status::infeasible && !options_.search.objective_limit;
    if (outcome_.status != Status::optimal && !is_infeasible) return;
    observer_.on_phase(
        {"certificate", model_.row_count(), model_.col_count(), model_.matrix.nonzero_count()});
    const ClaimToCertify claim{model_, problem_, outcome_.point ? &*outcome_.point : nullptr};
    if (model_.is_linear()) certify_lp(claim, outcome_.lp, *options_.certificate);
    is_certified_ =
        model_.is_linear() || certify_by_search(claim, *options_.certificate, limits_of(options_),
                                                stop_, outcome_.statistics);
    if (is_certified_) return;
    outcome_.stop_reason = reason_to_give_up(options_, outcome_.statistics, stop_);
    outcome_.status =
        is_infeasible ? status_without_solution(outcome_.stop_reason) : Status::suboptimal;
  }

  // Each objective is minimised with a row that holds the one before it at its best.
  void optimise_later_objectives() {
    ExactProblem ranked = problem_;
    std::optional<ExactPoint> point = outcome_.point;
    for (int rank = 1; rank <= std::ssize(model_.later_objectives); ++rank) {
      if (outcome_.status != Status::optimal || !point) return;
      ranked.add_row(nonzeros_of(ranked.cost),
                     {std::nullopt, point->objective - ranked.cost_offset});
      ExactProblem objective =
          minimised(later_objective(model_, rank), model_.later_objectives[rank - 1].sense);
      ranked.cost = std::move(objective.cost);
      ranked.cost.resize(kinds().col_count());
      ranked.cost_offset = objective.cost_offset;

      Observer silent;
      ExactOutcome later = solve_problem_exactly(kinds(), ranked, later_options(), silent, stop_);
      outcome_.statistics += later.statistics;
      outcome_.stop_reason = later.stop_reason;
      point = std::move(later.point);
      if (point) outcome_.point = point_at(problem_, point->values);
      if (later.status != Status::optimal) outcome_.status = Status::suboptimal;
      if (later.status != Status::unbounded) continue;
      outcome_ = {.status = Status::unbounded, .statistics = outcome_.statistics};
      unbounded_rank_ = rank;
    }
  }

  Options later_options() const {
    Options later = options_after({.values = std::nullopt, .spent = outcome_.statistics}, options_);
    if (later.node_limit != no_count_limit) later.node_limit -= outcome_.statistics.nodes;
    later.search.objective_limit = later.search.objective_target = std::nullopt;
    later.start_basis = {};
    return later;
  }

  // Returns the model's own problem, in which just the indicator rows that are on have limits.
  ExactProblem decided_problem(const ColVector<Rational>& values) const {
    ExactProblem decided = minimised(ExactProblem(model_, model_.exact_numbers), model_.sense);
    for (const auto [row, col, value] : model_.indicators) {
      if ((sgn(values[col]) != 0) != value) decided.row_bounds[row] = {};
    }
    return decided;
  }

  void describe(ColVector<Rational> values, Result& result) {
    values.resize(model_.col_count());
    if (lowered_) problem_ = decided_problem(values);
    if (!model_.is_linear() && !is_feasible(model_, problem_, values)) {
      result = result_of(
          {.stop_reason = StopReason::numerical_trouble, .statistics = result.statistics});
      return;
    }
    for (int rank = 1; rank <= std::ssize(model_.later_objectives); ++rank)
      add_later_objective(point_at(later_objective(model_, rank), values).objective, result);

    // The duals of an integer model are those of the LP with its choices fixed.
    const bool wants_duals = needs_duals(options_.requests);
    const StopCondition until =
        stop_.reached() ? StopCondition(seconds_for_exact_duals_after_a_stop, nullptr) : stop_;
    ExactSolution& lp = outcome_.lp;
    if (!model_.is_linear() && wants_duals) {
      problem_ = with_choices_fixed(model_, std::move(problem_), values);
      lp = solve_exact_lp(problem_, until);
      // Only its own values are sure to match its basis.
      if (lp.status == LpStatus::optimal && model_.later_objectives.empty() &&
          lp.objective == point_at(problem_, values).objective)
        values = column_values(lp.values, values.size());
    }
    const bool has_basis = lp.status == LpStatus::optimal;
    if (has_basis) set_duals(lp, model_.col_count(), wants_duals, result);
    if (has_basis && options_.requests.ranging)
      set_ranging(compute_exact_ranging(problem_, lp, until), result);
    set_values(values, activities(values), result);
  }

  // Sums of long fractions are slow, so an LP's own activities serve where they can.
  RowVector<Rational> activities(const ColVector<Rational>& values) const {
    if (!model_.is_linear() || !model_.later_objectives.empty())
      return activities_at(problem_, values);
    RowVector<Rational> activities;
    for (const Row row : model_.rows())
      activities.push_back(outcome_.lp.values[values.size() + row]);
    return activities;
  }

  const Model& model_;
  Options options_;
  Observer& observer_;
  StopCondition stop_;
  std::optional<LoweredProblem> lowered_;
  ExactProblem problem_;
  ExactOutcome outcome_;
  bool is_certified_ = false;
  int unbounded_rank_ = 0;
};

}  // namespace

Result solve_exactly_until(const StopCondition& stop, const Model& model, const Options& options,
                           Observer& observer) {
  refuse_what_is_not_exact(model, options);
  if (model.sense == Sense::minimize) return ExactSolve(model, options, observer, stop).run();
  Result result = ExactSolve(model, with_negated_objective(options), observer, stop).run();
  negate_objective(result);
  return result;
}

}  // namespace lp_solve
