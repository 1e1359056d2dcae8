// A sub-MIP is a restriction of the problem that a heuristic hands to a search of its own. That
// search proves nothing about the whole: only its solution is used, and that is checked again.
#pragma once

#include <optional>

#include "lp_solve/options.h"
#include "mip/branching/pseudocosts.h"
#include "mip/heuristics/fixer.h"
#include "mip/relaxation/subproblem.h"
#include "mip/search_result.h"
#include "model/free_part.h"

namespace lp_solve {

struct SubMip {
  Problem problem;
  SearchLimits limits;
  std::optional<double> objective_limit{};
  std::optional<Pseudocosts> pseudocosts{};  // what the outer search knows of these columns
};

// The heuristics are part of the solver that they call, so it is passed to them as a function.
using SubMipSolver = SearchResult (*)(const SubMip& sub_mip, const Options& outer,
                                      const StopCondition& stop);

// Returns the problem within the bounds, with the objective of the whole. Its fixed columns are
// taken out, unless it has sets or semi-continuous columns. Returns nothing if they violate a row.
std::optional<FreePart> restriction_of(const Problem& problem, const ColumnBounds& bounds);

// Solves the sub-MIPs of one heuristic call, and counts that call's work.
class SubMipRunner {
 public:
  struct Outcome {
    std::optional<ColVector<double>> point;  // in the columns of the whole problem
    bool is_complete = false;
    bool has_branched = false;
  };

  SubMipRunner(SubMipSolver solver, const Options& options, const StopCondition& stop,
               std::int64_t work_limit)
      : solver_(solver), options_(options), stop_(stop), work_limit_(work_limit) {}

  // The pseudocosts are those of the whole problem, and may be null.
  Outcome solve(FreePart part, std::optional<double> objective_limit,
                const Pseudocosts* pseudocosts);
  // Keeps the point's integer columns, and finds the best values for the others.
  std::optional<ColVector<double>> complete(const Formulation& formulation,
                                            const ColVector<double>& point);
  // The same, but if that fails the point's own values will do, provided that they are feasible.
  std::optional<ColVector<double>> complete_or_keep(const Formulation& formulation,
                                                    ColVector<double> point);

  void count_work(std::int64_t work) { spent_.work += work; }
  const Statistics& spent() const { return spent_; }
  std::int64_t work_limit() const { return work_limit_; }
  // Returns a fixer with the call's work limit, and enough beyond it to fix every column once.
  Fixer make_fixer(const Subproblem& subproblem, double cutoff) const;
  bool is_out_of_work() const { return spent_.work >= work_limit_ || stop_.reached(); }
  // Says whether enough of the call's work is left for one more sub-MIP.
  bool may_go_on() const { return spent_.work < work_limit_ / 4 && !stop_.reached(); }

 private:
  SubMipSolver solver_;
  const Options& options_;
  StopCondition stop_;
  std::int64_t work_limit_;
  Statistics spent_;
};

}  // namespace lp_solve
