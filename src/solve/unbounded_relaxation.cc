#include "solve/unbounded_relaxation.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "exact/exact_lp.h"
#include "exact/exact_point.h"
#include "lp/ray.h"
#include "mip/branching/branching.h"
#include "mip/exact_cutoff.h"
#include "mip/objective_cutoff.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

class RaySearch {
 public:
  RaySearch(const Problem& problem, const Options& options, const SearchParameters& parameters,
            Observer& observer, const StopCondition& stop)
      : problem_(problem),
        options_(options),
        limits_(parameters.limits),
        exact_numbers_(parameters.exact_numbers),
        observer_(observer),
        stop_(stop),
        cutoff_(problem, options.search),
        parts_{relaxed_bounds(problem)} {
    if (options.exact) cutoff_.make_exact(ExactCutoff(std::nullopt, options.search));
  }

  SearchResult run() {
    result_.is_complete = true;
    result_.bound = infinity;
    while (!parts_.empty() && !result_.may_be_unbounded && !cutoff_.is_target_reached() &&
           !limits_.are_reached(result_.statistics) && !stop_.reached()) {
      const ColumnBounds bounds = std::move(parts_.back());
      parts_.pop_back();
      solve_part(bounds);
    }
    if (!parts_.empty()) leave_open(-infinity);
    return result_;
  }

 private:
  void solve_part(const ColumnBounds& bounds) {
    const Problem part = restricted(problem_, bounds);
    const SearchResult any = find_any_solution(part);
    if (!any.best) {
      if (!any.is_complete) leave_open(-infinity);
      return;
    }
    const std::optional<ColVector<double>> ray =
        options_.exact ? find_exact_ray(part) : find_ray(part, stop_, result_.statistics);
    if (!ray) {
      search_bounded(part);
      return;
    }
    // Mark the columns that are nonzero somewhere on the ray from the solution.
    ColVector<double> support = any.best->values;
    for (const Col col : part.cols()) support[col] = support[col] != 0 || (*ray)[col] != 0 ? 1 : 0;
    if (!split_on_violated_set(bounds, support)) result_.may_be_unbounded = true;
  }

  // Only the signs of the ray are kept.
  std::optional<ColVector<double>> find_exact_ray(const Problem& part) {
    const ExactSolution lp =
        solve_exact_lp(linear_relaxation(part, ExactProblem(part, exact_numbers_)), stop_);
    result_.statistics += lp.statistics;
    if (lp.status != LpStatus::unbounded) return std::nullopt;
    ColVector<double> signs;
    for (const Col col : part.cols()) signs.push_back(lp.ray.sign(col));
    return signs;
  }

  SearchResult find_any_solution(Problem part) {
    std::ranges::fill(part.cost, 0.0);
    Options options = options_;
    options.search = {};
    options.search.techniques.symmetry = !options.exact;
    return run_search(part, options);
  }

  void search_bounded(const Problem& part) {
    Options options = options_;
    options.presolve = false;  // it may be presolve that took the part for unbounded
    options.search.start.clear();
    options.search.known_optimum.clear();
    if (result_.best && !options.exact) options.search.objective_limit = result_.best->objective;
    SearchResult found = run_search(part, options);
    if (!found.is_complete) leave_open(found.bound);
    if (!found.best || !cutoff_.accepts(*found.best)) return;
    cutoff_.set_best(*found.best);
    announce(*found.best, observer_);
    result_.bound = std::min(result_.bound, found.best->objective);
    result_.best = std::move(found.best);
  }

  bool split_on_violated_set(const ColumnBounds& bounds, const ColVector<double>& support) {
    for (int set = 0; set < std::ssize(problem_.sets); ++set) {
      std::vector<int> places;
      for (int place = 0; const auto [col, weight] : problem_.sets[set].members) {
        if (support[col] != 0 && !(bounds.is_fixed(col) && bounds.lower[col] == 0))
          places.push_back(place);
        ++place;
      }
      if (places.empty() || places.back() - places.front() < problem_.sets[set].order) continue;
      const Branching branching = split_set(problem_, set, places.front(), places.back(),
                                            (places.front() + places.back()) / 2.0);
      for (const Direction direction : {up, down}) {
        ColumnBounds& child = parts_.emplace_back(bounds);
        // A member whose own bounds exclude zero makes this part infeasible.
        branching.for_each_bound(problem_, direction,
                                 [&](Bound bound) { child.fix(bound.col(), 0); });
      }
      return true;
    }
    return false;
  }

  SearchResult run_search(const Problem& part, Options options) {
    options.simplex.scaling = {};  // as in find_ray(), with which it must agree
    Observer silent;
    SearchResult found =
        search(part, options,
               {.limits = limits_.after(result_.statistics), .exact_numbers = exact_numbers_},
               silent, stop_);
    result_.statistics += found.statistics;
    return found;
  }

  void leave_open(double bound) {
    result_.is_complete = false;
    result_.bound = std::min(result_.bound, bound);
  }

  const Problem& problem_;
  const Options& options_;
  SearchLimits limits_;
  std::span<const ExactNumber> exact_numbers_;
  Observer& observer_;
  StopCondition stop_;
  ObjectiveCutoff cutoff_;
  std::vector<ColumnBounds> parts_;
  SearchResult result_;
};

}  // namespace

SearchResult search_unbounded_relaxation(const Problem& problem, const Options& options,
                                         const SearchParameters& parameters, Observer& observer,
                                         const StopCondition& stop) {
  return RaySearch(problem, options, parameters, observer, stop).run();
}

}  // namespace lp_solve
