#include "lp/simplex/revised_tableau.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

namespace lp_solve {
namespace {

constexpr int blameless_updates = 10;  // too few to have spoilt a factor

// A simplex that keeps coming back to bases that look singular probably needs one.
constexpr int repairs_before_tiny_pivots = 3;

template <class Index>
void add_correction(const SparseVector<Index>& correction, SparseVector<Index>& solution) {
  for (const Index index : correction.pattern()) solution.add(index, correction[index]);
  solution.drop_below(negligible_entry);
}

}  // namespace

RevisedTableau::RevisedTableau(const SimplexOptions& options)
    : max_updates_(options.max_updates),
      min_pivot_(options.min_pivot),
      refine_ftran_(options.refine_ftran),
      refine_btran_(options.refine_btran) {}

void RevisedTableau::load(const StandardForm& lp) {
  matrix_ = lp.matrix;
  structural_count_ = lp.structural_count;
  rows_.load(matrix_, lp.row_count());
  position_.assign(lp.var_count(), no_position);
  basic_.resize(lp.row_count());
  for (const Row row : lp.rows()) {
    const Var logical = lp.logical(row);
    position_[logical] = static_cast<Position>(row);
    basic_[position_[logical]] = logical;
    rows_.mark_basic(logical, lp.column(logical));
  }
  if (refine_ftran_ || refine_btran_) residual_.reset(size());
  factorized_ = false;
}

bool RevisedTableau::set_basis(const VarVector<bool>& wanted) {
  bool changed = false;
  int vacancy = 0;
  const auto find_vacancy = [&](auto is_vacant) {
    while (vacancy < size() && !is_vacant(basic_[Position{vacancy}])) ++vacancy;
    return vacancy < size();
  };
  for (const Var var : position_.indices()) {
    if (!wanted[var] || is_basic(var)) continue;
    if (!find_vacancy([&](Var holder) { return !wanted[holder]; })) break;
    replace(Position{vacancy}, var);
    changed = true;
  }
  for (const Var logical : IndexRange<Var>(structural_count_, position_.size())) {
    if (!find_vacancy([&](Var holder) { return !wanted[holder] && holder < structural_count_; }))
      break;
    if (is_basic(logical)) continue;
    replace(Position{vacancy}, logical);
    changed = true;
  }
  if (changed) factorized_ = can_undo_ = false;
  return changed;
}

void RevisedTableau::replace(Position position, Var entering) {
  assert(!is_basic(entering));
  const Var leaving = basic_[position];
  rows_.mark_basic(entering, (*matrix_)[entering]);
  rows_.mark_nonbasic(leaving, (*matrix_)[leaving]);
  position_[leaving] = no_position;
  position_[entering] = position;
  basic_[position] = entering;
}

std::vector<Var> RevisedTableau::factorize(const StopCondition& stop) {
  std::vector<Var> dependent;
  while (true) {
    basic_columns_.clear();
    for (const Var var : basic_) basic_columns_.push_back((*matrix_)[var]);
    const std::vector<BasisFactor::Deficiency> deficiencies =
        factor_.factorize(basic_columns_, stop);
    if (deficiencies.empty()) break;
    for (const auto [position, row] : deficiencies) {
      const Var logical{structural_count_ + row};
      if (is_basic(logical)) continue;
      dependent.push_back(basic_[position]);
      replace(position, logical);
    }
  }
  factorized_ = true;
  can_undo_ = false;
  ++factorization_count_;
  repair_count_ += static_cast<int>(!dependent.empty());
  if (repair_count_ == repairs_before_tiny_pivots) factor_.admit_tiny_pivots();
  return dependent;
}

bool RevisedTableau::needs_refactorization() const {
  if (factor_.is_full()) return true;
  if (max_updates_ > 0) return factor_.update_count() >= max_updates_;
  if (has_checkpoint_ && can_undo_) return false;
  const std::int64_t recomputation = matrix_->nonzero_count() + std::int64_t{8} * position_.size();
  return factor_.update_work() > factor_.factorization_work() + recomputation;
}

// The more updates the factor has had, the larger an entry that may be mere error.
double RevisedTableau::smallest_safe_pivot() const {
  return factor_.update_count() < blameless_updates ? min_pivot_ : std::max(min_pivot_, 1e-7);
}

bool RevisedTableau::note_trouble() {
  if (factor_.update_count() >= blameless_updates) return false;
  factor_.raise_pivot_threshold();
  return true;
}

FactorizationEvent RevisedTableau::describe_factorization() const {
  int nonzeros = 0;
  for (const Var var : basic_) nonzeros += (*matrix_)[var].size();
  return {.rows = size(), .basis_nonzeros = nonzeros, .factor_nonzeros = factor_.nonzero_count()};
}

SparseVector<Position> RevisedTableau::ftran(SparseVector<Row>&& rhs, SolvePurpose purpose) {
  assert(factorized_);
  if (!refine_ftran_) return factor_.ftran(std::move(rhs), purpose);

  residual_.copy_from(rhs);
  SparseVector<Position> solution = factor_.ftran(std::move(rhs), purpose);
  for (const Position position : solution.pattern()) {
    residual_.add_multiple(-solution[position], (*matrix_)[basic_[position]]);
  }
  SparseVector<Position> correction = factor_.ftran(std::move(residual_));
  add_correction(correction, solution);
  residual_ = correction.recycle<Row>();
  return solution;
}

SparseVector<Row> RevisedTableau::btran(SparseVector<Position>&& rhs, SolvePurpose purpose) {
  assert(factorized_);
  if (!refine_btran_) return factor_.btran(std::move(rhs), purpose);

  SparseVector<Position> residual = residual_.recycle<Position>();
  residual.copy_from(rhs);
  SparseVector<Row> solution = factor_.btran(std::move(rhs), purpose);
  for (const Position position : positions()) {
    const double reached = (*matrix_)[basic_[position]].dot(solution);
    if (reached != 0) residual.add(position, -reached);
  }
  residual_ = factor_.btran(std::move(residual));
  add_correction(residual_, solution);
  return solution;
}

// Returns the variable's column of the matrix.
SparseVector<Row> RevisedTableau::column_in_memory_of(Var var,
                                                      SparseVector<Position>& spent) const {
  SparseVector<Row> entries = spent.recycle<Row>();
  entries.add_multiple(1, (*matrix_)[var]);
  return entries;
}

void RevisedTableau::compute_column(Var var, SparseVector<Position>& column) {
  column = ftran(column_in_memory_of(var, column), SolvePurpose::pivot);
}

SparseVector<Position> RevisedTableau::compute_column_and(Var var, SparseVector<Position>& column,
                                                          SparseVector<Row>&& for_weights) {
  if (refine_ftran_) {
    compute_column(var, column);
    return ftran(std::move(for_weights), SolvePurpose::edge_weights);
  }
  auto solved = factor_.ftran_both(column_in_memory_of(var, column), std::move(for_weights));
  column = std::move(solved.first);
  return std::move(solved.second);
}

void RevisedTableau::compute_inverse_row(Position position, SparseVector<Row>& multipliers) {
  SparseVector<Position> unit = multipliers.recycle<Position>();
  unit.set(position, 1);
  multipliers = btran(std::move(unit), SolvePurpose::pivot);
}

double RevisedTableau::prepare_column(Var var, SparseVector<Position>& column) {
  SparseVector<Row> entries = column_in_memory_of(var, column);
  const double pivot = factor_.half_ftran(entries);
  column = entries.reindex<Position>();
  return pivot;
}

double RevisedTableau::prepare_inverse_row(Position position, SparseVector<Row>& multipliers) {
  SparseVector<Position> unit = multipliers.recycle<Position>();
  unit.set(position, 1);
  const double pivot = factor_.half_btran(unit);
  multipliers = unit.reindex<Row>();
  return pivot;
}

void RevisedTableau::exchange(Position position, Var entering, double pivot) {
  if (has_checkpoint_) checkpoint_exchanges_.push_back({position, basic_[position]});
  factor_.update(position, pivot);
  replace(position, entering);
}

void RevisedTableau::checkpoint() {
  has_checkpoint_ = can_undo_ = true;
  checkpoint_exchanges_.clear();
}

bool RevisedTableau::rollback() {
  for (; can_undo_ && !checkpoint_exchanges_.empty(); checkpoint_exchanges_.pop_back()) {
    factor_.undo_update();
    replace(checkpoint_exchanges_.back().position, checkpoint_exchanges_.back().leaving);
  }
  return can_undo_;
}

bool pivots_agree(double from_row, double from_column, bool fresh_factor) {
  return std::abs(from_row - from_column) < (fresh_factor ? 1e-3 : 1e-7) * std::abs(from_column);
}

}  // namespace lp_solve
