// Solves exactly with a sparse matrix of integers, by p-adic lifting (Dixon 1982). The matrix is
// factorized once, modulo a prime, and each solve with those factors gives one more digit of the
// solution. The lifting ends as soon as the digits give fractions that meet the equations, which is
// far sooner than Hadamard's bound would allow (Cook and Steffy 2011).
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lp/exact/integral_lp.h"
#include "lp/exact/modular_factor.h"

namespace lp_solve {

class LiftingSolver {
 public:
  LiftingSolver(std::int64_t work_limit, const StopCondition& stop)
      : work_limit_(work_limit), stop_(stop) {}

  // Takes the column at each position. If the result is not empty, nothing can be solved.
  std::vector<ModularFactor::Deficiency> factorize(std::vector<const IntegerColumn*> columns);

  // These solve B x = b, from rows to positions, and B' y = c, from positions to rows. Once
  // must_stop() is true, the result has the right size and means nothing.
  RationalVector ftran(const std::vector<Integer>& by_row) { return solve(by_row, false); }
  RationalVector btran(const std::vector<Integer>& by_position) { return solve(by_position, true); }

  bool must_stop() const { return work_ > work_limit_ || stop_.reached(); }
  void count_work(std::int64_t work) { work_ += work; }
  std::int64_t work() const { return work_; }

 private:
  RationalVector solve(const std::vector<Integer>& right_hand_side, bool is_transposed);
  std::vector<std::int64_t> next_digits(std::vector<Integer>& residuals, bool is_transposed);
  bool meets_equations(const RationalVector& solution, std::vector<Integer> right_hand_side,
                       bool is_transposed);
  template <class Visit>
  void for_each_entry(bool is_transposed, Visit visit) const;

  std::int64_t work_limit_;
  StopCondition stop_;
  std::vector<const IntegerColumn*> columns_;
  std::int64_t nonzero_count_ = 0;
  ModularFactor factor_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
