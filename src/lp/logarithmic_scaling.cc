#include "lp/logarithmic_scaling.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <vector>

namespace lp_solve {
namespace {

constexpr int most_logarithmic_passes = 100;
constexpr double settled_change = 1e-3;  // in the logarithm of a factor

// The library's log and exp differ in the last bit between processors; these series do not.
double portable_log(double positive) {
  int exponent = 0;
  const double mantissa = std::frexp(positive, &exponent) * 2;
  const double ratio = (mantissa - 1) / (mantissa + 1);
  double series = 0;
  for (int odd = 25; odd > 0; odd -= 2) series = series * ratio * ratio + 1.0 / odd;
  return 2 * ratio * series + (exponent - 1) * std::numbers::ln2;
}

double portable_exp(double power) {
  const double doublings = std::round(power / std::numbers::ln2);
  const double rest = power - doublings * std::numbers::ln2;
  double series = 1;
  for (int term = 14; term > 0; --term) series = 1 + series * rest / term;
  return std::ldexp(series, static_cast<int>(doublings));
}

// The logarithms of the factors, as one vector with the rows first.
class LogarithmicSystem {
 public:
  LogarithmicSystem(const Problem& problem, const ColVector<bool>& frozen,
                    const ScaleFactors& factors)
      : row_count_(problem.row_count()), logarithms_(problem.matrix), frozen_(frozen) {
    logarithms_.transform([](Col, Row, double value) { return portable_log(std::abs(value)); });
    for (const double factor : factors.rows) unknowns_.push_back(portable_log(factor));
    for (const double factor : factors.cols) unknowns_.push_back(portable_log(factor));
    counts_ = line_sums([](int, int, double) { return 1.0; });
  }

  // Returns the largest change.
  double average_once() {
    double change = 0;
    for (const bool rows : {true, false}) {
      const std::vector<double> steps = averaged(residuals());
      for (int k = rows ? 0 : row_count_; k < (rows ? row_count_ : size()); ++k) {
        unknowns_[k] += steps[k];
        change = std::max(change, std::abs(steps[k]));
      }
    }
    return change;
  }

  void minimise() {
    std::vector<double> residual = residuals();
    std::vector<double> direction = averaged(residual);
    double error = dot(residual, direction);
    for (int pass = 0; pass < most_logarithmic_passes && error > settled_change; ++pass) {
      const std::vector<double> image =
          line_sums([&](int row, int col, double) { return direction[row] + direction[col]; });
      const double step = error / dot(direction, image);
      for (int k = 0; k < size(); ++k) {
        unknowns_[k] += step * direction[k];
        residual[k] -= step * image[k];
      }
      const std::vector<double> means = averaged(residual);
      const double new_error = dot(residual, means);
      for (int k = 0; k < size(); ++k) direction[k] = means[k] + new_error / error * direction[k];
      error = new_error;
    }
  }

  void store(ScaleFactors& factors) const {
    for (const Row row : factors.rows.indices()) factors.rows[row] = portable_exp(unknowns_[row]);
    for (const Col col : factors.cols.indices()) {
      factors.cols[col] = portable_exp(unknowns_[row_count_ + col]);
    }
  }

 private:
  int size() const { return static_cast<int>(unknowns_.size()); }
  static double dot(const std::vector<double>& a, const std::vector<double>& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
  }

  // For each row and each column that may move, the sum of `term` over its entries.
  template <class Term>
  std::vector<double> line_sums(Term term) const {
    std::vector<double> sums(size());
    for (const Col col : logarithms_.lines()) {
      for (const auto [row, logarithm] : logarithms_[col]) {
        const double value = term(row, row_count_ + col, logarithm);
        sums[row] += value;
        if (!frozen_[col]) sums[row_count_ + col] += value;
      }
    }
    return sums;
  }

  std::vector<double> residuals() const {
    return line_sums([&](int row, int col, double logarithm) {
      return -(logarithm + unknowns_[row] + unknowns_[col]);
    });
  }

  std::vector<double> averaged(std::vector<double> sums) const {
    for (int k = 0; k < size(); ++k) sums[k] /= std::max(1.0, counts_[k]);
    return sums;
  }

  int row_count_;
  ColumnMatrix logarithms_;
  const ColVector<bool>& frozen_;
  std::vector<double> unknowns_;
  std::vector<double> counts_;
};

}  // namespace

void scale_by_geometric_means(const Problem& problem, const ColVector<bool>& frozen,
                              ScaleFactors& factors) {
  LogarithmicSystem system(problem, frozen, factors);
  system.average_once();
  system.store(factors);
}

void settle_geometric_means(const Problem& problem, const ColVector<bool>& frozen,
                            ScaleFactors& factors) {
  LogarithmicSystem system(problem, frozen, factors);
  for (int pass = 0; pass < most_logarithmic_passes; ++pass) {
    if (system.average_once() < settled_change) break;
  }
  system.store(factors);
}

void scale_by_least_squares(const Problem& problem, const ColVector<bool>& frozen,
                            ScaleFactors& factors) {
  LogarithmicSystem system(problem, frozen, factors);
  system.minimise();
  system.store(factors);
}

}  // namespace lp_solve
