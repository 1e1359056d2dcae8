// Decides which heuristic runs when. Each has an account of the work that it has cost and the
// solutions that it has brought. Together they get a share of the search's work, which grows with
// their success, and the next turn goes to the one that has been the best bargain.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "mip/effort.h"
#include "mip/heuristics/diving.h"
#include "mip/heuristics/neighbourhoods.h"
#include "mip/incumbent.h"
#include "mip/node/node_solver.h"

namespace lp_solve {

class Heuristics {
 public:
  enum Kind : std::uint8_t {
    rounding,
    largest_value_dive,
    vector_length_dive,
    pseudocost_dive,
    fewest_locks_dive,
    guided_dive,
    feasibility_pump,
    feasibility_jump,
    rens,
    rins,
    kind_count,
  };

  struct Account {
    double work = 0;
    double runs = 0;
    double successes = 0;
  };

  // What outlives a restart.
  struct Record {
    std::array<Account, kind_count> accounts;
    Neighbourhood rens_neighbourhood;
    Neighbourhood rins_neighbourhood;
  };

  Heuristics(Record& record, NodeSolver& solver, Incumbent& incumbent, const Judge& judge,
             const Options& options, const Effort& effort, const StopCondition& stop);

  // Whether its switch is on and it suits the state of the search.
  bool applies(Kind kind) const;
  // The one whose turn it is, given all the work so far, if the budget allows any.
  std::optional<Kind> due(std::int64_t total_work) const;

  // The same for the root, where the heuristics get a larger share.
  std::optional<Kind> due_at_root(std::int64_t total_work) const;

  // The subproblem's values must be its LP's optimum, but for the jump. It comes back at the same
  // level, perhaps with another basis. Says whether the incumbent improved.
  bool run(Kind kind, std::int64_t work_limit);
  // Tries one-opt on the incumbent.
  void polish();

  // What the solver has not counted.
  const Statistics& statistics() const { return statistics_; }

 private:
  std::optional<ColVector<double>> find(Kind kind, std::int64_t work_limit);
  std::optional<ColVector<double>> jump(std::int64_t work_limit);
  std::optional<ColVector<double>> search_neighbourhood(Kind kind, std::int64_t work_limit);
  std::optional<Kind> due_among(Kind first, Kind last, double share, std::int64_t total_work) const;
  std::optional<double> nested_objective_limit() const;
  bool offer(const std::optional<ColVector<double>>& point);

  Record& record_;
  NodeSolver& solver_;
  Incumbent& incumbent_;
  const Judge& judge_;
  const Options& options_;
  const Effort& effort_;
  StopCondition stop_;
  Random random_;
  Statistics statistics_;
};

}  // namespace lp_solve
