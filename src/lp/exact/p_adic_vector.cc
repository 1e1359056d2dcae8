#include "lp/exact/p_adic_vector.h"

#include <bit>
#include <utility>

#include "util/reversed.h"

namespace lp_solve {
namespace {

// Fractions must be shorter than the digits allow by twice so many bits. Digits that are too few
// then seldom fit one by chance.
constexpr int spare_bits = 6;

constexpr int longest_horner_sum = 16;

struct Convergent {
  Integer numerator;
  Integer denominator;
};

// Returns the first fraction of the extended Euclidean algorithm whose numerator is within the
// limit. It is congruent to the residue.
Convergent short_fraction(const Integer& residue, const Integer& modulus, const Integer& limit) {
  Convergent before{modulus, 0};
  Convergent last{residue, 1};
  Integer quotient;
  while (last.numerator > limit) {
    mpz_tdiv_qr(quotient.get_mpz_t(), before.numerator.get_mpz_t(), before.numerator.get_mpz_t(),
                last.numerator.get_mpz_t());
    subtract_product(before.denominator, quotient, last.denominator);
    std::swap(before, last);
  }
  return {last.numerator * sgn(last.denominator), abs(last.denominator)};
}

}  // namespace

void PAdicVector::append(std::vector<std::int64_t> digits) {
  digits_.push_back(std::move(digits));
  if (digits_.size() > std::size_t{1} << powers_.size())
    powers_.emplace_back(powers_.back() * powers_.back());
}

Integer PAdicVector::value_of(int entry, int first_digit, int count) const {
  Integer value;
  if (count <= longest_horner_sum) {
    for (int digit = first_digit + count - 1; digit >= first_digit; --digit) {
      if (sgn(value) != 0) value *= powers_.front();
      if (digits_[digit][entry] != 0) value += digits_[digit][entry];
    }
    return value;
  }
  const int level = static_cast<int>(std::bit_width(static_cast<unsigned>(count - 1))) - 1;
  const int low_count = 1 << level;
  value = value_of(entry, first_digit, low_count);
  add_product(value, value_of(entry, first_digit + low_count, count - low_count), powers_[level]);
  return value;
}

RationalVector PAdicVector::as_integers() {
  RationalVector integers(size_);
  for (int k = 0; k < size_; ++k) integers.numerators[k] = value_of(k, 0, digit_count());
  work_ += 20 * std::int64_t{size_} * digit_count();
  return integers;
}

// Each entry is first multiplied by the denominator so far, so most come out as integers.
std::optional<RationalVector> PAdicVector::reconstruct() {
  Integer modulus;
  mpz_pow_ui(modulus.get_mpz_t(), powers_.front().get_mpz_t(), digits_.size());
  const Integer limit = sqrt(modulus) >> spare_bits;
  const Integer negative_start = modulus - limit;
  const std::int64_t entry_work = 100 + std::int64_t{digit_count()} * (30 + digit_count() / 2);

  RationalVector found(size_);
  std::vector<std::pair<int, Integer>>
      factors;  // each entry, with what it added to the denominator
  for (int step = 0; step < size_; ++step) {
    const int k = (hardest_entry_ + step) % size_;
    Integer& numerator = found.numerators[k] = value_of(k, 0, digit_count());
    if (sgn(numerator) == 0) continue;
    work_ += entry_work;
    numerator *= found.denominator;
    mpz_mod(numerator.get_mpz_t(), numerator.get_mpz_t(), modulus.get_mpz_t());
    if (numerator >= negative_start) numerator -= modulus;
    Integer& factor = factors.emplace_back(k, Integer()).second;
    if (numerator <= limit) continue;

    Convergent fraction = short_fraction(numerator, modulus, limit);
    work_ += 40 * std::int64_t{length_of(fraction.denominator)} * (30 + digit_count());
    found.denominator *= fraction.denominator;
    if (found.denominator > limit) {
      hardest_entry_ = k;
      return std::nullopt;
    }
    numerator = std::move(fraction.numerator);
    factor = std::move(fraction.denominator);
  }

  Integer later_factors = 1;
  for (const auto& [k, factor] : reversed(factors)) {
    found.numerators[k] *= later_factors;
    if (sgn(factor) != 0) later_factors *= factor;
  }
  return found;
}

}  // namespace lp_solve
