// The integer arithmetic of the reduction, against Gram-Schmidt in fractions.
#include "presolve/lattice_basis.h"

#include <gtest/gtest.h>

#include <optional>
#include <vector>

#include "util/random.h"
#include "util/rational.h"

namespace lp_solve::presolving {
namespace {

// Unit vectors, each with one more entry that is large.
std::vector<IntegerVector> skewed_vectors(int count, Random& random) {
  std::vector<IntegerVector> vectors(count, IntegerVector(count + 1));
  for (int k = 0; k < count; ++k) {
    vectors[k][k] = 1;
    vectors[k][count] = mpz_class(random.integer(-1'000'000, 1'000'000)) * 1'000'003 + k;
  }
  return vectors;
}

struct GramSchmidt {
  GramSchmidt(const std::vector<IntegerVector>& vectors, const IntegerVector& weights) {
    for (const IntegerVector& vector : vectors) {
      std::vector<Rational>& line = coefficients.emplace_back();
      for (std::size_t other = 0; other < coefficients.size(); ++other) {
        Rational product;
        for (std::size_t k = 0; k < vector.size(); ++k) {
          product += weights[k] * vector[k] * vectors[other][k];
        }
        for (std::size_t k = 0; k < other; ++k) {
          product -= line[k] * coefficients[other][k] * squared_lengths[k];
        }
        if (other == squared_lengths.size()) squared_lengths.push_back(product);
        line.emplace_back(product / squared_lengths[other]);
      }
    }
  }

  bool is_reduced() const {
    for (std::size_t place = 1; place < coefficients.size(); ++place) {
      for (std::size_t k = 0; k < place; ++k) {
        if (2 * abs(coefficients[place][k]) > 1) return false;
      }
      const Rational& last = coefficients[place][place - 1];
      if (squared_lengths[place] < (Rational(99, 100) - last * last) * squared_lengths[place - 1]) {
        return false;
      }
    }
    return true;
  }

  Rational determinant() const {
    Rational product = 1;
    for (const Rational& length : squared_lengths) product *= length;
    return product;
  }

  std::vector<std::vector<Rational>> coefficients;
  std::vector<Rational> squared_lengths;
};

bool lies_in_lattice(IntegerVector point, const LatticeBasis& basis, WorkMeter& work) {
  const IntegerVector coordinates = basis.scaled_coordinates(point, work);
  for (std::size_t k = 0; k < coordinates.size(); ++k) {
    subtract_multiple(point, coordinates[k] / basis.gram_determinant(), basis.vectors()[k]);
  }
  return point == IntegerVector(point.size());
}

TEST(LatticeBasis, IsAReducedBasisOfTheSameLattice) {
  for (int seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int count = random.integer(1, 9);
    const std::vector<IntegerVector> given = skewed_vectors(count, random);
    IntegerVector weights(count + 1);
    for (mpz_class& weight : weights) weight = random.integer(1, 50);
    WorkMeter work({});
    work.allow(1'000'000);
    const LatticeBasis basis = LatticeBasis::reduced(given, weights, work).value();
    const GramSchmidt plain(basis.vectors(), weights);
    EXPECT_TRUE(plain.is_reduced());
    EXPECT_TRUE(plain.determinant() == basis.gram_determinant());
    EXPECT_TRUE(plain.determinant() == GramSchmidt(given, weights).determinant());
    for (const IntegerVector& vector : given) EXPECT_TRUE(lies_in_lattice(vector, basis, work));
  }
}

TEST(LatticeBasis, GivesUpWhenTheWorkRunsOut) {
  Random random(1);
  WorkMeter work({});
  work.allow(10'000);
  EXPECT_FALSE(LatticeBasis::reduced(skewed_vectors(60, random), IntegerVector(61, 1), work));
  EXPECT_LT(work.spent(), 20'000);
}

}  // namespace
}  // namespace lp_solve::presolving
