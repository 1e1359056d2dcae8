#include "verify/combination.h"

#include <algorithm>
#include <utility>

namespace lp_solve {
namespace {

std::optional<Relation> relation_of_sum(std::span<const WeightedConstraint> parts) {
  Relation sum = Relation::equal;
  for (const WeightedConstraint& part : parts) {
    const Relation own = part.constraint->limit.relation;
    if (own == Relation::equal || part.numerator == 0) continue;
    const bool is_from_below = (own == Relation::at_least) == (part.numerator > 0);
    const Relation weighted = is_from_below ? Relation::at_least : Relation::at_most;
    if (sum != Relation::equal && sum != weighted) return std::nullopt;
    sum = weighted;
  }
  return sum;
}

}  // namespace

std::optional<ProofLimit> Combination::assign(std::span<const WeightedConstraint> parts) {
  const std::optional<Relation> relation = relation_of_sum(parts);
  if (!relation) return std::nullopt;
  for (const Col col : cols_) sums_[col] = 0;
  cols_.clear();

  scale_ = 1;
  for (const WeightedConstraint& part : parts) {
    if (mpz_divisible_p(scale_.get_mpz_t(), part.denominator.get_mpz_t()) != 0) continue;
    scale_ = lcm(scale_, part.denominator);
  }
  Rational side;
  for (const auto& [constraint, numerator, denominator] : parts) {
    mpz_divexact(weight_.get_num_mpz_t(), scale_.get_mpz_t(), denominator.get_mpz_t());
    weight_.get_num() *= numerator;
    add_product(side, constraint->limit.side);
    for (const auto& [col, value] : *constraint->terms) {
      if (!std::exchange(is_listed_[col], true)) cols_.push_back(col);
      add_product(sums_[col], value);
    }
  }
  for (const Col col : cols_) is_listed_[col] = false;
  std::erase_if(cols_, [&](Col col) { return sums_[col] == 0; });
  return ProofLimit{*relation, side / scale_};
}

void Combination::add_product(Rational& sum, const Rational& value) {
  if (sum.get_den() == 1 && value.get_den() == 1) {
    mpz_addmul(sum.get_num_mpz_t(), weight_.get_num_mpz_t(), value.get_num_mpz_t());
  } else {
    product_ = weight_ * value;
    sum += product_;
  }
}

Col Combination::column_unlike(const ProofTerms& terms) {
  weight_ = scale_;
  for (const auto& [col, value] : terms) {
    product_ = weight_ * value;
    if (sums_[col] != product_) return col;
  }
  if (cols_.size() == terms.size()) return no_col;
  return *std::ranges::find_if(cols_, [&](Col col) {
    return !std::ranges::binary_search(terms, col, {}, &ExactEntry<Col>::index);
  });
}

}  // namespace lp_solve
