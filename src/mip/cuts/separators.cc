#include "mip/cuts/separators.h"

#include <algorithm>
#include <utility>

#include "mip/cuts/aggregation.h"
#include "mip/cuts/clique_cuts.h"
#include "mip/cuts/cut_sets.h"
#include "mip/cuts/gomory.h"
#include "mip/cuts/implied_bounds.h"
#include "mip/cuts/zero_half.h"

namespace lp_solve {
namespace {

// The stop condition is read between separators, so this also bounds the wait after an interrupt.
constexpr std::int64_t max_separator_work = 60'000'000;
constexpr double least_separator_share = 1.0 / 16;  // so that it can still earn its share back

}  // namespace

Separators::Separators(CutOptions options, const StopCondition& stop)
    : options_(std::move(options)),
      stop_(stop),
      random_(options_.seed),
      shares_(separator_count, 1.0) {}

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
    case by_gomory:
      return options_.gomory;
    default:
      return options_.zero_half;
  }
}

std::vector<Cut> Separators::separate(const CutSources& sources, Simplex& simplex,
                                      const CutRows& rows, const ColVector<double>& values,
                                      const SeparationLimits& limits) {
  const LpView view(sources.model, sources.implications.variable_bounds, rows.list()->cuts, values);
  const CliqueTable& cliques = sources.implications.cliques;
  std::vector<Cut> found;
  RowCutter cutter(view, options_, limits.cut_size, found);
  for (const Separator separator : shares_.indices()) {
    if (!is_enabled(separator) || stop_.reached()) continue;
    const auto work = static_cast<std::int64_t>(
        shares_[separator] * static_cast<double>(std::min(limits.work, max_separator_work)));
    const std::size_t first = found.size();
    switch (separator) {
      case by_implied_bounds:
        separate_implied_bounds(view, found);
        break;
      case by_cliques:
        cutter.add_work(separate_cliques(view.model(), cliques, view.values(), work, found));
        break;
      case by_aggregation:
        separate_aggregations(view, limits.path_rows, random_, cutter, cutter.work() + work);
        break;
      case by_cut_sets:
        separate_cut_sets(view, random_, cutter, cutter.work() + work);
        break;
      case by_gomory:
        separate_gomory(view, simplex, random_, cutter, cutter.work() + work, stop_);
        break;
      default:
        separate_zero_half(view, cutter, cutter.work() + work / 3);
    }
    for (Cut& cut : std::span(found).subspan(first)) cut.origin = separator;
  }
  work_ +=
      cutter.work() + 30 * std::int64_t{view.var_count()} + 3 * std::int64_t{view.nonzero_count()};
  if (options_.on_cut) std::ranges::for_each(found, options_.on_cut);
  return found;
}

void Separators::reward(std::span<const Separator> binding) {
  for (const Separator separator : shares_.indices()) {
    const bool has_helped = std::ranges::find(binding, separator) != binding.end();
    shares_[separator] =
        std::clamp(shares_[separator] * (has_helped ? 2 : 0.5), least_separator_share, 1.0);
  }
}

}  // namespace lp_solve
