#include "mip/heuristics/heuristic_selector.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace lp_solve {
namespace {

// These rates are credit per unit of other work; see rate().
constexpr double min_rate = 0.02;
constexpr double usual_rate = 0.1;
constexpr double hard_rate = 1.5;
constexpr double rate_during_first_lp = 0.3;
// The rate for hard problems is halved at each of these.
constexpr double wide_gap = 0.02;  // as a share of the objective
constexpr double slow_node_work = 5e5;
constexpr double long_search_work = 3e9;
constexpr double long_tree_growth = 5;  // the work that is left, over that so far

constexpr double refunded_gap_share = 0.05;  // a call that closes this much is free
constexpr double min_reward = 0.15;          // for any improvement
constexpr double weight_per_reward = 4;
constexpr double memory = 0.98;  // each call makes all the earlier ones count this much

// A call at the root may take a constant, plus a part of the search's work so far.
constexpr std::int64_t min_call_work = 5'000'000;
constexpr int search_work_per_call = 6;
constexpr int sharing_discount = 3;  // a call that runs beside others gets this many times less
constexpr double short_call_work = 1e6;
constexpr std::int64_t expensive_call_work = 50'000'000;  // the search's LPs are then expensive
constexpr double share_of_work_left = 0.07;
constexpr double share_of_next_call = 0.05;  // that counts as spent when a heuristic is chosen
constexpr double longest_sub_mip_per_mean = 10;
constexpr int failures_per_two_calls = 8;

LpAccess access_needed_by(Heuristic heuristic) {
  if (moves_through_the_lp(heuristic)) return LpAccess::optimum;
  return needs_lp(heuristic) || heuristic == Heuristic::zero_objective ? LpAccess::approximate_point
                                                                       : LpAccess::none;
}

}  // namespace

HeuristicSelector::HeuristicSelector(const Incumbent& incumbent, const Options& options,
                                     const HeuristicParameters& parameters)
    : incumbent_(incumbent),
      techniques_(options.search.techniques),
      parameters_(parameters),
      random_(options.seed) {}

double HeuristicSelector::weight_of(Heuristic heuristic) const {
  const auto [is_enabled, without_incumbent, with_incumbent] = traits_of(heuristic);
  const Policy seeks_feasibility = parameters_.feasibility_heuristics;
  if (with_incumbent == 0 && seeks_feasibility != Policy::when_it_pays)
    return seeks_feasibility == Policy::always ? without_incumbent : 0;
  return incumbent_.best() ? with_incumbent : without_incumbent;
}

bool HeuristicSelector::applies(Heuristic heuristic) const {
  if (!techniques_.heuristics || !(techniques_.*traits_of(heuristic).is_enabled)) return false;
  if (!moves_through_the_lp(heuristic) && !parameters_.runs_sub_mips) return false;
  if (heuristic == Heuristic::rapid_learning && !techniques_.propagation) return false;
  if (heuristic == Heuristic::crossover && !incumbent_.has_runner_up()) return false;
  return weight_of(heuristic) > 0;
}

// Returns the gap, but no more than the objective's size.
double HeuristicSelector::gap() const {
  const double best = incumbent_.cutoff().best_objective();
  return best == infinity ? infinity
                          : std::min(best - stage_.bound, std::max(std::abs(best), 1e-3));
}

double HeuristicSelector::rate() const {
  if (stage_.bound == -infinity) return rate_during_first_lp;
  if (!incumbent_.best()) return parameters_.rate_without_incumbent;
  const auto work = static_cast<double>(stage_.work);
  const double freshness = (static_cast<double>(work_at_improvement_) + 1) / (work + 1);
  // This rises from 0 to 1 with the value, and is a half at the middle.
  const auto degree = [](double value, double middle) {
    return value > 0 ? 1 / (1 + middle / value) : 0;
  };
  const double hardness = degree(gap(), wide_gap * std::abs(incumbent_.cutoff().best_objective())) *
                          degree(stage_.node_work, slow_node_work) *
                          degree(work, long_search_work) *
                          degree(stage_.work_left, long_tree_growth * work);
  return min_rate + usual_rate * freshness + hard_rate * hardness * std::sqrt(freshness);
}

void HeuristicSelector::earn(const SearchStage& stage) {
  stage_ = stage;
  if (std::exchange(improvements_, incumbent_.improvements()) != incumbent_.improvements())
    work_at_improvement_ = stage.work;
  credit_ += rate() * static_cast<double>(stage.work - std::exchange(credited_work_, stage.work));
}

bool HeuristicSelector::has_credit(std::int64_t promised_work) const {
  return !parameters_.has_budget || credit_ > static_cast<double>(promised_work);
}

std::optional<Heuristic> HeuristicSelector::most_promising(const Records& records,
                                                           LpAccess access) const {
  std::optional<Heuristic> best;
  double least_work_per_reward = infinity;
  for (int index = 0; index < heuristic_count; ++index) {
    const auto heuristic = static_cast<Heuristic>(index);
    if (!applies(heuristic) || access < access_needed_by(heuristic)) continue;
    // Count a part of the next call too, so that an expensive heuristic waits for its first turn.
    const Record& past = records.at(index);
    const double work = past.work + short_call_work +
                        share_of_next_call * static_cast<double>(shared_work_limit(heuristic));
    const double work_per_reward = work / (weight_of(heuristic) + weight_per_reward * past.reward);
    if (work_per_reward < least_work_per_reward) {
      best = heuristic;
      least_work_per_reward = work_per_reward;
    }
  }
  return best;
}

