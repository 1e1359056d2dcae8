#include "presolve/lattice_basis.h"

#include <algorithm>
#include <cstdint>

namespace lp_solve::presolving {
namespace {

// Two neighbours are swapped if that shrinks the first one's squared Gram-Schmidt length below this
// percentage. A lower one gives fewer swaps, and a higher one shorter vectors.
constexpr int lovasz_percent = 99;

// A step on numbers of this many limbs counts twice.
constexpr std::int64_t limbs_per_work = 4;

// These two work in place, where gmpxx would allocate a temporary.
void subtract_product(mpz_class& target, const mpz_class& first, const mpz_class& second) {
  mpz_submul(target.get_mpz_t(), first.get_mpz_t(), second.get_mpz_t());
}

void divide_exactly(mpz_class& target, const mpz_class& divisor) {
  mpz_divexact(target.get_mpz_t(), target.get_mpz_t(), divisor.get_mpz_t());
}

}  // namespace

mpz_class nearest_quotient(const mpz_class& dividend, const mpz_class& divisor) {
  return (2 * dividend + sgn(dividend) * abs(divisor)) / (2 * divisor);
}

mpz_class dot_product(const IntegerVector& first, const IntegerVector& second) {
  mpz_class sum;
  for (std::size_t k = 0; k < first.size(); ++k) {
    mpz_addmul(sum.get_mpz_t(), first[k].get_mpz_t(), second[k].get_mpz_t());
  }
  return sum;
}

void subtract_multiple(IntegerVector& target, const mpz_class& factor,
                       const IntegerVector& source) {
  for (std::size_t k = 0; k < source.size(); ++k) subtract_product(target[k], factor, source[k]);
}

std::optional<LatticeBasis> LatticeBasis::reduced(std::vector<IntegerVector> vectors,
                                                  IntegerVector weights, WorkMeter& work) {
  LatticeBasis basis(std::move(vectors), std::move(weights));
  for (int place = 0; place < std::ssize(basis.vectors_);) {
    if (work.exhausted()) return std::nullopt;
    if (place == basis.orthogonalized_count()) basis.orthogonalize_next(work);
    if (place > 0) basis.size_reduce(place, place - 1, work);
    if (place > 0 && !basis.meets_lovasz_condition(place)) {
      basis.swap_with_previous(place--, work);
      continue;
    }
    for (int earlier = place - 2; earlier >= 0; --earlier) basis.size_reduce(place, earlier, work);
    ++place;
  }
  return basis;
}

IntegerVector LatticeBasis::scaled_coordinates(const IntegerVector& point, WorkMeter& work) const {
  IntegerVector coordinates = orthogonalize(point, work);
  for (mpz_class& coordinate : coordinates) coordinate *= gram_determinant();
  for (int place = orthogonalized_count() - 1; place >= 0; --place) {
    divide_exactly(coordinates[place], determinants_[place + 1]);
    subtract_multiple(coordinates, coordinates[place], coefficients_[place]);
    charge(1 + place / 2, work);
  }
  return coordinates;
}

// Returns the line of coefficients_ that the point would have as the next vector.
IntegerVector LatticeBasis::orthogonalize(const IntegerVector& point, WorkMeter& work) const {
  IntegerVector weighted = point;
  for (std::size_t k = 0; k < point.size(); ++k) weighted[k] *= weights_[k];
  IntegerVector line;
  for (int place = 0; place < orthogonalized_count(); ++place) {
    mpz_class product = dot_product(weighted, vectors_[place]);
    for (int earlier = 0; earlier < place; ++earlier) {
      product *= determinants_[earlier + 1];
      subtract_product(product, line[earlier], coefficients_[place][earlier]);
      divide_exactly(product, determinants_[earlier]);
    }
    line.push_back(std::move(product));
    work.charge(1 + std::ssize(point) / 4);
    charge(place, work);
  }
  return line;
}

void LatticeBasis::orthogonalize_next(WorkMeter& work) {
  const IntegerVector& vector = vectors_[orthogonalized_count()];
  IntegerVector line = orthogonalize(vector, work);
  mpz_class determinant;
  for (std::size_t k = 0; k < vector.size(); ++k)
    determinant += weights_[k] * vector[k] * vector[k];
  for (std::size_t earlier = 0; earlier < line.size(); ++earlier) {
    determinant *= determinants_[earlier + 1];
    subtract_product(determinant, line[earlier], line[earlier]);
    divide_exactly(determinant, determinants_[earlier]);
  }
  determinants_.push_back(std::move(determinant));
  coefficients_.push_back(std::move(line));
}

// Brings the vector's Gram-Schmidt coefficient on the earlier one to at most a half.
void LatticeBasis::size_reduce(int place, int earlier, WorkMeter& work) {
  mpz_class& coefficient = coefficients_[place][earlier];
  const mpz_class& denominator = determinants_[earlier + 1];
  charge(1, work);
  if (2 * abs(coefficient) <= denominator) return;
  const mpz_class factor = nearest_quotient(coefficient, denominator);
  subtract_multiple(vectors_[place], factor, vectors_[earlier]);
  subtract_multiple(coefficients_[place], factor, coefficients_[earlier]);
  subtract_product(coefficient, factor, denominator);
  charge(4 + (static_cast<int>(weights_.size()) + earlier) / 4, work);
}

bool LatticeBasis::meets_lovasz_condition(int place) const {
  const mpz_class& coefficient = coefficients_[place][place - 1];
  return 100 * (determinants_[place + 1] * determinants_[place - 1] + coefficient * coefficient) >=
         lovasz_percent * determinants_[place] * determinants_[place];
}

void LatticeBasis::swap_with_previous(int place, WorkMeter& work) {
  const int previous = place - 1;
  std::swap(vectors_[previous], vectors_[place]);
  std::ranges::swap_ranges(coefficients_[previous], coefficients_[place]);
  const mpz_class& coefficient = coefficients_[place][previous];
  const mpz_class opposite = -coefficient;
  mpz_class determinant =
      determinants_[previous] * determinants_[place + 1] + coefficient * coefficient;
  divide_exactly(determinant, determinants_[place]);
  for (int later = place + 1; later < orthogonalized_count(); ++later) {
    mpz_class& on_previous = coefficients_[later][previous];
    mpz_class& on_place = coefficients_[later][place];
    std::swap(on_previous, on_place);
    on_place *= determinants_[place + 1];
    subtract_product(on_place, coefficient, on_previous);
    divide_exactly(on_place, determinants_[place]);
    on_previous *= determinant;
    subtract_product(on_previous, opposite, on_place);
    divide_exactly(on_previous, determinants_[place + 1]);
  }
  determinants_[place] = std::move(determinant);
  charge(8 + 2 * (orthogonalized_count() - place), work);
}

void LatticeBasis::charge(int steps, WorkMeter& work) const {
  const auto limbs = static_cast<std::int64_t>(mpz_size(gram_determinant().get_mpz_t()));
  work.charge(steps * (1 + limbs / limbs_per_work));
}

}  // namespace lp_solve::presolving
