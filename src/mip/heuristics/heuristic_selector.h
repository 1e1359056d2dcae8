// Decides which heuristic runs when. It keeps a record of the work that each has cost and of the
// improvements that it has found. The sub-MIPs together get a share of the search's work, and so do
// the other heuristics; each share grows with its group's success rate. Within a group, the next
// call goes to the heuristic with the least work per success. The records outlive restarts.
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
  // The feasibility pump, the feasibility jump and rapid learning. They pay while there is no
  // incumbent.
  Policy feasibility_heuristics = Policy::when_it_pays;
  bool runs_sub_mips = true;
  bool has_budget = true;  // if not, some heuristic is always due
  // With an incumbent, a call in the tree gets only a share of the tree's estimated remaining work.
  bool shortens_calls_in_tree = true;
};

class HeuristicSelector {
 public:
  HeuristicSelector(const Incumbent& incumbent, const Options& options,
                    const HeuristicParameters& parameters);

  // Says whether the heuristic is switched on and suits the state of the search.
  bool applies(Heuristic heuristic) const;
  bool has_run(Heuristic heuristic) const { return records_.at(place_of(heuristic)).calls > 0; }

  // Returns the heuristic to run next at the root, if the budget allows one. `total_work` is that
  // of the whole search so far.
  std::optional<Heuristic> due_at_root(std::int64_t total_work) const;
  // Returns the calls for the next round of the tree, where heuristics get a smaller share.
  // `work_left` estimates what the rest of the tree will cost.
  std::vector<HeuristicCall> due_in_tree(std::int64_t total_work, double work_left, int max_calls);

  std::int64_t work_limit_for(Heuristic heuristic, std::int64_t total_work) const;
  HeuristicCall make_call(Heuristic heuristic, std::int64_t work_limit);
  // Estimates the work of the longest of these calls.
  std::int64_t longest_work_of(std::span<const HeuristicCall> calls) const;
  // Records a finished call, and keeps the neighbourhood size that it ended with.
  void record(const HeuristicCall& call, std::int64_t work, bool is_success);

 private:
  enum class Group { light, sub_mips };
  struct Record {
    double work = 0;
    double calls = 0;
    double successes = 0;
    Neighbourhood neighbourhood;
  };
  using Records = std::array<Record, heuristic_count>;

  static std::size_t place_of(Heuristic heuristic) { return static_cast<std::size_t>(heuristic); }
  std::int64_t work_limit_in_tree(Heuristic heuristic, std::int64_t total_work,
                                  double work_left) const;
  std::optional<Heuristic> due_in(Group group, const Records& records, double budget) const;
  std::int64_t expected_work(const HeuristicCall& call) const;

  const Incumbent& incumbent_;
  const Techniques& techniques_;
  HeuristicParameters parameters_;
  Records records_;
  std::optional<Heuristic> just_succeeded_;  // the last heuristic to run, if it succeeded
  Random random_;
};

}  // namespace lp_solve
