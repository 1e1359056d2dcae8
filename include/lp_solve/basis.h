// A simplex basis. A row's status describes its activity: `at_upper` means activity = row_upper.
// A complete basis has as many basic members as the problem has rows.
#pragma once

#include <cstdint>

#include "lp_solve/index.h"

namespace lp_solve {

enum class BasisStatus : std::uint8_t {
  basic,
  at_lower,
  at_upper,
  at_zero,  // nonbasic, with no finite bound
};

struct Basis {
  ColVector<BasisStatus> cols;
  RowVector<BasisStatus> rows;

  bool empty() const { return cols.empty() && rows.empty(); }
  bool operator==(const Basis&) const = default;
};

}  // namespace lp_solve
