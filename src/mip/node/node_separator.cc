#include "mip/node/node_separator.h"

#include <algorithm>
#include <utility>

#include "mip/cuts/cut_pool.h"

namespace lp_solve {
namespace {

// Node cuts may take the first share of the nodes' work if every round gains a full level, and the
// second if none gains anything.
constexpr double full_cutting_share = 0.5;
constexpr double min_cutting_share = 0.005;
// A node is cut only if its gap is this many levels, and up to twice that as the budget runs out.
constexpr double min_levels_to_cut = 2;
constexpr double min_kept_gain = 0.05;  // in levels
constexpr int idle_rounds_in_tree = 2;
constexpr double gain_unit = 1e-3;  // the work counters hold gains as multiples of this

}  // namespace

NodeSeparator::NodeSeparator(Policy policy, const CutSources& sources, const CutOptions& options,
                             const StopCondition& stop)
    : policy_(policy),
      implications_(&sources.implications),
      separators_(std::in_place, options, stop) {
  if (policy != Policy::never) separators_->find_network(sources.model);
}

bool NodeSeparator::is_due(const Subproblem& subproblem, double gain_per_level) const {
  if (policy_ != Policy::when_it_pays) return policy_ == Policy::always;
  const WorkCounters counters = subproblem.projected_counters();
  // The mean starts from a guess of a tenth of a level, which soon fades.
  const double mean_gain = (gain_unit * static_cast<double>(counters.cut_gain) + 0.3) /
                           static_cast<double>(counters.cut_rounds + 3);
  const double share = min_cutting_share + full_cutting_share * mean_gain;
  const double used = static_cast<double>(counters.cut_work) /
                      (share * static_cast<double>(counters.node_work + 1));
  return used < 1 && subproblem.gap() > min_levels_to_cut * (1 + used) * gain_per_level;
}

LpStatus NodeSeparator::cut(Subproblem& subproblem, double gain_per_level) {
  const std::int64_t work_before = subproblem.work();
  const double objective_before = subproblem.lp().objective();
  LpStatus status = LpStatus::optimal;
  double levels = 0;
  if (std::vector<Cut> chosen = choose_cuts(subproblem); !chosen.empty()) {
    subproblem.store_basis(basis_before_);
    CutRows& rows = subproblem.cut_rows();
    rows.exchange(subproblem.lp(), rows.age(subproblem.lp(), idle_rounds_in_tree),
                  std::move(chosen));
    status = subproblem.solve_and_tighten();
    if (status == LpStatus::optimal) {
      levels = (subproblem.lp().objective() - objective_before) / gain_per_level;
    } else if (proves_prunable(status)) {
      levels = 1;
    }
    if (levels < min_kept_gain && status != LpStatus::stopped && policy_ != Policy::always) {
      subproblem.restore_basis(basis_before_);
      status = subproblem.solve_and_tighten();
    }
  }
  subproblem.add_counters(
      {.cut_work = subproblem.work() - work_before,
       .cut_rounds = 1,
       .cut_gain = static_cast<std::int64_t>(std::clamp(levels, 0.0, 1.0) / gain_unit)});
  return status;
}

// Chooses among new cuts and the root's cuts that this LP has lost.
std::vector<Cut> NodeSeparator::choose_cuts(Subproblem& subproblem) {
  const ColumnBounds bounds = subproblem.domain().global_bounds();
  const BoundedProblem model = subproblem.formulation().within(bounds);
  const int nonzeros = model.rows.nonzero_count();
  const SeparationLimits limits{.work = 20'000 + std::int64_t{100} * nonzeros,
                                .cut_size = 60 + model.problem.col_count() / 20,
                                .path_rows = 6};
  const std::int64_t work_before = separators_->work();
  CutPool pool;
  for (Cut& cut : separators_->separate({model, *implications_}, subproblem.lp(),
                                        subproblem.cut_rows(), subproblem.values(), limits)) {
    pool.add(std::move(cut));
  }
  for (const LpCut& known : subproblem.root_cuts()) {
    if (known.cut->violation(subproblem.values()) > min_efficacy) pool.add(*known.cut);
    subproblem.count_work(2 * std::int64_t{known.cut->size()});
  }
  std::vector<Cut> chosen = pool.select(subproblem.values(), {50, 100 + nonzeros / 10});
  subproblem.count_work(separators_->work() - work_before + pool.work());
  return chosen;
}

}  // namespace lp_solve
