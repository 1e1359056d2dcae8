// Watches a run of the dual simplex from afar, and says when it has a long way still to go. It
// counts in passes over the matrix, which makes the judgement the same for an LP of any size.
#pragma once

#include <cstdint>

#include "lp/simplex/vertex.h"

namespace lp_solve {

class Forecast {
 public:
  // Call after each factorization.
  void renew(const Vertex& vertex, std::int64_t pivots);

  bool looks_long() const { return looks_long_; }
  double passes_per_pivot() const { return passes_per_pivot_; }

 private:
  std::int64_t pivots_ = 0;
  std::int64_t work_ = 0;
  double passes_per_pivot_ = 0;
  bool looks_long_ = false;
};

}  // namespace lp_solve
