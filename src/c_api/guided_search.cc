#include "c_api/guided_search.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>
#include <vector>

#include "lp_solve/solve.h"
#include "model/bounds.h"
#include "model/statistics.h"
#include "solve/limits.h"

namespace lp_solve {
namespace {

// Passes on only the wish to stop, since a node's solutions are not the model's.
class StopRelay : public Observer {
 public:
  explicit StopRelay(Observer& target) : target_(target) {}
  bool wants_stop() override { return target_.wants_stop(); }

 private:
  Observer& target_;
};

class GuidedSearch {
 public:
  GuidedSearch(const EditableModel& model, const Options& options, Observer& observer,
               const BranchingGuide& guide)
      : model_(model.snapshot()),
        options_(options),
        observer_(observer),
        guide_(guide),
        sign_(model_.sense == Sense::maximize ? -1 : 1),
        relaxation_(model) {
    for (const Col col : model_.cols()) relaxation_.model().set_integer(col, false);
  }

  Result run();

 private:
  struct BoundChange {
    Col col;
    Bounds bounds;
  };
  struct OpenNode {
    int parent_depth;
    double parent_objective;
    BoundChange change;
  };

  Result solve_node();
  void enter(const OpenNode& node);
  void take(Result node);
  bool is_fractional(const Result& node, Col col) const;
  bool may_improve(double objective) const;
  bool is_content() const;

  const Model& model_;
  const Options& options_;
  Observer& observer_;
  const BranchingGuide& guide_;
  double sign_;  // times an objective value, lower is better
  Solver relaxation_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::vector<OpenNode> stack_;
  std::vector<BoundChange> undo_;
  Result best_;
  Statistics statistics_;
};

Result GuidedSearch::run() {
  Result node = solve_node();
  // With no bound to start from, there is nothing to guide.
  if (node.status == Status::unbounded) return solve(model_, options_, observer_);

  Status ending = Status::infeasible;
  while (true) {
    if (node.status == Status::optimal) {
      take(std::move(node));
    } else if (node.status != Status::infeasible) {
      ending = node.has_solution() ? status_without_solution(node.stop_reason) : node.status;
      break;
    }
    while (!stack_.empty() && !may_improve(stack_.back().parent_objective)) stack_.pop_back();
    if (stack_.empty() || is_content()) break;
    enter(stack_.back());
    stack_.pop_back();
    node = solve_node();
  }

  if (!best_.has_solution()) {
    best_.status = ending;
  } else if (ending != Status::infeasible || !stack_.empty()) {
    best_.status = Status::suboptimal;
  }
  best_.statistics = statistics_;
  return std::move(best_);
}

Result GuidedSearch::solve_node() {
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start_;
  Options options;
  options.simplex = options_.simplex;
  options.time_limit = std::max(0.0, options_.time_limit - spent.count());
  StopRelay relay(observer_);
  Result node = relaxation_.solve(options, relay);
  statistics_ += {.pivots = node.statistics.pivots,
                  .nodes = 1,
                  .max_depth = static_cast<int>(undo_.size()) + 1,
                  .work = node.statistics.work};
  return node;
}

void GuidedSearch::enter(const OpenNode& node) {
  EditableModel& model = relaxation_.model();
  const auto apply = [&](const BoundChange& change) {
    model.set_bounds(change.col, change.bounds.lower, change.bounds.upper);
  };
  for (; std::ssize(undo_) > node.parent_depth; undo_.pop_back()) apply(undo_.back());
  const Col col = node.change.col;
  undo_.push_back({col, {model.lower(col), model.upper(col)}});
  apply(node.change);
}

// Branches on a node's optimum, or keeps it as the best solution.
void GuidedSearch::take(Result node) {
  if (!may_improve(node.objective)) return;
  Col col{0};
  while (col < model_.col_count() && !is_fractional(node, col)) col = Col{col + 1};
  if (col == model_.col_count()) {
    best_ = {};
    best_.status = Status::optimal;
    best_.objective = best_.best_bound = node.objective;
    best_.values = std::move(node.values);
    best_.activities = std::move(node.activities);
    for (const Col each : model_.cols()) {
      if (model_.is_integer[each]) best_.values[each] = std::round(best_.values[each]) + 0.0;
    }
    return observer_.on_solution({best_.objective, &best_.values});
  }

  const Col chosen = guide_.choose_column(node);
  if (chosen >= 0 && chosen < model_.col_count() && is_fractional(node, chosen)) col = chosen;
  const EditableModel& model = relaxation_.model();
  Bounds first(model.lower(col), std::floor(node.values[col]));
  Bounds second(std::ceil(node.values[col]), model.upper(col));
  if (!guide_.takes_floor_first(col)) std::swap(first, second);
  for (const Bounds& bounds : {second, first}) {
    stack_.push_back({static_cast<int>(undo_.size()), node.objective, {col, bounds}});
  }
}

// A value that round-off has taken past a whole bound counts as that bound.
bool GuidedSearch::is_fractional(const Result& node, Col col) const {
  const double value = node.values[col];
  if (!model_.is_integer[col] || value == std::round(value)) return false;
  const Bounds bounds(relaxation_.model().lower(col), relaxation_.model().upper(col));
  return bounds.nearest_to(value) != std::round(value);
}

bool GuidedSearch::may_improve(double objective) const {
  const SearchOptions& search = options_.search;
  if (search.objective_limit && sign_ * objective > sign_ * *search.objective_limit) return false;
  if (!best_.has_solution()) return true;
  const double gap = std::max(search.absolute_gap, search.relative_gap * std::abs(best_.objective));
  return sign_ * objective < sign_ * best_.objective - gap;
}

bool GuidedSearch::is_content() const {
  const SearchOptions& search = options_.search;
  return best_.has_solution() &&
         (search.stop_at_first_solution ||
          (search.objective_target && sign_ * best_.objective <= sign_ * *search.objective_target));
}

}  // namespace

Result guided_search(const EditableModel& model, const Options& options, Observer& observer,
                     const BranchingGuide& guide) {
  return GuidedSearch(model, options, observer, guide).run();
}

}  // namespace lp_solve
