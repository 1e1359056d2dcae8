#include "mip/heuristics/neighbourhood_search.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/check.h"

namespace lp_solve {
namespace {

// A sub-MIP must beat the centre by this relative amount, and proximity search by the second.
constexpr double min_sub_mip_gain = 1e-6;
constexpr double min_proximity_gain = 0.01;
constexpr std::int64_t cheap_sub_mip = 3;  // costs at most this many times its set-up
constexpr double max_flips = 20;           // in local branching

NeighbourhoodRule rule_of(Heuristic heuristic) {
  switch (heuristic) {
    case Heuristic::rens:
    case Heuristic::zero_objective:
      return NeighbourhoodRule::rens;
    case Heuristic::rins:
    case Heuristic::crossover:
      return NeighbourhoodRule::differences;
    case Heuristic::mutation:
    case Heuristic::local_branching:
      return NeighbourhoodRule::mutation;
    case Heuristic::local_mutation:
      return NeighbourhoodRule::local_mutation;
    default:
      return NeighbourhoodRule::graph;
  }
}

void append_row(const ColVector<double>& coefficients, double upper, Problem& problem) {
  RowMatrix rows = problem.matrix_by_row();
  for (const Col col : problem.cols()) {
    if (coefficients[col] != 0) rows.add_entry(col, coefficients[col]);
  }
  rows.finish_line();
  problem.add_row(-infinity, upper);
  problem.matrix = rows.transposed(problem.col_count());
}

// The number of the part's binaries that differ from the centre, as a linear function.
struct Flips {
  Flips(const FreePart& part, const ColVector<double>& centre) {
    const Problem& problem = part.problem;
    coefficients.resize(problem.col_count());
    for (const Col col : problem.cols()) {
      if (!problem.is_integer[col] || problem.col_lower[col] != 0 || problem.col_upper[col] != 1)
        continue;
      const bool is_raised = centre[part.origins[col]] > 0.5;
      coefficients[col] = is_raised ? -1 : 1;
      constant += is_raised ? 1 : 0;
    }
  }

  ColVector<double> coefficients;
  double constant = 0;
};

SubMipRunner::Outcome solve_part(Heuristic heuristic, FreePart part,
                                 const ColVector<double>& centre, double cutoff,
                                 const NodeSolver& solver, SubMipRunner& sub_mips) {
  Problem& problem = part.problem;
  if (heuristic == Heuristic::proximity || heuristic == Heuristic::zero_objective) {
    if (cutoff < infinity) {
      const double gain = min_proximity_gain * std::abs(cutoff);
      append_row(problem.cost, cutoff - gain - problem.cost_offset, problem);
    }
    problem.cost = heuristic == Heuristic::proximity ? Flips(part, centre).coefficients
                                                     : ColVector<double>(problem.col_count());
    problem.cost_offset = 0;
    SubMipRunner::Outcome outcome = sub_mips.solve(std::move(part), std::nullopt, nullptr);
    if (!outcome.point) return outcome;
    if (auto completed = sub_mips.complete(solver.formulation(), *outcome.point))
      outcome.point = std::move(completed);
    return outcome;
  }
  if (heuristic == Heuristic::local_branching) {
    const Flips flips(part, centre);
    append_row(flips.coefficients, max_flips - flips.constant, problem);
  }
  return sub_mips.solve(std::move(part), cutoff < infinity ? std::optional(cutoff) : std::nullopt,
                        &solver.pseudocosts());
}

// Returns the highest objective that is worth a sub-MIP, beside a solution of this objective.
double cutoff_after(double objective, const ObjectiveCutoff& cutoff) {
  if (objective == infinity) return cutoff.value();
  return std::min(cutoff.value_after(objective),
                  objective - min_sub_mip_gain * std::max(1.0, std::abs(objective)));
}

}  // namespace

std::optional<ColVector<double>> search_neighbourhoods(Heuristic heuristic,
                                                       const NeighbourhoodCentre& centre,
                                                       NeighbourhoodSize& size,
                                                       const NodeSolver& solver,
                                                       SubMipRunner& sub_mips, Random& random) {
  const Formulation& formulation = solver.formulation();
  const NeighbourhoodRule rule = rule_of(heuristic);
  double cutoff = cutoff_after(solver.cutoff().best_objective(), solver.cutoff());
  std::optional<ColVector<double>> best;
  do {
    const ColVector<double>& values = best ? *best : centre.values;
    Fixer fixer = sub_mips.make_fixer(solver.subproblem(), cutoff);
    const std::optional<ColumnBounds> bounds =
        choose_neighbourhood(rule, {values, centre.other_values, centre.reduced_costs}, size,
                             formulation, fixer, random);
    const std::int64_t set_up_work = fixer.work() + 15 * std::int64_t{formulation.size()} +
                                     200 * std::ssize(formulation.integer_cols);
    sub_mips.count_work(set_up_work);
    if (!bounds) break;
    const std::int64_t work_before = sub_mips.spent().work;
    SubMipRunner::Outcome outcome{std::nullopt, true};
    if (std::optional<FreePart> part = restriction_of(formulation.problem, *bounds))
      outcome = solve_part(heuristic, std::move(*part), values, cutoff, solver, sub_mips);

    // A sub-MIP that costs little beside its set-up could have been far wider at the same price.
    const std::int64_t work = sub_mips.spent().work - work_before;
    const int spare_steps = work < set_up_work ? 2 : (work < cheap_sub_mip * set_up_work ? 1 : 0);
    if (!outcome.is_complete) size.narrow(outcome.has_branched ? 1 : 2);
    if (outcome.point) {
      best = std::move(outcome.point);
      cutoff = cutoff_after(objective_value(formulation.problem, *best), solver.cutoff());
      if (rule == NeighbourhoodRule::rens) break;
      if (outcome.is_complete) size.widen(spare_steps);
    } else if (!outcome.is_complete || !size.widen(std::max(spare_steps, 1))) {
      break;
    }
  } while (sub_mips.may_go_on());
  return best;
}

}  // namespace lp_solve
