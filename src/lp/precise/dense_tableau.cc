#include "lp/precise/dense_tableau.h"

namespace lp_solve {
namespace {

constexpr int work_per_product = 12;
constexpr double worn_error = 1e-22;
constexpr double unseen_residual = 1e-20;

}  // namespace

DenseTableau::DenseTableau(const Problem& problem) : problem_(&problem) { load(); }

void DenseTableau::load() {
  is_basic_.assign(problem_->col_count() + problem_->row_count(), false);
  lines_.assign(problem_->row_count(), PreciseVector(is_basic_.size()));
  basic_.clear();
  for (const Row row : problem_->rows()) {
    basic_.push_back(logical(row));
    is_basic_[logical(row)] = true;
    lines_[row][logical(row)] = 1;
  }
  for (const Col col : problem_->cols()) {
    for (const auto [row, value] : problem_->matrix[col]) {
      lines_[row][StandardForm::structural(col)] = -value;
    }
  }
  work_ += std::int64_t{basic_.size()} * is_basic_.size();
}

void DenseTableau::set_basis(const VarVector<bool>& wanted) {
  load();
  for (const Var var : vars()) {
    if (!wanted[var] || is_basic(var)) continue;
    const RowVector<double> noise = row_noise(edge(var, 1));
    Row best = no_row;
    double largest = 0;
    for (const Row position : positions()) {
      const double size = lines_[position][var].magnitude();
      if (wanted[basic_[position]] || size <= largest) continue;
      if (size <= noise_in(lines_[position], noise)) continue;
      best = position;
      largest = size;
    }
    if (best != no_row) exchange(best, var);
  }
  exchanges_ = 0;
  lost_digits_ = false;
}

void DenseTableau::subtract_multiple(DoubleDouble factor, const PreciseVector& line,
                                     PreciseVector& target) {
  if (factor == 0) return;
  for (const Var var : vars()) {
    if (line[var] == 0) continue;
    target[var] = target[var] - factor * line[var];
    work_ += work_per_product;
  }
  work_ += line.size();
}

void DenseTableau::exchange(Row position, Var entering) {
  PreciseVector& solved = lines_[position];
  ++exchanges_;
  lost_digits_ |= solved[entering].error() > worn_error * solved[entering].magnitude();
  const DoubleDouble inverse = 1 / solved[entering];
  for (DoubleDouble& entry : solved) entry = entry * inverse;
  solved[entering] = 1;
  work_ += std::int64_t{work_per_product} * solved.size();
  for (const Row other : positions()) {
    if (other != position) subtract_multiple(lines_[other][entering], solved, lines_[other]);
  }
  is_basic_[basic_[position]] = false;
  is_basic_[entering] = true;
  basic_[position] = entering;
}

void DenseTableau::complete(PreciseVector& vector) {
  for (const Var var : basic_) vector[var] = 0;
  for (const Var var : vars()) {
    if (is_basic(var) || vector[var] == 0) continue;
    for (const Row position : positions()) {
      DoubleDouble& value = vector[basic_[position]];
      value = value - lines_[position][var] * vector[var];
    }
    work_ += std::int64_t{work_per_product} * basic_.size();
  }
}

bool DenseTableau::is_consistent(const PreciseVector& point) {
  RowVector<DoubleDouble> activities(basic_.size());
  for (const Col col : problem_->cols()) {
    for (const auto [row, value] : problem_->matrix[col]) {
      activities[row] = activities[row] + value * point[StandardForm::structural(col)];
    }
  }
  work_ += std::int64_t{work_per_product} * problem_->matrix.nonzero_count();
  const RowVector<double> noise = row_noise(point);
  for (const Row row : problem_->rows()) {
    const double residual = (activities[row] - point[logical(row)]).magnitude();
    if (residual > noise[row] + unseen_residual) return false;
  }
  return true;
}

PreciseVector DenseTableau::edge(Var nonbasic, double direction) const {
  PreciseVector rates(is_basic_.size());
  rates[nonbasic] = direction;
  for (const Row position : positions()) {
    rates[basic_[position]] = lines_[position][nonbasic] * -direction;
  }
  return rates;
}

PreciseVector DenseTableau::reduced(const VarVector<double>& costs) {
  PreciseVector reduced_costs(costs.size());
  for (const Var var : vars()) reduced_costs[var] = costs[var];
  for (const Row position : positions()) {
    subtract_multiple(costs[basic_[position]], lines_[position], reduced_costs);
  }
  return reduced_costs;
}

RowVector<double> DenseTableau::row_noise(const PreciseVector& vector) {
  RowVector<double> noise(basic_.size());
  for (const Col col : problem_->cols()) {
    const double uncertainty = data_uncertainty * vector[StandardForm::structural(col)].magnitude();
    for (const auto [row, value] : problem_->matrix[col])
      noise[row] += std::abs(value) * uncertainty;
  }
  work_ += problem_->matrix.nonzero_count() + std::int64_t{20} * vector.size();
  return noise;
}

double DenseTableau::noise_in(const PreciseVector& line, const RowVector<double>& row_noise) {
  double noise = 0;
  for (const Row row : row_noise.indices())
    noise += line[logical(row)].magnitude() * row_noise[row];
  work_ += row_noise.size();
  return noise;
}

}  // namespace lp_solve
