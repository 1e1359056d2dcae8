// Records what branching on each column has done so far, in each direction: how much it raised the
// objective per unit moved (Benichou et al. 1971), how many bounds followed, and how often the
// child was cut off. All records are sums, so those of separate tasks can be added up.
#pragma once

#include <span>

#include "mip/branching/branching.h"

namespace lp_solve {

class Pseudocosts {
 public:
  Pseudocosts() = default;
  explicit Pseudocosts(int col_count) : histories_(2 * col_count) {}

  void record_gain(const Branching& branching, Direction direction, double gain);
  void record_child(const Branching& branching, Direction direction, int inferences,
                    bool is_cut_off);

  // Predicts a child's gain. A column with no samples gets the mean over all columns.
  double expected_gain(const Branching& branching, Direction direction) const;
  // Estimates how far the best of these branchings would raise the bound of a typical child. The
  // result is never zero.
  double gain_per_level(std::span<const Branching> candidates) const;
  // Returns the number of gain samples in the direction that has fewer.
  double samples(Col col) const;

  // Returns the hybrid score of a branching (Achterberg and Berthold 2009). At a gain weight of 1
  // it is mainly the product of the gains; conflicts, inferences and cutoffs break ties.
  double score(Col col, double down_gain, double up_gain, double conflict_activity,
               double gain_weight) const;

  // Adds `factor` times the other's records.
  void add(const Pseudocosts& other, double factor);
  // Returns the pseudocosts for a presolved problem, given where each of its columns came from.
  // Each old mean counts as one sample there.
  Pseudocosts carried_over(const ColVector<Col>& origins) const;

  // Writes or reads all that it holds; see util/bytes.h.
  template <class Self, class Channel>
  static void transfer(Self& self, Channel& channel) {
    channel(self.histories_, self.total_);
  }

 private:
  struct History {
    void add(const History& other, double factor);
    double mean_gain() const { return gain / gain_samples; }
    double mean_inferences() const { return inferences / (children + 1e-9); }
    double cutoff_rate() const { return cutoffs / (children + 1e-9); }

    double gain = 0;
    double gain_samples = 0;
    double children = 0;
    double inferences = 0;
    double cutoffs = 0;
  };

  static SignedCol key(Col col, Direction direction) {
    return direction == up ? plus(col) : minus(col);
  }
  void record(SignedCol column, const History& sample);
  double typical_gain() const { return total_.gain_samples > 0 ? total_.mean_gain() : 1; }

  SignedVector<History> histories_;
  History total_;
};

}  // namespace lp_solve
