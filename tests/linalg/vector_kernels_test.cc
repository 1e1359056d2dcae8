#include "linalg/vector_kernels.h"

#include <gtest/gtest.h>

#include <cmath>

#include "lp_solve/index.h"
#include "util/random.h"

namespace lp_solve {
namespace {

std::vector<double> values_of_many_sizes(Random& random, int size) {
  std::vector<double> values(size);
  for (double& value : values) value = std::ldexp(random.real(-1, 1), random.integer(-30, 10));
  return values;
}

TEST(VectorKernels, EveryVersionSubtractsWithTheSameBits) {
  Random random(1);
  for (int size = 0; size < 100; ++size) {
    const std::vector<double> start = values_of_many_sizes(random, size);
    const std::vector<double> factors = values_of_many_sizes(random, 5);
    std::vector<std::vector<double>> columns(5);
    std::vector<const double*> sources;
    std::vector<double> expected = start;
    for (int k = 0; k < 5; ++k) {
      columns[k] = values_of_many_sizes(random, size);
      sources.push_back(columns[k].data());
      for (int i = 0; i < size; ++i) expected[i] -= factors[k] * columns[k][i];
    }
    for (const VectorKernels* kernels : supported_vector_kernels()) {
      std::vector<double> target = start;
      kernels->subtract_combination(target.data(), size, sources.data(), factors.data(), 5);
      EXPECT_EQ(target, expected);
    }
  }
}

TEST(VectorKernels, EveryVersionPacksTheSameEntries) {
  Random random(2);
  for (int size = 0; size < 100; ++size) {
    const std::vector<double> start = values_of_many_sizes(random, size);
    std::vector<int> expected;
    for (int i = 0; i < size; ++i) {
      if (std::abs(start[i]) > 1e-3) expected.push_back(i);
    }
    for (const VectorKernels* kernels : supported_vector_kernels()) {
      std::vector<double> dense = start;
      std::vector<int> indices(size + pack_overrun);
      std::vector<double> values(size + pack_overrun);
      indices.resize(kernels->pack(dense.data(), size, 1e-3, indices.data(), values.data()));
      ASSERT_EQ(indices, expected);
      for (std::size_t k = 0; k < indices.size(); ++k) EXPECT_EQ(values[k], start[indices[k]]);
      EXPECT_EQ(dense, std::vector<double>(size));
    }
  }
}

TEST(VectorKernels, EveryVersionListsTheSamePlacesAndZeroesTheRest) {
  Random random(3);
  for (int size = 0; size < 100; ++size) {
    const std::vector<double> start = values_of_many_sizes(random, size);
    std::vector<AnyIndex> expected_places;
    std::vector<double> expected_values(size);
    for (const AnyIndex place : IndexRange<AnyIndex>(size)) {
      if (std::abs(start[place]) <= 1e-3) continue;
      expected_places.push_back(place);
      expected_values[place] = start[place];
    }
    for (const VectorKernels* kernels : supported_vector_kernels()) {
      std::vector<double> dense = start;
      std::vector<AnyIndex> places(size);
      places.resize(kernels->list(dense.data(), size, 1e-3, places.data()));
      EXPECT_EQ(places, expected_places);
      EXPECT_EQ(dense, expected_values);
    }
  }
}

}  // namespace
}  // namespace lp_solve
