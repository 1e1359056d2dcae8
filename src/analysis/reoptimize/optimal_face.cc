#include "analysis/reoptimize/optimal_face.h"

#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "lp/proof/prover.h"
#include "lp/simplex/simplex.h"
#include "model/check.h"
#include "model/column_bounds.h"

namespace lp_solve {
namespace {

// In scaled terms, a smaller entry of the tableau is zero and a larger one is not. Between the two,
// only a proof can tell.
constexpr double largest_zero_rate = 1e-13;
constexpr double smallest_true_rate = 1e-8;
constexpr double largest_zero_distance = 1e-12;  // of a value from its bound
// A proof works to about 30 digits, so it may leave this much of a reduced cost that is zero.
constexpr double largest_proved_zero = 1e-20;

// Most steps can trust the simplex. If the last vertex shows otherwise, all are made again.
enum class Proofs : std::uint8_t { when_in_doubt, after_every_solve };

class OptimalFace {
 public:
  OptimalFace(const Problem& lp, const Basis& basis, Proofs proofs, Reoptimizer& reoptimizer)
      : face_(lp),
        proofs_(proofs),
        reoptimizer_(reoptimizer),
        simplex_(lp, {}, 0, reoptimizer.stop()),
        rates_(simplex_.engine().lp().var_count()) {
    simplex_.tighten_tolerances(polished_tolerance);
    simplex_.stop_after(reoptimizer.work_left());
    simplex_.set_basis(basis);
    simplex_.evaluate_basis();
  }

  // Each of these leaves only the optima of one more objective.
  LpStatus minimise_first() { return prove_and_narrow(LpStatus::optimal); }
  LpStatus minimise(const Terms& objective) { return prove_and_narrow(solve_for(objective)); }
  LpStatus bring_near_zero(int col_count);

  // Makes vertex() that of the face as it is now.
  LpStatus finish() {
    if (is_proved_) return LpStatus::optimal;
    face_.cost.assign(face_.col_count(), 0);
    return prove(LpStatus::optimal);
  }
  const ProvedLp& vertex() const { return vertex_; }

 private:
  const StandardForm& form() const { return simplex_.engine().lp(); }
  BasisStatus status(Var var) const { return simplex_.engine().vertex().status(var); }
  Bounds bounds_of(Var var) const;
  void set_bounds(Var var, Bounds bounds);
  bool is_movable(Var var) const {
    return status(var) != BasisStatus::basic && !bounds_of(var).is_point();
  }
  // Says whether a variable with this reduced cost must stay where it is, and is not fixed yet.
  bool is_pressed(Var var, double reduced_cost) const {
    return is_movable(var) && reduced_cost != 0 &&
           status(var) == (reduced_cost > 0 ? BasisStatus::at_lower : BasisStatus::at_upper);
  }
  void fix_on_its_bound(Var var) {
    const double bound =
        bounds_of(var)[status(var) == BasisStatus::at_lower ? Side::lower : Side::upper];
    set_bounds(var, {bound, bound});
  }

  LpStatus bring_near_zero(Col col);
  bool rests_at(Col col, double value) const;
  bool narrow_by_tableau(Entry<Col> objective);
  void compute_rates(Col basic);
  LpStatus solve_for(const Terms& objective);
  LpStatus prove(LpStatus claimed);
  LpStatus prove_and_narrow(LpStatus claimed);
  void charge(Statistics more = {});

