#include "mip/cuts/separators.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "mip/cuts/aggregation.h"
#include "mip/cuts/clique_cuts.h"
#include "mip/cuts/cut_sets.h"
#include "mip/cuts/flow_paths.h"
#include "mip/cuts/gomory.h"
#include "mip/cuts/implied_bounds.h"
#include "mip/cuts/multi_commodity.h"
#include "mip/cuts/zero_half.h"

namespace lp_solve {
namespace {

// No separator gets more work than this. The stop condition is read between separators, so this
// also bounds the wait after an interrupt.
constexpr std::int64_t max_separator_work = 60'000'000;
constexpr double min_separator_share = 1.0 / 16;  // so that it can still earn its share back

constexpr double first_used_share = 0.3;  // a guess, for want of a last round
constexpr double min_work_to_share = 2e6;

// A slice gets at least this much work, so that it outweighs its set-up of some passes over the LP.
constexpr double min_slice_work = 300'000;
constexpr double gomory_slice_work_per_entry = 50;
constexpr double aggregation_slice_work_per_entry = 100;
constexpr std::int64_t simplex_copying_work_per_entry = 3;
constexpr int max_slices = 8;

// Returns the number of jobs for a separator. Only two are split: the others are cheap, or go
// through one chain of steps.
int slice_count(Separator separator, double expected_work, const LpView& view) {
  if (separator != by_gomory && separator != by_aggregation) return 1;
  const double work_per_entry =
      separator == by_gomory ? gomory_slice_work_per_entry : aggregation_slice_work_per_entry;
  const double slice_work =
      std::max(min_slice_work, work_per_entry * (view.nonzero_count() + view.var_count()));
  return static_cast<int>(
      std::clamp<double>(std::round(expected_work / slice_work), 1, max_slices));
}

}  // namespace

Separators::Separators(CutOptions options, const StopCondition& stop, JobRunner run_jobs)
    : options_(std::move(options)),
      stop_(stop),
      run_jobs_(std::move(run_jobs)),
      random_(options_.seed),
      shares_(separator_count, 1.0),
      used_shares_(separator_count, first_used_share) {}

void Separators::find_network(const BoundedProblem& model) {
  if (!options_.multi_commodity || network_) return;
  network_ = std::make_shared<const FlowNetwork>(find_flow_network(model));
  work_ += 10 * std::int64_t{model.rows.nonzero_count()};
  options_.multi_commodity = !network_->empty();
}

bool Separators::is_enabled(Separator separator) const {
  switch (separator) {
    case by_implied_bounds:
      return options_.implied_bounds;
    case by_cliques:
      return options_.cliques;
    case by_aggregation:
      return options_.aggregation;
    case by_cut_sets:
      return options_.cut_sets;
    case by_multi_commodity:
      return options_.multi_commodity;
    case by_flow_paths:
      return options_.flow_paths;
    case by_gomory:
      return options_.gomory;
    default:
      return options_.zero_half;
  }
}

std::vector<Cut> Separators::separate(const CutSources& sources, Simplex& simplex,
                                      const CutRows& rows, const ColVector<double>& values,
                                      const SeparationLimits& limits) {
  find_network(sources.model);
  const LpView view(sources.model, sources.implications.variable_bounds, rows.list()->cuts, values);
  work_ += 30 * std::int64_t{view.var_count()} + 3 * std::int64_t{view.nonzero_count()};
  const auto full_work = static_cast<double>(std::min(limits.work, max_separator_work));
  const bool is_shared = run_jobs_ && pays_to_share(full_work);
  std::vector<Job> jobs = plan(view, full_work, is_shared);
  const auto run_job = [&](int index) {
    run(jobs[index], view, sources.implications.cliques, simplex, limits);
    return jobs[index].work;
  };
  run_all(is_shared ? run_jobs_ : JobRunner(), static_cast<int>(jobs.size()), run_job);

  std::vector<Cut> found;
  std::ranges::fill(used_shares_, 0.0);
  for (Job& job : jobs) {
    work_ += job.work - job.lp_work;
    used_shares_[job.separator] +=
        static_cast<double>(job.work) / static_cast<double>(job.work_limit * job.slice.count + 1);
    std::ranges::move(job.found, std::back_inserter(found));
  }
  if (options_.on_cut) std::ranges::for_each(found, options_.on_cut);
  return found;
}

double Separators::expected_work(Separator separator, double full_work) const {
  if (!is_enabled(separator)) return 0;
  return std::min(used_shares_[separator], 1.0) * shares_[separator] * full_work;
}

bool Separators::pays_to_share(double full_work) const {
  double work = 0;
  for (const Separator separator : shares_.indices()) work += expected_work(separator, full_work);
  return work >= min_work_to_share;
}

// Lists the jobs of a round. If they are shared, the longest come first, so that the workers finish
// together.
std::vector<Separators::Job> Separators::plan(const LpView& view, double full_work,
                                              bool is_shared) {
  std::vector<Job> jobs;
  for (const Separator separator : shares_.indices()) {
    if (!is_enabled(separator)) continue;
    const double expected = expected_work(separator, full_work);
    const int count = is_shared ? slice_count(separator, expected, view) : 1;
    const auto work_limit = static_cast<std::int64_t>(shares_[separator] * full_work / count);
    const std::uint64_t seed = random_.bits();
    for (const int index : IndexRange<int>(count)) {
      jobs.push_back({separator, {index, count}, seed, work_limit, expected / count});
    }
  }
  if (is_shared) std::ranges::stable_sort(jobs, std::greater{}, &Job::expected_work);
  return jobs;
}

void Separators::run(Job& job, const LpView& view, const CliqueTable& cliques, Simplex& simplex,
                     const SeparationLimits& limits) const {
  if (stop_.reached()) return;
  if (job.separator == by_implied_bounds) {
    separate_implied_bounds(view, job.found);
  } else if (job.separator == by_cliques) {
    job.work = separate_cliques(view.model(), cliques, view.values(), job.work_limit, job.found);
  } else {
    cut_row_sums(job, view, simplex, limits);
  }
  for (Cut& cut : job.found) cut.origin = job.separator;
}

// Runs a separator that cuts sums of rows. Only Gomory's uses the simplex, and each of several
// slices takes a copy of it.
void Separators::cut_row_sums(Job& job, const LpView& view, Simplex& simplex,
                              const SeparationLimits& limits) const {
  RowCutter cutter(view, options_, limits.cut_size, job.found);
  Random random(job.seed);
  const auto work_of_gomory_on = [&](Simplex& lp) {
    const std::int64_t work_before = lp.work();
    separate_gomory(view, lp, job.slice, random, cutter, job.work_limit, stop_);
    return lp.work() - work_before;
  };
  if (job.separator == by_aggregation) {
    separate_aggregations(view, limits.path_rows, job.slice, random, cutter, job.work_limit);
  } else if (job.separator == by_cut_sets) {
    separate_cut_sets(view, random, cutter, job.work_limit);
  } else if (job.separator == by_multi_commodity) {
    separate_multi_commodity(view, *network_, random, cutter, job.work_limit);
  } else if (job.separator == by_flow_paths) {
    separate_flow_paths(view, random, cutter, job.work_limit);
  } else if (job.separator == by_zero_half) {
    separate_zero_half(view, cutter, job.work_limit / 3);
  } else if (job.slice.count == 1) {
    job.lp_work = work_of_gomory_on(simplex);
  } else {
    Simplex copy = simplex;
    cutter.add_work(work_of_gomory_on(copy) +
                    simplex_copying_work_per_entry * view.nonzero_count());
  }
  job.work = cutter.work() + job.lp_work;
}

void Separators::reward(std::span<const Separator> binding) {
  for (const Separator separator : shares_.indices()) {
    const bool has_helped = std::ranges::find(binding, separator) != binding.end();
    shares_[separator] =
        std::clamp(shares_[separator] * (has_helped ? 2 : 0.5), min_separator_share, 1.0);
  }
}

}  // namespace lp_solve
