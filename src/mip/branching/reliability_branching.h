// Reliability branching (Achterberg, Koch and Martin 2005). Candidates are ranked by pseudocosts;
// those with too little history are first tried out by strong branching, that is, by propagating
// each child and giving its LP a few pivots. So are all of them at a node with a large
// subtree below it, where a better choice saves far more than it costs. The trials stay within a
// share of the search's work.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "mip/branching/pseudocosts.h"
#include "mip/relaxation/subproblem.h"
#include "util/slice.h"

namespace lp_solve {

// What the children of a branching are likely to gain; infinity for one that is empty.
struct BranchingGains {
  Col col = no_col;  // if there is no telling
  double down_gain = 0;
  double up_gain = 0;
};

// The higher the better. Each trial moves the scale, so only scores taken together can be compared.
double score_of(const BranchingGains& gains, const Subproblem& subproblem,
                const Pseudocosts& pseudocosts);

struct BranchChoice {
  Branching branching;
  // What strong branching proved of each child; infinity if it holds no wanted solution.
  std::array<double, 2> bounds{-infinity, -infinity};
  BranchingGains gains{};
};

struct Reliability {
  int samples = 0;  // pseudocosts are trusted after this many; 0 turns strong branching off
  std::int64_t head_start = 0;  // the work that trials may take beyond their share
};

class ReliabilityBranching {
 public:
  void set_reliability(Reliability reliability) { reliability_ = reliability; }

  // The subproblem's LP must be optimal, and is so again afterwards. Of the trials, only those in
  // the slice are made.
  BranchChoice choose(std::span<const Branching> candidates, Subproblem& subproblem,
                      Pseudocosts& pseudocosts, Slice slice = {});

  // The LP points of the last choice's trials in which all integer columns were whole.
  std::span<const ColVector<double>> integral_points() const { return integral_points_; }

 private:
  struct Ranked {
    double score;
    int candidate;
  };
  struct Trial {
    double gain = 0;
    double bound = -infinity;
  };

  double required_samples(std::span<const Branching> candidates, const Subproblem& subproblem,
                          const Pseudocosts& pseudocosts) const;
  void shortlist(Slice slice);
  BranchChoice try_unreliable(std::span<const Branching> candidates, BranchChoice choice,
                              Subproblem& subproblem, Pseudocosts& pseudocosts);
  Trial try_child(const Branching& branching, Direction direction,
                  std::span<const Branching> candidates, Subproblem& subproblem,
                  Pseudocosts& pseudocosts);
  void keep_point_if_whole(std::span<const Branching> candidates, const Subproblem& subproblem);

  Reliability reliability_;
  std::vector<Ranked> unreliable_;
  std::vector<ColVector<double>> integral_points_;
};

}  // namespace lp_solve
