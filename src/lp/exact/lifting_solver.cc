#include "lp/exact/lifting_solver.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "lp/exact/p_adic_vector.h"

namespace lp_solve {
namespace {

bool are_all_zero(const std::vector<Integer>& numbers) {
  return std::ranges::all_of(numbers, [](const Integer& number) { return sgn(number) == 0; });
}

Residue residue_of(const Integer& number, const Modulus& modulus) {
  return sgn(number) == 0 ? 0 : mpz_fdiv_ui(number.get_mpz_t(), modulus.prime());
}

}  // namespace

// Calls `visit(equation, unknown, coefficient)`.
template <class Visit>
void LiftingSolver::for_each_entry(bool is_transposed, Visit visit) const {
  for (int position = 0; position < std::ssize(columns_); ++position) {
    for (const auto& [row, value] : *columns_[position])
      is_transposed ? visit(position, row, value) : visit(row, position, value);
  }
}

// A prime may divide the determinant, so the matrix counts as singular only if it is so for all.
std::vector<ModularFactor::Deficiency> LiftingSolver::factorize(
    std::vector<const IntegerColumn*> columns) {
  columns_ = std::move(columns);
  nonzero_count_ = 0;
  for (const IntegerColumn* column : columns_) nonzero_count_ += std::ssize(*column);
  for (int which = 0; which < Modulus::prime_count; ++which) {
    const Modulus modulus(which);
    std::vector<ModularLine> rows(columns_.size());
    for_each_entry(false, [&](int row, int position, const Integer& value) {
      if (const Residue residue = residue_of(value, modulus); residue != 0)
        rows[row].push_back({position, residue});
    });
    factor_ = ModularFactor(std::move(rows), modulus, stop_);
    work_ += 40 * nonzero_count_ + factor_.factorization_work();
    if (factor_.deficiencies().empty() || must_stop()) break;
  }
  return factor_.deficiencies();
}

RationalVector LiftingSolver::solve(const std::vector<Integer>& right_hand_side,
                                    bool is_transposed) {
  const int size = static_cast<int>(columns_.size());
  std::vector<Integer> residuals = right_hand_side;
  PAdicVector digits(size, factor_.modulus().prime());
  std::optional<RationalVector> solution;
  for (int next_attempt = 1; !solution && !must_stop();) {
    const std::int64_t earlier_work = digits.work();
    digits.append(next_digits(residuals, is_transposed));
    if (are_all_zero(residuals)) {
      solution = digits.as_integers();
    } else if (digits.digit_count() == next_attempt) {
      next_attempt += 1 + next_attempt / 4;
      solution = digits.reconstruct();
      if (solution && !meets_equations(*solution, right_hand_side, is_transposed)) solution.reset();
    }
    work_ += digits.work() - earlier_work;
  }
  return solution ? std::move(*solution) : RationalVector(size);
}

// Solves for the residuals modulo the prime. What that leaves of them, the prime divides.
std::vector<std::int64_t> LiftingSolver::next_digits(std::vector<Integer>& residuals,
                                                     bool is_transposed) {
  const Modulus& modulus = factor_.modulus();
  std::vector<Residue> residues(residuals.size());
  std::ranges::transform(residuals, residues.begin(),
                         [&](const Integer& residual) { return residue_of(residual, modulus); });
  residues =
      is_transposed ? factor_.btran(std::move(residues)) : factor_.ftran(std::move(residues));
  std::vector<std::int64_t> digits(residues.size());
  std::ranges::transform(residues, digits.begin(),
                         [&](Residue residue) { return modulus.balanced(residue); });

  for_each_entry(is_transposed, [&](int equation, int unknown, const Integer& value) {
    const std::int64_t digit = digits[unknown];
    if (digit > 0) mpz_submul_ui(residuals[equation].get_mpz_t(), value.get_mpz_t(), digit);
    if (digit < 0) mpz_addmul_ui(residuals[equation].get_mpz_t(), value.get_mpz_t(), -digit);
  });
  for (Integer& residual : residuals) {
    if (sgn(residual) != 0)
      mpz_divexact_ui(residual.get_mpz_t(), residual.get_mpz_t(), modulus.prime());
  }
  work_ += factor_.work_per_solve() + 15 * nonzero_count_ + 30 * std::ssize(residuals);
  return digits;
}

bool LiftingSolver::meets_equations(const RationalVector& solution,
                                    std::vector<Integer> right_hand_side, bool is_transposed) {
  for (Integer& side : right_hand_side) side *= solution.denominator;
  for_each_entry(is_transposed, [&](int equation, int unknown, const Integer& value) {
    subtract_product(right_hand_side[equation], value, solution.numerators[unknown]);
  });
  work_ += nonzero_count_ * (15 + length_of(solution.denominator));
  return are_all_zero(right_hand_side);
}

}  // namespace lp_solve
