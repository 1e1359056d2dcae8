// The most that a reader takes. Below these, reading is linear in time and memory.
#pragma once

#include <cstddef>

namespace lp_solve {

constexpr std::size_t max_input_bytes = std::size_t{1} << 32;  // after unpacking
constexpr std::size_t max_name_bytes = 4096;
constexpr int max_parenthesis_depth = 256;
constexpr std::size_t max_item_count = (std::size_t{1} << 31) - 1;  // rows, columns or nonzeros

}  // namespace lp_solve
