#include "lp_solve/explain.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "analysis/explain/infeasible_set.h"
#include "analysis/explain/requirements.h"
#include "analysis/explain/unbounded_ray.h"
#include "analysis/indicators.h"
#include "analysis/reoptimize/optimal_points.h"
#include "analysis/reoptimize/preferences.h"
#include "model/sense.h"
#include "model/validation.h"
#include "solve/feasibility_solver.h"
#include "solve/until.h"
#include "util/enclosure.h"

namespace lp_solve {
namespace {

// An explanation drops bounds, so its indicators must not rely on any.
struct PlainModel {
  explicit PlainModel(const Model& given) {
    LoweredProblem lowered =
        lower_indicators(static_cast<const Problem&>(given), given.indicators, BigM::never);
    static_cast<Problem&>(model) = std::move(lowered.problem);
    model.sense = given.sense;
    row_origins = std::move(lowered.origins);
  }

  Model model;
  RowVector<Row> row_origins;
};

// An indicator is one requirement, whatever rows, columns and sets state it.
std::vector<Requirement> own_members(const Model& model, const RowVector<Row>& row_origins,
                                     const std::vector<Requirement>& members) {
  using Kind = Requirement::Kind;
  std::vector<Requirement> own;
  for (Requirement member : members) {
    bool is_own = member.kind == Kind::objective_limit || member.index < model.col_count();
    if (member.kind == Kind::set) is_own = member.index < std::ssize(model.sets);
    if (member.kind == Kind::row) {
      member.index = row_origins[member.row()];
      is_own = member.index != no_row;
    }
    if (is_own) own.push_back(member);
  }
  std::ranges::sort(own, {},
                    [](Requirement member) { return std::pair(member.kind, member.index); });
  return own;
}

std::optional<double> shortfall_of(const Model& model, const std::vector<Requirement>& members,
                                   std::int64_t work_limit, const StopCondition& stop) {
  using Kind = Requirement::Kind;
  if (members.empty() || members.back().kind == Kind::objective_limit) return std::nullopt;
  if (members.size() == 2 && members.front().kind == Kind::lower_bound) {
    const Col col = members.front().col();
    return (Enclosure(model.col_lower[col]) - Enclosure(model.col_upper[col])).nearest();
  }
  Model conflict;
  static_cast<Problem&>(conflict) = with_only(model, members);
  for (const Indicator& indicator : model.indicators) {
    if (Bounds(conflict.row_lower[indicator.row], conflict.row_upper[indicator.row]).is_free())
      continue;
    conflict.indicators.push_back(indicator);
    conflict.is_integer[indicator.col] = true;
    conflict.col_lower[indicator.col] = std::max(conflict.col_lower[indicator.col], 0.0);
    conflict.col_upper[indicator.col] = std::min(conflict.col_upper[indicator.col], 1.0);
  }
  Options limited;
  limited.work_limit = work_limit;
  const LeastViolation least = relax_until(stop, conflict, limited);
  if (least.result.status != Status::optimal || least.total == 0) return std::nullopt;
  return least.total;
}

// Makes a later objective the only one, with rows that hold those before it.
void advance_to_rank(Model& plain, const Model& model, const Result& result) {
  const Preferences preferences = preferences_of(model, false);
  Problem stage = static_cast<const Problem&>(plain);
  if (model.sense == Sense::maximize) stage = with_negated_objective(std::move(stage));
  for (int rank = 0; rank < result.unbounded_rank; ++rank) {
    stage = with_objective(with_objective_held(std::move(stage), result.values),
                           preferences.later_objectives[rank]);
  }
  const RankedObjective& unbounded = model.later_objectives[result.unbounded_rank - 1];
  static_cast<Problem&>(plain) = with_objective(std::move(stage), unbounded.terms);
  plain.sense = unbounded.sense;
}

}  // namespace

Explanation explain(const Model& model, const Options& options, const Result& result) {
  const ValidModel valid(model);
  if (result.status != Status::infeasible && result.status != Status::unbounded) return {};
  const StopCondition stop(options.time_limit, options.interrupt);
  const FeasibilitySolver test(options, result.statistics.work, stop);
  PlainModel plain(*valid);

  if (result.status == Status::unbounded) {
    if (result.unbounded_rank > 0) advance_to_rank(plain.model, model, result);
    UnboundedRay ray = find_unbounded_ray(plain.model, test, stop);
    std::erase_if(ray.steps, [&](Entry<Col> step) { return step.index >= model.col_count(); });
    return ray;
  }
  InfeasibleSet set = find_infeasible_set(plain.model, options.search.objective_limit, test, stop);
  set.members = own_members(model, plain.row_origins, set.members);
  set.shortfall = shortfall_of(*valid, set.members, test.work_limit(), stop);
  return set;
}

}  // namespace lp_solve
