// What branching on each column has done so far, each way: how much it raised the objective for
// each unit moved (Benichou et al. 1971), how many bounds followed, and how often the child died.
// All of it is sums, so the experience of separate tasks adds up.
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

  // A column with no history gets the mean of the others.
  double expected_gain(const Branching& branching, Direction direction) const;
  // How far the best of these branchings would raise the bound of a typical child. Never zero.
  double gain_per_level(std::span<const Branching> candidates) const;
  // How often the less tried direction has been tried.
  double samples(Col col) const;

  // Mostly the product of the gains; the rest breaks ties (Achterberg and Berthold 2009).
  double score(Col col, double down_gain, double up_gain, double conflict_activity) const;

  // Adds `factor` times the other's experience.
  void add(const Pseudocosts& other, double factor);
  // For a presolved problem, given where each of its columns came from. Old experience counts
  // little there.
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
