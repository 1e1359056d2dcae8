// Bound propagation over inequalities (Savelsbergh 1994; Achterberg 2007). Each inequality's slack,
// its limit less its least activity, follows the trail. An inequality is looked at only when its
// slack is too small for some column's range. The running slack merely triggers that: it is summed
// afresh before anything is deduced, so its rounding errors cannot exclude a solution.
#pragma once

#include <cmath>
#include <cstdint>
#include <memory>
#include <vector>

#include "mip/propagation/domain.h"
#include "mip/propagation/inequalities.h"

namespace lp_solve {

constexpr double largest_derived_bound = 1e9;

// Returns how far rounding may have moved the slack of an inequality, given the total magnitude of
// its terms and its limit. It leaves room for the few operations that derive a bound from the
// slack.
inline double slack_error(std::size_t term_count, double magnitude) {
  return sum_error(static_cast<double>(term_count) + 20) * magnitude;
}

class RowPropagator {
 public:
  explicit RowPropagator(const Formulation& formulation) : formulation_(&formulation) {}

  // The domain must be at level 0. Until this is called there is nothing to propagate.
  void set_inequalities(std::shared_ptr<const Inequalities> inequalities, const Domain& domain);
  void set_cutoff(double cutoff);

  // Goes on until an inequality tightens or fails the domain, and says whether one did.
  bool advance(Domain& domain);
  // Call this before the domain itself backtracks.
  void backtrack(const Domain& domain, int level);

  std::span<const SignedTerm> terms(Inequality inequality) const {
    return inequalities_->terms(inequality);
  }
  Entry<Row> origin(Inequality inequality) const { return inequalities_->origin(inequality); }
  double limit(Inequality inequality) const {
    return inequalities_->limit(inequality) +
           (inequality == objective_inequality ? cutoff_ + term_error * std::abs(cutoff_) : 0);
  }
  std::int64_t work() const { return work_; }

 private:
  struct State {
    double slack = 0;             // without the unbounded terms
    double threshold = infinity;  // no column tightens while the slack is at least this
    int unbounded_terms = 0;
    bool is_queued = false;
  };
  struct SavedThreshold {
    Inequality inequality;
    int level;
    double threshold;
  };

  void catch_up(const Domain& domain);
  void enqueue_if_tight(Inequality inequality);
  void visit(Inequality inequality, Domain& domain);
  double resum(Inequality inequality, const Domain& domain);
  double trigger(const SignedTerm& term, const Domain& domain) const;
  void lower_threshold(Inequality inequality, const Domain& domain);
  void tighten_all(Inequality inequality, double error, Domain& domain);
  void tighten_unbounded(Inequality inequality, double error, Domain& domain);

  const Formulation* formulation_;
  std::shared_ptr<const Inequalities> inequalities_;
  IndexedVector<Inequality, State> states_;
  std::vector<SavedThreshold> saved_thresholds_;
  std::vector<Inequality> queue_;
  int queue_head_ = 0;
  int trail_head_ = 0;  // the slacks reflect the changes before this place
  double cutoff_ = infinity;
  bool has_new_cutoff_ = false;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
