#include "solve/exact/exact_result.h"

namespace lp_solve {
namespace {

ExactValues& exact_of(Result& result) {
  return result.exact ? *result.exact : result.exact.emplace();
}

// `missing` is the infinity that stands for no value.
void set_number(const std::optional<Rational>& value, double missing, double& rounded,
                Fraction& text) {
  rounded = value ? nearest_double(*value) : missing;
  if (value) {
    text = value->get_str();
  } else {
    text = missing > 0 ? "inf" : "-inf";
  }
}

template <class Index, class Value>
void set_numbers(const IndexedVector<Index, Value>& values, IndexedVector<Index, double>& rounded,
                 IndexedVector<Index, Fraction>& texts) {
  rounded.resize(values.size());
  texts.resize(values.size());
  for (const Index index : values.indices())
    set_number(values[index], -infinity, rounded[index], texts[index]);
}

template <class Index>
void set_intervals(const IndexedVector<Index, ExactBounds>& limits,
                   IndexedVector<Index, Interval>& rounded,
                   IndexedVector<Index, ExactInterval>& texts) {
  rounded.resize(limits.size());
  texts.resize(limits.size());
  for (const Index index : limits.indices()) {
    set_number(limits[index].lower, -infinity, rounded[index].from, texts[index].from);
    set_number(limits[index].upper, infinity, rounded[index].till, texts[index].till);
  }
}

}  // namespace

Result result_of(const ExactOutcome& outcome) {
  Result result;
  result.status = outcome.status;
  result.stop_reason = outcome.stop_reason;
  result.statistics = outcome.statistics;
  ExactValues& exact = exact_of(result);
  const bool is_infeasible = outcome.status == Status::infeasible;
  set_number(is_infeasible ? std::nullopt : outcome.bound, is_infeasible ? infinity : -infinity,
             result.best_bound, exact.best_bound);
  set_number(outcome.point ? outcome.point->objective : 0, 0, result.objective, exact.objective);
  return result;
}

void add_later_objective(const Rational& value, Result& result) {
  set_number(value, 0, result.later_objectives.emplace_back(),
             exact_of(result).later_objectives.emplace_back());
}

void set_values(const ColVector<Rational>& values, const RowVector<Rational>& activities,
                Result& result) {
  set_numbers(values, result.values, exact_of(result).values);
  set_numbers(activities, result.activities, exact_of(result).activities);
}

void set_duals(const ExactSolution& lp, int col_count, bool with_text, Result& result) {
  ExactValues& exact = exact_of(result);
  for (const Var var : lp.statuses.indices()) {
    const double rounded = lp.reduced_costs.rounded(var);
    if (var < col_count) {
      result.basis.cols.push_back(lp.statuses[var]);
      result.reduced_costs.push_back(rounded);
      if (with_text) exact.reduced_costs.push_back(lp.reduced_costs[var].get_str());
    } else {
      result.basis.rows.push_back(lp.statuses[var]);
      result.duals.push_back(rounded);
      if (with_text) exact.duals.push_back(lp.reduced_costs[var].get_str());
    }
  }
}

void set_ranging(const ExactRanging& ranging, Result& result) {
  ExactValues& exact = exact_of(result);
  set_intervals(ranging.right_hand_sides, result.ranging.right_hand_sides, exact.right_hand_sides);
  set_intervals(ranging.active_bounds, result.ranging.active_bounds, exact.active_bounds);
  set_intervals(ranging.costs, result.ranging.costs, exact.costs);
  set_numbers(ranging.entering_values, result.ranging.entering_values, exact.entering_values);
}

}  // namespace lp_solve
