// Measures what gzip data unpacks to by walking its codes (RFC 1951 and 1952) and producing
// nothing. The time depends on the packed size alone, so a bomb is found out at once.
#pragma once

#include <cstddef>
#include <string_view>

namespace lp_solve {

// Stops once the size is past `limit`. For damaged data the result means nothing.
std::size_t gzip_unpacked_size(std::string_view packed, std::size_t limit);

}  // namespace lp_solve
