// Adds two numbers as they are written, digit by digit. MPS gives a range by its width, and in
// doubles -1.8 + 1.2 is not -0.6; for some limits no double width gives the other limit at all.
#pragma once

#include <string>
#include <string_view>

namespace lp_solve {

// The exact value of a + b, or of a - b, with no exponent. Both must be finite to parse_number.
std::string decimal_sum(std::string_view a, std::string_view b, bool subtract);

}  // namespace lp_solve