  Problem face_;
  Proofs proofs_;
  Reoptimizer& reoptimizer_;
  Simplex simplex_;
  Statistics charged_;
  ProvedLp vertex_;
  bool is_proved_ = false;  // the simplex still stands at `vertex_`
  bool is_exact_ = true;    // if not, the LP is feasible only within the tolerances
  RowMatrix unfixed_rows_;
  std::vector<Entry<Row>> multipliers_;
  VarVector<double> rates_;
  std::vector<Var> rated_;  // where `rates_` may be nonzero, perhaps with repeats
};

Bounds OptimalFace::bounds_of(Var var) const {
  const auto [col, row] = form().variable_of(var);
  if (col != no_col) return {face_.col_lower[col], face_.col_upper[col]};
  return {face_.row_lower[row], face_.row_upper[row]};
}

void OptimalFace::set_bounds(Var var, Bounds bounds) {
  const auto [col, row] = form().variable_of(var);
  if (col != no_col) {
    simplex_.set_bounds(col, face_.col_lower[col] = bounds.lower,
                        face_.col_upper[col] = bounds.upper);
  } else {
    simplex_.set_bounds(row, face_.row_lower[row] = bounds.lower,
                        face_.row_upper[row] = bounds.upper);
  }
}

LpStatus OptimalFace::bring_near_zero(int col_count) {
  bool is_point = true;
  for (const Var var : form().vars()) is_point = is_point && !is_movable(var);
  if (is_point) return LpStatus::optimal;

  ColumnMatrix unfixed;
  for (const Col col : face_.cols()) {
    if (face_.col_lower[col] < face_.col_upper[col]) {
      unfixed.add_line(face_.matrix[col]);
    } else {
      unfixed.finish_line();
    }
  }
  unfixed_rows_ = unfixed.transposed(face_.row_count());
  for (const Col col : IndexRange<Col>(col_count)) {
    if (const LpStatus status = bring_near_zero(col); status != LpStatus::optimal) return status;
  }
  return LpStatus::optimal;
}

// The face is convex, so the value nearest to zero lies on the side of the present one.
LpStatus OptimalFace::bring_near_zero(Col col) {
  const Var var = StandardForm::structural(col);
  Bounds bounds = bounds_of(var);
  if (bounds.is_point()) return LpStatus::optimal;
  const double target = bounds.nearest_to(0);
  if (rests_at(col, target)) {
    set_bounds(var, {target, target});
    return LpStatus::optimal;
  }
  const double value = is_proved_ ? vertex_.solution.values[col] : simplex_.value(col);
  const Side side =
      target == bounds.lower || (target < bounds.upper && value > 0) ? Side::lower : Side::upper;
  bounds[side] = target;
  set_bounds(var, bounds);

  const Entry<Col> objective{col, -sign_of(side)};
  if (reoptimizer_.work_left() <= 0 || reoptimizer_.stop().reached()) return LpStatus::stopped;
  if (narrow_by_tableau(objective)) return LpStatus::optimal;
  const LpStatus status = solve_for({objective});
  if (status == LpStatus::optimal && proofs_ == Proofs::when_in_doubt) {
    if (rests_at(col, target)) {
      set_bounds(var, {target, target});
      return status;
    }
    if (narrow_by_tableau(objective)) return status;
  }
  return prove_and_narrow(status);
}

bool OptimalFace::rests_at(Col col, double value) const {
  if (is_proved_) return vertex_.solution.values[col] == value;
  const double unit = form().unit[StandardForm::structural(col)];
  return std::abs(simplex_.value(col) - value) <= largest_zero_distance * unit;
}

// A basic column's row of the tableau holds the reduced costs of minimising it. If they clearly
// show that the basis is optimal, this narrows the face and returns true.
bool OptimalFace::narrow_by_tableau(Entry<Col> objective) {
  const Var basic = StandardForm::structural(objective.index);
  if (status(basic) != BasisStatus::basic) return false;
  compute_rates(objective.index);
  std::vector<Var> pressed;
  for (const Var var : rated_) {
    const double rate = objective.value * rates_[var] * form().unit[var] / form().unit[basic];
    if (std::abs(rate) <= largest_zero_rate || !is_movable(var)) continue;
    if (std::abs(rate) < smallest_true_rate || !is_pressed(var, rate)) return false;
    pressed.push_back(var);
  }
  for (const Var var : pressed) fix_on_its_bound(var);
  return true;
}

// Finds how fast the basic column rises with each nonbasic variable.
void OptimalFace::compute_rates(Col basic) {
  for (const Var var : rated_) rates_[var] = 0;
  rated_.clear();
  const auto add = [&](Var var, double rate) {
    if (rates_[var] == 0) rated_.push_back(var);
    rates_[var] += rate;
  };
  const Position position =
      simplex_.engine().vertex().tableau().position(StandardForm::structural(basic));
  simplex_.inverse_row(position, multipliers_);
  std::int64_t work = 0;
  for (const auto [row, multiplier] : multipliers_) {
    add(form().logical(row), multiplier);
    for (const auto [col, value] : unfixed_rows_[row]) {
      add(StandardForm::structural(col), -multiplier * value);
    }
    work += 1 + unfixed_rows_[row].size();
  }
  charge({.work = 4 * work});
}

LpStatus OptimalFace::solve_for(const Terms& objective) {
  face_ = with_objective(std::move(face_), objective);
  simplex_.set_costs(face_.cost, 0);
  is_proved_ = false;
  const LpStatus status = simplex_.solve();
  charge({.work = 4 * std::int64_t{form().var_count()}});
  return status;
}

LpStatus OptimalFace::prove(LpStatus claimed) {
  if (claimed == LpStatus::stopped) return claimed;
  const LpClaim claim = claim_of(simplex_, claimed);
  if (is_exact_) {
    ProvedLp proved = prove_lp(face_, claim,
                               {.accepts_gap = true,
                                .needs_reduced_costs = true,
                                .last_resort_work = reoptimizer_.work_left()},
                               reoptimizer_.stop());
    charge(proved.statistics);
    const bool is_first = vertex_.status != LpStatus::optimal;
    is_exact_ = !is_first || proved.status != LpStatus::infeasible;
    if (is_exact_ && proved.status != LpStatus::optimal) return proved.status;
    vertex_ = std::move(proved);
  }
  if (!is_exact_) {
    if (claimed != LpStatus::optimal) return claimed;
    vertex_.status = LpStatus::optimal;
    vertex_.solution = claim.solution;
    vertex_.objective = objective_value(face_, claim.solution.values);
  } else if (vertex_.solution.basis != claim.solution.basis) {
    simplex_.set_basis(vertex_.solution.basis);
    simplex_.evaluate_basis();
  }
  is_proved_ = true;
  return LpStatus::optimal;
}

LpStatus OptimalFace::prove_and_narrow(LpStatus claimed) {
  if (const LpStatus status = prove(claimed); status != LpStatus::optimal) return status;
  LpSolution& solution = vertex_.solution;
  const double noise = is_exact_ ? largest_proved_zero : negligible_violation;
  for (const Var var : form().vars()) {
    const auto [col, row] = form().variable_of(var);
    double& reduced_cost = col != no_col ? solution.reduced_costs[col] : solution.duals[row];
    if (std::abs(reduced_cost) * form().unit[var] <= noise * form().cost_unit) reduced_cost = 0;
    if (is_pressed(var, reduced_cost)) fix_on_its_bound(var);
  }
  return LpStatus::optimal;
}

void OptimalFace::charge(Statistics more) {
  more.pivots += simplex_.pivots() - std::exchange(charged_.pivots, simplex_.pivots());
  more.work += simplex_.work() - std::exchange(charged_.work, simplex_.work());
  reoptimizer_.record(more);
}

// Gives each nonbasic variable of a face its status in the whole LP. That fails if one rests at a
// zero between its bounds, or if one with a reduced cost has become basic.
template <class Index>
bool restore_statuses(IndexedVector<Index, BasisStatus>& statuses,
                      const IndexedVector<Index, double>& values,
                      const IndexedVector<Index, double>& reduced_costs,
                      const IndexedVector<Index, double>& lower,
                      const IndexedVector<Index, double>& upper) {
  for (const Index index : statuses.indices()) {
    BasisStatus& status = statuses[index];
    if (status == BasisStatus::basic) {
      if (reduced_costs[index] != 0) return false;
    } else if (values[index] == lower[index] &&
               (lower[index] < upper[index] || reduced_costs[index] >= 0)) {
      status = BasisStatus::at_lower;
    } else if (values[index] == upper[index]) {
      status = BasisStatus::at_upper;
    } else if (Bounds(lower[index], upper[index]).is_free()) {
      status = BasisStatus::at_zero;
    } else {
      return false;
    }
  }
  return true;
}

// The duals of one optimum hold for all. The basis is the last one, if that is a basis of the LP.
void set_vertex(const Problem& lp, ProvedLp first, LpSolution last, Result& result) {
  LpSolution& duals = first.solution;
  const bool is_basis =
      restore_statuses(last.basis.cols, last.values, duals.reduced_costs, lp.col_lower,
                       lp.col_upper) &&
      restore_statuses(last.basis.rows, last.activities, duals.duals, lp.row_lower, lp.row_upper);
  result.objective = result.best_bound = first.objective;
  result.values = std::move(last.values);
  result.activities = std::move(last.activities);
  result.duals = std::move(duals.duals);
  result.reduced_costs = std::move(duals.reduced_costs);
  result.basis = std::move(is_basis ? last.basis : duals.basis);
}

LpStatus choose_vertex(const Problem& lp, const Preferences& preferences, Proofs proofs,
                       Reoptimizer& reoptimizer, Result& result) {
  OptimalFace face(lp, result.basis, proofs, reoptimizer);
  LpStatus status = face.minimise_first();
  if (status != LpStatus::optimal) return status;
  ProvedLp first = face.vertex();

  for (int rank = 1; const Terms& objective : preferences.later_objectives) {
    if (!objective.empty()) status = face.minimise(objective);
    if (status == LpStatus::unbounded) result.unbounded_rank = rank;
    if (status != LpStatus::optimal) return status;
    ++rank;
  }
  if (preferences.canonical_cols > 0) status = face.bring_near_zero(preferences.canonical_cols);
  if (status == LpStatus::optimal) status = face.finish();
  if (status != LpStatus::optimal) return status;
  if (!is_optimal(lp, face.vertex().solution.values, first.solution.duals)) return LpStatus::failed;
  set_vertex(lp, std::move(first), face.vertex().solution, result);
  return status;
}

}  // namespace

Result preferred_vertex(const Problem& lp, const Preferences& preferences, Result optimum,
                        Reoptimizer& reoptimizer) {
  for (const Proofs proofs : {Proofs::when_in_doubt, Proofs::after_every_solve}) {
    const LpStatus status = choose_vertex(lp, preferences, proofs, reoptimizer, optimum);
    if (optimum.unbounded_rank > 0) optimum.status = Status::unbounded;
    if (status == LpStatus::optimal || optimum.unbounded_rank > 0) return optimum;
    if (status == LpStatus::stopped) break;
  }
  reoptimizer.give_up();
  return optimum;
}

Result preferred_completion(const Problem& problem, const Preferences& preferences,
                            const ColVector<double>& values, Reoptimizer& reoptimizer) {
  const Problem lp = with_choices_fixed(problem, values);
  Result optimum = reoptimizer.solve(lp);
  if (optimum.status != Status::optimal || preferences.are_indifferent()) return optimum;
  return preferred_vertex(lp, preferences, std::move(optimum), reoptimizer);
}

}  // namespace lp_solve
