// The problem that a proof works on. Each of its bounds is a fact of the certificate. Its rows and
// its objective have coprime integers as coefficients, so sums of them need no fractions.
#pragma once

#include <optional>

#include "certificate/vipr_writer.h"

namespace lp_solve {

struct ProvedRow {
  ExactLine<Col> terms;
  ProvedBounds bounds;
};

struct ProvedProblem {
  bool is_integral(const ExactLine<Col>& terms) const;
  // Divides a row by the common divisor of its coefficients. If all its columns are integers, it
  // also rounds the bounds inward (Chvatal 1973). Writes the steps that this takes.
  ProvedRow in_lowest_terms(ProvedRow row, ViprWriter& writer) const;
  ExactProblem numbers() const;

  const Problem& kinds;
  ColVector<ProvedBounds> col_bounds{};
  RowVector<ProvedRow> rows{};
  // Its upper bound is the cutoff. It is empty if the claim is that there is no solution.
  ProvedRow objective{};
  Rational objective_unit = 1;        // the stated objective is this times the row
  std::optional<Rational> optimum{};  // of the row
};

// Derives an absurdity from two bounds that cross, if there are any.
std::optional<Fact> crossing_of(const ProvedBounds& bounds, ViprWriter& writer);

}  // namespace lp_solve
