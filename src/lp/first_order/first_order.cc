#include "lp/first_order/first_order.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace lp_solve {
namespace {

constexpr int equilibration_passes = 3;
constexpr int steps_between_checks = 40;
constexpr double step_length = 0.998;  // just under one over the norm of the scaled matrix

// A restart follows a large fall of the residual, a smaller one that has ended, or a long wait.
constexpr double large_fall = 0.2;
constexpr double smaller_fall = 0.8;
constexpr double long_wait = 0.36;  // as a share of all steps

double length_of(const std::vector<double>& values) {
  return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0));
}

double squared_distance(const std::vector<double>& a, const std::vector<double>& b) {
  double sum = 0;
  for (std::size_t k = 0; k < a.size(); ++k) sum += (a[k] - b[k]) * (a[k] - b[k]);
  return sum;
}

double finite_size(double bound) { return std::isinf(bound) ? 0 : std::abs(bound); }

double within(double value, double lower, double upper) {
  value = value > lower ? value : lower;
  return value < upper ? value : upper;
}

}  // namespace

FirstOrderMethod::FirstOrderMethod(const StandardForm& lp, ThreadTeam& team)
    : lp_(lp), team_(team) {
  scale_matrix();
  for (auto* values : {&cost_, &primal_.lower, &primal_.upper, &primal_.current})
    values->reserve(primal_.size());
  for (const Var var : lp.structurals()) {
    cost_.push_back(lp.cost[var] * primal_.scale[var]);
    primal_.lower.push_back(lp.lower[var] / primal_.scale[var]);
    primal_.upper.push_back(lp.upper[var] / primal_.scale[var]);
    primal_.current.push_back(within(0, primal_.lower[var], primal_.upper[var]));
  }
  std::vector<double> sides;
  for (const Row row : lp.rows()) {
    dual_.lower.push_back(lp.lower[lp.logical(row)] * dual_.scale[row]);
    dual_.upper.push_back(lp.upper[lp.logical(row)] * dual_.scale[row]);
    dual_.current.push_back(0);
    sides.push_back(std::max(finite_size(dual_.lower[row]), finite_size(dual_.upper[row])));
  }
  for (Side* side : {&primal_, &dual_})
    side->anchor = side->stepped = side->products = side->current;
  reflected_.resize(primal_.size());
  balance_ = (length_of(cost_) + 1) / (length_of(sides) + 1);
}

// Ruiz's (2001) passes even out the largest entries. The last pass, by sums, bounds the norm by 1
// (Pock and Chambolle 2011).
void FirstOrderMethod::scale_matrix() {
  VarMatrix matrix = *lp_.matrix;
  matrix.keep_first_lines(lp_.structural_count);
  primal_.scale.assign(lp_.structural_count, 1);
  dual_.scale.assign(lp_.row_count(), 1);
  for (int pass = 0; pass <= equilibration_passes; ++pass) {
    std::vector<double> cols(primal_.size());
    std::vector<double> rows(dual_.size());
    const auto gather = [&](double& size, double entry) {
      size = pass < equilibration_passes ? std::max(size, std::abs(entry)) : size + std::abs(entry);
    };
    for (const Var var : matrix.lines()) {
      for (const auto [row, value] : matrix[var]) {
        gather(cols[var], value);
        gather(rows[row], value);
      }
    }
    const auto turn_into_factors = [](std::vector<double>& sizes, Side& side) {
      for (int line = 0; line < side.size(); ++line) {
        sizes[line] = sizes[line] > 0 ? 1 / std::sqrt(sizes[line]) : 1;
        side.scale[line] *= sizes[line];
      }
    };
    turn_into_factors(cols, primal_);
    turn_into_factors(rows, dual_);
    matrix.transform([&](Var var, Row row, double value) { return value * cols[var] * rows[row]; });
  }
  dual_.lines = SlicedMatrix(matrix.transposed(dual_.size()));
  primal_.lines = SlicedMatrix(matrix);
}

void FirstOrderMethod::run(double accuracy, int step_limit, PivotMonitor& monitor) {
  const StopCondition& stop = monitor.stop();
  while (error_ > accuracy && steps_ < step_limit && !monitor.must_stop()) {
    if (steps_since_restart_ == 0) residual_at_restart_ = step_and_measure();
    while ((steps_ + 1) % steps_between_checks != 0) {
      if (stop.reached()) return;
      step();
    }
    const double residual = step_and_measure();
    const bool has_turned = residual > std::exchange(last_residual_, residual);
    error_ = measure_error();
    if (residual <= (has_turned ? smaller_fall : large_fall) * residual_at_restart_ ||
        steps_since_restart_ >= long_wait * steps_) {
      restart();
    }
    monitor.charge(0, work() - std::exchange(charged_work_, work()));
    monitor.report_progress(steps_, error_);
  }
}

