// The columns in which the fixed layout of MPS has its fields.
#pragma once

#include <cstddef>
#include <cstdint>

namespace lp_solve {

struct FieldColumns {
  std::size_t first;  // counting from 0
  std::size_t width;
};

// Numbers get the blank columns that follow them, which many writers run into. Columns 73 and up
// hold a punched card's sequence number.
constexpr FieldColumns code_field{1, 2};
constexpr FieldColumns first_name_field{4, 8};
constexpr FieldColumns second_name_field{14, 8};
constexpr FieldColumns first_number_field{24, 14};
constexpr FieldColumns third_name_field{39, 8};
constexpr FieldColumns second_number_field{49, 22};

// Blanks may part a number only within its own columns.
constexpr std::size_t strict_number_width = 12;

constexpr std::uint64_t mask_of(FieldColumns field) {
  return ((std::uint64_t{1} << field.width) - 1) << field.first;
}

// Whether a word starts in the middle of a name's field, or the first name is blank. `filled` marks
// the bytes of a line's words, and `edges` where each starts and ends.
constexpr bool may_have_blanks_in_names(std::uint64_t filled, std::uint64_t edges) {
  constexpr std::uint64_t names =
      mask_of(first_name_field) | mask_of(second_name_field) | mask_of(third_name_field);
  return (filled & edges & names & (names << 1)) != 0 || (filled & mask_of(first_name_field)) == 0;
}

// Whether two words start in one number's field.
constexpr bool may_have_blanks_in_numbers(std::uint64_t word_starts) {
  const std::uint64_t in_first = word_starts & mask_of(first_number_field);
  const std::uint64_t in_second = word_starts >> second_number_field.first;
  return ((in_first & (in_first - 1)) | (in_second & (in_second - 1))) != 0;
}

}  // namespace lp_solve
