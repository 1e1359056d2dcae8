#include "solve/kept_simplex.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace lp_solve {
namespace {

// The options that a simplex reads when it is made, or copies for good.
auto lasting_options(const SimplexOptions& options) {
  const ScalingOptions& scaling = options.scaling;
  return std::tuple(options.method, options.pricing, options.perturb, options.refine_ftran,
                    options.refine_btran, options.min_pivot, options.primal_tolerance,
                    options.dual_tolerance, options.max_updates, scaling.method,
                    scaling.powers_of_two, scaling.until_settled, scaling.integer_columns);
}

bool have_same_basic_members(const Basis& first, const Basis& second) {
  const auto agree = [](BasisStatus one, BasisStatus other) {
    return (one == BasisStatus::basic) == (other == BasisStatus::basic);
  };
  return std::ranges::equal(first.cols, second.cols, agree) &&
         std::ranges::equal(first.rows, second.rows, agree);
}

RowMatrix rows_from(const Problem& problem, int first) {
  ColumnMatrix part;
  for (const Col col : problem.cols()) {
    for (const auto [row, value] : problem.matrix[col]) {
      if (row >= first) part.add_entry(Row{row - first}, value);
    }
    part.finish_line();
  }
  return part.transposed(problem.row_count() - first);
}

}  // namespace

KeptSimplex::Loaded::Loaded(const Problem& problem, const Options& options,
                            const StopCondition& first_stop)
    : stop(first_stop),
      simplex(problem, options.simplex, options.seed, StopCondition().linked_to(stop)),
      costs(problem.cost),
      cost_offset(problem.cost_offset) {}

void KeptSimplex::expect_rows(RowVector<Row> origins) {
  row_origins_ = std::move(origins);
  is_current_ = false;
}

bool KeptSimplex::can_load(const Problem& problem, const SimplexOptions& options) const {
  return loaded_ && !is_current_ && loaded_->simplex.col_count() == problem.col_count() &&
         lasting_options(loaded_->simplex.engine().options()) == lasting_options(options);
}

Simplex& KeptSimplex::load(const Problem& problem, const Basis& start, const Options& options,
                           const StopCondition& stop) {
  const bool is_reused = can_load(problem, options.simplex);
  is_current_ = true;
  if (!is_reused) {
    loaded_.reset();
    loaded_ = std::make_unique<Loaded>(problem, options, stop);
    earlier_effort_ = {};
    if (!start.empty()) loaded_->simplex.set_basis(start);
    return loaded_->simplex;
  }

  Simplex& simplex = loaded_->simplex;
  loaded_->stop = stop;
  earlier_effort_ = {.pivots = simplex.pivots(), .work = simplex.work()};
  simplex.set_tolerances(options.simplex.primal_tolerance, options.simplex.dual_tolerance);
  load_rows(problem);
  for (const Row row : problem.rows()) {
    simplex.set_bounds(row, problem.row_lower[row], problem.row_upper[row]);
  }
  for (const Col col : problem.cols()) {
    simplex.set_bounds(col, problem.col_lower[col], problem.col_upper[col]);
  }
  if (loaded_->costs != problem.cost || loaded_->cost_offset != problem.cost_offset) {
    loaded_->costs = problem.cost;
    loaded_->cost_offset = problem.cost_offset;
    simplex.set_costs(problem.cost, problem.cost_offset);
  }
  return simplex;
}

void KeptSimplex::load_rows(const Problem& problem) {
  RowVector<bool> removed(loaded_->simplex.row_count(), true);
  RowVector<double> lower;
  RowVector<double> upper;
  for (const Row row : problem.rows()) {
    if (row_origins_[row] != no_row) {
      removed[row_origins_[row]] = false;
    } else {
      lower.push_back(problem.row_lower[row]);
      upper.push_back(problem.row_upper[row]);
    }
  }
  make_basic(removed);
  const RowMatrix added =
      lower.empty() ? RowMatrix() : rows_from(problem, problem.row_count() - lower.size());
  loaded_->simplex.exchange_rows(removed, added, lower, upper);
}

// A row that binds cannot leave without taking a basic variable with it. Once it is free, the
// primal simplex finds the one whose loss keeps the point feasible.
void KeptSimplex::make_basic(const RowVector<bool>& rows) {
  Simplex& simplex = loaded_->simplex;
  bool does_any_bind = false;
  for (const Row row : rows.indices()) {
    if (!rows[row]) continue;
    does_any_bind |= simplex.status(row) != BasisStatus::basic;
    simplex.set_bounds(row, -infinity, infinity);
  }
  if (does_any_bind) simplex.solve({.pivots = simplex.row_count()});
}

Basis KeptSimplex::end_solve(const Basis& proved) {
  if (!is_current_ || !loaded_->simplex.has_basis()) {
    loaded_.reset();
    return proved;
  }
  loaded_->stop = {};
  loaded_->simplex.set_observer(nullptr);
  Basis own = loaded_->simplex.basis();
  if (proved.empty()) return own;
  if (!have_same_basic_members(own, proved)) loaded_->simplex.set_basis(proved);
  return proved;
}

}  // namespace lp_solve
