#include "linalg/vector_kernels.h"

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace lp_solve {
namespace {

using TwoDoubles [[gnu::vector_size(16)]] = double;

// Four registers of the target stay loaded while all the sources pass by.
template <class Register>
[[gnu::always_inline]] inline void subtract_combination_in(double* target, int size,
                                                           const double* const* sources,
                                                           const double* factors, int count) {
  constexpr int lanes = sizeof(Register) / sizeof(double);
  constexpr int registers = 4;
  int start = 0;
  for (; start + registers * lanes <= size; start += registers * lanes) {
    Register sums[registers];  // NOLINT(*-c-arrays): std::array would drop the vector attribute
    std::memcpy(sums, target + start, sizeof sums);
    for (int k = 0; k < count; ++k) {
#pragma GCC unroll 4
      for (int part = 0; part < registers; ++part) {
        Register source;
        std::memcpy(&source, sources[k] + start + part * lanes, sizeof source);
        sums[part] -= factors[k] * source;
      }
    }
    std::memcpy(target + start, sums, sizeof sums);
  }
  for (int k = 0; k < count; ++k) {
    for (int i = start; i < size; ++i) target[i] -= factors[k] * sources[k][i];
  }
}

int pack_rest(double* dense, int start, int size, double tolerance, int* indices, double* values,
              int count) {
  for (int i = start; i < size; ++i) {
    indices[count] = i;
    values[count] = dense[i];
    count += static_cast<int>(std::abs(dense[i]) > tolerance);
    dense[i] = 0;
  }
  return count;
}

int list_rest(double* dense, int start, int size, double tolerance, AnyIndex* indices, int count) {
  for (int i = start; i < size; ++i) {
    const int kept = static_cast<int>(std::abs(dense[i]) > tolerance);
    dense[i] = std::bit_cast<double>(std::bit_cast<std::int64_t>(dense[i]) & -std::int64_t{kept});
    indices[count] = AnyIndex{i};
    count += kept;
  }
  return count;
}

void subtract_combination_portable(double* target, int size, const double* const* sources,
                                   const double* factors, int count) {
  subtract_combination_in<TwoDoubles>(target, size, sources, factors, count);
}

int pack_portable(double* dense, int size, double tolerance, int* indices, double* values) {
  return pack_rest(dense, 0, size, tolerance, indices, values, 0);
}

int list_portable(double* dense, int size, double tolerance, AnyIndex* indices) {
  return list_rest(dense, 0, size, tolerance, indices, 0);
}

constexpr VectorKernels portable_kernels{subtract_combination_portable, pack_portable,
                                         list_portable};

#if defined(__x86_64__)

[[gnu::target("avx2")]] void subtract_combination_avx2(double* target, int size,
                                                       const double* const* sources,
                                                       const double* factors, int count) {
  subtract_combination_in<__m256d>(target, size, sources, factors, count);
}

// For each mask of four lanes, the order that brings the chosen lanes to the front.
struct LaneOrder {
  alignas(32) std::array<std::int32_t, 8> halves;  // of doubles, as pairs of 32-bit words
  alignas(16) std::array<std::int32_t, 4> lanes;
};

constexpr std::array<LaneOrder, 16> lane_orders = [] {
  std::array<LaneOrder, 16> orders{};
  for (std::size_t mask = 0; mask < orders.size(); ++mask) {
    std::size_t place = 0;
    for (int lane = 0; lane < 4; ++lane) {
      if ((mask >> lane & 1) == 0) continue;
      orders[mask].halves[2 * place] = 2 * lane;
      orders[mask].halves[2 * place + 1] = 2 * lane + 1;
      orders[mask].lanes[place++] = lane;
    }
  }
  return orders;
}();

[[gnu::target("avx2")]] __m256d lanes_above(__m256d block, double tolerance) {
  const __m256d magnitudes = _mm256_andnot_pd(_mm256_set1_pd(-0.0), block);
  return _mm256_cmp_pd(magnitudes, _mm256_set1_pd(tolerance), _CMP_GT_OQ);
}

[[gnu::target("avx2")]] void store_places_of_four(int start, int mask, void* indices) {
  const __m128i lanes = _mm_load_si128(reinterpret_cast<const __m128i*>(&lane_orders[mask].lanes));
  _mm_storeu_si128(static_cast<__m128i*>(indices), _mm_or_si128(lanes, _mm_set1_epi32(start)));
}

[[gnu::target("avx2,popcnt")]] int pack_avx2(double* dense, int size, double tolerance,
                                             int* indices, double* values) {
  int count = 0;
  int start = 0;
  for (; start + 4 <= size; start += 4) {
    const __m256d block = _mm256_loadu_pd(dense + start);
    _mm256_storeu_pd(dense + start, _mm256_setzero_pd());
    const int mask = _mm256_movemask_pd(lanes_above(block, tolerance));
    const __m256i halves =
        _mm256_load_si256(reinterpret_cast<const __m256i*>(&lane_orders[mask].halves));
    _mm256_storeu_pd(values + count,
                     _mm256_castps_pd(_mm256_permutevar8x32_ps(_mm256_castpd_ps(block), halves)));
    store_places_of_four(start, mask, indices + count);
    count += __builtin_popcount(mask);
  }
  return pack_rest(dense, start, size, tolerance, indices, values, count);
}

[[gnu::target("avx2,popcnt")]] int list_avx2(double* dense, int size, double tolerance,
                                             AnyIndex* indices) {
  int count = 0;
  int start = 0;
  for (; start + 4 <= size; start += 4) {
    const __m256d block = _mm256_loadu_pd(dense + start);
    const __m256d kept = lanes_above(block, tolerance);
    _mm256_storeu_pd(dense + start, _mm256_and_pd(block, kept));
    const int mask = _mm256_movemask_pd(kept);
    store_places_of_four(start, mask, indices + count);
    count += __builtin_popcount(mask);
  }
  return list_rest(dense, start, size, tolerance, indices, count);
}

[[gnu::target("avx512f")]] void subtract_combination_avx512(double* target, int size,
                                                            const double* const* sources,
                                                            const double* factors, int count) {
  subtract_combination_in<__m512d>(target, size, sources, factors, count);
}

[[gnu::target("avx512f,avx512vl,popcnt")]] int pack_avx512(double* dense, int size,
                                                           double tolerance, int* indices,
                                                           double* values) {
  const __m256i lanes = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
  int count = 0;
  int start = 0;
  for (; start + 8 <= size; start += 8) {
    const __m512d block = _mm512_loadu_pd(dense + start);
    _mm512_storeu_pd(dense + start, _mm512_setzero_pd());
    const __mmask8 mask =
        _mm512_cmp_pd_mask(_mm512_abs_pd(block), _mm512_set1_pd(tolerance), _CMP_GT_OQ);
    const __m256i places = _mm256_or_si256(lanes, _mm256_set1_epi32(start));
    _mm512_storeu_pd(values + count, _mm512_maskz_compress_pd(mask, block));
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(indices + count),
                        _mm256_maskz_compress_epi32(mask, places));
    count += __builtin_popcount(mask);
  }
  return pack_rest(dense, start, size, tolerance, indices, values, count);
}

[[gnu::target("avx512f,avx512vl,popcnt")]] int list_avx512(double* dense, int size,
                                                           double tolerance, AnyIndex* indices) {
  const __m256i lanes = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
  int count = 0;
  int start = 0;
  for (; start + 8 <= size; start += 8) {
    const __m512d block = _mm512_loadu_pd(dense + start);
    const __mmask8 mask =
        _mm512_cmp_pd_mask(_mm512_abs_pd(block), _mm512_set1_pd(tolerance), _CMP_GT_OQ);
    const __m256i places = _mm256_or_si256(lanes, _mm256_set1_epi32(start));
    _mm512_storeu_pd(dense + start, _mm512_maskz_mov_pd(mask, block));
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(indices + count),
                        _mm256_maskz_compress_epi32(mask, places));
    count += __builtin_popcount(mask);
  }
  return list_rest(dense, start, size, tolerance, indices, count);
}

constexpr VectorKernels avx2_kernels{subtract_combination_avx2, pack_avx2, list_avx2};
constexpr VectorKernels avx512_kernels{subtract_combination_avx512, pack_avx512, list_avx512};

#endif

}  // namespace

std::vector<const VectorKernels*> supported_vector_kernels() {
  std::vector<const VectorKernels*> supported{&portable_kernels};
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2")) supported.push_back(&avx2_kernels);
  if (__builtin_cpu_supports("avx512vl")) supported.push_back(&avx512_kernels);
#endif
  return supported;
}

const VectorKernels& vector_kernels() {
  static const VectorKernels& widest = *supported_vector_kernels().back();
  return widest;
}

}  // namespace lp_solve
