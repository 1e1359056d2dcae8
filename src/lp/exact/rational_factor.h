// Solves with a sparse basis matrix in rational arithmetic. No pivot can be too small, so they are
// chosen for sparsity alone (Markowitz 1957). Each exchange of a column adds a factor in product
// form (Dantzig and Orchard-Hays 1954).
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "util/rational.h"

namespace lp_solve {

struct RationalEntry {
  int index;
  Rational value;
};
using RationalLine = std::vector<RationalEntry>;
using RationalVector = std::vector<Rational>;

class RationalFactor {
 public:
  // Putting a unit column for the row at the position cures one rank deficiency.
  struct Deficiency {
    int position;
    int row;
  };

  // Takes the column at each position. If the result is not empty, nothing can be solved. After a
  // stop, the columns that are still without a pivot count as dependent.
  std::vector<Deficiency> factorize(const std::vector<const RationalLine*>& columns,
                                    const std::function<bool()>& must_stop);

  // These solve B x = b, from rows to positions, and B' y = c, from positions to rows.
  RationalVector ftran(RationalVector by_row);
  RationalVector btran(RationalVector by_position);

  // Puts a new column, given by its ftran, at the position.
  void update(int position, const RationalVector& solved_column);
  int update_count() const { return static_cast<int>(updates_.size()); }

  // Subtracts a product from the target, and counts the work by the lengths of the numbers.
  void subtract_product(Rational& target, const Rational& first, const Rational& second);
  std::int64_t work() const { return work_; }

 private:
  class Elimination;

  struct Pivot {
    int row;
    int position;
    Rational value;
    RationalLine rest_of_row{};  // by position
    RationalLine multipliers{};  // by row: the multiples of the pivot's row that it lost
  };
  struct Update {
    int position;
    Rational pivot;
    RationalLine others{};
  };

  std::vector<Pivot> pivots_;
  std::vector<Update> updates_;
  Rational product_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
