#include "mip/heuristics/heuristic_selector.h"

#include <algorithm>

namespace lp_solve {
namespace {

// Each group's budget is one of these shares of all work, times its success factor.
constexpr double light_share = 0.03;
constexpr double sub_mip_share = 0.07;
constexpr double root_light_share = 0.06;
constexpr double root_sub_mip_share = 0.08;

constexpr double min_success_factor = 0.15;
constexpr double max_success_factor = 3;
constexpr double light_factor_without_incumbent = 8;
// A sub-MIP that has just succeeded runs again, until its group has used this many budgets.
constexpr double budgets_after_success = 1.5;

constexpr std::int64_t min_call_work = 5'000'000;
constexpr int tree_discount = 3;  // a call in the tree gets this many times less than at the root
constexpr double min_late_call_work = 1e6;
constexpr double share_of_work_left = 0.07;
constexpr double longest_sub_mip_per_mean = 10;

// This is true of the roundings, the dives and the pump.
bool moves_through_the_lp(Heuristic heuristic) { return heuristic <= Heuristic::feasibility_pump; }

// Returns the weight that a heuristic has before any success. Of the sub-MIPs, RINS is the
// likeliest to succeed.
double prior_weight(Heuristic heuristic) {
  if (heuristic == Heuristic::rins) return 3;
  return heuristic == Heuristic::graph_neighbourhood ? 2 : 1;
}

}  // namespace

HeuristicSelector::HeuristicSelector(const Incumbent& incumbent, const Options& options,
                                     const HeuristicParameters& parameters)
    : incumbent_(incumbent),
      techniques_(options.search.techniques),
      parameters_(parameters),
      random_(options.seed) {}

bool HeuristicSelector::applies(Heuristic heuristic) const {
  if (!techniques_.heuristics) return false;
  if (solves_sub_mip(heuristic) && !parameters_.runs_sub_mips) return false;
  const bool has_solution = incumbent_.best().has_value();
  const bool seeks_feasibility =
      parameters_.feasibility_heuristics == Policy::always ||
      (parameters_.feasibility_heuristics == Policy::when_it_pays && !has_solution);
  switch (heuristic) {
    case Heuristic::rounding:
    case Heuristic::simple_rounding:
      return techniques_.rounding;
    case Heuristic::guided_dive:
      return techniques_.diving && has_solution;
    case Heuristic::feasibility_pump:
      return techniques_.pump && seeks_feasibility;
    case Heuristic::feasibility_jump:
      return techniques_.feasibility_jump && seeks_feasibility;
    case Heuristic::rapid_learning:
      return techniques_.learning && techniques_.propagation && seeks_feasibility;
    case Heuristic::rens:
      return techniques_.rens;
    case Heuristic::rins:
      return techniques_.rins && has_solution;
    case Heuristic::graph_neighbourhood:
      return techniques_.vicinity && has_solution;
    default:
      return techniques_.diving;
  }
}

std::optional<Heuristic> HeuristicSelector::due_at_root(std::int64_t total_work) const {
  const auto work = static_cast<double>(total_work);
  const std::optional<Heuristic> sub_mip =
      due_in(Group::sub_mips, records_, root_sub_mip_share * work);
  if (sub_mip && sub_mip == just_succeeded_) return sub_mip;
  const std::optional<Heuristic> light = due_in(Group::light, records_, root_light_share * work);
  return light ? light : sub_mip;
}

std::vector<HeuristicCall> HeuristicSelector::due_in_tree(std::int64_t total_work, double work_left,
                                                          int max_calls) {
  const auto work = static_cast<double>(total_work);
  std::vector<HeuristicCall> calls;
  // Charge each call's likely work to a copy of the records, so that the next choice allows for it.
  Records projected = records_;
  while (std::ssize(calls) < max_calls) {
    std::optional<Heuristic> next = due_in(Group::sub_mips, projected, sub_mip_share * work);
    if (!next) next = due_in(Group::light, projected, light_share * work);
    if (!next) break;
    const std::int64_t work_limit = work_limit_in_tree(*next, total_work, work_left);
    calls.push_back(make_call(*next, work_limit));
    Record& past = projected.at(place_of(*next));
    past.work += past.calls > 0 ? 2 * past.work / past.calls : static_cast<double>(work_limit);
  }
  return calls;
}

std::optional<Heuristic> HeuristicSelector::due_in(Group group, const Records& records,
                                                   double budget) const {
  const bool is_sub_mips = group == Group::sub_mips;
  Record sum;
  std::optional<Heuristic> cheapest;
  double least_work_per_success = infinity;
  for (int index = 0; index < heuristic_count; ++index) {
    const auto heuristic = static_cast<Heuristic>(index);
    if (solves_sub_mip(heuristic) != is_sub_mips) continue;
    const Record& past = records.at(index);
    sum.work += past.work;
    sum.calls += past.calls;
    sum.successes += past.successes;
    const double work_per_success =
        (past.work + 1) / (prior_weight(heuristic) + 2 * past.successes);
    if (applies(heuristic) && work_per_success < least_work_per_success) {
      cheapest = heuristic;
      least_work_per_success = work_per_success;
    }
  }
  double factor = std::clamp(10 * (sum.successes + 1) / (sum.calls + 5), min_success_factor,
                             max_success_factor);
  if (!incumbent_.best()) factor = is_sub_mips ? 1 : light_factor_without_incumbent;
  const bool may_run_again = is_sub_mips && just_succeeded_ && solves_sub_mip(*just_succeeded_) &&
                             applies(*just_succeeded_);
  if (may_run_again && sum.work < budgets_after_success * factor * budget) return just_succeeded_;
  return !parameters_.has_budget || sum.work < factor * budget ? cheapest : std::nullopt;
}

// Dives get the most work, because one that is cut short gives a poor solution at best.
std::int64_t HeuristicSelector::work_limit_for(Heuristic heuristic, std::int64_t total_work) const {
  const int dive_divisor = incumbent_.best() ? 3 : 1;
  return min_call_work + total_work / (moves_through_the_lp(heuristic) ? dive_divisor : 6);
}

std::int64_t HeuristicSelector::work_limit_in_tree(Heuristic heuristic, std::int64_t total_work,
                                                   double work_left) const {
  if (!incumbent_.best() || !parameters_.shortens_calls_in_tree) {
    return work_limit_for(heuristic, total_work / tree_discount);
  }
  // With an incumbent, discount the constant part of the limit too, and keep the limit below a
  // share of the work that a better solution could still save.
  const std::int64_t usual = work_limit_for(heuristic, total_work) / tree_discount;
  return static_cast<std::int64_t>(
      std::min(static_cast<double>(usual), min_late_call_work + share_of_work_left * work_left));
}

HeuristicCall HeuristicSelector::make_call(Heuristic heuristic, std::int64_t work_limit) {
  return {heuristic, work_limit, random_.bits(), records_.at(place_of(heuristic)).neighbourhood};
}

std::int64_t HeuristicSelector::longest_work_of(std::span<const HeuristicCall> calls) const {
  std::int64_t longest = 0;
  for (const HeuristicCall& call : calls) longest = std::max(longest, expected_work(call));
  return longest;
}

// Returns the mean work of the heuristic's calls, or several times the mean for a sub-MIP. A
// sub-MIP mostly ends at once or runs long, and it is the long run that other tasks must wait for.
std::int64_t HeuristicSelector::expected_work(const HeuristicCall& call) const {
  const Record& past = records_.at(place_of(call.heuristic));
  const bool is_sub_mip = solves_sub_mip(call.heuristic);
  if (past.calls == 0) return is_sub_mip ? call.work_limit : 0;
  const double work = (is_sub_mip ? longest_sub_mip_per_mean : 1) * past.work / past.calls;
  return std::min(call.work_limit, static_cast<std::int64_t>(work));
}

void HeuristicSelector::record(const HeuristicCall& call, std::int64_t work, bool is_success) {
  Record& past = records_.at(place_of(call.heuristic));
  // Charge a little of the limit as well: a call that fails at once still took another's turn.
  past.work += static_cast<double>(work) + static_cast<double>(call.work_limit) / 100;
  ++past.calls;
  past.successes += is_success ? 1 : 0;
  just_succeeded_ = is_success ? std::optional(call.heuristic) : std::nullopt;
  past.neighbourhood = call.neighbourhood;
}

}  // namespace lp_solve
