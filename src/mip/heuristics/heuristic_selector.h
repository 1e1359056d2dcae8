// Decides which heuristic runs when (after Hendel 2022, and Chmiela, Gleixner, Lichocki and Pokutta
// 2023).
//
// When: the rest of the search earns the heuristics a credit of work, and they run while it lasts.
// The rate is high while there is no incumbent, or while the gap is wide, the nodes are slow and
// better solutions keep coming. It fades as the incumbent grows old.
//
// Which: the one with the least work per reward. A call's reward, from 0 to 1, goes by the share of
// the gap that it closes, and so does the part of its work that is refunded. Old calls count for
// less and less. The records outlive restarts.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "mip/heuristics/heuristic_runner.h"
#include "mip/policy.h"

namespace lp_solve {

struct HeuristicParameters {
  // The heuristics that look for a first solution with no regard to its cost. They pay while there
  // is no incumbent.
  Policy feasibility_heuristics = Policy::when_it_pays;
  bool runs_sub_mips = true;  // if not, only the heuristics that move through the LP run
  bool has_budget = true;     // if not, some heuristic is always due
  // With an incumbent, a call in the tree gets only a share of the tree's estimated remaining work.
  bool shortens_calls_in_tree = true;
  double rate_without_incumbent = 1;
};

// What a heuristic can be given of the LP.
enum class LpAccess { none, approximate_point, optimum };

// Where the search stands when it asks for heuristics.
struct SearchStage {
  std::int64_t work = 0;        // of the whole search so far
  double bound = -infinity;     // minus infinity while the first LP is being solved
  double node_work = infinity;  // the mean, if there is a tree
  double work_left = infinity;  // an estimate of what the rest of the tree will cost
};

class HeuristicSelector {
 public:
  HeuristicSelector(const Incumbent& incumbent, const Options& options,
                    const HeuristicParameters& parameters);

  // Says whether the heuristic is switched on and suits the state of the search.
  bool applies(Heuristic heuristic) const;
  bool has_run(Heuristic heuristic) const { return record_of(heuristic).calls > 0; }

  // Credits the work since the last time, at the rate that this stage calls for.
  void earn(const SearchStage& stage);
  bool has_budget() const { return parameters_.has_budget; }
  bool has_credit(std::int64_t promised_work = 0) const;
  // Returns the heuristic that has the least work per reward, if any applies.
  std::optional<Heuristic> most_promising() const {
    return most_promising(records_, LpAccess::optimum);
  }
  // Returns the calls that the credit allows, to run side by side.
  std::vector<HeuristicCall> due_calls(int max_calls, LpAccess access);
  // Calls that run side by side start from one incumbent, so only one of them can gain. Returns
  // how many are worth that: few while they succeed, and more as they fail.
  int useful_width() const;
  bool has_just_succeeded() const { return failures_in_a_row_ == 0; }

  // Returns the limit of a call at the root.
  std::int64_t work_limit_for(Heuristic heuristic, std::int64_t total_work) const;
  HeuristicCall make_call(Heuristic heuristic, std::int64_t work_limit);
  // Estimates the work of a call, from the earlier ones of its heuristic.
  double mean_work(const HeuristicCall& call) const;
  // Estimates the work of these calls together, and that of the longest.
  std::int64_t total_work_of(std::span<const HeuristicCall> calls) const;
  std::int64_t longest_work_of(std::span<const HeuristicCall> calls) const;

  // Records a finished call, and keeps the neighbourhood size that it ended with. `gain` is by how
  // much it improved the incumbent, and infinity for a first solution.
  void record(const HeuristicCall& call, std::int64_t work, double gain);
  // Takes a call's work off the credit. The calls that every search makes are free.
  void charge(std::int64_t work, double gain);

 private:
  struct Record {
    double work = 0;
    double calls = 0;
    double reward = 0;
    NeighbourhoodSize size;
  };
  using Records = std::array<Record, heuristic_count>;

  static std::size_t place_of(Heuristic heuristic) { return static_cast<std::size_t>(heuristic); }
  const Record& record_of(Heuristic heuristic) const { return records_.at(place_of(heuristic)); }
  double weight_of(Heuristic heuristic) const;
  double rate() const;
  double gap() const;
  double reward_for(double gain) const;
  std::optional<Heuristic> most_promising(const Records& records, LpAccess access) const;
  std::int64_t shared_work_limit(Heuristic heuristic) const;

  const Incumbent& incumbent_;
  const Techniques& techniques_;
  HeuristicParameters parameters_;
  Records records_;
  Random random_;

  SearchStage stage_;
  double credit_ = 0;
  std::int64_t credited_work_ = 0;  // the search's work that has earned credit, or was a call's
  int improvements_ = 0;
  std::int64_t work_at_improvement_ = 0;
  int failures_in_a_row_ = 0;
};

}  // namespace lp_solve
