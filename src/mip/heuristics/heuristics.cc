#include "mip/heuristics/heuristics.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mip/heuristics/feasibility_jump.h"
#include "mip/heuristics/nested_search.h"
#include "mip/heuristics/one_opt.h"
#include "mip/heuristics/pump.h"
#include "mip/heuristics/rounding.h"
#include "mip/statistics.h"
#include "model/check.h"

namespace lp_solve {
namespace {

// Shares of all work. Success raises them up to threefold, as does the lack of any solution.
constexpr double light_share = 0.03;
constexpr double nested_share = 0.05;
constexpr double root_light_share = 0.06;
constexpr double root_nested_share = 0.08;
constexpr std::int64_t nested_node_limit = 500;
// A nested search must beat the incumbent by this much, relatively.
constexpr double least_nested_gain = 1e-6;

}  // namespace

Heuristics::Heuristics(Record& record, NodeSolver& solver, Incumbent& incumbent, const Judge& judge,
                       const Options& options, const Effort& effort, const StopCondition& stop)
    : record_(record),
      solver_(solver),
      incumbent_(incumbent),
      judge_(judge),
      options_(options),
      effort_(effort),
      stop_(stop),
      random_(options.seed) {}

bool Heuristics::applies(Kind kind) const {
  const Techniques& techniques = options_.search.techniques;
  if (!techniques.heuristics) return false;
  const bool has_solution = incumbent_.best().has_value();
  const bool is_desperate = (!has_solution || effort_.is_eager) && !effort_.is_nested;
  switch (kind) {
    case rounding:
      return techniques.rounding;
    case guided_dive:
      return techniques.diving && has_solution;
    case feasibility_pump:
      return techniques.pump && is_desperate;
    case feasibility_jump:
      return techniques.feasibility_jump && is_desperate;
    case rens:
      return techniques.rens && !effort_.is_nested;
    case rins:
      return techniques.rins && !effort_.is_nested && has_solution;
    default:
      return techniques.diving;
  }
}

std::optional<Heuristics::Kind> Heuristics::due(std::int64_t total_work) const {
  if (const auto kind = due_among(rens, rins, nested_share, total_work)) return kind;
  return due_among(rounding, feasibility_jump, light_share, total_work);
}

std::optional<Heuristics::Kind> Heuristics::due_at_root(std::int64_t total_work) const {
  if (const auto kind = due_among(rounding, feasibility_jump, root_light_share, total_work))
    return kind;
  return due_among(rens, rins, root_nested_share, total_work);
}

std::optional<Heuristics::Kind> Heuristics::due_among(Kind first, Kind last, double share,
                                                      std::int64_t total_work) const {
  const auto price = [&](Kind kind) {
    // Among the nested searches, RINS is by far the likelier to succeed.
    return (record_.accounts[kind].work + 1) /
           ((kind == rins ? 3 : 1) + 2 * record_.accounts[kind].successes);
  };
  Account sum;
  std::optional<Kind> cheapest;
  for (int index = first; index <= last; ++index) {
    const auto kind = static_cast<Kind>(index);
    sum = {sum.work + record_.accounts[kind].work, sum.runs + record_.accounts[kind].runs,
           sum.successes + record_.accounts[kind].successes};
    if (applies(kind) && (!cheapest || price(kind) < price(*cheapest))) cheapest = kind;
  }
  const double merit =
      incumbent_.best() ? std::clamp(10 * (sum.successes + 1) / (sum.runs + 5), 0.2, 3.0) : 3;
  if (!effort_.is_eager && sum.work >= share * merit * static_cast<double>(total_work)) {
    return std::nullopt;
  }
  return cheapest;
}

bool Heuristics::run(Kind kind, std::int64_t work_limit) {
  if (!applies(kind)) return false;
  const std::int64_t work_before = solver_.work() + statistics_.work;
  const bool is_improved = offer(find(kind, work_limit));
  Account& account = record_.accounts[kind];
  // A run that fails at once still costs a visit to a node, and another heuristic's turn.
  account.work += static_cast<double>(solver_.work() + statistics_.work - work_before) +
                  20.0 * solver_.subproblem().formulation().size() +
                  static_cast<double>(work_limit) / 200;
  ++account.runs;
  account.successes += is_improved ? 1 : 0;
  return is_improved;
}

std::optional<ColVector<double>> Heuristics::find(Kind kind, std::int64_t work_limit) {
  Subproblem& subproblem = solver_.subproblem();
  const auto dive_by = [&](DiveRule rule) {
    return dive(subproblem, rule, solver_.pseudocosts(), incumbent_.guide(), work_limit);
  };
  switch (kind) {
    case rounding:
      return round_and_complete(subproblem, subproblem.values());
    case largest_value_dive:
      return dive_by(DiveRule::largest_value);
    case vector_length_dive:
      return dive_by(DiveRule::vector_length);
    case pseudocost_dive:
      return dive_by(DiveRule::pseudocost);
    case fewest_locks_dive:
      return dive_by(DiveRule::fewest_locks);
    case guided_dive:
      return dive_by(DiveRule::guided);
    case feasibility_pump:
      return pump(subproblem, random_, work_limit);
    case feasibility_jump:
      return jump(work_limit);
    default:
      return search_neighbourhood(kind, work_limit);
  }
}

std::optional<ColVector<double>> Heuristics::jump(std::int64_t work_limit) {
  const Subproblem& subproblem = solver_.subproblem();
  const Box box = subproblem.domain().global_box();
  JumpResult result = lp_solve::feasibility_jump(subproblem.formulation().within(box), work_limit,
                                                 random_.bits(), stop_);
  statistics_.work += result.work;
  return std::move(result.values);
}

std::optional<ColVector<double>> Heuristics::search_neighbourhood(Kind kind,
                                                                  std::int64_t work_limit) {
  Neighbourhood& neighbourhood =
      kind == rins ? record_.rins_neighbourhood : record_.rens_neighbourhood;
  const Subproblem& subproblem = solver_.subproblem();
  const ColVector<double> no_guide;
  const std::int64_t first_work = statistics_.work;
  // One that is soon found empty is followed at once by a wider one.
  do {
    const std::optional<Box> box =
        neighbourhood.choose(subproblem, kind == rins ? incumbent_.guide() : no_guide, random_);
    if (!box) break;
    SearchResult result =
        search_within(subproblem.formulation().problem, *box, nested_objective_limit(), options_,
                      {.work_limit = work_limit, .node_limit = nested_node_limit}, stop_);
    statistics_ +=
        {.pivots = result.statistics.pivots,
         .work = result.statistics.work + 10 * std::int64_t{subproblem.formulation().size()}};
    if (result.best) return std::move(result.best->values);
    if (!result.is_complete) {
      neighbourhood.narrow();
      break;
    }
  } while (neighbourhood.widen() && statistics_.work - first_work < work_limit / 8);
  return std::nullopt;
}

std::optional<double> Heuristics::nested_objective_limit() const {
  const Goal& goal = incumbent_.goal();
  const double best = goal.best_objective();
  if (best == infinity) return options_.search.objective_limit;
  return std::min(goal.cutoff(), best - least_nested_gain * std::max(1.0, std::abs(best)));
}

void Heuristics::polish() {
  const Techniques& techniques = options_.search.techniques;
  if (!techniques.heuristics || !techniques.one_opt || !incumbent_.best()) return;
  const Formulation& formulation = solver_.subproblem().formulation();
  statistics_.work += 4 * std::int64_t{formulation.size()};
  offer(improve_by_shifting(formulation, incumbent_.guide()));
}

bool Heuristics::offer(const std::optional<ColVector<double>>& point) {
  if (!point || !incumbent_.goal().wants(
                    objective_value(solver_.subproblem().formulation().problem, *point))) {
    return false;
  }
  std::optional<Solution> solution = judge_.check(*point, statistics_);
  return solution && incumbent_.offer(std::move(*solution));
}

}  // namespace lp_solve
