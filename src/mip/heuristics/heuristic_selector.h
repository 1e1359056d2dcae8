// Decides which heuristic runs when. Each has an account of the work that it has cost and the
// solutions that it has brought. Together they get a share of the search's work, which grows with
// their success, and the next turn goes to the one that has been the best bargain. The accounts
// outlive restarts.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "mip/effort.h"
#include "mip/heuristics/heuristic_runner.h"

namespace lp_solve {

class HeuristicSelector {
 public:
  HeuristicSelector(const Incumbent& incumbent, const Options& options, const Effort& effort);

  // Whether its switch is on and it suits the state of the search.
  bool applies(Heuristic heuristic) const;
  bool has_run(Heuristic heuristic) const { return accounts_.at(place_of(heuristic)).runs > 0; }

  // The one whose turn it is at the root, given all the work so far, if the budget allows any.
  std::optional<Heuristic> due_at_root(std::int64_t total_work) const;
  // The same for the tree, where the heuristics get a smaller share, and several may run at once.
  // With a solution in hand, a run is kept short beside the work that a better one could still
  // save.
  std::vector<HeuristicCall> due_in_tree(std::int64_t total_work, double work_left, int most);

  std::int64_t work_limit_for(Heuristic heuristic, std::int64_t total_work) const;
  HeuristicCall call(Heuristic heuristic, std::int64_t work_limit);
  std::int64_t expected_work(const HeuristicCall& call) const;
  // Takes the attempt as its run has left it.
  void settle(const HeuristicCall& call, std::int64_t work, bool is_success);

 private:
  struct Account {
    double work = 0;
    double runs = 0;
    double successes = 0;
    Neighbourhood neighbourhood;
  };
  using Accounts = std::array<Account, heuristic_count>;

  static std::size_t place_of(Heuristic heuristic) { return static_cast<std::size_t>(heuristic); }
  std::int64_t work_limit_in_tree(Heuristic heuristic, std::int64_t total_work,
                                  double work_left) const;
  std::optional<Heuristic> due_among(const Accounts& accounts, bool nested, double budget) const;

  const Incumbent& incumbent_;
  const Techniques& techniques_;
  const Effort& effort_;
  Accounts accounts_;
  std::optional<Heuristic> on_a_streak_;  // the last to run, if it succeeded
  Random random_;
};

}  // namespace lp_solve
