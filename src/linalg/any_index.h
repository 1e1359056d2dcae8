// An index whose kind is not known. Only memory that serves several kinds in turn holds it, such as
// that of a vector that is solved in place from rows to positions.
#pragma once

#include <cstdint>

namespace lp_solve {

enum AnyIndex : std::int32_t {};

}  // namespace lp_solve
