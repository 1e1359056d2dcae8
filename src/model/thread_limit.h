// How many threads a solve may use. Finding out how many cores there are can take as long as a
// small solve, so that is put off until threads are about to start.
#pragma once

#include <algorithm>

#include "lp_solve/options.h"

namespace lp_solve {

struct ThreadLimit {
  static ThreadLimit of(const Options& options) { return {options.threads, options.usable_cores}; }

  int count() const { return usable_cores == nullptr ? most : std::min(most, usable_cores()); }

  int most = 1;
  int (*usable_cores)() = nullptr;
};

}  // namespace lp_solve
