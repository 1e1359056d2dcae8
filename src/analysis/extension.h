// A problem with further rows, columns and sets. Its own rows and columns keep their indices, so a
// solution of the extended problem begins with one of the original.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "lp_solve/problem.h"
#include "model/bounds.h"
#include "model/column_bounds.h"

namespace lp_solve {

using Terms = std::vector<Entry<Col>>;

// Whether an implication may rely on the bounds of its columns. `where_exact` is `where_moderate`,
// but only if the row's new side needs no rounding.
enum class BigM : std::uint8_t { where_moderate, where_exact, never };

class Extension {
 public:
  explicit Extension(Problem original, BigM big_m = BigM::where_moderate);

  // The bounds of an original column in the linear relaxation.
  Bounds bounds_of(Col col) const { return {bounds_.lower[col], bounds_.upper[col]}; }
  int row_count() const { return problem_.row_count(); }

  Col add_column(Bounds bounds);
  Col add_binary();
  void add_row(const Terms& terms, Bounds limits);

  // Makes a sum of original columns lie within `limits` whenever `binary` has this value. A side
  // becomes a linear row if the bounds give it a safe and moderate M. Any other side gets a slack
  // that a set of order 1 holds at zero (Belotti et al. 2016), which the search branches on.
  void add_implication(Col binary, bool value, const Terms& terms, Bounds limits);

  Problem build() const;

 private:
  bool add_big_m_row(Col binary, bool value, Terms terms, Side side, double limit);
  Col complement_of(Col binary);

  Problem problem_;  // its matrix lacks the added rows
  BigM big_m_;
  ColumnBounds bounds_;
  RowMatrix added_rows_;
  std::map<Col, Col> complements_;
};

// Returns the problem with this sum as its only objective.
Problem with_objective(Problem problem, const Terms& terms);

Terms objective_terms(const Problem& problem);

}  // namespace lp_solve
