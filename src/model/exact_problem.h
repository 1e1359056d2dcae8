// The numbers of a problem as written, as fractions. It has the shape of the Problem that it was
// made from, which still says which columns are integers, semi-continuous or in sets.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "lp_solve/exact.h"
#include "lp_solve/problem.h"
#include "model/bounds.h"
#include "util/rational.h"

namespace lp_solve {

template <class Index>
struct ExactEntry {
  Index index;
  Rational value;
};
template <class Index>
using ExactLine = std::vector<ExactEntry<Index>>;

ExactLine<Col> nonzeros_of(const ColVector<Rational>& values);

// A side with no value has no bound.
using ExactBounds = BySide<std::optional<Rational>>;

bool is_within(const Rational& value, const ExactBounds& bounds);
bool is_crossed(const ExactBounds& bounds);
// Moves the bound on that side to the value, if that is tighter.
void narrow(ExactBounds& bounds, Side side, const Rational& value);

struct ExactProblem {
  ExactProblem() = default;
  // Takes each number from `exact_numbers` if it is listed there, and else from its double. A
  // listed number is passed over if it is of a later objective, or if its double has since been
  // replaced.
  explicit ExactProblem(const Problem& problem, std::span<const ExactNumber> exact_numbers = {});

  RowVector<ExactLine<Col>> matrix_by_row() const;  // each row by rising column
  Problem rounded() const;                          // an LP of the nearest doubles

  void add_row(const ExactLine<Col>& entries, ExactBounds bounds);

  ColVector<ExactLine<Row>> matrix;  // each column in the order of the Problem's
  ColVector<Rational> cost;
  Rational cost_offset;
  ColVector<ExactBounds> col_bounds;
  RowVector<ExactBounds> row_bounds;
};

}  // namespace lp_solve