std::vector<HeuristicCall> HeuristicSelector::due_calls(int max_calls, LpAccess access) {
  std::vector<HeuristicCall> calls;
  // Charge each call's likely work to a copy of the records, so that the next choice allows for it.
  Records projected = records_;
  while (std::ssize(calls) < max_calls && has_credit(total_work_of(calls))) {
    const std::optional<Heuristic> next = most_promising(projected, access);
    if (!next) break;
    calls.push_back(make_call(*next, shared_work_limit(*next)));
    calls.back().has_lp = access == LpAccess::optimum;
    projected.at(place_of(*next)).work += 2 * mean_work(calls.back());
  }
  return calls;
}

int HeuristicSelector::useful_width() const {
  return 2 + 2 * (failures_in_a_row_ / failures_per_two_calls);
}

// Dives get the most work, because one that is cut short gives a poor solution at best.
std::int64_t HeuristicSelector::work_limit_for(Heuristic heuristic, std::int64_t total_work) const {
  const int dive_divisor = incumbent_.best() ? 3 : 1;
  return min_call_work +
         total_work / (moves_through_the_lp(heuristic) ? dive_divisor : search_work_per_call);
}

std::int64_t HeuristicSelector::shared_work_limit(Heuristic heuristic) const {
  if (!parameters_.shortens_calls_in_tree)
    return work_limit_for(heuristic, stage_.work / sharing_discount);
  const std::int64_t usual = stage_.work / search_work_per_call / sharing_discount;
  if (!incumbent_.best()) return min_call_work + (moves_through_the_lp(heuristic) ? 3 : 1) * usual;
  // With an incumbent, discount the constant part of the limit too, and keep the limit below a
  // share of the work that a better solution could still save.
  return static_cast<std::int64_t>(
      std::min(static_cast<double>(usual) + static_cast<double>(min_call_work) / sharing_discount,
               short_call_work + share_of_work_left * stage_.work_left));
}

HeuristicCall HeuristicSelector::make_call(Heuristic heuristic, std::int64_t work_limit) {
  HeuristicCall call{heuristic, work_limit, random_.bits(), record_of(heuristic).size};
  call.is_first = !has_run(heuristic);
  call.completes_in_sub_mip = parameters_.runs_sub_mips && work_limit >= expensive_call_work;
  return call;
}

double HeuristicSelector::mean_work(const HeuristicCall& call) const {
  const Record& past = record_of(call.heuristic);
  return past.calls > 0 ? past.work / past.calls : static_cast<double>(call.work_limit) / 2;
}

std::int64_t HeuristicSelector::total_work_of(std::span<const HeuristicCall> calls) const {
  double total = 0;
  for (const HeuristicCall& call : calls) total += mean_work(call);
  return static_cast<std::int64_t>(total);
}

// A sub-MIP mostly ends at once or runs long, and it is the long run that other tasks must wait
// for.
std::int64_t HeuristicSelector::longest_work_of(std::span<const HeuristicCall> calls) const {
  std::int64_t longest = 0;
  for (const HeuristicCall& call : calls) {
    const double factor = searches_neighbourhood(call.heuristic) ? longest_sub_mip_per_mean : 1;
    longest = std::max(
        longest, std::min(call.work_limit, static_cast<std::int64_t>(factor * mean_work(call))));
  }
  return longest;
}

// Returns 1 for a quarter of the gap or more. A first solution gets the least reward, because it
// says nothing of how well the heuristic improves on one.
double HeuristicSelector::reward_for(double gain) const {
  if (gain == 0) return 0;
  return gain == infinity
             ? min_reward
             : std::clamp(2 * std::sqrt(gain / std::max(gap(), gain)), min_reward, 1.0);
}

void HeuristicSelector::record(const HeuristicCall& call, std::int64_t work, double gain) {
  credited_work_ += work;  // a heuristic's own work earns no credit
  for (Record& past : records_) {
    past.work *= memory;
    past.calls *= memory;
    past.reward *= memory;
  }
  Record& past = records_.at(place_of(call.heuristic));
  // Count a little of the limit as well: a call that fails at once still took another's turn.
  past.work += static_cast<double>(work) + static_cast<double>(call.work_limit) / 100;
  ++past.calls;
  past.reward += reward_for(gain);
  past.size = call.size;
  failures_in_a_row_ = gain > 0 ? 0 : failures_in_a_row_ + 1;
}

void HeuristicSelector::charge(std::int64_t work, double gain) {
  const double full_gain = refunded_gap_share * gap();
  const double refund = gain == 0 ? 0 : (gain >= full_gain ? 1 : gain / full_gain);
  credit_ -= (1 - refund) * static_cast<double>(work) + short_call_work / 100;
}

}  // namespace lp_solve
