// Watches a run of the dual simplex from afar, and guesses how far it has still to go. It counts in
// passes over the matrix, which makes the judgement the same for an LP of any size.
#pragma once

#include <cstdint>

#include "lp/simplex/vertex.h"

namespace lp_solve {

class Forecast {
 public:
  // The run starts here, after so many pivots.
  Forecast(const Vertex& vertex, std::int64_t pivots)
      : first_pivots_(pivots), first_work_(vertex.work()), pivots_(pivots), work_(first_work_) {}

  // Returns false if it is too soon to judge again.
  bool renew(const Vertex& vertex, std::int64_t pivots);

  // Says whether many pivots lie ahead that are not hypersparse.
  bool looks_long() const { return looks_long_; }
  double likely_passes_left() const { return likely_passes_left_; }
  double passes_per_pivot() const { return passes_per_pivot_; }

 private:
  std::int64_t first_pivots_;
  std::int64_t first_work_;
  std::int64_t pivots_;
  std::int64_t work_;
  double passes_per_pivot_ = 0;
  double likely_passes_left_ = 0;
  bool looks_long_ = false;
};

}  // namespace lp_solve
