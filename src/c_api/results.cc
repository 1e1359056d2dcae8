#include "c_api/results.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "model/check.h"
#include "report/outcome.h"

namespace lp_solve {
namespace {

void lay_out(const RowVector<double>& rows, const ColVector<double>& cols,
             std::vector<double>& array) {
  std::copy(cols.begin(), cols.end(), std::copy(rows.begin(), rows.end(), array.begin() + 1));
}

ClassicRanging classic_ranging(const ClassicModel& classic, const Ranging& ranging) {
  ClassicRanging arrays;
  const auto append = [&](const auto& intervals, std::vector<double>& from,
                          std::vector<double>& till) {
    for (const Interval& interval : intervals) {
      from.push_back(classic.for_caller(interval.from));
      till.push_back(classic.for_caller(interval.till));
    }
  };
  append(ranging.right_hand_sides, arrays.dual_from, arrays.dual_till);
  append(ranging.active_bounds, arrays.dual_from, arrays.dual_till);
  append(ranging.costs, arrays.cost_from, arrays.cost_till);
  for (const double value : ranging.entering_values) {
    arrays.entering_values.push_back(classic.for_caller(value));
  }
  arrays.unused.resize(classic.columns);
  return arrays;
}

void keep_analysis(ClassicModel& classic) {
  ClassicSolution& solution = classic.solution;
  const Result& result = solution.result;
  solution.has_duals = !result.basis.empty();
  if (solution.has_duals) lay_out(result.duals, result.reduced_costs, solution.dual);
  if (has_ranging(result) && !solution.ranging) {
    solution.ranging = classic_ranging(classic, result.ranging);
  }
}

bool has_all(const ClassicSolution& solution, const Requests& requests) {
  return solution.has_duals && (!requests.ranging || solution.ranging) &&
         (!requests.tableau || (solution.is_current && !solution.result.tableau.nonbasic.empty()));
}

}  // namespace

void show_point(ClassicModel& classic, double objective, const ColVector<double>& values) {
  ClassicSolution& solution = classic.solution;
  solution.is_blank = false;
  solution.primal[0] = classic.working_objective = objective;
  lay_out(row_activities(classic.model().snapshot(), values), values, solution.primal);
}

void keep_result(ClassicModel& classic, Result result) {
  ClassicSolution& solution = classic.solution;
  std::ranges::fill(solution.primal, 0);
  std::fill(solution.dual.begin() + 1, solution.dual.end(), 0);
  solution.ranging.reset();
  const double worst = classic.model().sense() == Sense::maximize ? -infinity : infinity;
  solution.primal[0] = result.has_solution() ? result.objective : classic.for_caller(worst);
  classic.working_objective = solution.primal[0];
  lay_out(result.activities, result.values, solution.primal);
  solution.result = std::move(result);
  solution.is_blank = false;
  solution.is_current = true;
  keep_analysis(classic);
}

const Result& analysed_result(ClassicModel& classic, const Requests& requests) {
  ClassicSolution& solution = classic.solution;
  if (!solution.result.has_solution()) throw std::logic_error("there is no solution");
  if (has_all(solution, requests)) return solution.result;
  if (!solution.is_current) throw std::logic_error("the model has changed since it was solved");

  Options options;
  options.requests = requests;
  options.requests.duals = true;
  solution.result = classic.solver().analyse(solution.result, options);
  keep_analysis(classic);
  if (!has_all(solution, requests)) throw std::runtime_error("the solution has no basis");
  return solution.result;
}

}  // namespace lp_solve
