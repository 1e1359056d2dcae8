#include "mip/heuristics/rapid_learning.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "mip/conflicts/conflict_analysis.h"
#include "model/tolerances.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr int failures_between_restarts = 100;

class RapidLearning {
 public:
  RapidLearning(const Formulation& formulation, Propagator propagator, ColVector<double> point,
                Random& random)
      : formulation_(formulation),
        propagator_(std::move(propagator)),
        domain_(propagator_.domain()),
        analysis_(formulation),
        preferred_values_(std::move(point)),
        decision_stack_(formulation.integer_cols),
        work_(-propagator_.work()) {
    propagator_.backtrack(0);
    // Decide first on the columns that the LP has raised, since they imply the most.
    random.shuffle(decision_stack_);
    std::ranges::stable_sort(decision_stack_, {}, [&](Col col) { return rise_of(col); });
    for (const Col col : decision_stack_) {
      preferred_values_[col] =
          rise_of(col) > integrality_margin && domain_.upper(col) == domain_.lower(col) + 1
              ? domain_.upper(col)
              : nearest_integer(preferred_values_[col]);
    }
    unchecked_ = decision_stack_.size();
    work_ += 10 * std::int64_t{formulation.size()};
  }

  std::optional<ColVector<double>> run(std::int64_t work_limit, const StopCondition& stop) {
    for (int failures = 0; work() < work_limit && !stop.reached();) {
      if (propagator_.propagate()) {
        if (!decide()) return fixed_point();
      } else if (domain_.level() == 0) {
        break;
      } else {
        backjump();
        if (++failures % failures_between_restarts == 0) restart();
      }
    }
    return std::nullopt;
  }

  std::int64_t work() const { return work_ + propagator_.work() + analysis_.work(); }

 private:
  double rise_of(Col col) const {
    return std::min(preferred_values_[col] - domain_.lower(col), 1.0);
  }

  // Makes the next decision in a new level. Returns false once every integer column is fixed.
  bool decide() {
    for (; unchecked_ > 0 && domain_.is_fixed(decision_stack_[unchecked_ - 1]); --unchecked_)
      ++work_;
    if (unchecked_ == 0) return false;
    const Col col = decision_stack_[unchecked_ - 1];
    const double value = domain_.clamp(col, preferred_values_[col]);
    domain_.open_level();
    domain_.tighten(value > domain_.lower(col) ? at_least(col, value) : at_most(col, value),
                    {Reason::Kind::decision});
    work_ += 30;
    return true;
  }

  // Learns a conflict and jumps back to where it applies. If there is none to learn, it reverses
  // the last decision.
  void backjump() {
    if (!analysis_.explain_failure(propagator_)) {
      const Bound decision = domain_.change(domain_.end_of_level(domain_.level() - 1)).bound;
      backtrack(domain_.level() - 1);
      domain_.tighten(negation(decision), {Reason::Kind::deduction});
      return;
    }
    int level = 0;
    const std::span<const Bound> conflict = analysis_.conflict();  // the latest change first
    for (std::size_t k = conflict.size(); k-- > 0;) {
      decision_stack_.push_back(conflict[k].col());
      if (k > 0) level = std::max(level, level_of(conflict[k]));
    }
    backtrack(std::min(level, domain_.level() - 1));
    propagator_.conflicts().add(conflict);
  }

  int level_of(Bound bound) const {
    const int place = domain_.local_change_before(bound.column, domain_.trail_size());
    return place < 0 ? 0 : domain_.change(place).level;
  }

  // Backtracks, and remembers the value that each column had so that it is tried there again.
  void backtrack(int level) {
    for (const BoundChange& change : domain_.changes_from(domain_.end_of_level(level))) {
      const Col col = change.bound.col();
      if (domain_.is_fixed(col)) preferred_values_[col] = domain_.lower(col);
    }
    propagator_.backtrack(level);
    unchecked_ = decision_stack_.size();
  }

  void restart() {
    backtrack(0);
    if (propagator_.propagate()) propagator_.conflicts().forget_stale(domain_);
    ColVector<bool> is_listed(preferred_values_.size());
    std::ranges::reverse(decision_stack_);
    std::erase_if(decision_stack_, [&](Col col) { return std::exchange(is_listed[col], true); });
    std::ranges::reverse(decision_stack_);
    unchecked_ = decision_stack_.size();
    work_ += 5 * std::ssize(decision_stack_);
  }

  ColVector<double> fixed_point() {
    for (const Col col : formulation_.integer_cols) preferred_values_[col] = domain_.lower(col);
    return preferred_values_;
  }

  const Formulation& formulation_;
  Propagator propagator_;
  Domain& domain_;
  ConflictAnalysis analysis_;
  ColVector<double> preferred_values_;
  // The next column to decide is the last. A column may stand in the stack several times.
  std::vector<Col> decision_stack_;
  std::size_t unchecked_ = 0;  // the columns from this place on are fixed
  std::int64_t work_;
};

}  // namespace

RapidLearningResult rapid_learning(const Formulation& formulation, Propagator propagator,
                                   ColVector<double> point, std::int64_t work_limit, Random& random,
                                   const StopCondition& stop) {
  RapidLearning search(formulation, std::move(propagator), std::move(point), random);
  RapidLearningResult result{search.run(work_limit, stop)};
  result.work = search.work();
  return result;
}

}  // namespace lp_solve
