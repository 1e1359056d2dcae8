// Classifies 64 bytes at a time, so that cutting a line into words takes a step a word, not a byte.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace lp_solve {

// Bit k describes byte k.
struct ByteMasks {
  static constexpr std::size_t width = 64;
  std::uint64_t blanks = 0;
  std::uint64_t newlines = 0;

  std::uint64_t filled_before_newline() const { return ~blanks & (newlines - 1) & ~newlines; }
};

inline ByteMasks masks_of_full_block(const char* bytes) {
  ByteMasks masks;
#ifdef __SSE2__
#pragma GCC unroll 4
  for (std::size_t k = 0; k < ByteMasks::width; k += sizeof(__m128i)) {
    const __m128i part = _mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes + k));
    const auto matches = [part](char c) { return _mm_cmpeq_epi8(part, _mm_set1_epi8(c)); };
    const auto bits = [](__m128i flags) {
      return std::uint64_t{static_cast<unsigned>(_mm_movemask_epi8(flags))};
    };
    masks.blanks |= bits(_mm_or_si128(matches(' '), matches('\t'))) << k;
    masks.newlines |= bits(matches('\n')) << k;
  }
#else
  for (std::size_t k = 0; k < ByteMasks::width; ++k) {
    masks.blanks |= std::uint64_t{bytes[k] == ' ' || bytes[k] == '\t'} << k;
    masks.newlines |= std::uint64_t{bytes[k] == '\n'} << k;
  }
#endif
  return masks;
}

// For the first 64 bytes of `text`. Places past its end count as newlines.
inline ByteMasks masks_of(std::string_view text) {
  if (text.size() >= ByteMasks::width) return masks_of_full_block(text.data());
  std::array<char, ByteMasks::width> padded{};
  padded.fill('\n');
  text.copy(padded.data(), text.size());
  return masks_of_full_block(padded.data());
}

}  // namespace lp_solve
