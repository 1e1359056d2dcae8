// A simplex that outlives a solve. New bounds, costs and rows are loaded into it, and so its scale
// factors and edge weights stay. It only ever proposes a basis, which the proof then judges.
#pragma once

#include <memory>

#include "lp/simplex/simplex.h"

namespace lp_solve {

class KeptSimplex {
 public:
  // Before each solve: for each row, its index in the last solve or no_row. New rows come last. The
  // owner must drop the simplex if there are new columns, or if an old row has changed its entries.
  void expect_rows(RowVector<Row> origins);

  // Returns the simplex for this problem. One that must be made anew starts from `start`.
  Simplex& load(const Problem& problem, const Basis& start, const Options& options,
                const StopCondition& stop);
  // What that simplex had done before this solve.
  Statistics earlier_effort() const { return earlier_effort_; }

  // Returns the basis to go on from: the proved one if there is one, or else the simplex's own.
  Basis end_solve(const Basis& proved);

 private:
  struct Loaded {
    Loaded(const Problem& problem, const Options& options, const StopCondition& first_stop);

    StopCondition stop;  // of the current solve; the simplex's own is linked to it
    Simplex simplex;
    ColVector<double> costs;
    double cost_offset;
  };

  bool can_load(const Problem& problem, const SimplexOptions& options) const;
  void load_rows(const Problem& problem);
  void make_basic(const RowVector<bool>& rows);

  std::unique_ptr<Loaded> loaded_;
  RowVector<Row> row_origins_;
  bool is_current_ = false;
  Statistics earlier_effort_;
};

}  // namespace lp_solve
