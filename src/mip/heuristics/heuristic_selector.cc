#include "mip/heuristics/heuristic_selector.h"

#include <algorithm>

namespace lp_solve {
namespace {

// Shares of all work, which are multiplied by a merit that follows success.
constexpr double light_share = 0.03;
constexpr double nested_share = 0.07;
constexpr double root_light_share = 0.06;
constexpr double root_nested_share = 0.08;

constexpr double min_merit = 0.15;
constexpr double max_merit = 3;
constexpr double merit_without_a_solution = 8;  // of those that need none
constexpr double streak_overdraft = 1.5;        // for a nested search that has just succeeded

constexpr std::int64_t min_attempt_work = 5'000'000;
constexpr int tree_discount = 3;  // a run in the tree gets this many times less than at the root
constexpr double min_late_attempt_work = 1e6;
constexpr double share_of_work_left = 0.07;
constexpr double longest_run_per_mean = 10;

// The roundings, the dives and the pump.
bool moves_through_the_lp(Heuristic heuristic) { return heuristic <= Heuristic::feasibility_pump; }

// Among the nested searches, RINS is the likeliest to succeed.
double prior_merit(Heuristic heuristic) {
  if (heuristic == Heuristic::rins) return 3;
  return heuristic == Heuristic::graph_neighbourhood ? 2 : 1;
}

}  // namespace

HeuristicSelector::HeuristicSelector(const Incumbent& incumbent, const Options& options,
                                     const Effort& effort)
    : incumbent_(incumbent),
      techniques_(options.search.techniques),
      effort_(effort),
      random_(options.seed) {}

bool HeuristicSelector::applies(Heuristic heuristic) const {
  if (!techniques_.heuristics || (effort_.is_nested && is_nested(heuristic))) return false;
  const bool has_solution = incumbent_.best().has_value();
  const bool is_desperate = (!has_solution || effort_.is_eager) && !effort_.is_nested;
  switch (heuristic) {
    case Heuristic::rounding:
    case Heuristic::safe_rounding:
      return techniques_.rounding;
    case Heuristic::guided_dive:
      return techniques_.diving && has_solution;
    case Heuristic::feasibility_pump:
      return techniques_.pump && is_desperate;
    case Heuristic::feasibility_jump:
      return techniques_.feasibility_jump && is_desperate;
    case Heuristic::rapid_learning:
      return techniques_.learning && techniques_.propagation && is_desperate;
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
  const std::optional<Heuristic> nested = due_among(accounts_, true, root_nested_share * work);
  if (nested && nested == on_a_streak_) return nested;
  const std::optional<Heuristic> light = due_among(accounts_, false, root_light_share * work);
  return light ? light : nested;
}

std::vector<HeuristicCall> HeuristicSelector::due_in_tree(std::int64_t total_work, double work_left,
                                                          int most) {
  const auto work = static_cast<double>(total_work);
  std::vector<HeuristicCall> calls;
  Accounts foreseen = accounts_;
  while (std::ssize(calls) < most) {
    std::optional<Heuristic> next = due_among(foreseen, true, nested_share * work);
    if (!next) next = due_among(foreseen, false, light_share * work);
    if (!next) break;
    const std::int64_t work_limit = work_limit_in_tree(*next, total_work, work_left);
    calls.push_back(call(*next, work_limit));
    Account& account = foreseen.at(place_of(*next));
    account.work +=
        account.runs > 0 ? 2 * account.work / account.runs : static_cast<double>(work_limit);
  }
  return calls;
}

std::optional<Heuristic> HeuristicSelector::due_among(const Accounts& accounts, bool nested,
                                                      double budget) const {
  Account sum;
  std::optional<Heuristic> cheapest;
  double lowest_price = infinity;
  for (int index = 0; index < heuristic_count; ++index) {
    const auto heuristic = static_cast<Heuristic>(index);
    if (is_nested(heuristic) != nested) continue;
    const Account& account = accounts.at(index);
    sum.work += account.work;
    sum.runs += account.runs;
    sum.successes += account.successes;
    const double price = (account.work + 1) / (prior_merit(heuristic) + 2 * account.successes);
    if (applies(heuristic) && price < lowest_price) {
      cheapest = heuristic;
      lowest_price = price;
    }
  }
  double merit = std::clamp(10 * (sum.successes + 1) / (sum.runs + 5), min_merit, max_merit);
  if (!incumbent_.best()) merit = nested ? 1 : merit_without_a_solution;
  const bool may_run_again =
      on_a_streak_ && is_nested(*on_a_streak_) && nested && applies(*on_a_streak_);
  if (may_run_again && sum.work < streak_overdraft * merit * budget) return on_a_streak_;
  return effort_.is_eager || sum.work < merit * budget ? cheapest : std::nullopt;
}

// A dive that is cut short gives a poor solution at best, so it gets the most.
std::int64_t HeuristicSelector::work_limit_for(Heuristic heuristic, std::int64_t total_work) const {
  const int dive_divisor = incumbent_.best() ? 3 : 1;
  return min_attempt_work + total_work / (moves_through_the_lp(heuristic) ? dive_divisor : 6);
}

std::int64_t HeuristicSelector::work_limit_in_tree(Heuristic heuristic, std::int64_t total_work,
                                                   double work_left) const {
  if (!incumbent_.best() || effort_.is_nested)
    return work_limit_for(heuristic, total_work / tree_discount);
  // With a solution in hand, the least that a run gets is discounted too.
  const std::int64_t usual = work_limit_for(heuristic, total_work) / tree_discount;
  return static_cast<std::int64_t>(
      std::min(static_cast<double>(usual), min_late_attempt_work + share_of_work_left * work_left));
}

HeuristicCall HeuristicSelector::call(Heuristic heuristic, std::int64_t work_limit) {
  return {heuristic, work_limit, random_.bits(), accounts_.at(place_of(heuristic)).neighbourhood};
}

// A nested search mostly ends at once or runs long, and it is the long run that others must wait
// for.
std::int64_t HeuristicSelector::expected_work(const HeuristicCall& call) const {
  const Account& account = accounts_.at(place_of(call.heuristic));
  const bool is_search = is_nested(call.heuristic);
  if (account.runs == 0) return is_search ? call.work_limit : 0;
  const double work = (is_search ? longest_run_per_mean : 1) * account.work / account.runs;
  return std::min(call.work_limit, static_cast<std::int64_t>(work));
}

void HeuristicSelector::settle(const HeuristicCall& call, std::int64_t work, bool is_success) {
  Account& account = accounts_.at(place_of(call.heuristic));
  // A run that fails at once still costs another heuristic's turn.
  account.work += static_cast<double>(work) + static_cast<double>(call.work_limit) / 100;
  ++account.runs;
  account.successes += is_success ? 1 : 0;
  on_a_streak_ = is_success ? std::optional(call.heuristic) : std::nullopt;
  account.neighbourhood = call.neighbourhood;
}

}  // namespace lp_solve
