// Runs the separators on an LP's point. Each has its own share of the work that a round allows: the
// share halves after a round in which none of its cuts came to bind, and doubles after any other.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "mip/cliques/implications.h"
#include "mip/cuts/cut_options.h"
#include "mip/cuts/cut_rows.h"
#include "mip/cuts/row_cutter.h"
#include "model/random.h"
#include "model/stop_condition.h"
#include "simplex/simplex.h"

namespace lp_solve {

// All that cuts are derived from. Bounds may tighten and the tables grow between rounds.
struct CutSources {
  BoundedProblem model;
  const Implications& implications;
};

struct SeparationLimits {
  std::int64_t work;  // for a separator with a full share
  int cut_size;
  int path_rows;
};

class Separators {
 public:
  Separators(CutOptions options, const StopCondition& stop);

  // The values must be the LP's optimum.
  std::vector<Cut> separate(const CutSources& sources, Simplex& simplex, const CutRows& rows,
                            const ColVector<double>& values, const SeparationLimits& limits);
  // Takes the origins of the round's new cuts that bind.
  void reward(std::span<const Separator> binding);

  std::int64_t work() const { return work_; }

 private:
  bool is_enabled(Separator separator) const;

  CutOptions options_;
  StopCondition stop_;
  Random random_;
  IndexedVector<Separator, double> shares_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
