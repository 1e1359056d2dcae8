#include "lp_solve/solver.h"

#include <algorithm>
#include <utility>

#include "editing/model_store.h"
#include "lp_solve/solve.h"
#include "model/sense.h"
#include "solve/conclusion.h"
#include "solve/kept_simplex.h"
#include "solve/linear.h"
#include "solve/model_observer.h"
#include "solve/watched_observer.h"

namespace lp_solve {
namespace {

template <class Index>
IndexedVector<Index, BasisStatus> carried_over(const IndexedVector<Index, BasisStatus>& statuses,
                                               const IndexedVector<Index, Index>& origins,
                                               BasisStatus if_new) {
  IndexedVector<Index, BasisStatus> carried;
  carried.reserve(origins.size());
  for (const Index origin : origins) {
    carried.push_back(origin >= 0 && origin < statuses.size() ? statuses[origin] : if_new);
  }
  return carried;
}

Basis carried_over(const Basis& basis, const ModelChanges& changes) {
  if (basis.empty()) return {};
  return {carried_over(basis.cols, changes.col_origins, BasisStatus::at_lower),
          carried_over(basis.rows, changes.row_origins, BasisStatus::basic)};
}

// Returns the result of `body(minimised problem)`, in the model's own sense.
template <class Body>
Result minimising(const Model& model, Body body) {
  const Problem& given = model;
  if (model.sense == Sense::minimize) return body(given);
  Result result = body(with_negated_objective(given));
  negate_objective(result);
  return result;
}

// Says whether the optimum of the LP is all there is to find.
bool is_one_lp(const Model& model, const Options& options) {
  return model.is_linear() && model.indicators.empty() && model.later_objectives.empty() &&
         !options.canonical && !options.search.objective_limit && !options.requests.scale_factors &&
         !options.exact && options.certificate == nullptr;
}

Result solve_one_lp(const Model& model, const Options& options, Observer& given,
                    KeptSimplex& simplex) {
  WatchedObserver observer(given);
  const StopCondition stop = observer.stop_condition(options);
  return minimising(model, [&](const Problem& minimised) {
    ModelObserver events(observer, minimised, model, options.zero_tolerance);
    Result result = solve_linear(minimised, options, events, stop, &simplex);
    if (result.has_solution()) conclude(model, minimised, {}, options, stop, result);
    return result;
  });
}

}  // namespace

Solver::Solver(EditableModel model)
    : model_(std::move(model)), simplex_(std::make_unique<KeptSimplex>()) {}

Solver::Solver(Model model) : Solver(EditableModel(std::move(model))) {}
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;
Solver::~Solver() = default;

Result Solver::solve(const Options& options, Observer& observer) {
  const Model& model = model_.snapshot();
  if (!options.start_basis.empty()) set_basis(options.start_basis);
  ModelChanges changes = model_.store_->changes();
  basis_ = carried_over(basis_, changes);
  model_.store_->mark();
  // If the solve throws, the simplex may be left in the middle of a pivot, so it is dropped.
  KeptSimplex simplex = std::exchange(*simplex_, {});
  if (!is_one_lp(model, options)) return lp_solve::solve(model, options, observer);

  if (changes.has_new_entries_in_old_rows || std::ranges::count(changes.col_origins, no_col) > 0) {
    simplex = {};
  }
  simplex.expect_rows(std::move(changes.row_origins));
  Options warm = options;
  warm.start_basis = basis_;
  Result result = solve_one_lp(model, warm, observer, simplex);
  if (Basis last = simplex.end_solve(result.basis); !last.empty()) basis_ = std::move(last);
  *simplex_ = std::move(simplex);
  return result;
}

Result Solver::solve(const Options& options) {
  Observer silent;
  return solve(options, silent);
}

Result Solver::analyse(Result result, const Options& options) const {
  if (!result.has_solution()) return result;
  if (result.exact || options.exact) {
    throw ModelError("an exact result cannot be analysed later; give the requests to solve()");
  }
  const Model& model = model_.snapshot();
  expect_same_length("the model's columns", model.col_count(), "values", result.values.size());
  expect_same_length("the model's rows", model.row_count(), "activities", result.activities.size());
  return minimising(model, [&](const Problem& minimised) {
    if (model.sense == Sense::maximize) negate_objective(result);
    result.later_objectives.clear();
    conclude(model, minimised, preferences_of(model, options.canonical), options,
             {options.time_limit, options.interrupt}, result);
    return std::move(result);
  });
}

Basis Solver::basis() const { return carried_over(basis_, model_.store_->changes()); }

void Solver::set_basis(Basis basis) {
  if (!basis.empty()) {
    expect_same_length("the model's columns", model_.col_count(), "basis.cols", basis.cols.size());
    expect_same_length("the model's rows", model_.row_count(), "basis.rows", basis.rows.size());
  }
  basis_ = std::move(basis);
  *simplex_ = {};
  model_.store_->mark();
}

}  // namespace lp_solve
