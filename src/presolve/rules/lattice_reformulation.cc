// The integer solutions of A x = b are x = origin + B t for integer t, where B is a basis of the
// kernel's lattice. If B is reduced, the feasible region is thin along some t, and branching on t
// ends in a few nodes where branching on x takes millions (Aardal, Hurkens and Lenstra 2000). So t
// replaces x, the equations leave, and the bounds of x become rows. No point is lost or gained.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "presolve/rules/hard_equations.h"
#include "presolve/rules/rules.h"
#include "presolve/solution_lattice.h"

namespace lp_solve::presolving {
namespace {

// The sweep may spend this much more on the blocks that it finds, which is a few tenths of a
// second.
constexpr std::int64_t basis_reduction_work = 10'000'000;

// The search is expected to visit at most this many values of any variable, and this many of the
// most expensive column. A cheaper column can move further within the same gap.
constexpr double widest_range = 1e5;
constexpr double costliest_range = 3;

// The variables are the block's columns, and then the activity of each row that is a range.
DiophantineSystem system_of(const WorkingProblem& problem, const EquationBlock& block) {
  DiophantineSystem system;
  for (const Col col : block.cols) system.bounds.push_back(problem.bounds(col));
  for (const ScaledRow& row : block.rows) {
    if (!row.bounds.is_point()) system.bounds.push_back(row.bounds);
  }
  std::size_t next_activity = block.cols.size();
  for (const ScaledRow& row : block.rows) {
    IntegerVector coefficients(system.bounds.size());
    for (const auto [col, value] : row.entries) {
      coefficients[std::ranges::lower_bound(block.cols, col) - block.cols.begin()] = value;
    }
    if (!row.bounds.is_point()) coefficients[next_activity++] = -1;
    system.equations.push_back(
        {std::move(coefficients), mpz_class(row.bounds.is_point() ? row.bounds.lower : 0)});
  }
  return system;
}

// Returns weights under which the region that the search visits is about a cube.
IntegerVector weights_of(const WorkingProblem& problem, const EquationBlock& block,
                         const DiophantineSystem& system) {
  std::vector<double> ranges;
  for (const Bounds& bounds : system.bounds) {
    ranges.push_back(std::min(bounds.width() + 1, widest_range));
  }
  const auto cost_size = [&](Col col) { return std::abs(problem.cost(col)); };
  const double gap = costliest_range * cost_size(std::ranges::max(block.cols, {}, cost_size));
  for (std::size_t k = 0; k < block.cols.size(); ++k) {
    if (ranges[k] * cost_size(block.cols[k]) > gap) ranges[k] = gap / cost_size(block.cols[k]);
  }
  const double widest = std::ranges::max(ranges);
  IntegerVector weights;
  for (const double range : ranges)
    weights.emplace_back(std::rint(widest / range * widest / range));
  return weights;
}

bool fits_doubles(const SolutionLattice& lattice) {
  const auto fits = [](const IntegerVector& vector) {
    return std::ranges::all_of(
        vector, [](const mpz_class& entry) { return abs(entry) < largest_exact_integer; });
  };
  return fits(lattice.origin) &&
         std::ranges::all_of(lattice.directions, fits, &SolutionLattice::Direction::step);
}

// Returns the direction's multiple in terms of the columns alone, without the rows' activities.
std::vector<Entry<Col>> dual_terms(const EquationBlock& block, const DiophantineSystem& system,
                                   std::vector<Rational> dual) {
  std::size_t next_activity = block.cols.size();
  for (std::size_t place = 0; place < block.rows.size(); ++place) {
    if (block.rows[place].bounds.is_point()) continue;
    for (std::size_t k = 0; k < block.cols.size(); ++k) {
      dual[k] += dual[next_activity] * system.equations[place].coefficients[k];
    }
    ++next_activity;
  }
  std::vector<Entry<Col>> terms;
  for (std::size_t k = 0; k < block.cols.size(); ++k) {
    if (dual[k] != 0) terms.push_back({block.cols[k], dual[k].get_d()});
  }
  return terms;
}

std::optional<double> exact_coefficient(const Enclosure& sum) {
  return sum.uncertainty() == 0 ? sum.as_datum() : std::nullopt;
}

// Returns the column of a direction, unless its cost or an entry is no exact decimal.
std::optional<BasisChange::NewColumn> column_of(Reducer& reducer, const EquationBlock& block,
                                                const SolutionLattice::Direction& direction) {
  const WorkingProblem& problem = reducer.problem();
  Enclosure cost;
  std::map<Row, Enclosure> sums;
  for (std::size_t k = 0; k < block.cols.size(); ++k) {
    const double step = direction.step[k].get_d();
    if (step == 0) continue;
    const Col col = block.cols[k];
    cost += product_of(problem.cost(col), step);
    for (const auto [row, value] : problem[col]) sums[row] += product_of(value, step);
    reducer.work().charge(1 + 2 * problem[col].size());
  }
  for (const ScaledRow& scaled : block.rows) sums.erase(scaled.row);

  const std::optional<double> exact_cost = exact_coefficient(cost);
  if (!exact_cost) return std::nullopt;
  BasisChange::NewColumn column{*exact_cost, direction.multiples, {}, {}};
  for (const auto& [row, sum] : sums) {
    const std::optional<double> value = exact_coefficient(sum);
    if (!value) return std::nullopt;
    if (*value != 0) column.entries.push_back({row, *value});
  }
  return column;
}

std::optional<BasisChange> basis_change(Reducer& reducer, const EquationBlock& block,
                                        const DiophantineSystem& system,
                                        const SolutionLattice& lattice) {
  if (!fits_doubles(lattice)) return std::nullopt;
  BasisChange change;
  for (const ScaledRow& scaled : block.rows) change.old_rows.push_back(scaled.row);
  for (const SolutionLattice::Direction& direction : lattice.directions) {
    std::optional<BasisChange::NewColumn> column = column_of(reducer, block, direction);
    if (!column) return std::nullopt;
    column->terms = dual_terms(block, system, direction.dual);
    change.new_cols.push_back(std::move(*column));
  }
  for (std::size_t variable = 0; variable < system.bounds.size(); ++variable) {
    const double shift = lattice.origin[variable].get_d();
    std::vector<Entry<Col>> terms;
    for (std::size_t k = 0; k < lattice.directions.size(); ++k) {
      const double step = lattice.directions[k].step[variable].get_d();
      if (step != 0) terms.push_back({block.cols[k], step});
    }
    if (variable < block.cols.size())
      change.old_cols.push_back({block.cols[variable], shift, terms});
    if (system.bounds[variable].is_free()) continue;
    change.new_rows.push_back(
        {reducer.problem().arithmetic().sum(system.bounds[variable], {-shift, -shift}),
         std::move(terms)});
  }
  return change;
}

void reformulate(Reducer& reducer, const EquationBlock& block) {
  const DiophantineSystem system = system_of(reducer.problem(), block);
  const SolutionLattice lattice =
      solution_lattice(system, weights_of(reducer.problem(), block, system), reducer.work());
  if (lattice.status == SolutionLattice::Status::infeasible) {
    reducer.declare(PresolveStatus::infeasible);
  } else if (lattice.status == SolutionLattice::Status::found) {
    if (const auto change = basis_change(reducer, block, system, lattice)) {
      reducer.change_basis(*change);
    }
  }
}

}  // namespace

void reformulate_on_lattices(Reducer& reducer) {
  const std::vector<EquationBlock> blocks = hard_equation_blocks(reducer);
  reducer.work().extend(basis_reduction_work);
  for (const EquationBlock& block : blocks) {
    if (reducer.must_stop()) return;
    reformulate(reducer, block);
  }
}

}  // namespace lp_solve::presolving