void FirstOrderMethod::step() {
  ++steps_;
  const double pull = 1.0 / (++steps_since_restart_ + 1);  // toward the anchor
  const double primal_step = step_length / balance_;
  const double dual_step = step_length * balance_;
  const double inverse_dual_step = 1 / dual_step;

  primal_.multiply(dual_.current, team_);
  team_.for_ranges(primal_.size(), 2.0 * primal_.size(), [=, this](int first, int end) {
#pragma omp simd
    for (int col = first; col < end; ++col) {
      const double x = primal_.current[col];
      const double descended = x - primal_step * (cost_[col] - primal_.products[col]);
      const double stepped = within(descended, primal_.lower[col], primal_.upper[col]);
      const double reflected = 2 * stepped - x;
      primal_.stepped[col] = stepped;
      reflected_[col] = reflected;
      primal_.current[col] = (1 - pull) * reflected + pull * primal_.anchor[col];
    }
  });

  dual_.multiply(reflected_, team_);
  team_.for_ranges(dual_.size(), 2.0 * dual_.size(), [=, this](int first, int end) {
#pragma omp simd
    for (int row = first; row < end; ++row) {
      const double y = dual_.current[row];
      const double shifted = dual_.products[row] - y * inverse_dual_step;
      const double stepped =
          dual_step * (within(shifted, dual_.lower[row], dual_.upper[row]) - shifted);
      dual_.stepped[row] = stepped;
      dual_.current[row] = (1 - pull) * (2 * stepped - y) + pull * dual_.anchor[row];
    }
  });
}

// Returns how far the plain step went, which is zero only at an optimum.
double FirstOrderMethod::step_and_measure() {
  const std::vector<double> old_duals = dual_.current;
  step();
  return std::sqrt(balance_ * squared_distance(reflected_, primal_.stepped) +
                   squared_distance(old_duals, dual_.stepped) / balance_);
}

// The side that has had further to go gets the longer steps. Longer dual steps also lessen the
// primal error, and a crossover needs both errors small.
void FirstOrderMethod::restart() {
  constexpr double standstill = 1e-24;
  const double primal_way = squared_distance(primal_.stepped, primal_.anchor);
  const double dual_way = squared_distance(dual_.stepped, dual_.anchor);
  if (primal_way > standstill && dual_way > standstill) {
    balance_ = std::sqrt(balance_ * std::sqrt(dual_way / primal_way));
  }
  balance_ *= std::sqrt(std::sqrt(std::clamp(imbalance_, 0.01, 100.0)));
  for (Side* side : {&primal_, &dual_}) side->anchor = side->current = side->stepped;
  steps_since_restart_ = 0;
  last_residual_ = infinity;
}

// Leaves the products of the stepped point behind, for solution().
double FirstOrderMethod::measure_error() {
  primal_.multiply(dual_.stepped, team_);
  dual_.multiply(primal_.stepped, team_);
  double objective = 0;
  double dual_violation = 0;
  for (int col = 0; col < primal_.size(); ++col) {
    const double reduced_cost = cost_[col] - primal_.products[col];
    const double bound = reduced_cost > 0 ? primal_.lower[col] : primal_.upper[col];
    if (primal_.stepped[col] != bound) dual_violation += reduced_cost * reduced_cost;
    objective += cost_[col] * primal_.stepped[col];
  }
  double primal_violation = 0;
  double sides = 0;
  double gap = 0;
  for (int row = 0; row < dual_.size(); ++row) {
    const double activity = dual_.products[row];
    const double y = dual_.stepped[row];
    double target = within(activity, dual_.lower[row], dual_.upper[row]);
    if (y != 0) target = y > 0 ? dual_.lower[row] : dual_.upper[row];
    primal_violation += (activity - target) * (activity - target);
    sides += target * target;
    gap += y * (activity - target);
  }
  constexpr double exact = 1e-12;
  const double primal_error = std::sqrt(primal_violation) / (1 + std::sqrt(sides)) + exact;
  const double dual_error = std::sqrt(dual_violation) / (1 + length_of(cost_)) + exact;
  imbalance_ = primal_error / dual_error;
  return std::max({primal_error, dual_error, std::abs(gap) / (1 + 2 * std::abs(objective))});
}

ApproximateSolution FirstOrderMethod::solution() const {
  ApproximateSolution result;
  for (const Var var : lp_.structurals()) {
    const double x = primal_.stepped[var];
    double value = within(x * primal_.scale[var], lp_.lower[var], lp_.upper[var]);
    if (x == primal_.lower[var]) value = lp_.lower[var];
    if (x == primal_.upper[var]) value = lp_.upper[var];
    result.values.push_back(value);
    result.reduced_costs.push_back((cost_[var] - primal_.products[var]) / primal_.scale[var]);
  }
  for (const Row row : lp_.rows()) {
    result.values.push_back(dual_.products[row] / dual_.scale[row]);
    result.reduced_costs.push_back(dual_.stepped[row] * dual_.scale[row]);
  }
  return result;
}

}  // namespace lp_solve
