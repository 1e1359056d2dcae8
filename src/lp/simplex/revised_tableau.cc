#include "lp/simplex/revised_tableau.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {
namespace {

constexpr int blameless_updates = 10;  // too few to have spoilt a factor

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
  position_.assign(lp.var_count(), no_row);
  basic_.resize(lp.row_count());
  for (const Row row : lp.rows()) {
    const Var logical = lp.logical(row);
    basic_[row] = logical;
    position_[logical] = row;
    rows_.mark_basic(logical, lp.column(logical));
  }
  if (refine_ftran_ || refine_btran_) residual_.reset(size());
  factorized_ = false;
}

bool RevisedTableau::set_basis(const VarVector<bool>& wanted) {
  bool changed = false;
  int vacancy = 0;
  const auto find_vacancy = [&](auto is_vacant) {
    while (vacancy < size() && !is_vacant(basic_[Row{vacancy}])) ++vacancy;
    return vacancy < size();
  };
  for (const Var var : position_.indices()) {
    if (!wanted[var] || is_basic(var)) continue;
    if (!find_vacancy([&](Var holder) { return !wanted[holder]; })) break;
    replace(Row{vacancy}, var);
    changed = true;
  }
  for (const Var logical : IndexRange<Var>(structural_count_, position_.size())) {
    if (!find_vacancy([&](Var holder) { return !wanted[holder] && holder < structural_count_; }))
      break;
    if (is_basic(logical)) continue;
    replace(Row{vacancy}, logical);
    changed = true;
  }
  if (changed) factorized_ = can_undo_ = false;
  return changed;
}

void RevisedTableau::replace(Row position, Var entering) {
  const Var leaving = basic_[position];
  rows_.mark_basic(entering, (*matrix_)[entering]);
  rows_.mark_nonbasic(leaving, (*matrix_)[leaving]);
  position_[leaving] = no_row;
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

void RevisedTableau::ftran(SparseVector<Row>& vector, SolvePurpose purpose) {
  if (refine_ftran_) residual_.copy_from(vector);
  factor_.ftran(vector, purpose);
  if (refine_ftran_) refine_ftran(vector);
}

void RevisedTableau::btran(SparseVector<Row>& vector, SolvePurpose purpose) {
  if (refine_btran_) residual_.copy_from(vector);
  factor_.btran(vector, purpose);
  if (refine_btran_) refine_btran(vector);
}

void RevisedTableau::refine_ftran(SparseVector<Row>& solution) {
  for (const Row position : solution.pattern()) {
    residual_.add_multiple(-solution[position], (*matrix_)[basic_[position]]);
  }
  factor_.ftran(residual_);
  add_correction(solution);
}

void RevisedTableau::refine_btran(SparseVector<Row>& solution) {
  for (const Row position : positions()) {
    const double reached = (*matrix_)[basic_[position]].dot(solution);
    if (reached != 0) residual_.add(position, -reached);
  }
  factor_.btran(residual_);
  add_correction(solution);
}

void RevisedTableau::add_correction(SparseVector<Row>& solution) {
  for (const Row index : residual_.pattern()) solution.add(index, residual_[index]);
  solution.drop_below(negligible_entry);
}

void RevisedTableau::compute_column(Var var, SparseVector<Row>& column) {
  column.clear();
  column.add_multiple(1, (*matrix_)[var]);
  ftran(column, SolvePurpose::pivot);
}

void RevisedTableau::compute_column_and(Var var, SparseVector<Row>& column,
                                        SparseVector<Row>& for_weights) {
  if (refine_ftran_) {
    compute_column(var, column);
    ftran(for_weights, SolvePurpose::edge_weights);
    return;
  }
  column.clear();
  column.add_multiple(1, (*matrix_)[var]);
  factor_.ftran_both(column, for_weights);
}

void RevisedTableau::compute_inverse_row(Row position, SparseVector<Row>& multipliers) {
  multipliers.clear();
  multipliers.set(position, 1);
  btran(multipliers, SolvePurpose::pivot);
}

void RevisedTableau::exchange(Row position, Var entering, double pivot) {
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
