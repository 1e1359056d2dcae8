// Reliability branching (Achterberg, Koch and Martin 2005) chooses the column to branch on. A
// child's gain is how far it raises the LP's objective, and a child is empty if it is infeasible or
// beyond the objective cutoff.
//
// 1. Each fractional column is scored by the gains that its pseudocosts predict for its children.
//    The score is the product of the two gains, and conflicts, inferences and cutoffs break ties.
// 2. A column is unreliable while its pseudocosts rest on too few samples in either direction. The
//    unreliable columns get strong branching, best score first: each child is propagated, and its
//    LP gets a few pivots. The measured gains replace the predicted ones, and become samples.
// 3. Strong branching stops at a column with an empty child, which is then chosen, or after several
//    columns in a row have failed to beat the best score. Otherwise the best score wins.
//
// On a degenerate LP the gains say little. There is then no strong branching, and the other scores
// count for more (degeneracy.h).
//
// The number of samples that makes a column reliable depends on the share of the search's work that
// strong branching has used. It falls to zero as that share grows. While the share is small, no
// column counts as reliable at a node with a large subtree. required_samples() has the table. Work
// is counted in operations of roughly a nanosecond.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "mip/branching/pseudocosts.h"
#include "mip/relaxation/subproblem.h"

namespace lp_solve {

struct Reliability {
  int samples = 0;             // the reliability threshold; 0 turns strong branching off
  std::int64_t free_work = 0;  // strong branching may take this much before its share is counted
  bool heeds_degeneracy = false;
};

constexpr Reliability full_reliability{
    .samples = 4, .free_work = 15'000'000, .heeds_degeneracy = true};
// This is for searches that are too short to repay much strong branching.
constexpr Reliability light_reliability{.samples = 1, .free_work = 1'000'000};

struct BranchChoice {
  Branching branching;
  // The bounds that strong branching proved for the down and the up child; infinity if it is empty.
  std::array<double, 2> bounds{-infinity, -infinity};
};

class ReliabilityBranching {
 public:
  void set_reliability(Reliability reliability) { reliability_ = reliability; }

  // Chooses one of the candidates. The subproblem's LP must be optimal, and is so again afterwards.
  BranchChoice choose(std::span<const Branching> candidates, Subproblem& subproblem,
                      Pseudocosts& pseudocosts);

  // Returns the optima of the last choice's strong-branching LPs that happened to be integral.
  std::span<const ColVector<double>> integral_points() const { return integral_points_; }

 private:
  struct Ranked {
    double score;
    int candidate;
  };
  // A choice with the likely gains of its children, from which its score can be computed again.
  struct RatedChoice {
    BranchChoice choice;
    double down_gain = 0;
    double up_gain = 0;
  };
  struct ChildResult {
    double gain = 0;
    double bound = -infinity;
  };

  static double score_of(const RatedChoice& rated, const Subproblem& subproblem,
                         const Pseudocosts& pseudocosts, double gain_weight = 1);
  double required_samples(std::span<const Branching> candidates, const Subproblem& subproblem,
                          const Pseudocosts& pseudocosts) const;
  void shortlist();
  BranchChoice strong_branch(std::span<const Branching> candidates, std::optional<RatedChoice> best,
                             Subproblem& subproblem, Pseudocosts& pseudocosts);
  ChildResult solve_child(const Branching& branching, Direction direction,
                          std::span<const Branching> candidates, Subproblem& subproblem,
                          Pseudocosts& pseudocosts);
  void keep_point_if_integral(std::span<const Branching> candidates, const Subproblem& subproblem);

  Reliability reliability_;
  std::vector<Ranked> unreliable_;
  std::vector<ColVector<double>> integral_points_;
};

}  // namespace lp_solve
