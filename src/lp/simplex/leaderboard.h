// Finds the largest of many scores, few of which change between searches. Scores are kept in
// blocks, each with a ceiling that no score in it exceeds. A search opens only the blocks whose
// ceiling beats the best so far, and lowers those ceilings to the truth.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

namespace lp_solve {

template <class Index>
class Leaderboard {
 public:
  // Every score must then be set.
  void resize(int count) {
    ceilings_.assign((count + block_size - 1) / block_size, 0.0);
    scores_.resize(ceilings_.size() * block_size);
    std::fill(scores_.begin() + count, scores_.end(), 0.0);
  }

  void set(Index index, double score) {
    scores_[index] = score;
    double& ceiling = ceilings_[static_cast<unsigned>(index) / block_size];
    ceiling = std::max(ceiling, score);
  }

  // Sets the first `count` scores, more quickly than one by one.
  template <class Score>
  void set_all(int count, Score score_of) {
    for (int index = 0; index < count; ++index) scores_[index] = score_of(Index{index});
    std::fill(ceilings_.begin(), ceilings_.end(), std::numeric_limits<double>::infinity());
  }

  // The first with the highest score, if that is above zero.
  std::optional<Index> best() {
    double highest = 0;
    int best_block = 0;
    for (int block = 0; block < static_cast<int>(ceilings_.size()); ++block) {
      if (ceilings_[block] <= highest) continue;
      ceilings_[block] = highest_in(block);
      best_block = ceilings_[block] > highest ? block : best_block;
      highest = std::max(highest, ceilings_[block]);
      work_ += block_size / 2;
    }
    work_ += static_cast<int>(ceilings_.size()) / 2;
    if (highest == 0) return std::nullopt;
    int index = best_block * block_size;
    while (scores_[index] != highest) ++index;
    return Index{index};
  }

  std::optional<Index> first_above_zero() const {
    const auto found = std::find_if(scores_.begin(), scores_.end(), [](double s) { return s > 0; });
    if (found == scores_.end()) return std::nullopt;
    return Index{static_cast<int>(found - scores_.begin())};
  }

  std::int64_t work() const { return work_; }

 private:
  static constexpr int block_size = 32;

  // Four separate maxima, so that the comparisons overlap.
  double highest_in(int block) const {
    const double* scores = scores_.data() + static_cast<std::ptrdiff_t>(block) * block_size;
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int k = 0; k < block_size; k += 4) {
      a = std::max(a, scores[k]);
      b = std::max(b, scores[k + 1]);
      c = std::max(c, scores[k + 2]);
      d = std::max(d, scores[k + 3]);
    }
    return std::max(std::max(a, b), std::max(c, d));
  }

  std::vector<double> scores_;
  std::vector<double> ceilings_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
