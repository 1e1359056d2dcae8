#include "mip/heuristics/rapid_learning.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "mip/conflicts/conflict_analysis.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr int dead_ends_between_restarts = 100;

class LearningSearch {
 public:
  LearningSearch(const Formulation& formulation, Propagator propagator, ColVector<double> point,
                 Random& random)
      : formulation_(formulation),
        propagator_(std::move(propagator)),
        domain_(propagator_.domain()),
        analysis_(formulation),
        wishes_(std::move(point)),
        agenda_(formulation.integer_cols),
        work_(-propagator_.work()) {
    propagator_.backtrack(0);
    // Raised columns imply the most.
    random.shuffle(agenda_);
    std::ranges::stable_sort(agenda_, {}, [&](Col col) { return rise_of(col); });
    for (const Col col : agenda_) {
      wishes_[col] = rise_of(col) > settled_distance && domain_.upper(col) == domain_.lower(col) + 1
                         ? domain_.upper(col)
                         : nearest_whole(wishes_[col]);
    }
    unread_ = agenda_.size();
    work_ += 10 * std::int64_t{formulation.size()};
  }

  std::optional<ColVector<double>> run(std::int64_t work_limit, const StopCondition& stop) {
    for (int dead_ends = 0; work() < work_limit && !stop.reached();) {
      if (propagator_.propagate()) {
        if (!decide()) return fixed_point();
      } else if (domain_.level() == 0) {
        break;
      } else {
        back_out();
        if (++dead_ends % dead_ends_between_restarts == 0) restart();
      }
    }
    return std::nullopt;
  }

  std::int64_t work() const { return work_ + propagator_.work() + analysis_.work(); }

 private:
  double rise_of(Col col) const { return std::min(wishes_[col] - domain_.lower(col), 1.0); }

  // False once every integer column is fixed.
  bool decide() {
    for (; unread_ > 0 && domain_.is_fixed(agenda_[unread_ - 1]); --unread_) ++work_;
    if (unread_ == 0) return false;
    const Col col = agenda_[unread_ - 1];
    const double value = domain_.clamp(col, wishes_[col]);
    domain_.open_level();
    domain_.tighten(value > domain_.lower(col) ? at_least(col, value) : at_most(col, value),
                    {Reason::Kind::decision});
    work_ += 30;
    return true;
  }

  // With no conflict to learn, the last decision is reversed.
  void back_out() {
    if (!analysis_.explain_failure(propagator_)) {
      const Bound decision = domain_.change(domain_.end_of_level(domain_.level() - 1)).bound;
      backtrack(domain_.level() - 1);
      domain_.tighten(negation(decision), {Reason::Kind::deduction});
      return;
    }
    int level = 0;
    const std::span<const Bound> conflict = analysis_.conflict();  // the latest change first
    for (std::size_t k = conflict.size(); k-- > 0;) {
      agenda_.push_back(conflict[k].col());
      if (k > 0) level = std::max(level, level_of(conflict[k]));
    }
    backtrack(std::min(level, domain_.level() - 1));
    propagator_.conflicts().add(conflict);
  }

  int level_of(Bound bound) const {
    const int place = domain_.local_change_before(bound.column, domain_.trail_size());
    return place < 0 ? 0 : domain_.change(place).level;
  }

  // A column will be tried again at the value that it had.
  void backtrack(int level) {
    for (const BoundChange& change : domain_.changes_from(domain_.end_of_level(level))) {
      const Col col = change.bound.col();
      if (domain_.is_fixed(col)) wishes_[col] = domain_.lower(col);
    }
    propagator_.backtrack(level);
    unread_ = agenda_.size();
  }

  void restart() {
    backtrack(0);
    if (propagator_.propagate()) propagator_.conflicts().forget_stale(domain_);
    ColVector<bool> is_listed(wishes_.size());
    std::ranges::reverse(agenda_);
    std::erase_if(agenda_, [&](Col col) { return std::exchange(is_listed[col], true); });
    std::ranges::reverse(agenda_);
    unread_ = agenda_.size();
    work_ += 5 * std::ssize(agenda_);
  }

  ColVector<double> fixed_point() {
    for (const Col col : formulation_.integer_cols) wishes_[col] = domain_.lower(col);
    return wishes_;
  }

  const Formulation& formulation_;
  Propagator propagator_;
  Domain& domain_;
  ConflictAnalysis analysis_;
  ColVector<double> wishes_;
  std::vector<Col> agenda_;  // the next to decide is last; a column may stand in it several times
  std::size_t unread_ = 0;   // the columns from this place on are fixed
  std::int64_t work_;
};

}  // namespace

LearningResult search_by_learning(const Formulation& formulation, Propagator propagator,
                                  ColVector<double> point, std::int64_t work_limit, Random& random,
                                  const StopCondition& stop) {
  LearningSearch search(formulation, std::move(propagator), std::move(point), random);
  LearningResult result{search.run(work_limit, stop)};
  result.work = search.work();
  return result;
}

}  // namespace lp_solve
