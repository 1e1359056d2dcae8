#include "analysis/explain/infeasible_set.h"

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "analysis/explain/proof_filter.h"
#include "analysis/explain/requirements.h"
#include "analysis/extension.h"

namespace lp_solve {
namespace {

// A deletion filter that solves each subset from scratch. Having no proof to go by, it tries to
// drop a whole run of requirements, and else each half: k members among n take about 2 k log(n / k)
// tests.
class HalvingFilter {
 public:
  HalvingFilter(const Problem& problem, const FeasibilityTest& test, const StopCondition& stop)
      : problem_(problem), test_(test), stop_(stop) {}

  InfeasibleSet reduce(std::span<const Requirement> infeasible) {
    untried_ = infeasible;
    sift(infeasible.size());
    return set_;
  }

 private:
  // Drops or keeps each of the next `count` untried requirements.
  void sift(std::size_t count) {
    const Feasibility rest = stop_.reached() ? Feasibility::unknown : test_without_next(count);
    if (rest != Feasibility::infeasible) {
      if (count > 1 && !stop_.reached()) {
        sift(count / 2);
        sift(count - count / 2);
        return;
      }
      if (count > 1 || rest == Feasibility::unknown) set_.minimality = Minimality::undecided;
      for (const Requirement kept : untried_.first(count)) set_.members.push_back(kept);
    }
    untried_ = untried_.subspan(count);
  }

  Feasibility test_without_next(std::size_t count) const {
    std::vector<Requirement> rest = set_.members;
    for (const Requirement later : untried_.subspan(count)) rest.push_back(later);
    return test_.run(with_only(problem_, rest)).feasibility;
  }

  const Problem& problem_;
  const FeasibilityTest& test_;
  const StopCondition& stop_;
  std::span<const Requirement> untried_;
  InfeasibleSet set_;
};

std::vector<Requirement> first_crossing(const Problem& problem) {
  using Kind = Requirement::Kind;
  for (const Row row : problem.rows()) {
    if (problem.row_lower[row] > problem.row_upper[row]) return {{Kind::row, row}};
  }
  for (const Col col : problem.cols()) {
    const auto [lower, upper] = hull_of(problem, col);
    if (lower > upper) return {{Kind::lower_bound, col}, {Kind::upper_bound, col}};
  }
  return {};
}

InfeasibleSet reduce_requirements(const Problem& problem, const FeasibilityTest& test,
                                  const StopCondition& stop) {
  if (auto crossing = first_crossing(problem); !crossing.empty()) return {std::move(crossing)};

  ProofFilter relaxation(problem, test.start_for(problem), test.options(), stop);
  const Feasibility relaxed = relaxation.test();
  if (relaxed == Feasibility::feasible && problem.is_linear()) return {{}, Minimality::undecided};
  if (relaxed != Feasibility::infeasible) {
    return HalvingFilter(problem, test, stop).reduce(requirements_of(problem));
  }
  InfeasibleSet set = relaxation.reduce();
  // A semi-continuous column asks more than its hull, so fewer members may do.
  if (with_only(problem, set.members).is_linear()) return set;
  return HalvingFilter(problem, test, stop).reduce(set.members);
}

Problem with_limit_as_row(const Model& model, double limit, Problem problem) {
  Bounds limits;
  limits[model.sense == Sense::maximize ? Side::lower : Side::upper] = limit - model.cost_offset;
  Extension extension(std::move(problem));
  extension.add_row(objective_terms(model), limits);
  return extension.build();
}

}  // namespace

InfeasibleSet find_infeasible_set(const Model& model, std::optional<double> objective_limit,
                                  const FeasibilityTest& test, const StopCondition& stop) {
  Problem problem = with_only(model, requirements_of(model));
  Feasibility without_limit = Feasibility::infeasible;
  if (objective_limit) {
    without_limit = test.run(problem).feasibility;
    if (without_limit != Feasibility::infeasible)
      problem = with_limit_as_row(model, *objective_limit, std::move(problem));
  }

  InfeasibleSet set = reduce_requirements(problem, test, stop);
  set.is_feasible_without_limit = without_limit == Feasibility::feasible;
  if (set.minimality == Minimality::undecided && stop.reached()) {
    set.minimality = Minimality::stopped;
  }
  std::ranges::replace(set.members, Requirement{Requirement::Kind::row, model.row_count()},
                       Requirement{Requirement::Kind::objective_limit});
  std::ranges::sort(set.members, {},
                    [](Requirement member) { return std::pair(member.kind, member.index); });
  return set;
}

}  // namespace lp_solve
